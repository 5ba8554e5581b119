namespace PanelFw.Raster;

/// <summary>A fill with no inside. A canvas draws the shape's outline in its place.</summary>
internal class HollowFill : Fill
{
    internal override void Paint(Plotter plotter, int y, int x, int count, ushort[] pixels, int address)
    {
        // Only a seed fill paints with this, and an area found by spreading has its boundary already.
    }
}
