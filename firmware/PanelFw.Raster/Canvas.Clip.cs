using PanelFw.Geometry;

namespace PanelFw.Raster;

// Clips are in screen pixels, whatever the transform.
public sealed partial class Canvas
{
    private readonly Clip _clip = new();

    // Whether the clip has been set since it was last reset.
    private bool _clipped;

    // The plotter's top and bottom, at hand because most shapes miss most strips and are dropped on these alone.
    private int _firstRow;
    private int _lastRow;

    // The row after the last.
    private int _endRow;

    // What StripLine.Columns gave for the visible rectangle.
    private uint _stripColumns;

    /// <summary>The clip rectangle's first column, cut to the screen.</summary>
    public int ClipX => _clip.Left;

    /// <summary>The clip rectangle's first row, cut to the screen.</summary>
    public int ClipY => _clip.Top;

    /// <summary>The clip rectangle's width, cut to the screen.</summary>
    public int ClipWidth => IntegerMath.Max(0, _clip.Right - _clip.Left + 1);

    /// <summary>The clip rectangle's height, cut to the screen.</summary>
    public int ClipHeight => IntegerMath.Max(0, _clip.Bottom - _clip.Top + 1);

    /// <summary>Confines drawing to a rectangle, in place of the whole clip so far.</summary>
    public void SetClip(int x, int y, int width, int height)
    {
        Limits.CheckRectangle(x, y, width, height);
        _clip.Reset(_plotter);
        IntersectClip(x, y, width, height);
    }

    /// <summary>
    /// Confines drawing further, to a rectangle. Between <see cref="Save"/> and <see cref="Restore"/>, this nests clips.
    /// </summary>
    public void IntersectClip(int x, int y, int width, int height)
    {
        Limits.CheckRectangle(x, y, width, height);
        _clip.Intersect(x, y, width, height);
        ApplyClip();
    }

    /// <summary>Confines drawing further, to the pixels that filling a convex polygon would give.</summary>
    public void IntersectClip(ConvexWindow window)
    {
        _clip.Intersect(window);
        ApplyClip();
    }

    /// <summary>Cuts a rectangle out of the clip, as a window in front does.</summary>
    public void ExcludeClip(int x, int y, int width, int height)
    {
        Limits.CheckRectangle(x, y, width, height);
        _clip.Exclude(x, y, width, height);
        ApplyClip();
    }

    /// <summary>
    /// Goes on in a view's world coordinates, confined to its viewport. <see cref="Save"/> first, to come back.
    /// </summary>
    public void Enter(View view)
    {
        if (view.Width == 0)
        {
            throw new System.InvalidOperationException("The view has no viewport yet. Call its Show first.");
        }

        Transform.CopyFrom(view.ToScreen);
        IntersectClip(view.X, view.Y, view.Width, view.Height);
    }

    /// <summary>Removes the clip.</summary>
    public void ResetClip()
    {
        _clip.Reset(_plotter);
        ApplyClip();
        _clipped = false;
    }

    /// <summary>
    /// Whether any of a rectangle of the screen could show, in this strip and clip. A scene may skip what cannot.
    /// </summary>
    public bool IsVisible(int x, int y, int width, int height)
    {
        if (_limitsPassed)
        {
            ResumeChecks();
        }

        return y <= _lastRow && height > _firstRow - y
            && x <= _plotter.Right && width > _plotter.Left - x
            && width > 0 && height > 0;
    }

    /// <summary>Call when the plotter's visible rectangle has changed.</summary>
    internal void FollowPlotter()
    {
        _firstRow = _plotter.Top;
        _lastRow = _plotter.Bottom;
        _endRow = _lastRow + 1;
        _stripColumns = StripLine.Columns(_plotter);
    }

    private void ApplyClip()
    {
        Plotter plotter = _plotter;
        Clip clip = _clip;
        plotter.SetClip(clip.Left, clip.Top, clip.Right, clip.Bottom);
        FollowPlotter();
        _clipped = true;

        // A strip that no cutout touches keeps the plain kernels.
        Cutouts? cutouts = (clip.ExcludedLength | clip.WindowCount) != 0 && _tools.Cutouts.Take(clip) ? _tools.Cutouts : null;
        if (cutouts != plotter.Cutouts)
        {
            plotter.Cutouts = cutouts;
            ChoosePaths();
        }
    }
}
