using System;

namespace PanelFw.Commands;

/// <summary>
/// Reads the words and values of one line. Commas count as spaces. A bad value is a <see cref="FormatException"/>.
/// </summary>
internal sealed class LineReader(string line)
{
    private const int LongestQuoted = 24;

    // None of these is a space, which saves most characters a call.
    private const int FirstPlain = '-';
    private const int LastPlain = '~';

    // Indexing a string rescans its UTF-8 on the device.
    private readonly char[] _text = line.ToCharArray();
    private int _at;

    /// <summary>Whether nothing is left but a comment.</summary>
    internal bool AtEnd => Next is '\n' or '#';

    /// <summary>The first character of the next word, or a newline if there is none.</summary>
    internal char Next
    {
        get
        {
            char[] text = _text;
            int at = _at;
            while (at < text.Length
                && (text[at] == ' ' || ((uint)(text[at] - FirstPlain) > LastPlain - FirstPlain && IsSpace(text[at]))))
            {
                at++;
            }

            _at = at;
            return at < text.Length ? text[at] : '\n';
        }
    }

    /// <summary>A word as it should appear in a message.</summary>
    internal static string Quote(string word) =>
        "'" + (word.Length > LongestQuoted ? word.Substring(0, LongestQuoted) + "..." : word) + "'";

    /// <summary>The next word, in lower case.</summary>
    internal string Word()
    {
        int start = Skip();
        return Words.Lower(new string(_text, start, _at - start));
    }

    /// <summary>All that is left after one space, as it was written.</summary>
    internal string Rest()
    {
        while (_at > 0 && IsSpace(_text[_at - 1]))
        {
            _at--;
        }

        int start = _at + 1;
        _at = _text.Length;
        return start < _at ? new string(_text, start, _at - start) : "";
    }

    internal int Integer(string name, string range = "within -32767 to 32767")
    {
        int start = Skip(), i = start;
        if (_text[i] is '-' or '+' or '\u2212')
        {
            i++;
        }

        long value = i == _at ? -1 : 0;
        for (; i < _at && value >= 0 && value <= int.MaxValue; i++)
        {
            value = _text[i] is >= '0' and <= '9' ? (value * 10) + (_text[i] - '0') : -1;
        }

        if (value is < 0 or > int.MaxValue)
        {
            throw BadValue(start, name, value < 0 ? "a whole number" : range);
        }

        return (int)(_text[start] is '-' or '\u2212' ? -value : value);
    }

    internal int Color()
    {
        int start = Skip();
        int value = _at - start == 7 && _text[start] == '#' ? 0 : -1;
        for (int i = start + 1; i < _at && value >= 0; i++)
        {
            int letter = _text[i] | 0x20;
            value = _text[i] is >= '0' and <= '9' ? (value << 4) + (_text[i] - '0')
                : letter is >= 'a' and <= 'f' ? (value << 4) + (letter - 'a' + 10)
                : -1;
        }

        return value >= 0 ? value : throw BadValue(start, "A colour", "# and six hex digits, such as #ff8000");
    }

    /// <summary>A number that may have a decimal point, as its digits. Places after the seventh are dropped.</summary>
    internal int Decimal(string name, out int divisor)
    {
        int start = Skip(), i = _text[start] is '-' or '+' or '\u2212' ? start + 1 : start, digits = 0;
        long value = 0;
        for (divisor = 0; i < _at && digits >= 0; i++)
        {
            if (_text[i] == '.' && divisor == 0)
            {
                divisor = 1;
            }
            else if (_text[i] is < '0' or > '9')
            {
                digits = -1;
            }
            else if (++digits > 0 && (divisor == 0 ? value <= int.MaxValue : divisor < 10_000_000 && value < int.MaxValue / 10))
            {
                value = (value * 10) + (_text[i] - '0');
                divisor *= 10;
            }
        }

        divisor = divisor == 0 ? 1 : divisor;
        return digits > 0 && value <= int.MaxValue
            ? (int)(_text[start] is '-' or '\u2212' ? -value : value)
            : throw BadValue(start, name, "a number such as 2 or -0.5");
    }

