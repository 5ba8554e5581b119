namespace PanelFw.Display;

/// <summary>The ILI9341: 240x320, on glass that is mirrored and wired blue first. It needs no vendor set-up.</summary>
public sealed class Ili9341 : DcsPanel
{
    /// <summary>Describes the panel. Nothing is sent until a <see cref="Screen"/> starts it.</summary>
    public Ili9341(IPanelBus bus, Rotation rotation)
        : base(bus, 240, 320, Dcs.MirrorX | Dcs.BlueFirst, rotation)
    {
    }
}
