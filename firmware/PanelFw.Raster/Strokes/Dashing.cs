namespace PanelFw.Raster;

/// <summary>What a path's dashes are measured in.</summary>
internal enum Dashing
{
    /// <summary>It has none.</summary>
    None,

    /// <summary>Steps along each segment's major axis.</summary>
    Pixels,

    /// <summary>True length, which a <see cref="WideStroker"/> may be told.</summary>
    Length,
}
