using System;

namespace PanelFw.Raster;

/// <summary>Has tables of <see cref="Corners"/> ready.</summary>
internal interface ICornerSource
{
    /// <summary>That for a radius, or null.</summary>
    byte[]? Corner(int radius);
}

/// <summary>
/// The coverage of a circle's top left quarter, worked out once for each radius. The canvas's smooth shapes are exact for
/// any geometry, and cost twenty times what reading these tables does.
/// </summary>
/// <remarks>
/// A table is the radius, two bytes for where each row starts, and then the rows: the first touched column, the first full
/// one, and the shades between, from 0 to 15.
/// </remarks>
internal sealed class Corners
{
    internal ICornerSource? Source;

    // Each row is sampled on four lines, to an eighth of a pixel.
    private const int Lines = 4;
    private const int Steps = 8;

    // A program has few radii, and a table is about six bytes a row.
    private byte[][] _tables = new byte[0][];

    internal static int RowAt(byte[] table, int row) => table[row + row + 1] | (table[row + row + 2] << 8);

    /// <summary>Works a table out, for a radius of up to 255.</summary>
    internal static byte[] Measure(int radius)
    {
        byte[] table = new byte[1 + (6 * radius)];
        int[] edges = new int[Lines];
        int at = 1 + (2 * radius), size = radius * Steps, halfWidth = 0;
        table[0] = (byte)radius;
        for (int row = 0; row < radius; row++)
        {
            for (int line = 0; line < Lines; line++)
            {
                // The circle widens downward, so each square root is found by counting on from the last.
                int above = size - (row * Steps) - line - line - 1, square = (size * size) - (above * above);
                while ((halfWidth + 1) * (halfWidth + 1) <= square)
                {
                    halfWidth++;
                }

                edges[line] = size - halfWidth;
            }

            int first = edges[Lines - 1] / Steps, full = (edges[0] + Steps - 1) / Steps;
            table[row + row + 1] = (byte)at;
            table[row + row + 2] = (byte)(at >> 8);
            table[at++] = (byte)first;
            table[at++] = (byte)full;
            for (int column = first; column < full; column++)
            {
                table[at++] = Shade(edges, (column + 1) * Steps);
            }
        }

        byte[] exact = new byte[at];
        Array.Copy(table, exact, at);
        return exact;
    }

    internal byte[] Of(int radius)
    {
        byte[][] tables = _tables;
        foreach (byte[] table in tables)
        {
            if (table[0] == radius)
            {
                return table;
            }
        }

        byte[][] more = new byte[tables.Length + 1][];
        Array.Copy(tables, more, tables.Length);
        more[tables.Length] = Source?.Corner(radius) ?? Measure(radius);
        _tables = more;
        return more[tables.Length];
    }

    /// <summary>Draws the rounded end of a box in the plotter's ink, from its outermost row inward.</summary>
    /// <remarks>The direction is 1 for the top end, and -1 for the bottom one.</remarks>
    internal void DrawEnd(Plotter plotter, Shades mixer, int x, int y, int width, int radius, int direction)
    {
        int row = direction > 0 ? plotter.Top - y : y - plotter.Bottom;
        int end = direction > 0 ? plotter.Bottom - y : y - plotter.Top;
        row = row < 0 ? 0 : row;
        end = end < radius ? end + 1 : radius;

        // The corners mostly lie on one colour, whose shades are taken from the first pixel that is met.
        byte[] table = Of(radius);
        ushort[] pixels = plotter.Pixels, ink = plotter.InkFor(width), shades = ink;
        int left = plotter.Left - x, right = plotter.Right - x, last = width - 1, under = -1, step = direction * plotter.Stride;
        int at = RowAt(table, row), address = plotter.Origin + (y * plotter.Stride) + x + (row * step);
        bool uncut = left <= 0 && right >= last;
        for (; row < end; row++, address += step)
        {
            int column = table[at++], full = table[at++];
            for (; column != full; column++, at++)
            {
                if (uncut && pixels[address + column] == under && pixels[address + last - column] == under)
                {
                    pixels[address + column] = pixels[address + last - column] = shades[table[at]];
                    continue;
                }

                // The pixel at the left, and then its mirror image.
                int side = column;
                do
                {
                    if (side >= left && side <= right)
                    {
                        int pixel = pixels[address + side];
                        if (under < 0)
                        {
                            under = pixel;
                            shades = mixer.For(plotter, false).Over(under);
                        }

                        pixels[address + side] = pixel == under ? shades[table[at]] : mixer.Mix(pixel, table[at]);
                    }

                    side = last - side;
                }
                while (side != column);
            }

            int first = full > left ? full : left, length = (last - full < right ? last - full : right) - first + 1;
            if (length > 0)
            {
                Array.Copy(ink, 0, pixels, address + first, length);
            }
        }
    }

    private static byte Shade(int[] edges, int pixelEnd)
    {
        int sum = 0;
        foreach (int edge in edges)
        {
            int covered = pixelEnd - edge;
            sum += covered < 0 ? 0 : covered > Steps ? Steps : covered;
        }

        return (byte)(((sum * 15) + 16) >> 5);
    }
}
