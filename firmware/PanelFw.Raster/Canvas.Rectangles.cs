namespace PanelFw.Raster;

// A rectangle is columns x to x + width - 1 and rows y to y + height - 1. A size of 0 or less draws nothing.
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
            BoxOutline.Draw(_plotter, x, y, x + width - 1, y + height - 1, 0);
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
            _plotter.Box(x, y, x + width - 1, y + height - 1);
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
            if (radius + radius >= width || radius + radius >= height)
            {
                radius = FitRadius(width, height, radius);
            }

            BoxOutline.Draw(_plotter, x, y, x + width - 1, y + height - 1, radius);
            if ((y + radius >= _firstRow || y + height - 1 - radius <= _lastRow) && radius != 0)
            {
                (_circleOutline ??= _tools.CircleOutline)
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
            if (radius + radius >= width || radius + radius >= height)
            {
                radius = FitRadius(width, height, radius);
            }

            if (radius == 0 || (y + radius < _firstRow && y + height - 1 - radius > _lastRow))
            {
                _plotter.Box(x, y, x + width - 1, y + height - 1);
            }
            else
            {
                (_ovalFill ??= _tools.OvalFill)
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
