using PanelFw.Geometry;

namespace PanelFw.Raster;

/// <summary>Draws stroke fonts, turned by the up vector and by the canvas's transform.</summary>
internal sealed class StrokeGlyphs(Toolkit tools, TextLayout layout) : IGlyphPainter
{
    private const int PenUp = 255;
    private const int Bits = 16;

    private readonly Toolkit _tools = tools;
    private readonly TextLayout _layout = layout;

    // Where a step along the frame's x and y goes on the screen, in 65536ths.
    private long _xx;
    private long _xy;
    private long _yx;
    private long _yy;
    private int _originX;
    private int _originY;
    private int _shiftX;
    private int _shiftY;
    private TextEffects _effects;

    // The last point placed, in subpixels on the screen.
    private int _x;
    private int _y;

    public void Begin(int x, int y, TextEffects effects)
    {
        Transform t = _tools.Transform;
        long upX = (long)_tools.Style.TextUpX << 14, upY = (long)_tools.Style.TextUpY << 14, length = Fixed.Sqrt((upX * upX) + (upY * upY));
        upX = (upX << Bits) / length;
        upY = (upY << Bits) / length;
        _xx = ((t.XY * upX) - (t.XX * upY)) / Fixed.One;
        _yx = ((t.YY * upX) - (t.YX * upY)) / Fixed.One;
        _xy = -((t.XX * upX) + (t.XY * upY)) / Fixed.One;
        _yy = -((t.YX * upX) + (t.YY * upY)) / Fixed.One;
        _originX = x;
        _originY = y;
        _effects = effects;
        _shiftX = _shiftY = 0;
    }

    public void Shift(int x, int y)
    {
        _shiftX = x;
        _shiftY = y;
    }

    // Turned text may lie anywhere, so each glyph is tested as it comes.
    public bool MayShow(int top, int bottom) => true;

    public bool Holds(Clip clip, int left, int top, int right, int bottom)
    {
        bool inside = true;
        for (int corner = 0; corner < 4; corner++)
        {
            long u = (corner & 1) == 0 ? left : right - 1, v = corner < 2 ? top : bottom - 1;
            int x = Clamped(_originX + (((u * _xx) + (v * _xy) + 0x8000) >> Bits)), y = Clamped(_originY + (((u * _yx) + (v * _yy) + 0x8000) >> Bits));
            Limits.CheckPoint(x, y);
            inside &= clip.Holds(x, y);
        }

        return inside;
    }

    public bool Confine(int width, int height)
    {
        _tools.Plotter.Narrow(
            Bound(_originX, _xx, _xy, width, height, false), Bound(_originY, _yx, _yy, width, height, false),
            Bound(_originX, _xx, _xy, width, height, true) - 1, Bound(_originY, _yx, _yy, width, height, true) - 1);
        return (_xy | _yx) == 0 || (_xx | _yy) == 0;
    }

    public void Box(int left, int top, int right, int bottom)
    {
        EdgeTable edges = _tools.ScanLineFill.Edges;
        edges.Clear();
        for (int corner = 0; corner <= 4 && left < right; corner++)
        {
            int x = _x, y = _y;
            Place(((corner is 1 or 2 ? right : left) << Subpixel.Bits) - Subpixel.Half, ((corner is 2 or 3 ? bottom : top) << Subpixel.Bits) - Subpixel.Half, false);
            if (corner != 0)
            {
                edges.Add(x, y, _x, _y);
            }
        }

        _tools.ScanLineFill.Fill(FillRule.NonZero);
    }

