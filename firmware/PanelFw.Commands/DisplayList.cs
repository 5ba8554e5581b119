using System;
using System.Collections;
using PanelFw.Raster;

namespace PanelFw.Commands;

/// <summary>Drawing commands, parsed once and kept as numbers, to be played for each strip.</summary>
public sealed class DisplayList
{
    // What an operand is taken to need beyond its data: a transform, a style or a gradient is about this.
    private const int OperandBytes = 128;

    private readonly ArrayList _operands = [];
    private readonly Parser _parser;
    private readonly Player _player;

    // Each command is a header, op | argument count << 8, and then its arguments.
    private int[] _words = new int[16];
    private int _length;
    private int _current;
    private int _room = int.MaxValue;

    /// <summary>Makes an empty list, whose commands may name fonts and pictures if there are assets.</summary>
    public DisplayList(IAssets? assets = null)
    {
        ExtraCommands extras = new(_operands);
        _parser = new Parser(_operands, assets, extras);
        _player = new Player(_operands, extras);
    }

    /// <summary>
    /// Makes a list that refuses to hold more than about so many bytes, and refuses the <see cref="IExtraCommands"/>.
    /// </summary>
    internal DisplayList(IAssets? assets, int capacity)
    {
        _room = capacity;
        _parser = new Parser(_operands, assets, null);
        _player = new Player(_operands, null);
    }

    /// <summary>How many commands the list holds.</summary>
    public int Count { get; private set; }

    /// <summary>The index of the command that <see cref="Play"/> began last. After an exception it is the one at fault.</summary>
    public int Current => _current;

    /// <summary>Adds the command on a line of text. Whether its numbers are in range shows only when it is played.</summary>
    /// <returns>False if the line is blank or a comment.</returns>
    /// <exception cref="FormatException">
    /// The line is wrong. The message says how to mend it, and the list is as it was.
    /// </exception>
    public bool Add(string line) => Add(line, null);

    /// <summary>Draws the commands. It is a <see cref="Scene"/>.</summary>
    public void Play(Canvas canvas)
    {
        int[] words = _words;
        Player player = _player;
        player.Rewind();
        for (int at = 0, end = _length, index = 0; at != end; index++)
        {
            int header = words[at], count = header >> 8;
            _current = index;
            player.Run(canvas, (Op)(header & 0xFF), words, at + 1, count);
            at += 1 + count;
        }
    }

    /// <summary>Adds a command, and keeps it only if the list then plays on a trial canvas.</summary>
    internal bool Add(string line, Canvas? trial)
    {
        int operands = _operands.Count, length = _length, room = _room;
        bool kept = false;
        try
        {
            if (Append(_parser.Parse(line), operands, line))
            {
                if (trial != null)
                {
                    Play(trial);
                }

                Count++;
                kept = true;
            }
        }
        finally
        {
            while (!kept && _operands.Count != operands)
            {
                _operands.RemoveAt(operands);
            }

            _length = kept ? _length : length;
            _room = kept ? _room : room;
        }

        return kept;
    }

    private bool Append(Op op, int firstOperand, string line)
    {
        if (op == Op.Count)
        {
            return false;
        }

        // Words are kept with half as many again to spare.
        // An operand's data is at most two bytes for each character that described it.
        int count = _parser.Count, end = _length + 1 + count;
        object? operand = _operands.Count == firstOperand ? null : _operands[firstOperand];
        _room -= (6 * (1 + count)) + (operand == null ? 0 : OperandBytes + (2 * line.Length)) + _parser.PictureBytes;
        if (_room < 0)
        {
            throw new FormatException("The canvas is full. Erase it, or give it a larger capacity.");
        }

        if (end > _words.Length)
        {
            int[] longer = new int[end + (end >> 1)];
            Array.Copy(_words, longer, _length);
            _words = longer;
        }

        _words[_length] = (int)op | (count << 8);
        Array.Copy(_parser.Values, 0, _words, _length + 1, count);
        _length = end;
        return true;
    }
}
