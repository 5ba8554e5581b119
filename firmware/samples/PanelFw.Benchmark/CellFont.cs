using PanelFw.Display;
using PanelFw.Raster;

namespace PanelFw.Benchmark;

/// <summary>
/// ASCII in the classic form that the baseline reads, a byte a row, and the same as a font for the raster core.
/// </summary>
internal sealed class CellFont
{
    private static CellFont? s_small;
    private static CellFont? s_large;

    private CellFont(int width, int height, byte[] cells, Font font)
    {
        Width = width;
        Height = height;
        Cells = cells;
        Font = font;
    }

    /// <summary>The built-in 6x8 font.</summary>
    public static CellFont Small => s_small ??= ReadSmall();

    /// <summary>An 8x16 font with the proportions of a PC's: the small one with ten-row capitals and two-pixel stems.</summary>
    public static CellFont Large => s_large ??= Enlarge(Small.Cells);

    public int Width { get; }

    public int Height { get; }

    /// <summary>A blank cell, and then those of characters 32 to 126.</summary>
    public byte[] Cells { get; }

    public Font Font { get; }

    private static CellFont ReadSmall()
    {
        byte[] cells = new byte[96 * 8];
        FrameBuffer cell = new(8, 8);
        Canvas canvas = new(cell) { Background = Colors.Black };
        for (int i = 8; i < cells.Length; i++)
        {
            if (i % 8 == 0)
            {
                canvas.DrawText(0, 0, [(char)(31 + (i / 8))]);
            }

            for (int x = 0; x < 6; x++)
            {
                cells[i] |= (byte)(cell.Pixels[(i % 8 * 8) + x] == 0 ? 0 : 0x80 >> x);
            }
        }

        return new CellFont(6, 8, cells, Font.Small);
    }

    private static CellFont Enlarge(byte[] small)
    {
        byte[] cells = new byte[96 * 16], sourceRows = [0, 1, 1, 2, 3, 4, 4, 5, 5, 6, 7, 7];
        char[] characters = new char[95];
        for (int glyph = 1; glyph < 96; glyph++)
        {
            characters[glyph - 1] = (char)(31 + glyph);
            for (int row = 0; row < sourceRows.Length; row++)
            {
                int bits = small[(glyph * 8) + sourceRows[row]];
                bits = (bits & 0xE0) | ((bits & 0x38) >> 1);
                cells[(glyph * 16) + 2 + row] = (byte)(bits | (bits >> 1));
            }
        }

        return new CellFont(8, 16, cells, Font.FromCells(new string(characters), cells, 8, 16, 2, 12));
    }
}
