namespace PanelFw.Raster;

/// <summary>
/// A smooth edge, straight or round, as one row meets it. A pixel that is <c>dx</c> subpixels from a centre is left
/// <i>bare</i> by <c>(level + slope dx + curve dx²) / unit</c> steps of alpha, so that neither kind needs a root.
/// </summary>
internal sealed class SmoothEdge
{
    /// <summary>The subpixels in a step of alpha.</summary>
    internal const int AlphaStep = Subpixel.One / Blend.Opaque;

    private int _centre;
    private long _level;
    private long _slope;
    private long _curve;
    private long _unit;

    internal SmoothEdge Set(int centre, long level, long slope, long curve, long unit)
    {
        _centre = centre;
        _level = level;
        _slope = slope;
        _curve = curve;
        _unit = unit;
        return this;
    }

    /// <summary>For a pixel that is not wholly outside.</summary>
    internal int AlphaAt(int x)
    {
        long dx = (x << Subpixel.Bits) - _centre, bare = (_level + (dx * (_slope + (dx * _curve)))) / _unit;
        return bare > 0 ? Blend.Opaque - (int)bare : Blend.Opaque;
    }
}
