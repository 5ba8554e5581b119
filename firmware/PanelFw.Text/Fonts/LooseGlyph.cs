namespace PanelFw.Raster;

/// <summary>
/// Puts glyphs together: an accent and its letter, or the letters of a twin. A loose glyph is a record, whose offset counts from
/// itself, and then its shape. It has an array of its own, since fetching the next part may put the last out of the font's data.
/// </summary>
internal static class LooseGlyph
{
    // Two letters of some 70 pixels. Any font's data has room for that.
    private const int MostBytes = 3072;

    /// <summary>
    /// A loose glyph followed by one of a font's; or with null, only the font's. Gives null if that would be too large.
    /// </summary>
    internal static byte[]? Append(byte[]? loose, Font font, int glyph)
    {
        byte[] data = font.Data;
        int pen = loose == null ? 0 : loose[Font.AdvanceAt], advance = pen + data[glyph + Font.AdvanceAt];
        int left = pen + data[glyph + Font.LeftAt], right = left + data[glyph + Font.WidthAt];
        int top = data[glyph + Font.TopAt], bottom = top + data[glyph + Font.HeightAt];
        bool followsInk = loose != null && loose[Font.HeightAt] != 0;
        if (followsInk)
        {
            left = IntegerMath.Min(left, loose![Font.LeftAt]);
            right = IntegerMath.Max(right, loose[Font.LeftAt] + loose[Font.WidthAt]);
            top = IntegerMath.Min(top, loose[Font.TopAt]);
            bottom = IntegerMath.Max(bottom, loose[Font.TopAt] + loose[Font.HeightAt]);
        }

        int size = Font.RecordSize + (((((right - left) * font.Bits) + 7) >> 3) * (bottom - top));
        if (size > MostBytes || (advance | left | (right - left) | (bottom - top)) > byte.MaxValue)
        {
            return null;
        }

        byte[] joined = new byte[size];
        joined[Font.OffsetAt] = Font.RecordSize;
        joined[Font.AdvanceAt] = (byte)advance;
        joined[Font.WidthAt] = (byte)(right - left);
        joined[Font.HeightAt] = (byte)(bottom - top);
        joined[Font.LeftAt] = (byte)left;
        joined[Font.TopAt] = (byte)top;
        if (followsInk)
        {
            AddInk(joined, loose!, 0, Font.RecordSize, 0, font.Bits);
        }

        AddInk(joined, data, glyph, font.ShapeOf(glyph), pen, font.Bits);
        return joined;
    }

    /// <summary>Adds the pixels of a glyph that stands so many columns to the right.</summary>
    private static void AddInk(byte[] joined, byte[] data, int glyph, int shape, int pen, int bits)
    {
        int pitch = ((data[glyph + Font.WidthAt] * bits) + 7) >> 3, joinedPitch = ((joined[Font.WidthAt] * bits) + 7) >> 3;
        int indent = (pen + data[glyph + Font.LeftAt] - joined[Font.LeftAt]) * bits, shift = indent & 7;
        int row = Font.RecordSize + ((data[glyph + Font.TopAt] - joined[Font.TopAt]) * joinedPitch) + (indent >> 3);
        for (int rows = data[glyph + Font.HeightAt]; rows != 0; rows--, row += joinedPitch)
        {
            // Shifted, a byte's last pixels carry over into the next.
            int to = row, carry = 0;
            for (int rowEnd = shape + pitch; shape != rowEnd; to++, carry >>= 8)
            {
                carry |= data[shape++] << shift;
                joined[to] = (byte)(joined[to] | carry);
            }

            if (carry != 0)
            {
                joined[to] = (byte)(joined[to] | carry);
            }
        }
    }
}
