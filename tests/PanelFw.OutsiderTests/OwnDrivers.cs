using PanelFw.Display;
using PanelFw.Esp32;
using PanelFw.Touch;
using PanelFw.VirtualBoard;

namespace PanelFw.OutsiderTests;

/// <summary>A display controller that PanelFw does not have. It has an ILI9341's commands, and wants its gamma curve chosen.</summary>
internal sealed class Clone(IPanelBus bus, Glass glass, Rotation rotation) : DcsPanel(bus, glass, rotation, 240, 320)
{
    private const byte GammaSet = 0x26;

    protected override void SetUpVendorRegisters() => Send(GammaSet, 0x01);
}

/// <summary>A touch controller that it does not have. From register 0x10 it has whether it is touched, and then x and y halved.</summary>
internal sealed class Pad(IRegisterDevice device) : ITouchSensor
{
    internal const int Address = 0x2A;

    private readonly byte[] _report = new byte[3];

    public int X => 2 * _report[1];

    public int Y => 2 * _report[2];

    public bool Sample() => device.Read(0x10, _report) && _report[0] != 0;
}

internal sealed class PadModel : II2cModel
{
    internal (int X, int Y)? Finger { get; set; }

    public bool Transfer(ReadOnlySpan<byte> sent, Span<byte> received)
    {
        byte[] report = Finger is { } at ? [1, (byte)(at.X / 2), (byte)(at.Y / 2)] : [0, 0, 0];
        return sent is [0x10] && report.AsSpan().TryCopyTo(received);
    }
}

internal sealed class OwnDrivers : IDrivers
{
    internal static Board Board => new(new OwnDrivers())
    {
        Glass = new(240, 320),
        Display = new() { Id = 1, Frequency = 40_000_000, Sck = 14, Mosi = 13, Miso = 12, ChipSelect = 15 },
        DataCommand = 2,
        BufferBytes = 4800,
        Touch = new() { Id = 1, Sck = 32, Mosi = 33 },
        Calibration = [0, 0, 0, 0, 239, 0, 239, 0, 0, 319, 0, 319],
    };

    internal static DisplayModule Module => new("ILI9341", 240, 320, Sck: 14, Mosi: 13, ChipSelect: 15, DataCommand: 2);

    public IPanel CreatePanel(IPanelBus bus, Glass glass, Rotation rotation) => new Clone(bus, glass, rotation);

    public ITouchSensor CreateSensor(TouchWires wires) => new Pad(wires.OpenI2c(Pad.Address));
}
