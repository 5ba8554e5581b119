using PanelFw.Raster;

namespace PanelFw.Ui;

/// <summary>Text, which wraps if there is room. Given a value, it shows that number and its unit, on one line.</summary>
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
            Change(value != _align);
            _align = value;
        }
    }

    internal override void ShowValue(int value, bool isKnown)
    {
        TakeValue(value, isKnown);
        bool wasReading = (Flags & WidgetFlags.ShowsReading) != 0;
        Flags |= WidgetFlags.ShowsReading;
        if ((Flags & WidgetFlags.HasStoredReading) != 0)
        {
            Characters = (Reading + Unit).ToCharArray();
            return;
        }

        base.ShowText(Reading + Unit);
        if (!wasReading)
        {
            // The same characters may have wrapped as a text.
            Repaint();
        }
    }

    internal override void ShowText(string text)
    {
        if ((Flags & WidgetFlags.ShowsReading) != 0)
        {
            Flags &= ~WidgetFlags.ShowsReading;
            Repaint();
        }

        base.ShowText(text);
    }

    internal override void Paint(Skin skin, int pressedPart) => Caption.PaintAlone(this, skin, _align);

    internal override void RepaintOverBlank(bool withText) => RepaintText(NoText);

    private protected override void RepaintScale()
    {
        if ((Flags & WidgetFlags.ShowsReading) != 0)
        {
            ShowValue(Value, IsKnown);
        }
    }

    private protected override void RepaintText(char[] before) => Caption.RepaintAlone(this, before, _align);
}