    public void Draw(char[] text, int start, int end, int x, int y)
    {
        TextLayout layout = _layout;
        byte[] data = layout.Font.Data;
        int width = _tools.Style.LineWidth + layout.Extra;
        bool smooth = _tools.Style.Antialias;
        IPathSink sink = _tools.Strokers.Solid(width, LineCap.Round, smooth);
        for (int glyph, advance; start != end; start = layout.Next, x += glyph == TextLayout.Invisible ? 0 : advance + layout.Extra + layout.Spacing)
        {
            glyph = layout.Glyph(text, start, end);
            advance = layout.ScaledX(data[glyph + Font.AdvanceAt]);
            if (glyph == TextLayout.Invisible || !Shows(x, y, advance, width))
            {
                continue;
            }

            int at = layout.Font.ShapeOf(glyph), stop = at + data[glyph + Font.WidthAt], top = data[glyph + Font.TopAt] - Font.Bias;
            for (bool begun = false; at != stop; at++)
            {
                if (data[at] != PenUp)
                {
                    // The base is a row of pixels, so it is the last of those that the scaled row covers.
                    int row = (data[at] & 15) + top, v = ((row + 1) * (layout.ScaleY >> 4)) - Subpixel.One;
                    int lean = (_effects & TextEffects.Italic) == 0 ? 0 : (layout.Font.Base - row - 1) * (layout.ScaleY >> 6);
                    Place((x << Subpixel.Bits) + (((data[at] >> 4) + 1) * (layout.ScaleX >> 4)) + lean, (y << Subpixel.Bits) + v, width == 1 && !smooth);
                    if (begun)
                    {
                        sink.LineTo(_x, _y, false);
                    }
                    else
                    {
                        sink.Begin(_x, _y, false);
                    }
                }

                if (!(begun = data[at] != PenUp) || at + 1 == stop)
                {
                    sink.End();
                }
            }
        }
    }

    /// <summary>Along one axis of the screen, the first pixel of a box at the origin, or the one after its last. Its edges lie half a step before its cells.</summary>
    private static int Bound(int origin, long across, long down, int width, int height, bool far) =>
        Clamped(origin + (((across > 0 == far ? across * width : 0) + (down > 0 == far ? down * height : 0) - ((across + down) >> 1) + 0xFFFF) >> Bits));

    private static int Clamped(long value) => value < -int.MaxValue ? -int.MaxValue : value > int.MaxValue ? int.MaxValue : (int)value;

    /// <summary>Whether a cell's bounds, with room for leaning and for the line's width, meet the visible rectangle.</summary>
    private bool Shows(int x, int y, int advance, int width)
    {
        int height = _layout.LineHeight, lean = (height >> 2) + 1;
        Place((x - lean) << Subpixel.Bits, (y - 1) << Subpixel.Bits, false);
        int x0 = _x, y0 = _y;
        Place((x + advance + lean) << Subpixel.Bits, (y + height) << Subpixel.Bits, false);
        int x1 = _x, y1 = _y;
        Place((x - lean) << Subpixel.Bits, (y + height) << Subpixel.Bits, false);
        int spreadX = IntegerMath.Max(IntegerMath.Abs(x1 - x0), IntegerMath.Abs(x0 + x1 - _x - _x)) >> 1;
        int spreadY = IntegerMath.Max(IntegerMath.Abs(y1 - y0), IntegerMath.Abs(y0 + y1 - _y - _y)) >> 1;
        x = (x0 + x1) >> 1;
        y = (y0 + y1) >> 1;
        return _tools.Plotter.Meets(x - spreadX, y - spreadY, x + spreadX, y + spreadY, (width + 2) << Subpixel.Bits);
    }

    /// <summary>Takes a point from the frame to the screen. Thin hard lines look best between whole pixels.</summary>
    private void Place(int u, int v, bool whole)
    {
        int rounding = whole ? Subpixel.Half : 0, kept = whole ? -Subpixel.One : -1;
        _x = (((_originX + _shiftX) << Subpixel.Bits) + (int)(((u * _xx) + (v * _xy)) >> Bits) + rounding) & kept;
        _y = (((_originY + _shiftY) << Subpixel.Bits) + (int)(((u * _yx) + (v * _yy)) >> Bits) + rounding) & kept;
    }
}
