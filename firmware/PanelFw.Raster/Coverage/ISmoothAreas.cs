namespace PanelFw.Raster;

/// <summary>
/// Smooth fills for the shapes that are not circles on the screen. A canvas knows them only as this, and only setting
/// <see cref="Style.Antialias"/> makes them, so no other program links them.
/// </summary>
internal interface ISmoothAreas
{
    /// <summary>Adds the points that were placed last, as one outline of a polygon.</summary>
    void AddOutline(Toolkit tools);

    /// <summary>Fills the outlines that were added.</summary>
    void FillPolygon(Toolkit tools, FillRule rule);

    /// <summary>Fills a rectangle, with round corners or without, that has just been placed.</summary>
    void FillBox(Toolkit tools, bool upright, int x, int y, int width, int height, int radius);

    /// <summary>
    /// Fills part of an ellipse with the radii a and b, less a circle of the inner radius. The ellipse has just been placed.
    /// </summary>
    void FillSlice(Toolkit tools, int x, int y, int inner, int a, int b, int start, int sweep);
}
