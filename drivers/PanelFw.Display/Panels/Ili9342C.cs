namespace PanelFw.Display;

/// <summary>The ILI9342C, with 320x240 of memory. It needs no vendor set-up.</summary>
/// <param name="bus">The wires to the controller. Nothing is sent until a <see cref="Screen"/> starts it.</param>
/// <param name="glass">The glass.</param>
/// <param name="rotation">How to turn the picture.</param>
public sealed class Ili9342C(IPanelBus bus, Glass glass, Rotation rotation) : DcsPanel(bus, glass, rotation, 320, 240);
