namespace PanelFw.Display;

/// <summary>The ST7789, with 240x320 of memory. It needs no vendor set-up; with no chip select, it needs SPI mode 3.</summary>
/// <param name="bus">The wires to the controller. Nothing is sent until a <see cref="Screen"/> starts it.</param>
/// <param name="glass">The glass.</param>
/// <param name="rotation">How to turn the picture.</param>
public sealed class St7789(IPanelBus bus, Glass glass, Rotation rotation) : DcsPanel(bus, glass, rotation, 240, 320);
