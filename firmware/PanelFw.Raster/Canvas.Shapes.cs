namespace PanelFw.Raster;

// A scene calls these once per strip, so each checks its arguments and rejects a shape that misses the strip before it
// makes any call, and without locals, which the interpreter would have to set up.
public sealed partial class Canvas
{
    private const int Coordinate = Limits.Coordinate;

    /// <summary>Fills all of the clip.</summary>
    public void Clear() => _plotter.Box(0, 0, Coordinate, Coordinate);

    /// <summary>Colours one pixel.</summary>
    public void SetPixel(int x, int y)
    {
        Plotter plotter = _plotter;
        if (y >= plotter.Top && y <= plotter.Bottom && x >= plotter.Left && x <= plotter.Right)
        {
            plotter.Pixels[plotter.Origin + (y * plotter.Stride) + x] = plotter.Ink;
        }
        else
        {
            Limits.CheckPoint(x, y);
        }
    }

    /// <summary>Draws a line, both ends included.</summary>
    public void DrawLine(int x0, int y0, int x1, int y1)
    {
        // Coordinates of 0 to 32,767, the usual ones, pass with one test.
        if ((uint)(x0 | y0 | x1 | y1) > Coordinate)
        {
            Limits.CheckPoint(x0, y0);
            Limits.CheckPoint(x1, y1);
        }

        if (y0 <= y1)
        {
            if (y0 <= _plotter.Bottom && y1 >= _plotter.Top)
            {
                BresenhamLine.Draw(_plotter, x0, y0, x1 - x0, y1 - y0);
            }
        }
        else if (y1 <= _plotter.Bottom && y0 >= _plotter.Top)
        {
            BresenhamLine.Draw(_plotter, x1, y1, x0 - x1, y0 - y1);
        }
    }

    /// <summary>Draws lines through x, y pairs.</summary>
    public void DrawPolyline(int[] points) => DrawPolyline(points, 0, Limits.CountPoints(points));

    /// <summary>Draws lines through <paramref name="count"/> x, y pairs, the first at index <paramref name="start"/>.</summary>
    public void DrawPolyline(int[] points, int start, int count) => Outline(points, start, Limits.CheckPoints(points, start, count), false);

    /// <summary>Draws lines through x, y pairs and back to the first.</summary>
    public void DrawPolygon(int[] points) => DrawPolygon(points, 0, Limits.CountPoints(points));

    /// <summary>Outlines a polygon of <paramref name="count"/> x, y pairs, the first at index <paramref name="start"/>.</summary>
    public void DrawPolygon(int[] points, int start, int count) => Outline(points, start, Limits.CheckPoints(points, start, count), true);

    /// <summary>
    /// Fills the pixels whose centres are inside a polygon of x, y pairs, by <see cref="FillRule"/>. On the boundary,
    /// left and top edges count and right and bottom ones do not, so neighbours tile.
    /// </summary>
    public void FillPolygon(int[] points) => FillPolygon(points, 0, Limits.CountPoints(points));

    /// <summary>Fills a polygon of <paramref name="count"/> x, y pairs, the first at index <paramref name="start"/>.</summary>
    public void FillPolygon(int[] points, int start, int count)
    {
        int end = Limits.CheckPoints(points, start, count);
        if (count > 2)
        {
            EdgeTable edges = _polygons.Edges;
            edges.Clear();
            edges.AddOutline(points, start, end);
            if (edges.Count != 0)
            {
                _polygons.Fill(FillRule == FillRule.EvenOdd ? 1 : -1);
            }
        }
    }

    /// <summary>
    /// Makes room now for a polygon that has this many edges in one strip, at 23 bytes each. Without it, the room grows
    /// when a polygon first needs more than 16.
    /// </summary>
    public void ReserveEdges(int count)
    {
        if ((uint)count > Limits.Vertices)
        {
            throw Limits.Broken("A polygon has 0 to 32767 edges, not " + count + ".");
        }

        _polygons.Reserve(count);
    }

    /// <summary>Outlines columns x to x + width - 1 and rows y to y + height - 1. A size of 0 or less draws nothing.</summary>
    public void DrawRectangle(int x, int y, int width, int height)
    {
        if ((uint)(x | y | width | height) > Coordinate)
        {
            Limits.CheckRectangle(x, y, width, height);
        }

        if (y <= _plotter.Bottom && height > _plotter.Top - y && width > 0 && height > 0)
        {
            Frame(x, y, x + width - 1, y + height - 1);
        }
    }

