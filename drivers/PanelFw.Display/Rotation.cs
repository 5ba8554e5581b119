namespace PanelFw.Display;

/// <summary>How far the picture is turned clockwise from the glass's native orientation. The values are degrees.</summary>
public enum Rotation
{
    /// <summary>As the glass is made.</summary>
    None = 0,

    /// <summary>A quarter turn.</summary>
    Clockwise90 = 90,

    /// <summary>Upside down.</summary>
    Clockwise180 = 180,

    /// <summary>Three quarters of a turn.</summary>
    Clockwise270 = 270,
}
