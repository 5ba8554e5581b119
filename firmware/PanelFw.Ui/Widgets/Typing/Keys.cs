using System;

namespace PanelFw.Ui;

/// <summary>
/// One sheet of a keypad: which keys it has, and where. Each line of its layout is a row, whose characters share the width
/// equally, and equal neighbours are one wide key.
/// </summary>
internal sealed class Keys
{
    internal const char Erase = '⌫';
    internal const char Enter = '✓';
    internal const char Shift = '⇧';
    internal const char NextSheet = '⇄';
    internal const int Gap = 3;

    internal readonly int Count;

    /// <summary>How many rows there are, with any that are left free at the top.</summary>
    internal readonly int Rows;

    private readonly char[] _layout;

    // Where in the layout each key starts, and where each row does. Both end with what would come next.
    private readonly byte[] _keyStarts;
    private readonly byte[] _rowStarts;
    private readonly int _free;

    internal Keys(string sheet, int freeRows)
    {
        char[] layout = _layout = sheet.ToCharArray();
        byte[] keys = _keyStarts = new byte[layout.Length + 1], rows = new byte[layout.Length + 2];
        int count = 0, lines = 1;
        for (int i = 0; i != layout.Length; i++)
        {
            if (layout[i] == '\n')
            {
                rows[lines++] = (byte)(i + 1);
            }
            else if (i == 0 || layout[i] != layout[i - 1])
            {
                keys[count++] = (byte)i;
            }
        }

        Count = count;
        keys[count] = rows[lines] = (byte)(layout.Length + 1);
        _rowStarts = new byte[lines + 1];
        Array.Copy(rows, 0, _rowStarts, 0, lines + 1);
        _free = freeRows;
        Rows = lines + freeRows;
    }

    internal char this[int key] => _layout[_keyStarts[key]];

    internal static bool IsCharacter(char key) => key is not (Erase or Enter or Shift or NextSheet);

    /// <summary>A letter's capital, in the Latin, Greek and Cyrillic alphabets of Europe.</summary>
    internal static char Capital(char letter) => (char)(letter switch
    {
        (>= 'a' and <= 'z') or (>= 'à' and <= 'þ' and not '÷') => letter - 0x20,
        (>= 'α' and <= 'ϋ' and not 'ς') or (>= 'а' and <= 'я') => letter - 0x20,
        >= 'ѐ' and <= 'џ' => letter - 0x50,
        'ÿ' => 'Ÿ',
        (>= 'ā' and <= 'ķ' and not 'ı') or (>= 'ŋ' and <= 'ŷ') or (>= 'ș' and <= 'ț') or 'ґ' => letter & ~1,
        (>= 'ĺ' and <= 'ň') or (>= 'ź' and <= 'ž') => (letter - 1) | 1,
        _ => letter,
    });

    internal Area Bounds(int key, Widget pad, Area area)
    {
        int cell = _keyStarts[key], row = 0;
        while (_rowStarts[row + 1] <= cell)
        {
            row++;
        }

        int first = _rowStarts[row], columns = _rowStarts[row + 1] - 1 - first, end = _keyStarts[key + 1] - first;
        row += _free;
        int x = (pad.BoxWidth + Gap) * (cell - first) / columns, y = TopOf(row, pad);
        int nextX = (pad.BoxWidth + Gap) * (end < columns ? end : columns) / columns;
        return area.Set(x, y, nextX - Gap - x, TopOf(row + 1, pad) - Gap - y);
    }

    internal int TopOf(int row, Widget pad) => (pad.BoxHeight + Gap) * row / Rows;

    /// <summary>The first key of a row, or <see cref="Count"/> after the last row.</summary>
    internal int FirstOf(int row) => row <= _free ? 0 : row >= Rows ? Count : KeyAt(_rowStarts[row - _free]);

    /// <summary>The key at a point, or -1. The gaps count too, so that no press is lost between keys.</summary>
    internal int At(int x, int y, Widget pad)
    {
        int row = (uint)x < pad.BoxWidth && (uint)y < pad.BoxHeight ? (y * Rows / pad.BoxHeight) - _free : -1;
        return row < 0 ? -1 : KeyAt(_rowStarts[row] + (x * (_rowStarts[row + 1] - 1 - _rowStarts[row]) / pad.BoxWidth));
    }

    private int KeyAt(int cell)
    {
        int key = 0;
        for (int step = 128; step != 0; step >>= 1)
        {
            key += key + step < Count && _keyStarts[key + step] <= cell ? step : 0;
        }

        return key;
    }
}
