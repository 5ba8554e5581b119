namespace PanelFw.Display;

/// <summary>The ST7796, with 320x480 of memory. It needs no vendor set-up.</summary>
/// <param name="bus">The wires to the controller. Nothing is sent until a <see cref="Screen"/> starts it.</param>
/// <param name="glass">The glass.</param>
/// <param name="rotation">How to turn the picture.</param>
public sealed class St7796(IPanelBus bus, Glass glass, Rotation rotation) : DcsPanel(bus, glass, rotation, 320, 480);
