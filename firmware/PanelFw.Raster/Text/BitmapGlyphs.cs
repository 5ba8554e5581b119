using System;

namespace PanelFw.Raster;

/// <summary>Draws bitmap fonts. A glyph at its own size goes to a kernel; one that is scaled, slanted, cut at a side or painted goes by runs.</summary>
internal sealed class BitmapGlyphs(Plotter plotter, TextLayout layout) : IGlyphPainter
{
    // With fewer characters than this, recolouring the table of patterns costs more than it saves.
    private const int WorthPatterns = 8;

    private readonly Plotter _plotter = plotter;
    private readonly TextLayout _layout = layout;
    private BytePatterns? _patterns;
    private Shades? _shades;
    private int _originX;
    private int _originY;
    private int _x;
    private int _y;
    private TextEffects _effects;

    public void Begin(int x, int y, TextEffects effects)
    {
        _x = _originX = x;
        _y = _originY = y;
        _effects = effects;
    }

    public void Shift(int x, int y)
    {
        _x = _originX + x;
        _y = _originY + y;
    }

    // The margin is for glyphs that stand out of their cells, and for effects.
    public bool MayShow(int top, int bottom)
    {
        int margin = _layout.Font.FitsBytes && _effects == TextEffects.None ? 0 : (_layout.LineHeight >> 1) + 2;
        return _originY + top - margin <= _plotter.Bottom && _originY + bottom + margin > _plotter.Top;
    }

    public bool Holds(Clip clip, int left, int top, int right, int bottom) =>
        _originX + left >= clip.Left && _originY + top >= clip.Top && _originX + right <= clip.Right + 1 && _originY + bottom <= clip.Bottom + 1;

    public bool Confine(int width, int height)
    {
        _plotter.Narrow(_originX, _originY, _originX + width - 1, _originY + height - 1);
        return true;
    }

    public void Box(int left, int top, int right, int bottom) => _plotter.Box(_x + left, _y + top, _x + right - 1, _y + bottom - 1);

    public void Draw(char[] text, int start, int end, int x, int y)
    {
        Plotter plotter = _plotter;
        Font font = _layout.Font;

        // On their own opaque background, with nothing drawn between, pixels need not be read to be blended.
        bool onBackdrop = plotter.Backdrop >= 0 && plotter.Alpha == Blend.Opaque && plotter.Indexed == null && (_effects & ~(TextEffects.Underline | TextEffects.Italic)) == 0;
        Shades? shades = font.Bits == 4 ? (_shades ??= new Shades()).For(plotter, onBackdrop) : null;
        BytePatterns? patterns = onBackdrop && font.FitsBytes && _layout.Spacing >= 0 && _effects == TextEffects.None
            && (end - start >= WorthPatterns || (_patterns != null && _patterns.Shows(plotter))) ? (_patterns ??= new BytePatterns()).For(plotter) : null;
        Line(text, start, end, _x + x, _y + y, shades, patterns);
        if ((_effects & TextEffects.Bold) != 0)
        {
            Line(text, start, end, _x + x + 1, _y + y, shades, null);
        }
    }

    private void Line(char[] text, int i, int end, int x, int y, Shades? shades, BytePatterns? patterns)
    {
        Plotter plotter = _plotter;
        TextLayout layout = _layout;
        byte[] data = layout.Font.Data;
        ushort[] ascii = layout.Font.Ascii, pixels = plotter.Pixels;
        ushort ink = plotter.Ink;
        int bits = layout.Font.Bits, gap = layout.Spacing + layout.Extra, stride = plotter.Stride, origin = plotter.Origin;
        int clipLeft = plotter.Left, clipEnd = plotter.Right + 1, clipTop = plotter.Top, clipBottom = plotter.Bottom + 1;
        int fetched = layout.Font.IsFetched ? -1 : 0;
        bool plain = plotter.Direct && layout.ScaleX == TextLayout.Unscaled && layout.ScaleY == TextLayout.Unscaled && (_effects & TextEffects.Italic) == 0;
        while (i != end)
        {
            int glyph = text[i++] - 32;
            glyph = (uint)glyph < 96 ? ascii[glyph] : 0;
            if (glyph == 0)
            {
                glyph = layout.Glyph(text, i - 1, end);
                i = layout.Next;
                if (glyph == TextLayout.Invisible)
                {
                    continue;
                }
            }

            int rows = data[glyph + Font.HeightAt];
            if (!plain)
            {
                // A glyph stands at most its font's bias out of its cell, so one that is farther off cannot show.
                int reach = (2 * Font.Bias * ((layout.ScaleX >> TextLayout.ScaleBits) + 1)) + layout.LineHeight;
                if (x - reach < clipEnd && x + reach + reach > clipLeft)
                {
                    ByRuns(glyph, x, y, shades);
                }

                x += layout.ScaledX(data[glyph + Font.AdvanceAt]) + gap;
                continue;
            }

            if (rows != 0)
            {
                int left = x + data[glyph + Font.LeftAt] - Font.Bias, top = y + data[glyph + Font.TopAt] - Font.Bias, width = data[glyph + Font.WidthAt];
                int shape = data[glyph + Font.OffsetAt] | (data[glyph + Font.OffsetAt + 1] << 8) | (data[glyph + Font.OffsetAt + 2] << 16);
                int bytes = ((width * bits) + 7) >> 3;
                shape += glyph & fetched;
                if (((left - clipLeft) | (clipEnd - left - width) | (top - clipTop) | (clipBottom - top - rows)) < 0)
                {
                    rows = (top + rows < clipBottom ? top + rows : clipBottom) - (top < clipTop ? clipTop : top);
                    shape += top < clipTop ? (clipTop - top) * bytes : 0;
                    top = top < clipTop ? clipTop : top;
                    if (rows <= 0 || left < clipLeft || left + width > clipEnd)
                    {
                        if (rows > 0 && left < clipEnd && left + width > clipLeft)
                        {
                            ByRuns(glyph, x, y, shades);
                        }

                        x += data[glyph + Font.AdvanceAt] + gap;
                        continue;
                    }
                }

                if (patterns != null)
                {
                    patterns.Copy(data, shape, rows, width, pixels, origin + (top * stride) + left, stride);
                }
                else if (shades != null)
                {
                    shades.Store(data, shape, rows, bytes, bytes, pixels, origin + (top * stride) + left, stride);
                }
                else
                {
                    Runs.Bits(data, shape, rows, bytes, pixels, ink, origin + (top * stride) + left, stride);
                }
            }

            x += data[glyph + Font.AdvanceAt] + gap;
        }
    }

