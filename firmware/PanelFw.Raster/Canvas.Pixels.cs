using System;
using PanelFw.Display;

namespace PanelFw.Raster;

// What works on pixels that exist already: pictures, and fills that spread from a seed.
public sealed partial class Canvas
{
    /// <summary>Draws a picture with its top left at (x, y).</summary>
    public void Draw(Bitmap picture, int x, int y) => DrawPicture(picture, x, y);

    /// <summary>Copies an off-screen buffer, with its top left at (x, y).</summary>
    public void Draw(FrameBuffer buffer, int x, int y) =>
        DrawPicture(buffer.HoldsWholeFrame && buffer != _plotter.Buffer ? buffer : throw NotOffScreen(), x, y);

    /// <summary>Draws an indexed buffer in its table's colours, with its top left at (x, y).</summary>
    public void Draw(IndexedBuffer buffer, int x, int y) =>
        DrawPicture(buffer != _plotter.Indexed ? buffer : throw NotOffScreen(), x, y);

    /// <summary>
    /// Fills the area of one colour that a point is in. Like the other seed fills, it needs the whole picture in the buffer.
    /// </summary>
    public void FloodFill(int x, int y, Connectivity connectivity = Connectivity.Four) =>
        FillFromSeed(SeedFill.Kind.Flood, x, y, Colors.Black, connectivity);

    /// <summary>Fills outward from a point, over any colours, up to a boundary of one colour.</summary>
    public void BoundaryFill(int x, int y, int boundary, Connectivity connectivity = Connectivity.Four) =>
        FillFromSeed(SeedFill.Kind.Boundary, x, y, boundary, connectivity);

    /// <summary>
    /// Recolours an area that was blended with a background, such as one with smooth edges. The point gives the old
    /// colour; each pixel keeps its share of the background.
    /// </summary>
    public void SoftFill(int x, int y, int background, Connectivity connectivity = Connectivity.Four) =>
        FillFromSeed(SeedFill.Kind.Soft, x, y, background, connectivity);

    private static ArgumentException NotOffScreen() =>
        new("Only a whole buffer, and not the canvas's own, can be drawn on a canvas.");

    private void DrawPicture(object source, int x, int y)
    {
        Limits.CheckPoint(x, y);
        Placement placed = _tools.Placement;
        placed.Point(x, y);
        PictureFill picture = _tools.Picture;
        picture.Source = source;
        _plotter.SetFill(picture);
        _plotter.Box(picture.X = placed.X, picture.Y = placed.Y, placed.X + picture.Width - 1, placed.Y + picture.Height - 1);
        _plotter.SetFill(null);
        picture.Source = null;
    }

    private void FillFromSeed(SeedFill.Kind kind, int x, int y, int color, Connectivity connectivity)
    {
        Limits.CheckPoint(x, y);
        if (color < 0)
        {
            throw Limits.Refusal("A fill's boundary or background must be a colour.");
        }

        CheckColor(color);
        if (_plotter.Buffer is { } buffer
            && (buffer.Right - buffer.Left + 1 != buffer.Width || buffer.Bottom - buffer.Top + 1 != buffer.Height))
        {
            throw new InvalidOperationException(
                "A fill from a seed needs the whole picture in one buffer, and this one holds only part. "
                + "Use a full buffer and repaint all of it, or fill in an off-screen buffer.");
        }

        Placement placed = _tools.Placement;
        placed.Point(x, y);
        if ((uint)placed.X < (uint)Width && (uint)placed.Y < (uint)Height)
        {
            _plotter.SetFill(kind == SeedFill.Kind.Soft ? null : Fill);
            _tools.SeedFill.Fill(kind, placed.X, placed.Y, color, connectivity == Connectivity.Eight ? 1 : 0);
            _plotter.SetFill(null);
        }
    }
}
