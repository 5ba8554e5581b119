using System;
using PanelFw.Display;
using PanelFw.Raster;

namespace PanelFw.Ui;

/// <summary>A keypad's own line: what has been typed, and the PIN that it is checked against.</summary>
internal sealed class Entry(int length)
{
    internal bool Masked;
    internal string? Pin;

    /// <summary>Whether the last key met a wrong PIN.</summary>
    internal bool Refused;

    /// <summary>The seconds for which it takes no PIN.</summary>
    internal int LockedFor;

    private const int Dot = 10;
    private const int DotPitch = 18;
    private const int Warning = 0xE03838;

    private readonly char[] _typed = new char[length];
    private int _count;

    // The last keys that were pressed while it was locked. They may be the start of the right PIN.
    private string? _typedWhileLocked;

    internal bool IsSecret => Masked || Pin != null;

    internal bool IsBlank => _count == 0 && !Refused && _typedWhileLocked == null;

    internal string Typed => _count == 0 ? "" : new string(_typed, 0, _count);

    internal string Shown => _count != 0 && IsSecret ? new string('*', _count) : Typed;

    internal void Set(string value)
    {
        char[] text = value.ToCharArray();
        if (text.Length > _typed.Length)
        {
            throw new ArgumentException("This keypad takes at most " + _typed.Length + " characters.");
        }

        Array.Clear(_typed, 0, _typed.Length);
        _count = text.Length;
        Array.Copy(text, _typed, _count);
        Refused = false;
        _typedWhileLocked = null;
    }

    /// <summary>Takes a key. False if that changes nothing here.</summary>
    internal bool Type(char key, Keypad pad, InputEvents events)
    {
        bool wasRefused = Refused;
        Refused = false;
        if (key is Keys.Shift or Keys.NextSheet || (key == Keys.Enter && Pin != null && _count == 0 && LockedFor == 0))
        {
            return wasRefused;
        }

        if (LockedFor != 0)
        {
            TypeWhileLocked(key);
        }
        else if (key == Keys.Enter)
        {
            string typed = Typed;
            bool wrong = Pin != null && (typed.Length > Pin.Length || !(_typedWhileLocked + typed).EndsWith(Pin));
            Set("");
            Refused = wrong;
            EventKind kind = Pin == null ? EventKind.Text : wrong ? EventKind.Denied : EventKind.Click;
            events.Post(kind, pad, 0, 0, Pin == null ? typed : null);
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
        int width = pad.BoxWidth, ground = pad.Ground, muted = skin.MutedOn(ground);
        int ink = pad.TextColorOr(ground < 0 ? theme.Text : skin.InkOn(ground));
        height -= 4;
        int rule = Refused || LockedFor != 0 ? Warning : Colors.Mix(ground < 0 ? pad.Owner!.Ground : ground, muted, 1, 2);
        skin.Box(0, height, width, 2, 0, rule);
        TextPainter painter = skin.Text.InBox(0, 0, width, height, pad.Font);
        if (LockedFor != 0)
        {
            PaintLock(skin, pad, height);
        }
        else if (_count == 0)
        {
            painter.Draw(pad.Characters, pad.Characters.Length, Refused ? Warning : muted, TextAlign.Center);
        }
        else if (!IsSecret)
        {
            painter.Draw(_typed, painter.TailStart(_typed, _count), _count, ink, TextAlign.Center, Colors.None);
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

    private void TypeWhileLocked(char key)
    {
        string keys = _typedWhileLocked ?? "";
        keys = key == Keys.Enter ? "" : key == Keys.Erase ? keys.Substring(0, keys == "" ? 0 : keys.Length - 1) : keys + key;
        _typedWhileLocked = keys == "" ? null : keys.Substring(keys.Length > _typed.Length ? 1 : 0);
    }

    /// <summary>A padlock, and the seconds beside it.</summary>
    private void PaintLock(Skin skin, Keypad pad, int height)
    {
        // In an older bundle, a keyboard's font may have no digits.
        Font font = skin.FontOr(pad.Font);
        font = font.Has('0') ? font : Font.Small;
        char[] seconds = LockedFor.ToString().ToCharArray();
        int unit = Widget.Clamp(height / 10, 1, 2), size = 8 * unit, room = size + (4 * unit);
        int x = (pad.BoxWidth - room - skin.Text.InBox(0, 0, pad.BoxWidth, height, font).Width(seconds, 0, seconds.Length)) >> 1;
        int y = (height - (10 * unit)) >> 1, left = x + unit + (unit >> 1), shackle = size - (2 * (left - x));
        skin.Box(left + 1, y, shackle - 2, unit, unit, Warning);
        skin.Box(left, y + 1, unit, 5 * unit, unit, Warning);
        skin.Box(left + shackle - unit, y + 1, unit, 5 * unit, unit, Warning);
        skin.Box(x, y + (4 * unit), size, 6 * unit, unit, Warning);
        skin.Text.InBox(x + room, 0, pad.BoxWidth - x - room, height, font)
            .Draw(seconds, seconds.Length, Warning, TextAlign.Left);
    }
}
