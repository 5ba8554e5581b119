namespace PanelFw.Raster;

// Clips are in screen pixels, whatever the transform.
public sealed partial class Canvas
{
    private readonly Clip _clip = new();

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
        _clip.Intersect(x, y, width, height);
        ApplyClip();
    }

    /// <summary>Removes the clip.</summary>
    public void ResetClip()
    {
        _clip.Reset(_plotter);
        ApplyClip();
    }

    /// <summary>Whether any of a rectangle of the screen could show, in this strip and clip. A scene may skip what cannot.</summary>
    public bool IsVisible(int x, int y, int width, int height) =>
        y <= _plotter.Bottom && height > _plotter.Top - y && x <= _plotter.Right && width > _plotter.Left - x && width > 0 && height > 0;

    private void ApplyClip() => _plotter.SetClip(_clip.Left, _clip.Top, _clip.Right, _clip.Bottom);
}
