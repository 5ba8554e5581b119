using PanelFw.Raster;

namespace PanelFw.Ui;

/// <summary>Text, which wraps if there is room. Given a value, it shows that number and its unit.</summary>
public sealed class Label : Widget
{
    private TextAlign _align;

    /// <summary>Makes an empty one, which can show any value.</summary>
    public Label() => SetRange(-Limit, Limit);

    /// <summary>Where the text stands in its width.</summary>
    public TextAlign Align
    {
        get => _align;
        set
        {
            Change(Changes.Content, value != _align);
            _align = value;
        }
    }

    /// <inheritdoc/>
    public override int Value
    {
        get => base.Value;
        set
        {
            base.Value = value;
            Text = FormatWithUnit(base.Value);
        }
    }

    internal override void Paint(Skin skin, int pressedPart) => Caption.PaintAlone(this, skin, _align);

    private protected override void RepaintValue(int before)
    {
        // It shows only as text.
    }

    private protected override void RepaintScale(string before)
    {
        if (Characters.Length != 0 && Text == before)
        {
            Text = FormatWithUnit(Value);
        }
    }

    private protected override void RepaintText(char[] before) => Caption.RepaintAlone(this, before, _align);
}
