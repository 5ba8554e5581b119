namespace PanelFw.Geometry;

/// <summary>The mirrors that <see cref="Transform.Reflect(Mirror)"/> knows by name.</summary>
public enum Mirror
{
    /// <summary>The line y = 0.</summary>
    XAxis,

    /// <summary>The line x = 0.</summary>
    YAxis,

    /// <summary>The origin: both axes.</summary>
    Origin,

    /// <summary>The line y = x.</summary>
    Diagonal,

    /// <summary>The line y = -x.</summary>
    AntiDiagonal,
}
