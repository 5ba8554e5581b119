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
    public string Hint { get => base.Text; set => base.Text = value; }

    /// <summary>Whether it shows dots. Its text then cannot be read back, and is cleared when its page is left.</summary>
    public bool Masked
    {
        get => _masked;
        set
        {
            Change(Changes.Content, value != _masked);
            _masked = value;
        }
    }

    /// <inheritdoc/>
    public override string Text
    {
        get => _masked && _typed.Length != 0 ? new string('*', _typed.Length) : Typed;
        set
        {
            char[] text = value.ToCharArray();
            if (text.Length > _length || value.Contains("\n"))
            {
                throw new ArgumentException("This field takes one line of at most " + _length + " characters.");
            }

            Replace(0, _typed.Length, text);
        }
    }

    internal string Typed => _typed.Length == 0 ? "" : new string(_typed);

    internal override int Parts => 1;

    internal override bool IsOpaque => true;

    internal override bool IsSecret => _masked;

    internal override bool HoldsMore => _typed.Length != 0;

    internal override void Paint(Skin skin, int pressedPart)
    {
        Theme theme = skin.Theme;
        bool active = Owner!.Caret == this && Enabled;
        int accent = ColorOr(theme.Accent), fill = Faded(theme.Surface);
        int border = Faded(Extras.Border < 0 ? Colors.Mix(fill, theme.Muted, 1, 2) : Extras.Border);
        skin.Framed(Across, Down, Rounding, active ? 2 : 1, active ? accent : border, fill);

        Lettering lettering = InLine(skin);
        Font font = skin.FontOr(Font);
        if (skin.Plotter.Top > ((Down + font.Height) >> 1) + 2 || skin.Plotter.Bottom < ((Down - font.Height) >> 1) - 3)
        {
            return;
        }

        char[] shown = Glyphs(font);
        int first = FirstShown(lettering, shown), ground = Down >= font.Height + 6 && Rounding <= Margin ? fill : Colors.None;
        if (shown.Length == 0)
        {
            lettering.Draw(Characters, Characters.Length, Faded(theme.Muted), TextAlign.Left, ground);
        }
        else
        {
            int end = _caret + Ahead >= shown.Length ? shown.Length : lettering.Fit(shown, first, Across - Margin - Margin);
            lettering.Draw(shown, first, end, InkOn(fill, skin), TextAlign.Left, ground);
        }

        if (active && Across > Margin + Margin)
        {
            skin.Box(Margin - (shown.Length == 0 ? 2 : 0) + lettering.Width(shown, first, _caret),
                (Down - font.Height) >> 1, 2, font.Height, 0, accent);
        }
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
            caret = InLine(skin).Fit(shown, FirstShown(skin.Lettering, shown), _touched - Margin + (font.Height >> 2));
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
        }
    }

    /// <summary>Takes away the character before the caret.</summary>
    internal void Erase()
    {
        if (_caret != 0)
        {
            Replace(_caret - (_caret > 1 && (_typed[_caret - 1] & 0xFC00) == 0xDC00 ? 2 : 1), _caret, new char[0]);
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
        Array.Copy(_typed, end, typed, _caret = start + text.Length, _typed.Length - end);
        char[] before = _typed;
        _typed = typed;
        Changed |= Changes.Content;
        int rows = Down, left = Margin - 2, right = Across - left;
        if (Watcher is { } stage)
        {
            // Typing or erasing at the end of a text that fits changes only that end.
            Lettering lettering = InLine(stage.Skin);
            char[] longer = typed.Length > before.Length ? typed : before;
            Font font = stage.Skin.FontOr(Font);
            bool hasSwashes = font.SideOverhang > font.Height >> 3;
            bool atEnd = start != 0 && caret == end && end == before.Length && !_masked && !hasSwashes;
            int line = font.Height, width = atEnd ? lettering.Width(longer, 0, longer.Length) : Across;
            rows = line + 4;
            left += width <= Across - Margin - Margin ? IntegerMath.Max(0, lettering.Width(typed, 0, start) - (line >> 2)) : 0;
            right = hasSwashes ? Across : IntegerMath.Min(right, Margin + width + (line >> 2));
        }

        Array.Clear(before, 0, before.Length);
        Repaint(left, (Down - rows) >> 1, right - left, rows);
    }

    private char[] Glyphs(Font font) =>
        _masked && _typed.Length != 0 ? new string(font.Has(Dot) ? Dot : '*', _typed.Length).ToCharArray() : _typed;

    private Lettering InLine(Skin skin) => skin.Lettering.In(Margin, 0, Across - Margin - Margin, Down, Font);

    private int FirstShown(Lettering lettering, char[] shown) =>
        IntegerMath.Min(_caret, lettering.TailStart(shown, IntegerMath.Min(shown.Length, _caret + Ahead)));
}
