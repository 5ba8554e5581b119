namespace PanelFw.Solids;

/// <summary>How a mesh or a polygon is drawn.</summary>
public enum Look
{
    /// <summary>Each face in one colour, by the light.</summary>
    Shaded,

    /// <summary>Every edge. It hides nothing, though other solids hide it.</summary>
    Wireframe,

    /// <summary>The edges that can be seen, on faces of the backdrop's colour.</summary>
    HiddenOmitted,

    /// <summary>The same, with the hidden edges dashed.</summary>
    HiddenDashed,
}

/// <summary>How the nearest surface is found.</summary>
public enum Visibility
{
    /// <summary>Whole spans from an active edge list, with depths compared only where spans overlap. The fastest.</summary>
    ScanLine,

    /// <summary>A depth for each pixel. Its cost follows the area, however much overlaps.</summary>
    DepthBuffer,

    /// <summary>
    /// Sorted fragments with four samples a pixel, for smooth edges and <see cref="World.Opacity"/>. The slowest.
    /// </summary>
    ABuffer,
}
