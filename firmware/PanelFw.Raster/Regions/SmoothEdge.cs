namespace PanelFw.Raster;

/// <summary>
/// A smooth edge, straight or round, as one row meets it. A pixel that is <c>dx</c> subpixels from <see cref="Centre"/> has the alpha
/// <c>(Level + Slope dx + Curve dx²) / Unit</c>, so that neither kind needs a root.
/// </summary>
internal sealed class SmoothEdge
{
    internal int Centre;
    internal long Level;
    internal long Slope;
    internal long Curve;
    internal long Unit;

    /// <summary>For a pixel that is not wholly outside.</summary>
    internal int AlphaAt(int x)
    {
        long dx = (x << Subpixel.Bits) - Centre, alpha = (Level + (dx * (Slope + (dx * Curve)))) / Unit;
        return alpha < Blend.Opaque ? (int)alpha : Blend.Opaque;
    }
}
