namespace PanelFw.Raster;

// A rectangle is columns x to x + width - 1 and rows y to y + height - 1. A size of 0 or less draws nothing.
public sealed partial class Canvas
{
    /// <summary>Fills all of the clip with the current colour, whatever the fill and the transform.</summary>
    public void Clear() => _plotter.Box(0, 0, Coordinate, Coordinate);

    /// <summary>Outlines columns x to x + width - 1 and rows y to y + height - 1.</summary>
    public void DrawRectangle(int x, int y, int width, int height)
    {
        if ((uint)(x | y | width | height) > Coordinate || _styledLines)
        {
            DrawRoundedRectangle(x, y, width, height, 0);
        }
        else if (y <= _plotter.Bottom && height > _plotter.Top - y && width != 0 && height != 0)
        {
            BoxOutline.Draw(_plotter, x, y, x + width - 1, y + height - 1, 0);
        }
    }

    /// <summary>Fills columns x to x + width - 1 and rows y to y + height - 1.</summary>
    public void FillRectangle(int x, int y, int width, int height)
    {
        if ((uint)(x | y | width | height) > Coordinate || _styledAreas)
        {
            FillRoundedRectangle(x, y, width, height, 0);
        }
        else if (y <= _plotter.Bottom && height > _plotter.Top - y)
        {
            _plotter.Box(x, y, x + width - 1, y + height - 1);
        }
    }

    /// <summary>Outlines a rectangle with round corners. A radius of more than (min(width, height) - 1) / 2 is cut to that.</summary>
    public void DrawRoundedRectangle(int x, int y, int width, int height, int radius)
    {
        if ((uint)(x | y | width | height | radius) > Limits.Radius)
        {
            Limits.CheckRectangle(x, y, width, height);
            Limits.CheckRadius(radius);
        }

        if (!(_styledLines || (y <= _plotter.Bottom && height > _plotter.Top - y)) || width <= 0 || height <= 0)
        {
            return;
        }

        radius = FitRadius(width, height, radius);
        if (_styledLines)
        {
            _tools.Outlines.RoundedRectangle(x, y, width, height, radius);
            return;
        }

        BoxOutline.Draw(_plotter, x, y, x + width - 1, y + height - 1, radius);
        if (radius != 0 && (y + radius >= _plotter.Top || y + height - 1 - radius <= _plotter.Bottom))
        {
            (_ovalOutline ??= _tools.OvalOutline).Draw(x + radius, y + radius, x + width - 1 - radius, y + height - 1 - radius, radius);
        }
    }

    /// <summary>Fills a rounded rectangle's outline and all inside it.</summary>
    public void FillRoundedRectangle(int x, int y, int width, int height, int radius)
    {
        if ((uint)(x | y | width | height | radius) > Limits.Radius)
        {
            Limits.CheckRectangle(x, y, width, height);
            Limits.CheckRadius(radius);
        }

        if (!(_styledAreas || (y <= _plotter.Bottom && height > _plotter.Top - y)) || width <= 0 || height <= 0)
        {
            return;
        }

        radius = FitRadius(width, height, radius);
        if (_styledAreas)
        {
            _tools.Areas.RoundedRectangle(x, y, width, height, radius);
        }
        else
        {
            (_ovalFill ??= _tools.OvalFill).RoundedBox(x + radius, y + radius, x + width - 1 - radius, y + height - 1 - radius, radius);
        }
    }

    private static int FitRadius(int width, int height, int radius) =>
        radius + radius < width && radius + radius < height ? radius : (IntegerMath.Min(width, height) - 1) >> 1;
}
