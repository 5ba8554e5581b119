using System;

namespace PanelFw.Geometry;

/// <summary>An upright rectangle to clip to. Its edges count as inside.</summary>
public sealed class RectangleWindow : ConvexWindow
{
    internal readonly int Left;
    internal readonly int Top;
    internal readonly int Right;
    internal readonly int Bottom;

    /// <summary>Makes a window from its least and its greatest x and y.</summary>
    public RectangleWindow(int xMin, int yMin, int xMax, int yMax)
        : base(xMin < xMax && yMin < yMax
            ? new[] { xMin, yMin, xMax, yMin, xMax, yMax, xMin, yMax }
            : throw new ArgumentException(
                "The window has no " + (xMin < xMax ? "height" : "width")
                + ". Its greatest x and y must be more than its least."))
    {
        Left = xMin;
        Top = yMin;
        Right = xMax;
        Bottom = yMax;
    }
}
