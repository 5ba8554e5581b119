namespace PanelFw.Raster;

/// <summary>
/// A pattern whose tiles have a size of their own. Each pixel of a tile takes the pattern's pixel that its centre falls on.
/// </summary>
internal abstract class StretchedFill : Fill
{
    protected readonly int X;
    protected readonly int Y;
    protected readonly int Width;
    protected readonly int Height;

    protected StretchedFill(int x, int y, int width, int height)
    {
        Limits.CheckPoint(x, y);
        if (width is < 1 or > Limits.Coordinate || height is < 1 or > Limits.Coordinate)
        {
            throw Limits.Refusal("A tile is 1 to 32767 pixels wide and high, not " + width + "x" + height + ".");
        }

        X = x;
        Y = y;
        Width = width;
        Height = height;
    }

    /// <summary>Which of a pattern's rows shows on a row of the screen.</summary>
    protected int RowAt(int y, int rows) => ((2 * IntegerMath.Wrap(y - Y, Height)) + 1) * rows / (2 * Height);
}
