namespace PanelFw.Geometry;

/// <summary>A shape that can be picked, with the bounding box that rules most shapes out.</summary>
internal abstract class PickShape
{
    /// <summary>The bits after the point in a squared distance.</summary>
    internal const int SquareBits = 16;

    protected int Left;
    protected int Top;
    protected int Right;
    protected int Bottom;

    internal bool BoxMeets(int left, int top, int right, int bottom) =>
        left <= Right && right >= Left && top <= Bottom && bottom >= Top;

    internal bool IsWithin(RectangleWindow window) =>
        Left >= window.Left && Right <= window.Right && Top >= window.Top && Bottom <= window.Bottom;

    /// <summary>
    /// The square of the distance to a point. It is rounded up, so comparing it with a whole distance is exact.
    /// </summary>
    internal abstract long SquaredDistance(int x, int y);

    /// <summary>Whether any point of the shape is in a window.</summary>
    internal abstract bool Meets(RectangleWindow window);
}
