namespace PanelFw.Raster;

/// <summary>
/// Draws bitmap fonts. A glyph at its own size goes to a kernel; one that is scaled, slanted, cut at a side or painted goes to
/// <see cref="GlyphRuns"/>.
/// </summary>
internal sealed class BitmapGlyphs(Plotter plotter, TextLayout layout, IGlyphCopier? copier = null) : IGlyphPainter
{
    // With fewer characters than this, recolouring the table of patterns costs more than it saves.
    private const int LeastForPatterns = 8;

    private readonly Plotter _plotter = plotter;
    private readonly TextLayout _layout = layout;
    private BytePatterns? _patterns;
    private Shades? _shades;

    // The frame's origin, and that as it is shifted for an outline or a shadow.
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
        int margin = _layout.Font.FitsBytes && _effects == TextEffects.None
            ? 0
            : _layout.ScaledY(_layout.Font.Overhang) + (_layout.LineHeight >> 4) + 4;
        return _originY + top - margin <= _plotter.Bottom && _originY + bottom + margin > _plotter.Top;
    }

    public bool Holds(Clip clip, int left, int top, int right, int bottom) =>
        _originX + left >= clip.Left && _originY + top >= clip.Top
            && _originX + right <= clip.Right + 1 && _originY + bottom <= clip.Bottom + 1;

    public bool Confine(int width, int height)
    {
        _plotter.Narrow(_originX, _originY, _originX + width - 1, _originY + height - 1);
        return true;
    }

    public void Box(int left, int top, int right, int bottom) =>
        _plotter.Box(_x + left, _y + top, _x + right - 1, _y + bottom - 1);

    public void Draw(char[] text, int start, int end, int x, int y)
    {
        Plotter plotter = _plotter;
        TextLayout layout = _layout;

        // On their own opaque background, with nothing drawn between, pixels need not be read to be blended.
        bool onBackdrop = plotter.Backdrop >= 0 && plotter.Alpha == Blend.Opaque && plotter.Indexed == null
            && (_effects & ~(TextEffects.Underline | TextEffects.Italic)) == 0;

        // Glyphs that overlap must still be blended, or one's faint edge would replace its neighbour's ink.
        bool overwrites = onBackdrop && layout.Font.SideOverhang == 0;
        Shades? shades = layout.Font.Bits == 4 ? (_shades ??= new Shades()).For(plotter, overwrites) : null;
        bool unscaled = plotter.Direct && layout.ScaleX == TextLayout.Unscaled
            && layout.ScaleY == TextLayout.Unscaled && (_effects & TextEffects.Italic) == 0;

        // Bold is the line twice, a pixel apart.
        for (int left = _x + x, lastLeft = (_effects & TextEffects.Bold) == 0 ? left : left + 1; left <= lastLeft; left++)
        {
            if (!unscaled)
            {
                Scaled(text, start, end, left, _y + y, shades);
            }
            else if (shades == null)
            {
                Unscaled(text, start, end, left, _y + y, null, onBackdrop ? PatternsFor(end - start) : null);
            }
            else
            {
                int ground = onBackdrop ? plotter.Backdrop : Ground(left, _y + y);
                if (ground < 0 || copier == null || !copier.TryDraw(this, layout, shades, ground, text, start, end, left, _y + y))
                {
                    Unscaled(text, start, end, left, _y + y, shades, null, tints: ground < 0 && plotter.SwapsBytes);
                }
            }
        }
    }

    /// <summary>
    /// The pixel that a line of text seems to lie on, by three that are visible near its start; or -1 if those differ.
    /// </summary>
    private int Ground(int x, int y)
    {
        Plotter plotter = _plotter;
        int height = _layout.Font.Height, left = IntegerMath.Max(x, plotter.Left);
        int right = IntegerMath.Min(left + (4 * height), plotter.Right);
        int top = IntegerMath.Max(y, plotter.Top), bottom = IntegerMath.Min(y + height - 1, plotter.Bottom);
        if (left > right || top > bottom)
        {
            return -1;
        }

        ushort[] pixels = plotter.Pixels;
        int upper = plotter.Origin + (top * plotter.Stride);
        int lower = plotter.Origin + (bottom * plotter.Stride), ground = pixels[upper + left];
        return pixels[upper + right] == ground && pixels[lower + left] == ground ? ground : -1;
    }

    /// <summary>Draws characters at their own size straight into the pixels, and gives the x after them.</summary>
    /// <remarks>
    /// A 1-bit font has no shades, and patterns only on its own background. A smooth one <paramref name="tints"/> pixels that
    /// all differ.
    /// A <i>glyph</i> is where its record is in the font's data.
    /// </remarks>
    internal int Unscaled(
        char[] text, int start, int end, int x, int y, Shades? shades, BytePatterns? patterns, bool tints = false)
    {
        Plotter plotter = _plotter;
        Font font = _layout.Font;
        byte[] data = font.Data;
        ushort[] ascii = font.Ascii, pixels = plotter.Pixels;
        int bits = font.Bits, gap = _layout.Spacing + _layout.Extra, stride = plotter.Stride, origin = plotter.Origin;
        int clipLeft = plotter.Left, clipEnd = plotter.Right + 1, clipTop = plotter.Top, clipBottom = plotter.Bottom + 1;

        // A record has its glyph's left and top plus a bias, so that is taken from the line's own.
        int cellLeft = x - Font.Bias, cellTop = y - Font.Bias;
        bool fetched = font.IsFetched;
        for (int i = start; i != end; i++)
        {
            // This is TextLayout.Glyph, with its usual case spelled out.
            int inAscii = text[i] - Font.FirstAscii, glyph = (uint)inAscii < Font.AsciiCount ? ascii[inAscii] : 0;
            if (glyph == 0)
            {
                glyph = _layout.Glyph(text, i, end);
                i = _layout.Next - 1;
                if (glyph == TextLayout.Invisible)
                {
                    continue;
                }
            }

            int top = cellTop + data[glyph + Font.TopAt], bottom = top + data[glyph + Font.HeightAt];
            int firstRow = top < clipTop ? clipTop : top, rows = (bottom < clipBottom ? bottom : clipBottom) - firstRow;
            if (rows > 0)
            {
                int left = cellLeft + data[glyph + Font.LeftAt], width = data[glyph + Font.WidthAt];
                if (left >= clipLeft && left + width <= clipEnd)
                {
                    // Font.ShapeOf, spelled out, and then down to the first visible row.
                    int pitch = ((width * bits) + 7) >> 3, address = origin + (firstRow * stride) + left;
                    int shape = (data[glyph + Font.OffsetAt] | (data[glyph + Font.OffsetAt + 1] << 8)
                        | (data[glyph + Font.OffsetAt + 2] << 16))
                        + (fetched ? glyph : 0) + ((firstRow - top) * pitch);
                    if (patterns != null)
                    {
                        patterns.Copy(data, shape, rows, width, pixels, address, stride);
                    }
                    else if (shades == null)
                    {
                        Runs.Bits(data, shape, rows, pitch, pixels, plotter.Ink, address, stride);
                    }
                    else if (tints)
                    {
                        shades.Tint(data, shape, rows, pitch, pitch, pixels, address, stride);
                    }
                    else
                    {
                        shades.Store(data, shape, rows, pitch, pitch, pixels, address, stride);
                    }
                }
                else if (left < clipEnd && left + width > clipLeft)
                {
                    GlyphRuns.Draw(plotter, _layout, glyph, cellLeft + Font.Bias, y, false, shades);
                }
            }

            cellLeft += data[glyph + Font.AdvanceAt] + gap;
        }

        return cellLeft + Font.Bias;
    }

    /// <summary>Draws characters that are scaled, slanted or painted.</summary>
    private void Scaled(char[] text, int start, int end, int x, int y, Shades? shades)
    {
        // A glyph starts at most the font's bias either side of its cell, and is at most twice that wide. One that is farther
        // off cannot show.
        TextLayout layout = _layout;
        int reach = (2 * Font.Bias * ((layout.ScaleX >> TextLayout.ScaleBits) + 1)) + layout.LineHeight;
        for (int i = start; i != end; i = layout.Next)
        {
            int glyph = layout.Glyph(text, i, end);
            if (glyph == TextLayout.Invisible)
            {
                continue;
            }

            if (x - reach <= _plotter.Right && x + reach + reach > _plotter.Left)
            {
                GlyphRuns.Draw(_plotter, layout, glyph, x, y, (_effects & TextEffects.Italic) != 0, shades);
            }

            x += layout.ScaledX(layout.Font.Data[glyph + Font.AdvanceAt]) + layout.Spacing + layout.Extra;
        }
    }

    /// <summary>
    /// The table from which a line of so many characters can be copied with its background, if that is possible and worth while.
    /// </summary>
    private BytePatterns? PatternsFor(int count) =>
        _layout.Font.FitsBytes && _layout.Spacing >= 0 && _effects == TextEffects.None
            && (count >= LeastForPatterns || (_patterns != null && _patterns.Shows(_plotter)))
            ? (_patterns ??= new BytePatterns()).For(_plotter)
            : null;
}
