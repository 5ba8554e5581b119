using System;
using System.Collections;
using PanelFw.Geometry;
using PanelFw.Raster;

namespace PanelFw.Commands;

/// <summary>
/// Turns a line into a command and its arguments. Whatever a command needs that is not a number is made here, once, and
/// its index among the operands takes the place of the arguments that described it.
/// </summary>
internal sealed class Parser(ArrayList operands, IAssets? assets, IExtraCommands? extras)
{
    /// <summary>The last line's arguments.</summary>
    internal int[] Values = new int[8];

    internal int Count;

    // The most that a picture which the last command named can take.
    internal int PictureBytes;

    // Stands between outlines. No coordinate can be this.
    private const int Divider = int.MinValue;

    private char[] _quoted = null!;
    private string _name = "";

    /// <summary>Gives the command, or <see cref="Op.Count"/> for a blank line or a comment.</summary>
    internal Op Parse(string line)
    {
        LineReader reader = new(line);
        PictureBytes = 0;
        if (reader.AtEnd)
        {
            return Op.Count;
        }

        string word = reader.Word();
        Op op = Grammar.Find(word);
        if (op == Op.Count)
        {
            string? nearest = Words.Nearest(word, Grammar.Names());
            string advice = nearest == null
                ? "Try one such as line, rect or circle; a comment starts with #."
                : "Did you mean '" + nearest + "'?";
            throw new FormatException(LineReader.Quote(word) + " is not a drawing command. " + advice);
        }

        string usage = Grammar.Usage(op);
        if (Grammar.IsCalled(op + 1, word))
        {
            op += reader.NextIsOneOf(usage.Split(' ')[1]) ? 0 : 1;
            usage += ", or " + Grammar.Usage(Grammar.Find(word) + 1);
        }

        try
        {
            ReadArguments(reader, Grammar.Usage(op).Split(' '));
        }
        catch (FormatException error)
        {
            throw new FormatException(error.Message + " Write: " + usage);
        }

        try
        {
            MakeOperand(op);
        }
        catch (ArgumentException error)
        {
            throw new FormatException(error.Message);
        }

        return op;
    }

    private IAssets Assets => assets ?? throw new FormatException("There are no fonts or pictures here but the built-in ones.");

    private IExtraCommands Extras => extras
        ?? throw new FormatException(
            "A canvas widget takes no buffers, seed fills, edges, pattern sizes or text precision. Leave it out.");

    private void ReadArguments(LineReader reader, string[] usage)
    {
        Count = 0;
        for (int i = 1; i < usage.Length && usage[i] != "[/"; i++)
        {
            string part = usage[i].Trim('[', ']');
            if (usage[i][0] == '['
                && (reader.AtEnd || (usage[usage.Length - 1] == "[dither]" && part != "dither" && reader.NextIsOneOf("dither"))))
            {
                while (usage[i][usage[i].Length - 1] != ']')
                {
                    i++;
                }
            }
            else if (part != "...")
            {
                ReadValue(reader, part);
            }

            while (part == "..." && !reader.AtEnd)
            {
                if (i + 1 < usage.Length && reader.NextIsOneOf("/"))
                {
                    reader.Word();
                    Append(Divider);
                }

                if (usage[i - 1] == "y")
                {
                    ReadValue(reader, "x");
                }

                ReadValue(reader, usage[i - 1]);
            }
        }

        if (!reader.AtEnd)
        {
            throw new FormatException(LineReader.Quote(reader.Word()) + " is one value too many.");
        }
    }

    private void ReadValue(LineReader reader, string part)
    {
        if (part == "#rrggbb" ? reader.Next == '\n' : reader.AtEnd)
        {
            throw new FormatException("A value is missing: " + part + ".");
        }

        if (part[0] == '"')
        {
            _quoted = reader.Quoted("The " + part.Trim('"'));
        }
        else if (part == "NAME")
        {
            _name = reader.Word();
        }
        else if (part is "sx" or "sy" or "dx" or "dy" or "degrees" or "amount")
        {
            Append(reader.Decimal(part, out int divisor));
            Append(divisor);
        }
        else
        {
            Append(part == "#rrggbb" ? reader.Color()
                : part == "SETTING" ? reader.Choice(Grammar.Settings)
                : Grammar.IsChoice(part) ? reader.Choice(part)
                : reader.Integer(part));
        }
    }

