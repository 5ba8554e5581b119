using System;
using PanelFw.Display;
using PanelFw.Raster;

namespace PanelFw.Ui;

/// <summary>
/// A line of text that a keypad types, if its <see cref="Keypad.For"/> names it. A tap gives it the caret, and
/// <see cref="EventKind.Click"/>.
/// </summary>
/// <param name="length">The most characters, up to 64.</param>
public sealed class Field(int length) : Widget
{
    /// <summary>What a masked one shows for each character, if its font has it.</summary>
    internal const char Dot = '•';

    private const int Margin = 8;

    // So many characters after the caret stay in view.
    private const int Ahead = 2;

    private readonly int _length = length is >= 1 and <= Keypad.MostCharacters
        ? length
        : throw new ArgumentException("A field takes 1 to 64 characters.");
    private char[] _typed = new char[0];
    private int _caret;
    private int _touched = -1;
    private bool _masked;

    /// <summary>What it says while it is empty.</summary>
    public string Hint
    {
        get => new(Characters);
        set
        {
            Change(value != Hint);
            Characters = value.ToCharArray();
        }
    }

    /// <summary>Whether it shows dots. Its text then cannot be read back, and is cleared when its page is left.</summary>
    public bool Masked
    {
        get => _masked;
        set
        {
            Change(value != _masked);
            _masked = value;
        }
    }

    /// <inheritdoc/>
    public override string Text
    {
        get => _masked && _typed.Length != 0 ? new string('*', _typed.Length) : Typed;
        set => base.Text = value;
    }

    internal string Typed => _typed.Length == 0 ? "" : new string(_typed);

    internal override int Parts => 1;

    internal override bool IsOpaque => true;

    internal override bool IsSecret => _masked;

    internal override Area? LiveArea(Area area) => Owner!.HasChosenField ? AreaWithShadow(area) : null;

    internal override void ShowText(string text)
    {
        char[] typed = text.ToCharArray();
        if (typed.Length > _length || text.Contains("\n"))
        {
            throw new ArgumentException("This field takes one line of at most " + _length + " characters.");
        }

        if (text != Typed)
        {
            Replace(0, _typed.Length, typed);
        }
    }

    internal override void Paint(Skin skin, int pressedPart)
    {
        Theme theme = skin.Theme;
        bool active = Owner!.Caret == this && Enabled;
        int accent = ColorOr(theme.Accent), fill = Faded(theme.Surface);
        int border = Faded(Extras.Border < 0 ? Colors.Mix(fill, theme.Muted, 1, 2) : Extras.Border);
        skin.BorderedBox(BoxWidth, BoxHeight, CornerRadius, active ? 2 : 1, active ? accent : border, fill);

        Font font = skin.FontOr(Font);
        if (skin.Plotter.Top > ((BoxHeight + font.Height) >> 1) + 2 || skin.Plotter.Bottom < ((BoxHeight - font.Height) >> 1) - 3
            || (Flags & WidgetFlags.OmitsReading) != 0)
        {
            return;
        }

        TextPainter painter = TextInLine(skin);
        char[] shown = Glyphs(font);
        int first = FirstShown(painter, shown);
        int ground = BoxHeight >= font.Height + 6 && CornerRadius <= Margin ? fill : Colors.None;
        if (shown.Length == 0)
        {
            painter.Draw(Characters, Characters.Length, Faded(theme.Muted), TextAlign.Left, ground);
        }
        else
        {
            int end = _caret + Ahead >= shown.Length ? shown.Length : painter.Fit(shown, first, BoxWidth - Margin - Margin);
            painter.Draw(shown, first, end, InkOn(fill, skin), TextAlign.Left, ground);
        }

        if (active && BoxWidth > Margin + Margin)
        {
            skin.Box(Margin - (shown.Length == 0 ? 2 : 0) + painter.Width(shown, first, _caret),
                (BoxHeight - font.Height) >> 1, 2, font.Height, 0, accent);
        }
    }