    /// <summary>
    /// A number that may have a decimal point and an exponent, as a count of its last wanted place.
    /// Halves are rounded away from zero, and a huge one is cut.
    /// </summary>
    internal long Scaled(string name, int places)
    {
        const long Huge = 1L << 50;
        int start = Skip(), i = _text[start] is '-' or '+' or '\u2212' ? start + 1 : start, digits = 0;
        bool hasPoint = false;

        // The number is the value, times ten to the power of the places. Digits that the value has no room for are dropped.
        long value = 0;
        for (; i < _at && (_text[i] is >= '0' and <= '9' || (_text[i] == '.' && !hasPoint)); i++)
        {
            if (_text[i] == '.')
            {
                hasPoint = true;
                continue;
            }

            digits++;
            places += (value < Huge ? 0 : 1) - (hasPoint ? 1 : 0);
            value = value < Huge ? (value * 10) + _text[i] - '0' : value;
        }

        if (digits == 0 || (i != _at && !AddExponent(i, ref places)))
        {
            throw BadValue(start, name, "a number such as 2 or -0.5");
        }

        for (; places > 0 && value < Huge; places--)
        {
            value *= 10;
        }

        for (; places < 0 && value != 0; places++)
        {
            value = (value + (places == -1 ? 5 : 0)) / 10;
        }

        return _text[start] is '-' or '\u2212' ? -value : value;
    }

    /// <summary>A string in double quotes, in which a backslash comes before a quote, a backslash, or n for a newline.</summary>
    internal char[] Quoted(string name)
    {
        if (Next != '"')
        {
            throw BadValue(Skip(), name, "in straight double quotes");
        }

        char[] text = new char[_text.Length - _at];
        int length = 0;
        while (++_at < _text.Length && _text[_at] != '"')
        {
            text[length++] = _text[_at] != '\\' || ++_at == _text.Length ? _text[_at - (_at == _text.Length ? 1 : 0)]
                : _text[_at] == 'n' ? '\n'
                : _text[_at] is '"' or '\\' ? _text[_at]
                : throw new FormatException(
                    "A backslash comes only before a quote, n or another backslash. For a backslash itself, write two.");
        }

        if (_at++ >= _text.Length)
        {
            throw new FormatException("The closing quote is missing.");
        }

        char[] exact = new char[length];
        Array.Copy(text, exact, length);
        return exact;
    }

    /// <summary>Whether the next word is among choices written <c>a|b|c</c>. It is not taken.</summary>
    internal bool NextIsOneOf(string choices)
    {
        int at = _at;
        bool offered = Words.Find("|" + choices + "|", "|" + Word() + "|") >= 0;
        _at = at;
        return offered;
    }

    /// <summary>The position of the next word among choices written <c>a|b|c</c>.</summary>
    internal int Choice(string choices)
    {
        string word = Word();
        string[] known = choices.Split('|');
        for (int i = 0; i < known.Length; i++)
        {
            if (known[i] == word || (known[i] == "center" && word == "centre"))
            {
                return i;
            }
        }

        throw new FormatException(Quote(word) + " is not one of the choices.");
    }

    // Besides ASCII's: the no-break space that comes with pasted text, and a stray byte-order mark.
    private static bool IsSpace(char c) => c is ' ' or ',' or '\t' or '\r' or '\n' or '\u00A0' or '\uFEFF';

    /// <summary>Adds the exponent, such as e-05, that the rest of the word is. False if it is none.</summary>
    private bool AddExponent(int at, ref int power)
    {
        const int Most = 10_000;
        int first = at + 1 < _at && _text[at + 1] is '-' or '+' ? at + 2 : at + 1, i = first, exponent = 0;
        for (; i < _at && _text[i] is >= '0' and <= '9'; i++)
        {
            exponent = exponent < Most ? (exponent * 10) + _text[i] - '0' : exponent;
        }

        power += _text[first - 1] == '-' ? -exponent : exponent;
        return _text[at] is 'e' or 'E' && i != first && i == _at;
    }

    /// <summary>Moves past the next word and gives its start.</summary>
    private int Skip()
    {
        _ = Next;
        char[] text = _text;
        int start = _at, at = start, end = text.Length;
        while (at < end && ((uint)(text[at] - FirstPlain) <= LastPlain - FirstPlain || !IsSpace(text[at])))
        {
            at++;
        }

        _at = at;
        return start;
    }

    private FormatException BadValue(int start, string name, string rule) =>
        new(name + " must be " + rule + ", not " + Quote(new string(_text, start, _at - start)) + ".");
}
