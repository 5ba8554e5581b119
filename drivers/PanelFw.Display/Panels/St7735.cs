namespace PanelFw.Display;

/// <summary>The ST7735R and S, with 132x162 of memory unless the glass says otherwise.</summary>
/// <param name="bus">The wires to the controller. Nothing is sent until a <see cref="Screen"/> starts it.</param>
/// <param name="glass">The glass.</param>
/// <param name="rotation">How to turn the picture.</param>
public sealed class St7735(IPanelBus bus, Glass glass, Rotation rotation) : DcsPanel(bus, glass, rotation, 132, 162)
{
    private const byte FrameRateNormal = 0xB1;
    private const byte FrameRateIdle = 0xB2;
    private const byte FrameRatePartial = 0xB3;
    private const byte InversionControl = 0xB4;
    private const byte Power1 = 0xC0;
    private const byte Power2 = 0xC1;
    private const byte PowerNormal = 0xC2;
    private const byte PowerIdle = 0xC3;
    private const byte PowerPartial = 0xC4;
    private const byte CommonVoltage = 0xC5;
    private const byte PositiveGamma = 0xE0;
    private const byte NegativeGamma = 0xE1;

    /// <inheritdoc/>
    protected override void SetUpVendorRegisters()
    {
        Send(FrameRateNormal, 0x01, 0x2C, 0x2D);
        Send(FrameRateIdle, 0x01, 0x2C, 0x2D);
        Send(FrameRatePartial, 0x01, 0x2C, 0x2D, 0x01, 0x2C, 0x2D);
        Send(InversionControl, 0x07);
        Send(Power1, 0xA2, 0x02, 0x84);
        Send(Power2, 0xC5);
        Send(PowerNormal, 0x0A, 0x00);
        Send(PowerIdle, 0x8A, 0x2A);
        Send(PowerPartial, 0x8A, 0xEE);
        Send(CommonVoltage, 0x0E);
        Send(PositiveGamma, 0x02, 0x1C, 0x07, 0x12, 0x37, 0x32, 0x29, 0x2D, 0x29, 0x25, 0x2B, 0x39, 0x00, 0x01, 0x03, 0x10);
        Send(NegativeGamma, 0x03, 0x1D, 0x07, 0x06, 0x2E, 0x2C, 0x29, 0x2D, 0x2E, 0x2E, 0x37, 0x3F, 0x00, 0x00, 0x02, 0x10);
    }
}
