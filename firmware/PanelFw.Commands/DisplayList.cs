using System;
using PanelFw.Raster;

namespace PanelFw.Commands;

/// <summary>Drawing commands, parsed once and kept as numbers, to be played for each strip.</summary>
public sealed class DisplayList
{
    // Each command is a header, op | argument count << 8, and then its arguments.
    private int[] _words = new int[16];
    private int _length;

    /// <summary>How many commands the list holds.</summary>
    public int Count { get; private set; }

    /// <summary>The index of the command that <see cref="Play"/> began last. After an exception it is the one at fault.</summary>
    public int Current { get; private set; }

    /// <summary>Adds the command on a line of text.</summary>
    /// <returns>False if the line is blank or a comment.</returns>
    /// <exception cref="FormatException">The line is wrong. The message says how to mend it, and the list is as it was.</exception>
    public bool Add(string line)
    {
        LineReader reader = new(line);
        if (reader.AtEnd)
        {
            return false;
        }

        string word = reader.Word();
        Op op = Grammar.Find(word);
        if (op == Op.Count)
        {
            string? nearest = Words.Nearest(word, Grammar.Names());
            throw new FormatException(LineReader.Quote(word) + " is not a drawing command. "
                + (nearest == null ? "Try one such as line, rect or circle; a comment starts with #." : "Did you mean '" + nearest + "'?"));
        }

        int header = _length;
        try
        {
            Append(0);
            ReadArguments(reader, Grammar.Usage(op).Split(' '));
        }
        catch (FormatException error)
        {
            _length = header;
            throw new FormatException(error.Message + " Write: " + Grammar.Usage(op));
        }

        _words[header] = (int)op | ((_length - header - 1) << 8);
        Count++;
        return true;
    }

    /// <summary>Draws the commands. It is a <see cref="Scene"/>.</summary>
    public void Play(Canvas canvas)
    {
        int[] words = _words;
        for (int at = 0, end = _length, index = 0, count; at != end; at += count)
        {
            Current = index++;
            count = words[at] >> 8;
            Player.Run(canvas, (Op)(words[at++] & 0xFF), words, at, count);
        }
    }

    private void ReadArguments(LineReader reader, string[] usage)
    {
        for (int i = 1; i < usage.Length; i++)
        {
            string name = usage[i];
            if (name != "...")
            {
                ReadValue(reader, name);
                continue;
            }

            while (!reader.AtEnd)
            {
                ReadValue(reader, "x");
                ReadValue(reader, "y");
            }
        }

        if (!reader.AtEnd)
        {
            throw new FormatException(LineReader.Quote(reader.Word()) + " is one value too many.");
        }
    }

    private void ReadValue(LineReader reader, string name)
    {
        bool isColor = name == "#rrggbb";
        if (isColor ? reader.Next == '\n' : reader.AtEnd)
        {
            throw new FormatException("A value is missing: " + name + ".");
        }

        Append(isColor ? reader.Color() : Words.Find(name, "|") > 0 ? reader.Choice(name) : reader.Integer(name));
    }

    private void Append(int word)
    {
        if (_length == _words.Length)
        {
            int[] longer = new int[_length + (_length >> 1)];
            Array.Copy(_words, longer, _length);
            _words = longer;
        }

        _words[_length++] = word;
    }
}
