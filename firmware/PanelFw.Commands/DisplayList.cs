using System;
using System.Collections;
using PanelFw.Raster;

namespace PanelFw.Commands;

/// <summary>Drawing commands, parsed once and kept as numbers, to be played for each strip.</summary>
public sealed class DisplayList
{
    private readonly Parser _parser;
    private readonly Player _player;

    // Each command is a header, op | argument count << 8, and then its arguments.
    private int[] _words = new int[16];
    private int _length;

    /// <summary>Makes an empty list, whose commands may name fonts and pictures if there are assets.</summary>
    public DisplayList(IAssets? assets = null)
    {
        ArrayList operands = [];
        _parser = new Parser(operands, assets);
        _player = new Player(operands);
    }

    /// <summary>How many commands the list holds.</summary>
    public int Count { get; private set; }

    /// <summary>The index of the command that <see cref="Play"/> began last. After an exception it is the one at fault.</summary>
    public int Current { get; private set; }

    /// <summary>Adds the command on a line of text. Whether its numbers are in range shows only when it is played.</summary>
    /// <returns>False if the line is blank or a comment.</returns>
    /// <exception cref="FormatException">The line is wrong. The message says how to mend it, and the list is as it was.</exception>
    public bool Add(string line)
    {
        Op op = _parser.Parse(line);
        if (op == Op.Count)
        {
            return false;
        }

        int count = _parser.Count, end = _length + 1 + count;
        if (end > _words.Length)
        {
            int[] longer = new int[end + (end >> 1)];
            Array.Copy(_words, longer, _length);
            _words = longer;
        }

        _words[_length] = (int)op | (count << 8);
        Array.Copy(_parser.Values, 0, _words, _length + 1, count);
        _length = end;
        Count++;
        return true;
    }

    /// <summary>Draws the commands. It is a <see cref="Scene"/>.</summary>
    public void Play(Canvas canvas)
    {
        int[] words = _words;
        Player player = _player;
        player.Rewind();
        for (int at = 0, end = _length, index = 0, count; at != end; at += count)
        {
            Current = index++;
            count = words[at] >> 8;
            player.Run(canvas, (Op)(words[at++] & 0xFF), words, at, count);
        }
    }
}
