namespace PanelFw.VirtualBoard;

/// <summary>An ESP32 with a panel wired to it. Whatever would fail or misbehave on the real one is a <see cref="BoardFaultException"/>.</summary>
public sealed class DevBoard : ISpiPeripheral
{
    private readonly Esp32Chip _chip = new();
    private readonly PanelWiring _wiring;
    private readonly Ili9341Model _panel;

    /// <summary>Powers up a board.</summary>
    public DevBoard(PanelWiring wiring)
    {
        _wiring = wiring;
        _panel = new Ili9341Model(() => _chip.Now);
        _chip.Peripherals.Add(this);
        _chip.Slept += milliseconds => Trace?.Write($"W {milliseconds}\n");
        _chip.Pins.Changed += (pin, high) =>
        {
            if (pin == wiring.Reset)
            {
                Trace?.Write(high ? "R 1\n" : "R 0\n");
                _panel.SetResetLine(high);
            }
        };
    }

    /// <summary>Takes a line for each event on the panel's bus: <c>C 2A</c>, <c>D 0000013F</c>, <c>W 120</c>, <c>R 0</c>.</summary>
    public TextWriter? Trace { get; set; }

    /// <summary>The SPI calls that have reached the panel.</summary>
    public long SpiCalls { get; private set; }

    /// <summary>The bytes that have reached the panel.</summary>
    public long SpiBytes { get; private set; }

    /// <summary>Runs firmware on this board.</summary>
    public void Run(Action firmware) => _chip.Run(firmware);

    /// <summary>The glass as it looks now, held so that a picture turned this many degrees clockwise stands upright.</summary>
    public Picture Look(int rotation)
    {
        Picture glass = _panel.Glass().Upright(rotation);
        return _wiring.Backlight < 0 || _chip.Pins.Level(_wiring.Backlight) == true ? glass : new Picture(glass.Width, glass.Height, (_, _) => 0);
    }

    void ISpiPeripheral.Receive(SpiSignal signal, ReadOnlySpan<byte> bytes)
    {
        if ((signal.Sck, signal.Mosi, signal.ChipSelect) != (_wiring.Sck, _wiring.Mosi, _wiring.ChipSelect))
        {
            return;
        }

        bool isData = Driven(_wiring.DataCommand, "data/command");
        if (!isData && _wiring.Reset >= 0)
        {
            Driven(_wiring.Reset, "reset");
        }

        SpiCalls++;
        SpiBytes += bytes.Length;
        Trace?.Write(isData ? $"D {Convert.ToHexString(bytes)}\n" : string.Concat(bytes.ToArray().Select(command => $"C {command:X2}\n")));
        _panel.Receive(signal, isData, bytes);
    }

    private bool Driven(int pin, string line) =>
        _chip.Pins.Level(pin) ?? throw new BoardFaultException($"The panel's {line} line, GPIO {pin}, is floating. Open it as an output first.");
}
