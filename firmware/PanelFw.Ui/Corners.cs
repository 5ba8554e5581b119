using System;
using PanelFw.Geometry;

namespace PanelFw.Ui;

/// <summary>
/// The coverage of a circle's top left quarter, worked out once for each radius. The canvas's smooth shapes are exact for
/// any geometry, and cost twenty times what reading these tables does.
/// </summary>
/// <remarks>A table is each row's offset, and then the rows: first touched column, first full column, and the shades, 0 to 15, between.</remarks>
internal sealed class Corners
{
    // Each row is sampled on four lines, to an eighth of a pixel.
    private const int Lines = 4;
    private const int Steps = 8;

    private readonly ushort[]?[] _tables = new ushort[8][];
    private int _next;

    internal ushort[] Of(int radius)
    {
        foreach (ushort[]? table in _tables)
        {
            if (table != null && table[0] == radius)
            {
                return table;
            }
        }

        return _tables[_next++ & 7] = Measure(radius);
    }

    private static ushort[] Measure(int radius)
    {
        ushort[] table = new ushort[5 * radius];
        int[] edges = new int[Lines];
        int at = radius, size = radius * Steps;
        for (int row = 0; row < radius; row++)
        {
            for (int line = 0; line < Lines; line++)
            {
                int above = size - (row * Steps) - line - line - 1;
                edges[line] = size - Fixed.Sqrt((size * size) - (above * above));
            }

            int column = edges[Lines - 1] / Steps, full = (edges[0] + Steps - 1) / Steps;
            table[row] = (ushort)at;
            table[at++] = (ushort)column;
            table[at++] = (ushort)full;
            for (; column < full; column++, at++)
            {
                foreach (int edge in edges)
                {
                    int covered = ((column + 1) * Steps) - edge;
                    table[at] += (ushort)(covered < 0 ? 0 : covered > Steps ? Steps : covered);
                }

                table[at] = (ushort)(((table[at] * 15) + 16) >> 5);
            }
        }

        ushort[] exact = new ushort[at];
        Array.Copy(table, exact, at);
        return exact;
    }
}
