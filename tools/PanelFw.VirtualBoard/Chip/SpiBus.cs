using System.Device.Spi;

namespace PanelFw.VirtualBoard;

internal enum SpiLine
{
    Mosi,
    Miso,
    Clock,
}

/// <summary>One SPI host, with the limits of the chip and of nanoFramework's driver.</summary>
internal sealed class SpiBus(Esp32Chip chip, int id)
{
    private const int LongestTransfer = 16_384;
    private const int PeripheralClock = 80_000_000;

    private readonly Dictionary<SpiLine, int> _pins = [];
    private readonly HashSet<int> _claimed = [];

    // The pins that the bus had before the board's were reserved. It may be closed and opened on them again.
    private readonly HashSet<int> _boardPins = [];

    // Every device on a bus gets the clock and mode of the first.
    private (int Frequency, SpiMode Mode)? _timing;
    private int _devices;

    private bool OnNativePins =>
        (_pins[SpiLine.Clock], _pins[SpiLine.Mosi], _pins[SpiLine.Miso]) == chip.Pins.Chip.NativeSpiPins(id);

    internal bool Uses(int pin) => _claimed.Contains(pin);

    internal void Assign(SpiLine line, int pin) => _pins[line] = _timing is null
        ? pin
        : throw new BoardFaultException(
            $"SPI bus {id} is open already, so its new {Name(line)} pin has no effect. Assign pins first.");

    internal void Open(SpiConnectionSettings settings)
    {
        var timing = (settings.ClockFrequency, settings.Mode);
        if (_timing is null)
        {
            ClaimPins();
            CheckFrequency(settings);
            _timing = timing;
        }
        else if (_timing != timing)
        {
            throw new BoardFaultException(
                $"A second device on SPI bus {id} asks for {settings.ClockFrequency} Hz, {settings.Mode}, "
                + "but would get the first one's "
                + $"{_timing.Value.Frequency} Hz, {_timing.Value.Mode}. "
                + (chip.Series.Buses == 1 ? "Close the first." : "Put it on the other bus, or close the first."));
        }

        if (settings.ChipSelectLine != -1)
        {
            Claim(settings.ChipSelectLine, "a chip select", output: true);
        }

        _devices++;
        chip.SpiOpenings++;

        // The runtime's driver asserts the chip select, and then writes two zeros and reads two. ESP-IDF rejects that in half
        // duplex, so the clock stays as it was, and the callback that would let the chip select go never runs.
        if (settings.Configuration == SpiBusConfiguration.FullDuplex)
        {
            Write(settings.ChipSelectLine, [0, 0, 0, 0]);
        }
        else
        {
            chip.Pins.Hold(settings.ChipSelectLine, high: false);
        }
    }

    /// <summary>Closing the only device frees the bus. Its pins stay assigned, and the chip select keeps its level.</summary>
    internal void Close(int chipSelect)
    {
        chip.Pins.Owners.Release(chipSelect);
        _claimed.Remove(chipSelect);
        if (--_devices == 0)
        {
            _timing = null;
            _claimed.Clear();
            _pins.Values.ToList().ForEach(chip.Pins.Release);
        }
    }

    internal void Write(int chipSelect, ReadOnlySpan<byte> bytes, Span<byte> received = default)
    {
        if (bytes.Length > LongestTransfer)
        {
            throw new BoardFaultException(
                $"An SPI transfer of {bytes.Length} bytes is too long. An ESP32 takes at most {LongestTransfer} a call.");
        }

        (int wanted, SpiMode mode) = _timing
            ?? throw new BoardFaultException($"SPI bus {id} was written to after it was closed.");
        int frequency = PeripheralClock / (((PeripheralClock - 1) / wanted) + 1);
        SpiSignal signal = new(_pins[SpiLine.Clock], _pins[SpiLine.Mosi], _pins[SpiLine.Miso], frequency, mode);
        chip.Pins.Hold(chipSelect, high: false);
        foreach (ISpiPeripheral peripheral in chip.Peripherals)
        {
            peripheral.Exchange(signal, bytes, received);
        }

        chip.Pins.Hold(chipSelect, high: true);
        chip.Pins.Hold(signal.Sck, high: mode is SpiMode.Mode2 or SpiMode.Mode3);
        chip.Now += TimeSpan.FromTicks(bytes.Length * 8 * TimeSpan.TicksPerSecond / frequency);
    }

    private static string Name(SpiLine line) => line.ToString().ToUpperInvariant();

    private void Claim(int pin, string use, bool output)
    {
        PinOwners owners = chip.Pins.Owners;
        if (!owners.UserHasBegun || _boardPins.Contains(pin))
        {
            owners.ClaimForBoard(pin, use, output);
            _boardPins.Add(pin);
        }
        else
        {
            owners.Claim(pin, use, output);
        }

        _claimed.Add(pin);
    }

    private void ClaimPins()
    {
        foreach (SpiLine line in Enum.GetValues<SpiLine>())
        {
            if (!_pins.TryGetValue(line, out int pin) || pin < 0)
            {
                throw new BoardFaultException(
                    $"SPI bus {id} has no {Name(line)} pin, so it would {(id == 1 ? "take a default one" : "fail to open")}. "
                    + "Assign one before opening; for MISO, any spare input will do.");
            }

            Claim(pin, $"the {Name(line)} of SPI bus {id}", output: line != SpiLine.Miso);
        }
    }

    private void CheckFrequency(SpiConnectionSettings settings)
    {
        bool fullDuplex = settings.Configuration == SpiBusConfiguration.FullDuplex;
        int fastest = OnNativePins ? PeripheralClock : PeripheralClock / (fullDuplex ? 3 : 2);
        if (settings.ClockFrequency < 1 || settings.ClockFrequency > fastest)
        {
            throw new BoardFaultException(
                $"SPI bus {id} cannot run at {settings.ClockFrequency} Hz. "
                + $"On these pins, in {(fullDuplex ? "full" : "half")} duplex, it reaches {fastest} Hz.");
        }
    }
}
