using System;

namespace PanelFw.Geometry;

/// <summary>
/// Shows a window of the world in a viewport of the screen. The window goes onto the unit square, and that onto the
/// centres of the viewport's edge pixels. A screen may have any number of views.
/// </summary>
public sealed class View
{
    private readonly int _originX;
    private readonly int _originY;
    private readonly long _upX;
    private readonly long _upY;

    // The window's sides, times the length of the up vector.
    private readonly long _across;
    private readonly long _along;

    /// <summary>
    /// Describes the window by two opposite corners, and by the way that its second axis points if it is turned.
    /// </summary>
    /// <remarks>The first corner goes to (0, 0) of the unit square and the second to (1, 1).</remarks>
    public View(int x0, int y0, int x1, int y1, int upX = 0, int upY = 1)
    {
        Exact.CheckCoordinates(x0, y0, x1, y1, upX, upY);
        _originX = x0;
        _originY = y0;
        _upX = upX;
        _upY = upY;
        _across = ((x1 - x0) * _upY) - ((y1 - y0) * _upX);
        _along = ((x1 - x0) * _upX) + ((y1 - y0) * _upY);
        if (_across == 0 || _along == 0)
        {
            throw new ArgumentException("The window has no " + (_across == 0 ? "width" : "height")
                + ". Give two opposite corners, and an up vector that is not 0, 0.");
        }

        ToUnitSquare = Onto(0, 0, 1, 1, new Transform());
    }

    /// <summary>From the world to normalised coordinates.</summary>
    public Transform ToUnitSquare { get; }

    /// <summary>From the world to the screen, once there is a viewport.</summary>
    public Transform ToScreen { get; } = new();

    /// <summary>
    /// From the screen to the world, for touch. For more precision, give it to a transform that has been scaled up.
    /// </summary>
    public Transform ToWorld { get; } = new();

    /// <summary>The viewport's first column.</summary>
    public int X { get; private set; }

    /// <summary>The viewport's first row.</summary>
    public int Y { get; private set; }

    /// <summary>The viewport's width. Keeping the aspect may make it less than was given.</summary>
    public int Width { get; private set; }

    /// <summary>The viewport's height. Keeping the aspect may make it less than was given.</summary>
    public int Height { get; private set; }

    /// <summary>Puts the window in a rectangle of the screen, at least two pixels each way.</summary>
    /// <param name="x">The first column.</param>
    /// <param name="y">The first row.</param>
    /// <param name="width">The columns.</param>
    /// <param name="height">The rows.</param>
    /// <param name="yUp">Whether the window's first corner is at the bottom, as in a graph, and not at the top.</param>
    /// <param name="keepAspect">Whether to scale both axes alike, and centre the window in the rectangle.</param>
    public View Show(int x, int y, int width, int height, bool yUp = true, bool keepAspect = false)
    {
        Exact.CheckCoordinates(x, y, width, height);
        if (width < 2 || height < 2)
        {
            throw new ArgumentException("A viewport is at least 2 pixels wide and high, not " + width + "x" + height + ".");
        }

        long across = _across < 0 ? -_across : _across, along = _along < 0 ? -_along : _along;
        int spanX = width - 1, spanY = height - 1;
        if (keepAspect && spanX * along > spanY * across)
        {
            spanX = Exact.Round(spanY * across, along);
        }
        else if (keepAspect)
        {
            spanY = Exact.Round(spanX * along, across);
        }

        spanX = spanX == 0 ? 1 : spanX;
        spanY = spanY == 0 ? 1 : spanY;
        x += (width - 1 - spanX) >> 1;
        y += (height - 1 - spanY) >> 1;
        Transform toScreen = Onto(x, yUp ? y + spanY : y, spanX, yUp ? -spanY : spanY, new Transform());
        ToWorld.CopyFrom(new Transform().CopyFrom(toScreen).Invert());
        ToScreen.CopyFrom(toScreen);
        X = x;
        Y = y;
        Width = spanX + 1;
        Height = spanY + 1;
        return this;
    }

    // The unit square's size is multiplied in before dividing, so that the result is rounded only once.
    private Transform Onto(int x, int y, int spanX, int spanY, Transform transform) => transform
        .Translate(x, y)
        .Step(
            Fixed.Divide(spanX * _upY, _across, Fixed.Bits), Fixed.Divide(-spanX * _upX, _across, Fixed.Bits), 0,
            Fixed.Divide(spanY * _upX, _along, Fixed.Bits), Fixed.Divide(spanY * _upY, _along, Fixed.Bits), 0)
        .Translate(-_originX, -_originY);
}
