namespace PanelFw.Display;

/// <summary>The glass in front of a controller, in its native orientation. One controller is sold with many kinds.</summary>
/// <param name="width">Pixels across.</param>
/// <param name="height">Pixels down.</param>
public sealed class Glass(int width, int height)
{
    /// <summary>Pixels across.</summary>
    public int Width { get; } = width;

    /// <summary>Pixels down.</summary>
    public int Height { get; } = height;

    /// <summary>The first column of the controller's memory that the glass shows.</summary>
    public int OffsetX { get; set; }

    /// <summary>The first row of the controller's memory that the glass shows.</summary>
    public int OffsetY { get; set; }

    /// <summary>The width of the controller's memory, where its maker has a choice; or 0 for the usual.</summary>
    public int MemoryWidth { get; set; }

    /// <summary>The height of the controller's memory, where its maker has a choice; or 0 for the usual.</summary>
    public int MemoryHeight { get; set; }

    /// <summary>Whether the columns run from right to left.</summary>
    public bool Mirrored { get; set; }

    /// <summary>Whether the filters are in the order blue, green, red.</summary>
    public bool BlueFirst { get; set; }

    /// <summary>Whether it shows a negative unless the controller inverts, as most IPS glass does.</summary>
    public bool Inverted { get; set; }
}