    private void MakeOperand(Op op)
    {
        int[] v = Values;
        switch (op)
        {
            case Op.FillShape: Keep(0, Outlines()); break;
            case Op.Dash: Keep(0, Slice(0, Count)); break;
            case Op.Pen: Keep(0, new Stencil(new string(_quoted).Split('/'))); break;
            case Op.Hatch: Keep(0, Fill.Hatched((Hatch)v[0], v[1])); break;
            case Op.Pattern when Count > 2:
                Keep(0, Extras.Prepare(op, v, Count, new Stencil(new string(_quoted).Split('/')))!);
                break;
            case Op.Pattern: Keep(0, Fill.Tiled(new Stencil(new string(_quoted).Split('/')), v[0], v[1])); break;
            case Op.Tile when Count > 2: Keep(0, Extras.Prepare(op, v, Count, Picture(0, 0, false))!); break;
            case Op.Tile: Keep(0, Fill.Tiled(Picture(0, 0, false), v[0], v[1])); break;
            case Op.Gradient when Count > 6: Keep(0, Fill.DitheredGradient(v[0], v[1], v[2], v[3], v[4], v[5])); break;
            case Op.Gradient: Keep(0, Fill.Gradient(v[0], v[1], v[2], v[3], v[4], v[5])); break;
            case Op.Text: KeepText(); break;
            case Op.TextBox: Keep(Count, _quoted); break;
            case Op.Font: Keep(0, Assets.GetFont(new string(_quoted), Count == 0 ? 0 : v[0])); break;
            case Op.Image: Keep(2, Picture(Count >= 4 ? v[2] : 0, Count >= 4 ? v[3] : 0, (Count & 1) != 0)); break;
            case Op.Edge: Keep(0, Extras.Prepare(op, v, Count, null)!); break;
            case Op.Buffer or Op.Palette or Op.Stamp or Op.Flood or Op.BoundaryFill or Op.SoftFill
                or Op.NoEdge or Op.TextPrecision:
                Extras.Prepare(op, v, Count, null);
                break;
            case Op.Define: Keep(0, new Style(_name)); break;
            case Op.Use or Op.Bundle: Keep(0, NamedBundle()); break;
            case Op.ClipPolygon: Keep(0, new ConvexWindow(Slice(0, Count))); break;
            case >= Op.Translate and <= Op.Reflect: Keep(0, Step(op, v)); break;
            case Op.View:
                // After the two choices come the window, the viewport and perhaps an up vector.
                View view = new(v[2], v[3], v[4], v[5], upX: Count > 10 ? v[10] : 0, upY: Count > 10 ? v[11] : 1);
                Keep(0, view.Show(v[6], v[7], v[8], v[9], yUp: v[0] == 0, keepAspect: v[1] == 1));
                break;
            case Op.Effects:
                // Choice n is bit n - 1.
                int effects = 0;
                for (; Count != 0; Count--)
                {
                    effects |= (1 << v[Count - 1]) >> 1;
                }

                Append(effects);
                break;
        }
    }

    /// <summary>A decimal is two values, its digits and their divisor, so each axis is a step of its own.</summary>
    private Transform Step(Op op, int[] v)
    {
        Transform step = new();
        bool about = Count > (op == Op.Scale ? 4 : op == Op.Shear ? 3 : 2);
        int x = about ? v[op == Op.Shear ? 3 : Count - 2] : 0, y = about ? v[Count - 1] : 0;
        return op switch
        {
            Op.Translate => step.Translate(v[0], 0, v[1]).Translate(0, v[2], v[3]),
            Op.Rotate => step.RotateAbout(x, y, v[0], v[1]),
            Op.Scale => step.ScaleAbout(x, y, v[0], v[1], v[1]).ScaleAbout(x, y, v[3], v[2], v[3]),
            Op.Shear => step.ShearAbout(x, y, v[0] == 0 ? v[1] : 0, v[0] == 0 ? 0 : v[1], v[2]),
            Op.Mirror => step.Reflect((Mirror)v[0]),
            _ => step.Reflect(v[0], v[1], v[2], v[3]),
        };
    }

    private Bitmap Picture(int width, int height, bool dither)
    {
        Bitmap picture = Assets.GetPicture(new string(_quoted), width, height, dither);
        PictureBytes = 2 * picture.Width * picture.Height;
        return picture;
    }

    /// <summary>The index of a text that is a single line is kept as its complement.</summary>
    private void KeepText()
    {
        int index = operands.Add(_quoted);
        Append(TextLayout.FindControl(_quoted, 0, _quoted.Length) == _quoted.Length ? ~index : index);
    }

    private void Keep(int position, object operand)
    {
        Count = position;
        Append(operands.Add(operand));
    }

    private Style NamedBundle()
    {
        for (int i = operands.Count - 1; i >= 0; i--)
        {
            if (operands[i] is Style style && style.Name == _name)
            {
                return style;
            }
        }

        return _name == "default"
            ? new Style(_name)
            : throw new FormatException(
                "There is no bundle " + LineReader.Quote(_name) + ". Set its attributes and 'define' it first.");
    }

    private int[][] Outlines()
    {
        int count = 1;
        for (int i = 0; i < Count; i++)
        {
            count += Values[i] == Divider ? 1 : 0;
        }

        int[][] outlines = new int[count][];
        for (int i = Count, end = Count; count != 0; end = i)
        {
            while (--i >= 0 && Values[i] != Divider)
            {
            }

            outlines[--count] = Slice(i + 1, end);
        }

        return outlines;
    }

    private int[] Slice(int start, int end)
    {
        int[] part = new int[end - start];
        Array.Copy(Values, start, part, 0, part.Length);
        return part;
    }

    private void Append(int value)
    {
        if (Count == Values.Length)
        {
            int[] longer = new int[Count + Count];
            Array.Copy(Values, longer, Count);
            Values = longer;
        }

        Values[Count++] = value;
    }
}