    /// <summary>Fills columns x to x + width - 1 and rows y to y + height - 1. A size of 0 or less draws nothing.</summary>
    public void FillRectangle(int x, int y, int width, int height)
    {
        if ((uint)(x | y | width | height) > Coordinate)
        {
            Limits.CheckRectangle(x, y, width, height);
        }

        if (y <= _plotter.Bottom && height > _plotter.Top - y && width > 0 && height > 0)
        {
            _plotter.Box(x, y, x + width - 1, y + height - 1);
        }
    }

    /// <summary>Draws a midpoint circle about (x, y). Radius 0 is one pixel.</summary>
    public void DrawCircle(int x, int y, int radius)
    {
        if ((uint)(x | y | radius) > Limits.Radius)
        {
            CheckOval(x, y, radius, radius);
        }

        if (y - radius <= _plotter.Bottom && y + radius >= _plotter.Top)
        {
            if (radius == 0)
            {
                _plotter.Span(y, x, x);
            }
            else
            {
                _outlines.Draw(x, y, x, y, radius, radius);
            }
        }
    }

    /// <summary>Fills a circle's outline and all inside it.</summary>
    public void FillCircle(int x, int y, int radius)
    {
        if ((uint)(x | y | radius) > Limits.Radius)
        {
            CheckOval(x, y, radius, radius);
        }

        if (y - radius <= _plotter.Bottom && y + radius >= _plotter.Top)
        {
            if (radius == 0)
            {
                _plotter.Span(y, x, x);
            }
            else
            {
                _ovals.Draw(x, y, x, y, radius, radius);
            }
        }
    }

    /// <summary>Draws a midpoint ellipse about (x, y). A radius of 0 gives a line.</summary>
    public void DrawEllipse(int x, int y, int radiusX, int radiusY)
    {
        if (EllipseShows(x, y, radiusX, radiusY))
        {
            _outlines.Draw(x, y, x, y, radiusX, radiusY);
        }
    }

    /// <summary>Fills an ellipse's outline and all inside it.</summary>
    public void FillEllipse(int x, int y, int radiusX, int radiusY)
    {
        if (EllipseShows(x, y, radiusX, radiusY))
        {
            _ovals.Draw(x, y, x, y, radiusX, radiusY);
        }
    }

    private static void CheckOval(int x, int y, int radiusX, int radiusY)
    {
        Limits.CheckPoint(x, y);
        Limits.CheckRadius(radiusX);
        Limits.CheckRadius(radiusY);
    }

    /// <summary>Checks an ellipse and draws it if it is only a line. True if there is a curve left to draw in this strip.</summary>
    private bool EllipseShows(int x, int y, int radiusX, int radiusY)
    {
        if ((uint)(x | y | radiusX | radiusY) > Limits.Radius)
        {
            CheckOval(x, y, radiusX, radiusY);
        }

        if (radiusX == 0 || radiusY == 0)
        {
            _plotter.Box(x - radiusX, y - radiusY, x + radiusX, y + radiusY);
            return false;
        }

        return y - radiusY <= _plotter.Bottom && y + radiusY >= _plotter.Top;
    }

    private void Frame(int left, int top, int right, int bottom)
    {
        Plotter plotter = _plotter;
        if (top >= plotter.Top)
        {
            plotter.Span(top, left, right);
        }

        if (bottom <= plotter.Bottom && bottom != top)
        {
            plotter.Span(bottom, left, right);
        }

        plotter.Box(left, top + 1, left, bottom - 1);
        if (right != left)
        {
            plotter.Box(right, top + 1, right, bottom - 1);
        }
    }

    private void Outline(int[] points, int start, int end, bool closed)
    {
        if (start == end)
        {
            return;
        }

        // A single point is a line to itself, which closing gives.
        Plotter plotter = _plotter;
        int top = plotter.Top, bottom = plotter.Bottom, before = closed || end - start == 2 ? end - 2 : (start += 2) - 2;
        for (int y0 = points[before + 1], y1; start != end; before = start, start += 2, y0 = y1)
        {
            if ((y1 = points[start + 1]) >= y0)
            {
                if (y0 <= bottom && y1 >= top)
                {
                    BresenhamLine.Draw(plotter, points[before], y0, points[start] - points[before], y1 - y0);
                }
            }
            else if (y1 <= bottom && y0 >= top)
            {
                BresenhamLine.Draw(plotter, points[start], y1, points[before] - points[start], y0 - y1);
            }
        }
    }
}