    /// <summary>Draws each run of equal pixels as a box. Scaling moves the boxes' edges, so it leaves no gaps.</summary>
    private void ByRuns(int glyph, int x, int y, Shades? shades)
    {
        Plotter plotter = _plotter;
        TextLayout layout = _layout;
        Font font = layout.Font;
        byte[] data = font.Data;
        int bits = font.Bits, mask = (1 << bits) - 1, bytes = ((data[glyph + Font.WidthAt] * bits) + 7) >> 3, shape = font.ShapeOf(glyph);
        int scaleX = layout.ScaleX, scaleY = layout.ScaleY, left = data[glyph + Font.LeftAt] - Font.Bias, row = data[glyph + Font.TopAt] - Font.Bias;
        int clipLeft = plotter.Left, clipEnd = plotter.Right + 1, stride = plotter.Stride;
        bool italic = (_effects & TextEffects.Italic) != 0, merges = bytes == 1 && !italic;
        ushort[]? ink = plotter.Direct ? plotter.InkFor(layout.ScaledX(data[glyph + Font.WidthAt]) + 1) : null;
        ushort[] pixels = plotter.Pixels;

        // From here on, x and y are in the scale's fixed point, ready to be rounded down.
        x = (x << TextLayout.ScaleBits) + (TextLayout.Unscaled / 2);
        y = (y << TextLayout.ScaleBits) + (TextLayout.Unscaled / 2);
        for (int end = row + data[glyph + Font.HeightAt]; row != end; shape += bytes)
        {
            int top = (y + (row * scaleY)) >> TextLayout.ScaleBits;
            int start = x + (left * scaleX) + (italic ? ((layout.ScaledY(font.Base - row - 1) + 1) >> 2) << TextLayout.ScaleBits : 0);
            while (++row != end && merges && data[shape + 1] == data[shape])
            {
                shape++;
            }

            int rows = (y + (row * scaleY)) >> TextLayout.ScaleBits;
            top = top < plotter.Top ? plotter.Top : top;
            if ((rows = (rows > plotter.Bottom ? plotter.Bottom + 1 : rows) - top) <= 0)
            {
                continue;
            }

            for (int i = 0, address = plotter.Origin + (top * stride); i != bytes; i++)
            {
                for (int rest = data[shape + i], column = start + (i * 8 / bits * scaleX); rest != 0;)
                {
                    for (; (rest & mask) == 0; rest >>= bits)
                    {
                        column += scaleX;
                    }

                    int first = column >> TextLayout.ScaleBits, level = rest & mask;
                    do
                    {
                        column += scaleX;
                    }
                    while (((rest >>= bits) & mask) == level);

                    int stop = column >> TextLayout.ScaleBits;
                    if (level != mask)
                    {
                        shades!.Box(plotter, first, top, stop - 1, top + rows - 1, level);
                    }
                    else if (ink == null || shades != null || ((first - clipLeft) | (clipEnd - stop)) < 0)
                    {
                        plotter.Box(first, top, stop - 1, top + rows - 1);
                    }
                    else
                    {
                        stop -= first;
                        first += address - stride;
                        level = rows;
                        do
                        {
                            Array.Copy(ink, 0, pixels, first += stride, stop);
                        }
                        while (--level != 0);
                    }
                }
            }
        }
    }
}
