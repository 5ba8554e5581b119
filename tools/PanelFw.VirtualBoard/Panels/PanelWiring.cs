namespace PanelFw.VirtualBoard;

/// <summary>The GPIOs that a panel is soldered to. A reset or backlight of -1 is tied high.</summary>
public sealed record PanelWiring(int Sck, int Mosi, int ChipSelect, int DataCommand, int Reset = -1, int Backlight = -1);
