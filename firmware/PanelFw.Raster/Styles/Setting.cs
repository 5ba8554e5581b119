namespace PanelFw.Raster;

/// <summary>
/// Names each attribute of a <see cref="Style"/>, for <see cref="Canvas.Inherit"/> and <see cref="Canvas.IsIndividual"/>.
/// </summary>
public enum Setting
{
    /// <summary><see cref="Style.Color"/>.</summary>
    Color,

    /// <summary><see cref="Style.Background"/>.</summary>
    Background,

    /// <summary><see cref="Style.Opacity"/>.</summary>
    Opacity,

    /// <summary><see cref="Style.Antialias"/>.</summary>
    Antialias,

    /// <summary><see cref="Style.LineWidth"/>.</summary>
    LineWidth,

    /// <summary><see cref="Style.LineType"/>.</summary>
    LineType,

    /// <summary><see cref="Style.LineCap"/>.</summary>
    LineCap,

    /// <summary><see cref="Style.LineJoin"/>.</summary>
    LineJoin,

    /// <summary><see cref="Style.MiterLimit"/>.</summary>
    MiterLimit,

    /// <summary><see cref="Style.FillRule"/>.</summary>
    FillRule,

    /// <summary><see cref="Style.Marker"/>.</summary>
    Marker,

    /// <summary><see cref="Style.MarkerSize"/>.</summary>
    MarkerSize,

    /// <summary><see cref="Style.TextHeight"/>.</summary>
    TextHeight,

    /// <summary><see cref="Style.TextWidth"/>.</summary>
    TextWidth,

    /// <summary><see cref="Style.TextSpacing"/>.</summary>
    TextSpacing,

    /// <summary><see cref="Style.TextEffects"/>.</summary>
    TextEffects,

    /// <summary><see cref="Style.EffectColor"/>.</summary>
    EffectColor,

    /// <summary><see cref="Style.TextPath"/>.</summary>
    TextPath,

    /// <summary><see cref="Style.SetTextUp"/>.</summary>
    TextUp,

    /// <summary><see cref="Style.TextAlign"/>.</summary>
    TextAlign,

    /// <summary><see cref="Style.TextAnchor"/>.</summary>
    TextAnchor,

    /// <summary><see cref="Style.TextClip"/>.</summary>
    TextClip,

    /// <summary><see cref="Style.Dashes"/>.</summary>
    Dashes,

    /// <summary><see cref="Style.Pen"/>.</summary>
    Pen,

    /// <summary><see cref="Style.Fill"/>.</summary>
    Fill,

    /// <summary><see cref="Style.Font"/>.</summary>
    Font,

    /// <summary><see cref="Style.TextPrecision"/>.</summary>
    TextPrecision,
}
