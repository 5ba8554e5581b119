using System;

namespace PanelFw.Raster;

/// <summary>
/// Draws a glyph of a bitmap font as a box for each run of equal pixels. Scaling moves the boxes' edges, so it leaves no gaps.
/// </summary>
internal static class GlyphRuns
{
    private const int ScaleBits = TextLayout.ScaleBits;

    /// <summary>Draws a glyph whose cell has its top left at (x, y).</summary>
    internal static void Draw(Plotter plotter, TextLayout layout, int glyph, int x, int y, bool italic, Shades? shades)
    {
        // Places on the screen are in the scale's fixed point, with a half added so that shifting rounds them. Rows are the
        // glyph's, counted in its cell.
        Font font = layout.Font;
        byte[] data = font.Data;
        int scaleX = layout.ScaleX, scaleY = layout.ScaleY, cellY = (y << ScaleBits) + (TextLayout.Unscaled / 2);
        int row = data[glyph + Font.TopAt] - Font.Bias, endRow = row + data[glyph + Font.HeightAt];
        int clipTop = plotter.Top, clipBottom = plotter.Bottom + 1;
        if ((cellY + (endRow * scaleY)) >> ScaleBits <= clipTop || (cellY + (row * scaleY)) >> ScaleBits >= clipBottom)
        {
            return;
        }

        int width = data[glyph + Font.WidthAt], bits = font.Bits, solid = (1 << bits) - 1, pitch = ((width * bits) + 7) >> 3;
        int glyphX = (x << ScaleBits) + (TextLayout.Unscaled / 2) + ((data[glyph + Font.LeftAt] - Font.Bias) * scaleX);
        int left = glyphX >> ScaleBits, right = ((glyphX + (width * scaleX)) >> ScaleBits) - 1;
        int origin = plotter.Origin, stride = plotter.Stride, byteWidth = 8 / bits * scaleX;

        // If nothing cuts the glyph's sides, its runs are copied here. Equal rows of one byte are drawn as one.
        bool copies = plotter.Direct && shades == null && !italic && left >= plotter.Left && right <= plotter.Right;
        bool joinsRows = pitch == 1 && !italic;
        ushort[] pixels = plotter.Pixels;
        ushort[] inkRow = !copies || right - left < plotter.InkLength ? plotter.InkRow : plotter.InkFor(right - left + 1);
        for (int shape = font.ShapeOf(glyph); row != endRow; shape += pitch)
        {
            // Italics lean one in four, about the base.
            int top = (cellY + (row * scaleY)) >> ScaleBits;
            int rowX = italic ? glyphX + (((layout.ScaledY(font.Base - row - 1) + 1) >> 2) << ScaleBits) : glyphX;
            row++;
            while (joinsRows && row != endRow && data[shape + 1] == data[shape])
            {
                row++;
                shape++;
            }

            int bottom = (cellY + (row * scaleY)) >> ScaleBits;
            if (top < clipTop)
            {
                top = clipTop;
            }

            if (bottom > clipBottom)
            {
                // No later row can show.
                bottom = clipBottom;
                endRow = row;
            }

            if (top >= bottom)
            {
                continue;
            }

            int topAddress = origin + (top * stride), addressSpan = (bottom - top) * stride;
            for (int at = shape, byteX = rowX; at != shape + pitch; at++, byteX += byteWidth)
            {
                // The byte's pixels leave by its low end, as x moves on.
                for (int bitsLeft = data[at], fixedX = byteX; bitsLeft != 0;)
                {
                    for (; (bitsLeft & solid) == 0; bitsLeft >>= bits)
                    {
                        fixedX += scaleX;
                    }

                    int first = fixedX >> ScaleBits, level = bitsLeft & solid;
                    do
                    {
                        fixedX += scaleX;
                        bitsLeft >>= bits;
                    }
                    while ((bitsLeft & solid) == level);

                    int length = (fixedX >> ScaleBits) - first;
                    if (copies)
                    {
                        int address = topAddress + first, end = address + addressSpan;
                        do
                        {
                            Array.Copy(inkRow, 0, pixels, address, length);
                            address += stride;
                        }
                        while (address != end);
                    }
                    else if (level == solid)
                    {
                        plotter.Box(first, top, first + length - 1, bottom - 1);
                    }
                    else
                    {
                        shades!.Box(plotter, first, top, first + length - 1, bottom - 1, level);
                    }
                }
            }
        }
    }
}
