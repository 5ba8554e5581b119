namespace PanelFw.Raster;

// A rectangle is columns x to x + width - 1 and rows y to y + height - 1. A size of 0 or less draws nothing.
// A tall one passes right through most of the strips that it meets. If it is also within the strip's columns, there is nothing to
// cut, and x is its address on the top row (see StripLine). Then it goes straight to its innermost loop.
public sealed partial class Canvas
{
    /// <summary>Fills all of the clip with the current colour, whatever the fill and the transform.</summary>
    public void Clear() => _plotter.Box(0, 0, Coordinate, Coordinate);

    /// <summary>Outlines columns x to x + width - 1 and rows y to y + height - 1.</summary>
    public void DrawRectangle(int x, int y, int width, int height)
    {
        if (_checks && ((uint)(x | y | width | height) > Coordinate || _styledLines))
        {
            DrawRoundedRectangle(x, y, width, height, 0);
        }
        else if (y <= _lastRow && height > _firstRow - y && width > 0 && height > 0)
        {
            if (y < _firstRow && y + height > _endRow && x >= 0 && (uint)(x + width) <= _stripColumns)
            {
                Runs.TwoColumns(_plotter.Pixels, _plotter.Ink, x, width - 1, _plotter.Stride, _endRow - _firstRow);
            }
            else
            {
                BoxOutline.Draw(_plotter, x, y, x + width - 1, y + height - 1, 0);
            }
        }
    }

    /// <summary>Fills columns x to x + width - 1 and rows y to y + height - 1.</summary>
    public void FillRectangle(int x, int y, int width, int height)
    {
        if (_checks && ((uint)(x | y | width | height) > Coordinate || _styledAreas))
        {
            FillRoundedRectangle(x, y, width, height, 0);
        }
        else if (y <= _lastRow && height > _firstRow - y && width > 0)
        {
            // Box has cheaper ways for one column and for whole rows.
            if (y <= _firstRow && (uint)(x + width) < _stripColumns && y + height >= _endRow && x >= 0 && width > 1)
            {
                Runs.Block(width > _plotter.InkLength ? _plotter.InkFor(width) : _plotter.InkRow,
                    _plotter.Pixels, x, _plotter.Stride, width, _endRow - _firstRow);
            }
            else
            {
                _plotter.Box(x, y, x + width - 1, y + height - 1);
            }
        }
    }

    /// <summary>
    /// Outlines a rectangle with round corners. A radius of more than (min(width, height) - 1) / 2 is cut to that.
    /// </summary>
    public void DrawRoundedRectangle(int x, int y, int width, int height, int radius)
    {
        if (_checks && CheckRounded(x, y, width, height, radius) && _styledLines)
        {
            _tools.Outlines.RoundedRectangle(x, y, width, height, FitRadius(width, height, radius));
        }
        else if (y <= _lastRow && height > _firstRow - y && width > 0 && height > 0)
        {
            // Cutting the radius would only take the corners farther from a strip that lies between them, so that can wait.
            if (y + radius < _firstRow && y + height - radius > _endRow && x >= 0 && (uint)(x + width) <= _stripColumns)
            {
                Runs.TwoColumns(_plotter.Pixels, _plotter.Ink, x, width - 1, _plotter.Stride, _endRow - _firstRow);
                return;
            }

            if (radius + radius >= width || radius + radius >= height)
            {
                radius = FitRadius(width, height, radius);
            }

            BoxOutline.Draw(_plotter, x, y, x + width - 1, y + height - 1, radius);
            if ((y + radius >= _firstRow || y + height - radius <= _endRow) && radius != 0)
            {
                (_circleOutline ?? KeepCircleOutline())
                    .Draw(x + radius, y + radius, x + width - 1 - radius, y + height - 1 - radius, radius);
            }
        }
    }

    /// <summary>Fills a rounded rectangle's outline and all inside it.</summary>
    public void FillRoundedRectangle(int x, int y, int width, int height, int radius)
    {
        if (_checks && CheckRounded(x, y, width, height, radius) && _styledAreas)
        {
            _tools.Areas.RoundedRectangle(x, y, width, height, FitRadius(width, height, radius));
        }
        else if (y <= _lastRow && height > _firstRow - y && width > 0 && height > 0)
        {
            if (y + radius < _firstRow && y + height - radius > _endRow && width > 1
                && x >= 0 && (uint)(x + width) <= _stripColumns)
            {
                Runs.Block(width > _plotter.InkLength ? _plotter.InkFor(width) : _plotter.InkRow,
                    _plotter.Pixels, x, _plotter.Stride, width, _endRow - _firstRow);
                return;
            }

            if (radius + radius >= width || radius + radius >= height)
            {
                radius = FitRadius(width, height, radius);
            }

            if (radius == 0 || (y + radius < _firstRow && y + height - radius > _endRow))
            {
                _plotter.Box(x, y, x + width - 1, y + height - 1);
            }
            else
            {
                (_ovalFill ?? KeepOvalFill())
                    .RoundedBox(x + radius, y + radius, x + width - 1 - radius, y + height - 1 - radius, radius);
            }
        }
    }

    /// <summary>Checks a rounded rectangle against the limits. False if it is empty.</summary>
    private static bool CheckRounded(int x, int y, int width, int height, int radius)
    {
        if ((uint)(x | y | width | height | radius) > Limits.Radius)
        {
            Limits.CheckRectangle(x, y, width, height);
            Limits.CheckRadius(radius);
        }

        return width > 0 && height > 0;
    }

    private static int FitRadius(int width, int height, int radius) =>
        IntegerMath.Min(radius, (IntegerMath.Min(width, height) - 1) >> 1);
}
