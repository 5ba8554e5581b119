using System;
using PanelFw.Display;

namespace PanelFw.Raster;

/// <summary>Draws a picture. It is called once per strip, and must draw the same picture each time.</summary>
public delegate void Scene(Canvas canvas);

/// <summary>
/// Draws shapes on a screen or a buffer. The origin is the top left, y runs down, and integers are pixel centres.
/// Strips and clips only remove pixels: they never move one.
/// </summary>
public sealed partial class Canvas
{
    private readonly Plotter _plotter;
    private readonly OvalOutline _outlines;
    private readonly OvalFill _ovals;
    private readonly ScanLineFill _polygons;
    private readonly Screen? _screen;
    private readonly StripPainter _paintStrip;
    private Scene? _scene;
    private int _color;

    /// <summary>Draws on a screen, through <see cref="Render"/>.</summary>
    public Canvas(Screen screen)
        : this(screen.Buffer) => _screen = screen;

    /// <summary>Draws straight into a buffer.</summary>
    public Canvas(FrameBuffer buffer)
    {
        _plotter = new Plotter(buffer);
        HalfWidths widths = new(buffer.Height);
        _outlines = new OvalOutline(_plotter, widths);
        _ovals = new OvalFill(_plotter, widths);
        _polygons = new ScanLineFill(_plotter);
        _paintStrip = PaintStrip;
        Reset();
    }

    /// <summary>The width of the whole picture.</summary>
    public int Width => _plotter.Buffer.Width;

    /// <summary>The height of the whole picture.</summary>
    public int Height => _plotter.Buffer.Height;

    /// <summary>The colour to draw in, as <c>0xRRGGBB</c>. White at first.</summary>
    public int Color
    {
        get => _color;
        set
        {
            if ((uint)value > Colors.White)
            {
                throw Limits.Broken("A colour is 0x000000 to 0xFFFFFF, not " + value + ".");
            }

            _color = value;
            _plotter.SetInk(value);
        }
    }

    /// <summary>Which parts of a self-crossing polygon are filled. Even-odd at first.</summary>
    public FillRule FillRule { get; set; }

    /// <summary>
    /// Repaints the screen's changed areas. Each strip starts black, with the settings that <see cref="Reset"/> gives,
    /// and so does the canvas afterward.
    /// </summary>
    public void Render(Scene scene)
    {
        if (_screen == null || _scene != null)
        {
            throw new InvalidOperationException(_screen == null
                ? "This canvas has no screen. Draw on it directly."
                : "A scene cannot render another. Call the other scene directly.");
        }

        _scene = scene;
        try
        {
            _screen.Refresh(_paintStrip);
        }
        finally
        {
            _scene = null;
            Reset();
        }
    }

    /// <summary>Puts every setting back as it was at first, and removes the clip.</summary>
    public void Reset()
    {
        Color = Colors.White;
        FillRule = FillRule.EvenOdd;
        ResetClip();
    }

    /// <summary>Confines drawing to a rectangle, in place of the last one.</summary>
    public void SetClip(int x, int y, int width, int height)
    {
        Limits.CheckRectangle(x, y, width, height);
        _plotter.SetClip(x, y, width > 0 ? x + width - 1 : x - 1, height > 0 ? y + height - 1 : y - 1);
    }

    /// <summary>Removes the clip.</summary>
    public void ResetClip() => _plotter.SetClip(0, 0, Limits.Coordinate, Limits.Coordinate);

    /// <summary>Whether any of a rectangle could show, in this strip and clip. A scene may skip what cannot.</summary>
    public bool IsVisible(int x, int y, int width, int height) =>
        y <= _plotter.Bottom && height > _plotter.Top - y && x <= _plotter.Right && width > _plotter.Left - x && width > 0 && height > 0;

    /// <summary>The colour of a pixel, or <see cref="Colors.None"/> if it is outside the strip.</summary>
    public int GetPixel(int x, int y) => _plotter.Buffer.GetPixel(x, y);

    private void PaintStrip(FrameBuffer strip)
    {
        Reset();
        _scene!(this);
    }
}
