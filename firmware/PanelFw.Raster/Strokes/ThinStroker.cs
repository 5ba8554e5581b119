namespace PanelFw.Raster;

/// <summary>
/// Strokes one pixel wide that the plain kernels cannot draw: dashed, stamped with a pen, smooth, translucent, or
/// between points that are not whole. Between whole points its pixels are Bresenham's. A dash's length is its pixels.
/// </summary>
internal sealed class ThinStroker(Plotter plotter, DashPattern dashes) : IPathSink
{
    /// <summary>The pixels from the path's first point to its current one.</summary>
    internal int Distance;

    /// <summary>How far outside the visible rectangle a pixel of the path may still show.</summary>
    internal int Margin;

    // Rows are counted from this far up, so that division rounds them down.
    private const int Bias = 1 << 17;

    private readonly Plotter _plotter = plotter;
    private readonly DashPattern _dashes = dashes;
    private Stencil? _pen;
    private bool _smooth;
    private bool _closed;
    private int _firstX;
    private int _firstY;
    private int _x;
    private int _y;
    private bool _started;

    public int Reach => (Margin + 1) << Subpixel.Bits;

    public Dashing Dashing => _dashes.Period == 0 ? Dashing.None : Dashing.Pixels;

    internal bool IsPlain => _pen == null && _dashes.Period == 0;

    public void Begin(int x, int y, bool closed)
    {
        Distance = 0;
        _started = false;
        _closed = closed;
        _firstX = _x = x;
        _firstY = _y = y;
    }

    public void LineTo(int x, int y, bool smooth)
    {
        if (_plotter.Direct && !_smooth && IsPlain && ((x | y | _x | _y) & (Subpixel.One - 1)) == 0)
        {
            BresenhamLine.Between(_plotter, _x >> Subpixel.Bits, _y >> Subpixel.Bits, x >> Subpixel.Bits, y >> Subpixel.Bits);
        }
        else if (IntegerMath.Abs(Round(x) - Round(_x)) >= IntegerMath.Abs(Round(y) - Round(_y)))
        {
            Walk(_x, _y, x, y, false);
        }
        else
        {
            Walk(_y, _x, y, x, true);
        }

        _started = true;
        _x = x;
        _y = y;
    }

    public void End()
    {
        if (_closed || !_started)
        {
            LineTo(_firstX, _firstY, false);
        }
    }

    internal void Set(Stencil? pen, bool smooth)
    {
        _pen = pen;
        _smooth = smooth && pen == null;
        Margin = pen == null ? 1 : (Stencil.MaxSide / 2) + 1;
    }

    /// <summary>
    /// Draws a straight part of an outline whose other parts are drawn elsewhere, and keeps count of its length.
    /// </summary>
    internal void Side(int x0, int y0, int x1, int y1)
    {
        _x = x0 << Subpixel.Bits;
        _y = y0 << Subpixel.Bits;
        _started = false;
        LineTo(x1 << Subpixel.Bits, y1 << Subpixel.Bits, false);
    }

    /// <summary>Draws the path's pixel at a distance along it.</summary>
    internal void Plot(int x, int y, int distance)
    {
        if (_dashes.Period != 0 && !_dashes.IsDrawn(distance))
        {
            return;
        }

        if (_pen == null)
        {
            _plotter.Dot(x, y, Blend.Opaque);
        }
        else
        {
            _pen.Stamp(_plotter, x, y);
        }
    }

    private static int Round(int subpixels) => (subpixels + Subpixel.Half) >> Subpixel.Bits;

    /// <summary>
    /// Steps along the major axis u, from its smaller end, over the part where the minor axis v is visible too.
    /// </summary>
    private void Walk(int u0, int v0, int u1, int v1, bool steep)
    {
        int startU = Round(u0), distance = Distance, skipped = _started ? startU : int.MinValue;
        if (u0 > u1)
        {
            int swap = u0;
            u0 = u1;
            u1 = swap;
            swap = v0;
            v0 = v1;
            v1 = swap;
        }

        int firstU = Round(u0), lastU = Round(u1), firstV = Round(v0), lastV = Round(v1);
        Distance = _dashes.Period == 0 ? 0 : (distance + lastU - firstU) % _dashes.Period;
        Plotter plotter = _plotter;
        int lowV = (steep ? plotter.Left : plotter.Top) - Margin - 1;
        int highV = (steep ? plotter.Right : plotter.Bottom) + Margin + 1;
        if (lowV > highV || (firstV < lowV && lastV < lowV) || (firstV > highV && lastV > highV))
        {
            return;
        }

        int u = IntegerMath.Max(firstU, (steep ? plotter.Top : plotter.Left) - Margin);
        int end = IntegerMath.Min(lastU, (steep ? plotter.Bottom : plotter.Right) + Margin);
        long du = u1 == u0 ? 1 : u1 - u0, dv = v1 - v0;
        if (dv != 0)
        {
            long enters = (u0 + ((((long)(dv > 0 ? lowV : highV) << Subpixel.Bits) - v0) * du / dv)) >> Subpixel.Bits;
            long leaves = (u0 + ((((long)(dv > 0 ? highV : lowV) << Subpixel.Bits) - v0) * du / dv)) >> Subpixel.Bits;
            u = enters - 1 > u ? (int)(enters - 1) : u;
            end = leaves + 2 < end ? (int)(leaves + 2) : end;
        }

        // v times du, biased. A tie goes the way that the line is heading.
        long position = ((v0 + (Bias << Subpixel.Bits)) * du) + (((u << Subpixel.Bits) - u0) * dv) - (dv < 0 && !_smooth ? 1 : 0);
        bool whole = ((u0 | v0 | u1 | v1) & (Subpixel.One - 1)) == 0;
        for (dv <<= Subpixel.Bits; u <= end; u++, position += dv)
        {
            if (u == skipped)
            {
                continue;
            }

            int v = (int)(position / du) - (Bias << Subpixel.Bits), along = distance + (u < startU ? startU - u : u - startU);
            if (_smooth)
            {
                PlotAntialiased(u, u == firstU ? v0 : u == lastU ? v1 : v, along, steep);
                continue;
            }

            // Ends that are not whole were rounded, so keep each pixel within reach of both.
            v = (v + Subpixel.Half) >> Subpixel.Bits;
            if (!whole)
            {
                v = v > firstV + (u - firstU) ? firstV + (u - firstU) : v < firstV - (u - firstU) ? firstV - (u - firstU) : v;
                v = v > lastV + (lastU - u) ? lastV + (lastU - u) : v < lastV - (lastU - u) ? lastV - (lastU - u) : v;
            }

            Plot(steep ? v : u, steep ? u : v, along);
        }
    }

    /// <summary>Shares one step between the two pixels that the line passes between, as Wu does.</summary>
    private void PlotAntialiased(int u, int v, int distance, bool steep)
    {
        if (_dashes.Period == 0 || _dashes.IsDrawn(distance))
        {
            int share = ((v & (Subpixel.One - 1)) + 4) >> 3;
            v >>= Subpixel.Bits;
            _plotter.Dot(steep ? v : u, steep ? u : v, Blend.Opaque - share);
            _plotter.Dot(steep ? v + 1 : u, steep ? u : v + 1, share);
        }
    }
}