    internal override void RepaintOverBlank(bool withText)
    {
        Font font = Owner!.Stage.Skin.FontOr(Font);
        int left = Margin - IntegerMath.Max(2, font.SideOverhang);
        RepaintLine(font, left, BoxWidth - left);
    }

    internal override bool Follow(Finger finger, InputEvents events)
    {
        _touched = finger.X;
        return false;
    }

    // The first tap puts the caret at the end, and another where the finger is.
    internal override void Choose(int part, InputEvents events)
    {
        int caret = _typed.Length;
        if (Owner!.Caret == this && _touched >= 0)
        {
            Skin skin = Owner.Stage.Skin;
            Font font = skin.FontOr(Font);
            char[] shown = Glyphs(font);
            caret = TextInLine(skin).Fit(shown, FirstShown(skin.Text, shown), _touched - Margin + (font.Height >> 2));
        }

        Replace(caret, caret, new char[0]);
        Owner.Caret = this;
        _touched = -1;
        events.Post(EventKind.Click, this);
    }

    /// <summary>Puts a character before the caret, if there is room.</summary>
    internal void Type(char character)
    {
        if (_typed.Length < _length)
        {
            Replace(_caret, _caret, [character]);
            base.Text = Typed;
        }
    }

    /// <summary>Takes away the character before the caret.</summary>
    internal void Erase()
    {
        if (_caret != 0)
        {
            Replace(_caret - (_caret > 1 && (_typed[_caret - 1] & 0xFC00) == 0xDC00 ? 2 : 1), _caret, new char[0]);
            base.Text = Typed;
        }
    }

    internal override void Abandon()
    {
        if (_masked)
        {
            Clear();
        }
    }

    internal override void Clear()
    {
        if (_typed.Length != 0)
        {
            Text = "";
        }
    }

    private void Replace(int start, int end, char[] text)
    {
        int caret = _caret;
        char[] typed = new char[_typed.Length - (end - start) + text.Length];
        Array.Copy(_typed, 0, typed, 0, start);
        Array.Copy(text, 0, typed, start, text.Length);
        _caret = start + text.Length;
        Array.Copy(_typed, end, typed, _caret, _typed.Length - end);
        char[] before = _typed;
        _typed = typed;
        if (RepaintStage is { } stage)
        {
            // Typing or erasing at the end of a text that fits changes only that end.
            TextPainter painter = TextInLine(stage.Skin);
            char[] longer = typed.Length > before.Length ? typed : before;
            Font font = stage.Skin.FontOr(Font);
            bool overhangsFar = font.SideOverhang > font.Height >> 3;
            bool atEnd = start != 0 && caret == end && end == before.Length && !_masked && !overhangsFar;
            int line = font.Height, width = atEnd ? painter.Width(longer, 0, longer.Length) : BoxWidth;
            int left = Margin - 2, right = BoxWidth - left;
            left += width <= BoxWidth - Margin - Margin ? IntegerMath.Max(0, painter.Width(typed, 0, start) - (line >> 2)) : 0;
            RepaintLine(font, left, overhangsFar ? BoxWidth : IntegerMath.Min(right, Margin + width + (line >> 2)));
        }

        Array.Clear(before, 0, before.Length);
    }

    private void RepaintLine(Font font, int left, int right)
    {
        // The caret is centred in the box, and the text by its capitals.
        int caret = (BoxHeight - font.Height) >> 1, line = (BoxHeight - font.Base - font.CapLine) >> 1;
        int top = IntegerMath.Min(caret, line - font.Overhang), end = IntegerMath.Max(caret, line + font.Overhang) + font.Height;
        Repaint(left, top, right - left, end - top);
    }

    private char[] Glyphs(Font font) =>
        _masked && _typed.Length != 0 ? new string(font.Has(Dot) ? Dot : '*', _typed.Length).ToCharArray() : _typed;

    private TextPainter TextInLine(Skin skin) => skin.Text.InBox(Margin, 0, BoxWidth - Margin - Margin, BoxHeight, Font);

    private int FirstShown(TextPainter painter, char[] shown) =>
        IntegerMath.Min(_caret, painter.TailStart(shown, IntegerMath.Min(shown.Length, _caret + Ahead)));
}
