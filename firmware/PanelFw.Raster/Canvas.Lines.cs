namespace PanelFw.Raster;

// Points, lines and polygons. A scene calls these once per strip, so in the plain case each rejects a shape that misses
// the strip before it makes any call, and with few locals, which the interpreter would have to set up.
public sealed partial class Canvas
{
    // Values from 0 to this, the usual ones, pass with one test: their OR, unsigned, is no more. A negative one sets its top bit.
    private const int Coordinate = Limits.Coordinate;

    /// <summary>Colours one pixel.</summary>
    public void SetPixel(int x, int y)
    {
        if ((uint)(x | y) > Coordinate || _styledLines)
        {
            Limits.CheckPoint(x, y);
            _tools.Placement.Point(x, y);
            _plotter.Dot(_tools.Placement.X, _tools.Placement.Y, Blend.Opaque);
        }
        else
        {
            _plotter.Dot(x, y, Blend.Opaque);
        }
    }

    /// <summary>Draws the current <see cref="Style.Marker"/>, centred on a point.</summary>
    public void DrawMarker(int x, int y)
    {
        Limits.CheckPoint(x, y);
        _tools.Outlines.Marker(x, y);
    }

    /// <summary>Draws a line. One pixel wide, it includes both ends.</summary>
    public void DrawLine(int x0, int y0, int x1, int y1)
    {
        if (_checks && ((uint)(x0 | y0 | x1 | y1) > Coordinate || _styledLines))
        {
            UnusualLine(x0, y0, x1, y1);
        }
        else if (y0 <= y1)
        {
            if (y0 > _lastRow || y1 < _firstRow)
            {
                return;
            }

            if ((uint)x0 >= _stripColumns || (uint)x1 >= _stripColumns)
            {
                BresenhamLine.Draw(_plotter, x0, y0, x1 - x0, y1 - y0);
            }
            else if (x0 != x1 || y0 > _firstRow || y1 < _lastRow)
            {
                StripLine.Draw(_plotter, x0, y0, x1 - x0, y1 - y0);
            }
            else
            {
                Runs.Stripe(_plotter.Pixels, _plotter.Ink, x0, _plotter.Stride, _endRow - _firstRow);
            }
        }
        else if (y1 <= _lastRow && y0 >= _firstRow)
        {
            if ((uint)x0 >= _stripColumns || (uint)x1 >= _stripColumns)
            {
                BresenhamLine.Draw(_plotter, x1, y1, x0 - x1, y0 - y1);
            }
            else if (x0 != x1 || y1 > _firstRow || y0 < _lastRow)
            {
                StripLine.Draw(_plotter, x1, y1, x0 - x1, y0 - y1);
            }
            else
            {
                Runs.Stripe(_plotter.Pixels, _plotter.Ink, x0, _plotter.Stride, _endRow - _firstRow);
            }
        }
    }

    /// <summary>Draws lines through x, y pairs.</summary>
    public void DrawPolyline(int[] points) => Outline(points, 0, points.Length, false);

    /// <summary>Draws lines through <paramref name="count"/> x, y pairs, the first at index <paramref name="start"/>.</summary>
    public void DrawPolyline(int[] points, int start, int count) =>
        Outline(points, start, Limits.EndOfPoints(points, start, count), false);

    /// <summary>Draws lines through x, y pairs and back to the first.</summary>
    public void DrawPolygon(int[] points)
    {
        if (_checks)
        {
            Outline(points, 0, points.Length, true);
        }
        else
        {
            Polyline.Draw(_plotter, points, 0, points.Length, true, _stripColumns);
        }
    }

    /// <summary>Outlines a polygon of <paramref name="count"/> x, y pairs, the first at index <paramref name="start"/>.</summary>
    public void DrawPolygon(int[] points, int start, int count) =>
        Outline(points, start, Limits.EndOfPoints(points, start, count), true);

    /// <summary>
    /// Fills the pixels whose centres are inside a polygon of x, y pairs, by <see cref="Style.FillRule"/>. On the
    /// boundary, left and top edges count and right and bottom ones do not, so neighbours tile.
    /// </summary>
    public void FillPolygon(int[] points)
    {
        if (_checks)
        {
            Area(points, 0, points.Length);
        }
        else if (!TwoEdges.TryFill(_plotter, points, 0, points.Length))
        {
            _tools.ScanLineFill.Fill(points, 0, points.Length, FillRule);
        }
    }

    /// <summary>Fills a polygon of <paramref name="count"/> x, y pairs, the first at index <paramref name="start"/>.</summary>
    public void FillPolygon(int[] points, int start, int count) => Area(points, start, Limits.EndOfPoints(points, start, count));

    /// <summary>
    /// Fills several outlines as one polygon. One inside another is a hole; by the non-zero rule,
    /// only if it runs the other way round.
    /// </summary>
    public void FillPolygon(int[][] outlines)
    {
        int vertices = 0;
        foreach (int[] points in outlines)
        {
            _tools.Placement.Place(points, 0, Limits.CheckPoints(points, 0, Limits.CountPoints(points)));
            vertices += points.Length >> 1;
            Limits.CheckVertices(vertices);
        }

        _tools.ScanLineFill.Edges.Clear();
        foreach (int[] points in outlines)
        {
            _tools.Areas.AddOutline(points, 0, points.Length);
        }

        _tools.Areas.EndPolygon(FillRule);
    }

    /// <summary>
    /// Makes room now for a polygon that has this many edges in one strip, at 23 bytes each. Without it, the room grows
    /// when a polygon first needs more than 16.
    /// </summary>
    public void ReserveEdges(int count)
    {
        Limits.CheckVertices(count);
        _tools.ScanLineFill.Reserve(count);
    }

    private void UnusualLine(int x0, int y0, int x1, int y1)
    {
        Limits.CheckPoint(x0, y0);
        Limits.CheckPoint(x1, y1);
        if (_styledLines)
        {
            _tools.Outlines.Line(x0, y0, x1, y1);
        }
        else
        {
            BresenhamLine.Between(_plotter, x0, y0, x1, y1);
        }
    }

    private void Outline(int[] points, int start, int end, bool closed)
    {
        if (_checks)
        {
            Limits.CheckPairs(points, start, end);
            if (_styledLines && start != end)
            {
                _tools.Outlines.Polyline(points, start, end, closed);
                return;
            }
        }

        Polyline.Draw(_plotter, points, start, end, closed, _stripColumns);
    }

    private void Area(int[] points, int start, int end)
    {
        if (_checks)
        {
            Limits.CheckPairs(points, start, end);
        }

        if (_styledAreas)
        {
            _tools.ScanLineFill.Edges.Clear();
            _tools.Areas.AddOutline(points, start, end);
            _tools.Areas.EndPolygon(FillRule);
        }
        else if (!TwoEdges.TryFill(_plotter, points, start, end))
        {
            _tools.ScanLineFill.Fill(points, start, end, FillRule);
        }
    }
}
