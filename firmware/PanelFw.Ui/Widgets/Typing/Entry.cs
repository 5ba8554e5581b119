using System;
using PanelFw.Display;
using PanelFw.Raster;

namespace PanelFw.Ui;

/// <summary>A keypad's own line: what has been typed, and the PIN that it is checked against.</summary>
internal sealed class Entry(int length)
{
    internal bool Masked;
    internal string? Pin;

    /// <summary>Whether the last key met a wrong PIN, or the wait after one.</summary>
    internal bool Refused;

    private const int Dot = 10;
    private const int DotPitch = 18;
    private const int Warning = 0xE03838;

    private readonly char[] _typed = new char[length];
    private int _count;

    internal bool IsSecret => Masked || Pin != null;

    internal bool IsBlank => _count == 0 && !Refused;

    internal string Shown => _count == 0 ? "" : IsSecret ? new string('*', _count) : new string(_typed, 0, _count);

    internal void Set(string value)
    {
        char[] text = value.ToCharArray();
        Array.Clear(_typed, 0, text.Length <= _typed.Length ? _typed.Length : throw new ArgumentException("This keypad takes at most " + _typed.Length + " characters."));
        Array.Copy(text, _typed, _count = text.Length);
        Refused = false;
    }

    /// <summary>Takes a key. False if that changes nothing here.</summary>
    internal bool Type(char key, Keypad pad, InputEvents events)
    {
        bool wasRefused = Refused;
        Refused = Pin != null && pad.Owner is { Stage.RefusesPins: true };
        if (Refused || key is Keys.Shift or Keys.Turn)
        {
            return Refused != wasRefused;
        }

        if (key == Keys.Enter)
        {
            string typed = _count == 0 ? "" : new string(_typed, 0, _count);
            Set("");
            Refused = Pin != null && typed != Pin;
            events.Post(Pin == null ? EventKind.Text : Refused ? EventKind.Denied : EventKind.Click, pad, 0, 0, Pin == null ? typed : null);
        }
        else if (key == Keys.Erase)
        {
            _count -= _count == 0 ? 0 : _count > 1 && (_typed[_count - 1] & 0xFC00) == 0xDC00 ? 2 : 1;
        }
        else if (_count < _typed.Length)
        {
            _typed[_count++] = key;
        }

        return true;
    }

    internal void Paint(Skin skin, Keypad pad, int height)
    {
        Theme theme = skin.Theme;
        int width = pad.Across, ink = pad.TextColorOr(theme.Text);
        height -= 4;
        skin.Box(0, height, width, 2, 0, Refused ? Warning : Colors.Mix(pad.Owner!.Ground, theme.Muted, 1, 2));
        Lettering lettering = skin.Lettering.In(0, 0, width, height, pad.Font);
        if (_count == 0)
        {
            lettering.Draw(pad.Characters, pad.Characters.Length, Refused ? Warning : theme.Muted, TextAlign.Center);
        }
        else if (!IsSecret)
        {
            lettering.Draw(_typed, lettering.TailStart(_typed, _count), _count, ink, TextAlign.Center, Colors.None);
        }
        else
        {
            int pitch = Widget.Clamp(width / _count, 2, DotPitch), dot = Widget.Clamp(height < Dot ? height : Dot, 0, pitch - 1);
            for (int i = 0; i < _count; i++)
            {
                skin.Box(((width - (_count * pitch) + pitch - dot) >> 1) + (i * pitch), (height - dot) >> 1, dot, dot, dot, ink);
            }
        }
    }
}
