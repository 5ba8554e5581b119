using System;

namespace PanelFw.Raster;

/// <summary>A small shape of on and off pixels, up to 32 by 32: a pen, a brush, or the tile of a two-colour pattern.</summary>
public sealed class Stencil
{
    internal const int MaxSide = 32;

    // Bit 0 is a row's first pixel.
    internal readonly int[] Rows;

    /// <summary>Makes a stencil from a picture of it, such as <c>".#.", "###", ".#."</c>.</summary>
    public Stencil(params string[] rows)
        : this(rows.Length == 0 ? 0 : rows[0].Length, rows.Length)
    {
        for (int y = 0; y < rows.Length; y++)
        {
            char[] row = rows[y].ToCharArray();
            for (int x = 0; x < Width; x++)
            {
                if (row.Length != Width || row[x] is not ('#' or '.'))
                {
                    throw new ArgumentException(
                        "Row " + (y + 1) + " of the stencil must be " + Width + " characters, each # or a dot.");
                }

                Rows[y] |= (row[x] == '#' ? 1 : 0) << x;
            }
        }
    }

    internal Stencil(int width, int height)
    {
        if (width < 1 || width > MaxSide || height < 1 || height > MaxSide)
        {
            throw Limits.Refusal("A stencil is 1 to 32 pixels wide and high, not " + width + "x" + height + ".");
        }

        Width = width;
        Rows = new int[height];
    }

    /// <summary>Pixels across.</summary>
    public int Width { get; }

    /// <summary>Pixels down.</summary>
    public int Height => Rows.Length;

    /// <summary>A solid rectangle. One that is a pixel high or wide is a calligrapher's pen.</summary>
    public static Stencil Rectangle(int width, int height)
    {
        Stencil stencil = new(width, height);
        for (int y = 0; y < height; y++)
        {
            stencil.Rows[y] = (2 << (width - 1)) - 1;
        }

        return stencil;
    }

    /// <summary>Draws the stencil with its middle pixel, or the one just after its middle, at (x, y).</summary>
    internal void Stamp(Plotter plotter, int x, int y)
    {
        int[] rows = Rows;
        x -= Width >> 1;
        y -= rows.Length >> 1;
        for (int row = 0, height; row != rows.Length; row += height)
        {
            // Equal rows make one box of each run.
            int bits = rows[row];
            for (height = 1; row + height != rows.Length && rows[row + height] == bits;)
            {
                height++;
            }

            for (int column = x, first; bits != 0;)
            {
                for (; (bits & 1) == 0; bits >>>= 1)
                {
                    column++;
                }

                for (first = column; (bits & 1) != 0; bits >>>= 1)
                {
                    column++;
                }

                plotter.Box(first, y + row, column - 1, y + row + height - 1);
            }
        }
    }
}
