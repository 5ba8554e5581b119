using System;
using PanelFw.Geometry;

namespace PanelFw.Raster;

/// <summary>Draws a picture on a workstation's canvas, in normalised coordinates, naming its bundles by number.</summary>
public delegate void WorkstationScene(Workstation station);

/// <summary>
/// One place where a scene is shown: a canvas, a window of the normalised square, a viewport for that window, and a
/// table of bundles. The square runs from 0, 0 at its top left to <see cref="Unit"/>, <see cref="Unit"/>.
/// </summary>
public sealed class Workstation
{
    /// <summary>What stands for 1 in normalised coordinates.</summary>
    public const int Unit = 10000;

    private readonly Style[] _bundles;

    // The window as xMin, yMin, xMax, yMax, and the viewport as x, y, width, height.
    private int[] _window = [0, 0, Unit, Unit];
    private int[] _viewport;
    private bool _keepAspect = true;
    private View _view;

    /// <summary>Shows the whole square, as large as fits a canvas. The bundles are numbered from 0.</summary>
    public Workstation(Canvas canvas, params Style[] bundles)
    {
        Canvas = canvas;
        _bundles = bundles;
        _viewport = [0, 0, canvas.Width, canvas.Height];
        _view = Map(_window, _viewport, _keepAspect);
    }

    /// <summary>What the scene draws on.</summary>
    public Canvas Canvas { get; }

    /// <summary>
    /// From the canvas's pixels to normalised coordinates, for touch. Ask again after setting the window or the viewport.
    /// </summary>
    public Transform ToScene => _view.ToWorld;

    /// <summary>Chooses the part of the square to show.</summary>
    public Workstation SetWindow(int xMin, int yMin, int xMax, int yMax)
    {
        if (xMin < 0 || yMin < 0 || xMax > Unit || yMax > Unit || xMin >= xMax || yMin >= yMax)
        {
            throw Limits.Refusal("A workstation's window goes from a lesser x and y to a greater, within 0 to 10000, not from "
                + xMin + ", " + yMin + " to " + xMax + ", " + yMax + ".");
        }

        int[] window = [xMin, yMin, xMax, yMax];
        _view = Map(window, _viewport, _keepAspect);
        _window = window;
        return this;
    }

    /// <summary>
    /// Chooses the pixels to show it in. The window is centred in them with its aspect kept, or else stretched to fill them.
    /// </summary>
    public Workstation SetViewport(int x, int y, int width, int height, bool keepAspect = true)
    {
        int[] viewport = [x, y, width, height];
        _view = Map(_window, viewport, keepAspect);
        _viewport = viewport;
        _keepAspect = keepAspect;
        return this;
    }

    /// <summary>
    /// Draws a scene, clipped to the window, and leaves the canvas's settings as they were. For a screen, call this
    /// from within <see cref="Canvas.Render"/>.
    /// </summary>
    public void Draw(WorkstationScene scene)
    {
        Canvas.Save();
        try
        {
            Canvas.Enter(_view);
            scene(this);
        }
        finally
        {
            Canvas.Restore();
        }
    }

    /// <summary>Within a scene, takes every attribute from an entry of this workstation's table.</summary>
    public void Use(int bundle)
    {
        if (bundle < 0 || bundle >= _bundles.Length || _bundles[bundle] == null)
        {
            throw Limits.Refusal("This workstation has no bundle " + bundle
                + ". Its table has " + _bundles.Length + " entries, numbered from 0.");
        }

        Canvas.Use(_bundles[bundle]);
    }

    /// <summary>
    /// Within a scene, goes on in the world coordinates of a view whose viewport is in normalised coordinates, confined
    /// to that viewport. <see cref="Canvas.Save"/> first, to come back.
    /// </summary>
    public void Enter(View view)
    {
        if (view.Width == 0)
        {
            throw new InvalidOperationException("The view has no viewport yet. Call its Show first.");
        }

        Transform toPixels = _view.ToScreen;
        Canvas.Transform.CopyFrom(toPixels).Compose(view.ToScreen);

        // Only the part in the window is mapped, since the rest may fall beyond the canvas's limits.
        int xMin = IntegerMath.Max(view.X, _window[0]), xMax = IntegerMath.Min(view.X + view.Width - 1, _window[2]);
        int yMin = IntegerMath.Max(view.Y, _window[1]), yMax = IntegerMath.Min(view.Y + view.Height - 1, _window[3]);
        if (xMin > xMax || yMin > yMax)
        {
            Canvas.IntersectClip(0, 0, 0, 0);
            return;
        }

        int left = toPixels.MapX(xMin, yMin), top = toPixels.MapY(xMin, yMin);
        Canvas.IntersectClip(left, top, toPixels.MapX(xMax, yMax) - left + 1, toPixels.MapY(xMax, yMax) - top + 1);
    }

    private static View Map(int[] window, int[] viewport, bool keepAspect) =>
        new View(window[0], window[1], window[2], window[3])
            .Show(viewport[0], viewport[1], viewport[2], viewport[3], false, keepAspect);
}
