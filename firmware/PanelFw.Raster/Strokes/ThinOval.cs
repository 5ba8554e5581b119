using PanelFw.Geometry;

namespace PanelFw.Raster;

/// <summary>
/// The midpoint curve's pixels in order, for a <see cref="ThinStroker"/>. A position counts them clockwise from the right-hand
/// tip. In a quarter, region 1 takes one step a column and region 2 one a row, so a pixel's position needs no walk.
/// </summary>
internal sealed class ThinOval(Plotter plotter, ThinStroker stroker)
{
    private readonly Plotter _plotter = plotter;
    private readonly ThinStroker _stroker = stroker;
    private int _a;
    private int _b;

    // The row on which the regions meet, the steps along the middle row after region 2, and all the steps of a quarter.
    private int _cornerY;
    private int _tip;
    private int _quarter;

    internal void Ellipse(int x, int y, int a, int b)
    {
        Measure(a, b);
        Stretch(x, y, 0, (4 * _quarter) - 1, false);
    }

    /// <summary>
    /// An arc of a circle, through a sweep of 1 to 360 degrees either way, with the pixels nearest both its ends.
    /// </summary>
    internal void Arc(int x, int y, int radius, int start, int sweep)
    {
        Measure(radius, radius);
        int first = IntegerMath.Wrap(sweep < 0 ? start + sweep : start, 360), size = IntegerMath.Abs(sweep);
        Stretch(x, y, Position(first) + (sweep == -360 ? 1 : 0), Position(first + size) - (sweep == 360 ? 1 : 0), sweep < 0);
    }

    /// <summary>A box with round corners about a rectangle of centres, clockwise from the left end of its top.</summary>
    internal void RoundedBox(int left, int top, int right, int bottom, int a, int b)
    {
        Measure(a, b);
        _stroker.Distance = 0;
        _stroker.Side(left, top - b, right, top - b);
        Corner(right, top, 3);
        _stroker.Side(right + a, top, right + a, bottom);
        Corner(right, bottom, 0);
        _stroker.Side(right, bottom + b, left, bottom + b);
        Corner(left, bottom, 1);
        _stroker.Side(left - a, bottom, left - a, top);
        Corner(left, top, 2);
    }

    private void Corner(int x, int y, int quarter)
    {
        Quarter(x, y, quarter, 1, _quarter - 1, _stroker.Distance, 1);
        _stroker.Distance += _quarter;
    }

    private void Measure(int a, int b)
    {
        if (a == _a && b == _b)
        {
            return;
        }

        _a = a;
        _b = b;
        _cornerY = IntegerMath.Min(b, (b * b / Fixed.Sqrt((a * a) + (b * b))) + 3);
        int cornerX = QuarterEllipse.HalfWidth(a, b, _cornerY);
        while ((long)(b * b) * cornerX < (long)(a * a) * _cornerY)
        {
            _cornerY--;
            cornerX = QuarterEllipse.HalfWidth(a, b, _cornerY);
        }

        // A flat ellipse may have more than one pixel on its middle row.
        _tip = _cornerY == 0 ? 0 : IntegerMath.Max(0, a - QuarterEllipse.HalfWidth(a, b, 1) - 1);
        _quarter = cornerX + _cornerY + _tip;
    }

    /// <summary>The position of the circle's pixel at an angle of 0 or more.</summary>
    private int Position(int degrees)
    {
        int within = degrees % 90;
        int steps = (int)((((long)_a * Fixed.Sin(within <= 45 ? within : 90 - within)) + (Fixed.One / 2)) >> Fixed.Bits);
        return (degrees / 90 * _quarter) + (within <= 45 ? steps : _quarter - steps);
    }

    private void Stretch(int x, int y, int first, int last, bool backward)
    {
        for (int quarter = first / _quarter, start = quarter * _quarter; start <= last; quarter++, start += _quarter)
        {
            Quarter(x, y, quarter & 3, first - start, IntegerMath.Min(last - start, _quarter - 1),
                backward ? last - start : start - first, backward ? -1 : 1);
        }
    }

    /// <summary>
    /// Draws steps <paramref name="first"/> to <paramref name="last"/> of a quarter.
    /// Step s is at distance + s * direction along the path.
    /// </summary>
    private void Quarter(int centreX, int centreY, int quarter, int first, int last, int distance, int direction)
    {
        Plotter plotter = _plotter;
        int signX = quarter is 0 or 3 ? 1 : -1, signY = quarter < 2 ? 1 : -1, margin = _stroker.Margin;
        int minX = IntegerMath.Max(0, (signX > 0 ? plotter.Left - centreX : centreX - plotter.Right) - margin);
        int maxX = (signX > 0 ? plotter.Right - centreX : centreX - plotter.Left) + margin;
        int minY = IntegerMath.Max(0, (signY > 0 ? plotter.Top - centreY : centreY - plotter.Bottom) - margin);
        int maxY = IntegerMath.Min(_b, (signY > 0 ? plotter.Bottom - centreY : centreY - plotter.Top) + margin);
        if (minX > _a || minX > maxX || minY > maxY)
        {
            return;
        }

        int y = QuarterEllipse.LastRowReaching(_a, _b, minX, maxY);
        int x = IntegerMath.Max(minX, QuarterEllipse.FirstColumn(_a, _b, y));
        for (int width = QuarterEllipse.HalfWidth(_a, _b, y); x <= maxX && y >= minY;)
        {
            // The walk runs from the top or bottom toward the side, which is clockwise only in the odd quarters.
            int walked = y >= _cornerY ? x : y != 0 ? _quarter - _tip - y : _quarter - (_a - x);
            int step = (quarter & 1) != 0 ? walked : _quarter - walked;
            if (step >= first && step <= last)
            {
                _stroker.Plot(centreX + (signX * x), centreY + (signY * y), distance + (step * direction));
            }

            if (x == width)
            {
                y--;
                width = y >= minY ? QuarterEllipse.HalfWidth(_a, _b, y) : width;
            }

            if (x != width)
            {
                x++;
            }
        }
    }
}
