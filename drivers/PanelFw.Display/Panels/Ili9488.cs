namespace PanelFw.Display;

/// <summary>
/// The ILI9488, with 320x480 of memory. Over SPI it takes no 16-bit pixels, so each is widened to three bytes as it is sent.
/// </summary>
public sealed class Ili9488 : DcsPanel
{
    private const byte DisplayFunctionControl = 0xB6;

    /// <summary>Makes the driver.</summary>
    /// <param name="bus">The wires to the controller. Nothing is sent until a <see cref="Screen"/> starts it.</param>
    /// <param name="glass">The glass.</param>
    /// <param name="rotation">How to turn the picture.</param>
    public Ili9488(IPanelBus bus, Glass glass, Rotation rotation)
        : base(bus, glass, rotation, 320, 480) => PixelBytes = WidePixels.Bytes;

    /// <summary>Has it scan all 480 lines, with neither axis reversed.</summary>
    protected override void SetUpVendorRegisters() => Send(DisplayFunctionControl, 0x02, 0x02, 0x3B);

    private protected override PixelStream NewStream(IPanelBus bus, int bufferLength) => new WideStream(bus);
}
