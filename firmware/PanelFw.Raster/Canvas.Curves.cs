namespace PanelFw.Raster;

// Angles are degrees, 0 to the right and positive clockwise, of any size. A sweep of 0 is nothing, and 360 or more the whole.
public sealed partial class Canvas
{
    /// <summary>Draws a midpoint circle about (x, y). Radius 0 is one pixel.</summary>
    public void DrawCircle(int x, int y, int radius)
    {
        if (_checks && ((uint)(x | y | radius) > Limits.Radius || _styledLines))
        {
            DrawEllipse(x, y, radius, radius);
        }
        else if (y - radius <= _lastRow && y + radius >= _firstRow)
        {
            (_circleOutline ?? KeepCircleOutline()).Draw(x, y, x, y, radius);
        }
    }

    /// <summary>Fills a circle's outline and all inside it.</summary>
    public void FillCircle(int x, int y, int radius)
    {
        if (_checks && ((uint)(x | y | radius) > Limits.Radius || _styledAreas))
        {
            FillEllipse(x, y, radius, radius);
        }
        else if (y - radius <= _lastRow && y + radius >= _firstRow)
        {
            if (radius <= HalfWidths.LargestCached)
            {
                (_ovalFill ?? KeepOvalFill()).CachedCircle(x, x, y, radius, y - radius, y + radius);
            }
            else
            {
                _tools.OvalFill.Draw(x, y, x, y, radius, radius);
            }
        }
    }

    /// <summary>Draws a midpoint ellipse about (x, y). A radius of 0 gives a line.</summary>
    public void DrawEllipse(int x, int y, int radiusX, int radiusY)
    {
        if (_checks)
        {
            CheckOval(x, y, radiusX, radiusY);
            if (_styledLines)
            {
                _tools.Outlines.Ellipse(x, y, radiusX, radiusY);
                return;
            }
        }

        if (y - radiusY > _lastRow || y + radiusY < _firstRow)
        {
            return;
        }

        if (radiusX == 0 || radiusY == 0)
        {
            _plotter.Box(x - radiusX, y - radiusY, x + radiusX, y + radiusY);
        }
        else
        {
            EllipseOutline.Draw(_plotter, x, y, x, y, radiusX, radiusY);
        }
    }

    /// <summary>Fills an ellipse's outline and all inside it.</summary>
    public void FillEllipse(int x, int y, int radiusX, int radiusY)
    {
        if (_checks)
        {
            CheckOval(x, y, radiusX, radiusY);
            if (_styledAreas)
            {
                _tools.Areas.Ellipse(x, y, radiusX, radiusY);
                return;
            }
        }

        if (y - radiusY > _lastRow || y + radiusY < _firstRow)
        {
            return;
        }

        if (radiusX == 0 || radiusY == 0)
        {
            _plotter.Box(x - radiusX, y - radiusY, x + radiusX, y + radiusY);
        }
        else
        {
            (_ovalFill ?? KeepOvalFill()).Draw(x, y, x, y, radiusX, radiusY);
        }
    }

    /// <summary>
    /// Draws the part of a circle from one angle, in degrees clockwise from the right, through a sweep. Both ends are included.
    /// </summary>
    public void DrawArc(int x, int y, int radius, int start, int sweep)
    {
        CheckOval(x, y, radius, radius);
        if (sweep != 0)
        {
            _tools.Outlines.Arc(x, y, radius, IntegerMath.Wrap(start, 360), AtMostOneTurn(sweep));
        }
    }

    /// <summary>Fills the part of a filled circle that lies within a sweep, both its edges included.</summary>
    public void FillPie(int x, int y, int radius, int start, int sweep) => FillRing(x, y, 0, radius, start, sweep);

    /// <summary>
    /// Fills the outer circle, but not the filled circle just inside the inner radius; all round, or within a sweep.
    /// </summary>
    public void FillRing(int x, int y, int innerRadius, int outerRadius, int start = 0, int sweep = 360)
    {
        CheckOval(x, y, innerRadius, outerRadius);
        if (innerRadius > outerRadius)
        {
            throw Limits.Refusal("The inner radius " + innerRadius
                + " is more than the outer, " + outerRadius + ". Give the inner one first.");
        }

        if (sweep != 0)
        {
            _tools.Areas.Slice(x, y, innerRadius, outerRadius, IntegerMath.Wrap(start, 360), AtMostOneTurn(sweep));
        }
    }

    /// <summary>Draws a quadratic Bézier curve from the first point to the last.</summary>
    public void DrawBezier(int x0, int y0, int x1, int y1, int x2, int y2) => Bezier(3, x0, y0, x1, y1, x2, y2, 0, 0);

    /// <summary>Draws a cubic Bézier curve from the first point to the last.</summary>
    public void DrawBezier(int x0, int y0, int x1, int y1, int x2, int y2, int x3, int y3) =>
        Bezier(4, x0, y0, x1, y1, x2, y2, x3, y3);

    // Written in place, each assignment would take a local, which a shape that misses the strip would pay for too.
    private CircleOutline KeepCircleOutline() => _circleOutline = _tools.CircleOutline;

    private OvalFill KeepOvalFill() => _ovalFill = _tools.OvalFill;

    private static int AtMostOneTurn(int sweep) => sweep > 360 ? 360 : sweep < -360 ? -360 : sweep;

    private static void CheckOval(int x, int y, int radiusX, int radiusY)
    {
        if ((uint)(x | y | radiusX | radiusY) > Limits.Radius)
        {
            Limits.CheckPoint(x, y);
            Limits.CheckRadius(radiusX);
            Limits.CheckRadius(radiusY);
        }
    }

    private void Bezier(int count, int x0, int y0, int x1, int y1, int x2, int y2, int x3, int y3)
    {
        int[] points = _tools.Placement.Scratch;
        points[0] = x0;
        points[1] = y0;
        points[2] = x1;
        points[3] = y1;
        points[4] = x2;
        points[5] = y2;
        points[6] = x3;
        points[7] = y3;
        _tools.Outlines.Bezier(count);
    }
}
