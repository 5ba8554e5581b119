namespace PanelFw.Raster;

/// <summary>Takes paths, one point at a time, in subpixels on the screen.</summary>
internal interface IPathSink
{
    /// <summary>
    /// How far from the path, in subpixels, anything may be drawn. A stretch that stays farther than that from the
    /// visible rectangle may be given as its chord, provided that dashes stay in step.
    /// </summary>
    int Reach { get; }

    Dashing Dashing { get; }

    void Begin(int x, int y, bool closed);

    /// <summary>Goes on to a point. <paramref name="smooth"/> says that the point is inside a curve, and no corner.</summary>
    void LineTo(int x, int y, bool smooth);

    void End();
}
