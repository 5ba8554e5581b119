namespace PanelFw.Raster;

/// <summary>A fill that draws a shape's outline in its place. <see cref="StyledAreas"/> hands it the whole shape.</summary>
internal class HollowFill : Fill
{
    /// <summary>Takes one outline of a polygon. After the last comes <see cref="Draw"/>.</summary>
    internal virtual void AddOutline(Toolkit tools, int[] points, int start, int end) => tools.Outlines.Polyline(points, start, end, true);

    /// <summary>Draws a shape. <see cref="Shape"/> says what the last four numbers are.</summary>
    internal virtual void Draw(Toolkit tools, Shape shape, int x, int y, int a, int b, int c, int d)
    {
        switch (shape)
        {
            case Shape.RoundedRectangle: tools.Outlines.RoundedRectangle(x, y, a, b, c); break;
            case Shape.Ellipse: tools.Outlines.Ellipse(x, y, a, b); break;
            case Shape.Slice: tools.Outlines.Slice(x, y, a, b, c, d); break;
        }
    }

    internal override void Paint(Plotter plotter, int y, int x, int count, ushort[] pixels, int address)
    {
        // Only a seed fill paints with this, and an area found by spreading has its boundary already.
    }
}
