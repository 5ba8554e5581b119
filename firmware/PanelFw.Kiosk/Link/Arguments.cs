using System;
using PanelFw.Commands;
using PanelFw.Display;
using PanelFw.Ui;

namespace PanelFw.Kiosk;

/// <summary>The rest of a command. The last argument is read with the line's end, so a wrong line changes nothing.</summary>
/// <param name="line">The command.</param>
/// <param name="source">For an action, the widget whose value <c>$</c> stands for.</param>
internal sealed class Arguments(string line, Widget? source)
{
    private readonly LineReader _reader = new(line);

    internal bool AtEnd => _reader.Next == '\n';

    internal string Word(string name) => AtEnd ? throw Missing(name) : _reader.Word();

    internal string LastWord(string name)
    {
        string word = Word(name);
        End();
        return word;
    }

    internal int Number(string name, int least, int most)
    {
        if (source != null && _reader.Next == '$')
        {
            return Clamp(SourceValue(0), least, most);
        }

        int value = AtEnd ? throw Missing(name) : _reader.Integer(name, "nearer to 0");
        return value >= least && value <= most
            ? value
            : throw new FormatException(name + " is " + least + " to " + most + ", not " + value + ".");
    }

    internal int LastNumber(string name, int least, int most)
    {
        int value = Number(name, least, most);
        End();
        return value;
    }

    /// <summary>
    /// The last argument, as a number with so many decimals. One that is out of range is refused, unless it may be clamped.
    /// </summary>
    internal int LastValue(string name, int decimals, int least, int most, bool clamps)
    {
        bool fromSource = source != null && _reader.Next == '$';
        long value = fromSource ? SourceValue(decimals) : Decimal(name, decimals);
        End();
        return fromSource || clamps || (value >= least && value <= most) ? Clamp(value, least, most)
            : throw new FormatException(name + " is " + Numbers.Write(least, decimals) + " to " + Numbers.Write(most, decimals)
                + ", not " + Numbers.Write(value, decimals) + ".");
    }

    /// <summary>Whether the last argument says that there is no value. Only then is it taken.</summary>
    internal bool IsUnknown()
    {
        bool isUnknown = (_reader.Next | ' ') is 'u' or 'n' && _reader.NextIsOneOf(Properties.WordsForUnknown);
        if (isUnknown)
        {
            _ = LastWord("");
        }

        return isUnknown;
    }

    /// <summary>Whether the next number is one that the acting widget, if there is one, has given.</summary>
    internal bool Matches(int occasion) => Decimal("The occasion", source == null ? 0 : source.Decimals) == occasion;

    internal int LastColor()
    {
        int color = AtEnd ? throw Missing("The colour") : !_reader.NextIsOneOf("theme") ? _reader.Color() : Colors.None;
        if (color == Colors.None)
        {
            _reader.Word();
        }

        End();
        return color;
    }

    /// <summary>Text in quotes, or else the rest of the line as it is.</summary>
    internal string Text()
    {
        if (_reader.Next != '"')
        {
            return Rest();
        }

        char[] text = _reader.Quoted("The text");
        End();
        return text.Length == 0 ? "" : new string(text);
    }

    internal string Rest() => _reader.Rest();

    internal void End()
    {
        if (!AtEnd)
        {
            string extra = _reader.Word();
            bool isFraction = extra[0] is >= '0' and <= '9' && line.Contains("," + extra);
            throw new FormatException(isFraction
                ? "A number has a decimal point, not a decimal comma."
                : LineReader.Quote(extra) + " is one word too many.");
        }
    }

    private static FormatException Missing(string name) => new(name + " is missing.");

    private static int Clamp(long value, int least, int most) => value > most ? most : value < least ? least : (int)value;

    private long Decimal(string name, int decimals) => AtEnd ? throw Missing(name) : _reader.Scaled(name, decimals);

    private long SourceValue(int decimals)
    {
        _reader.Word();
        return Numbers.Convert(source!.Value, source.Decimals, decimals);
    }
}
