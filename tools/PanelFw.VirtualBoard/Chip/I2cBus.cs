using System.Device.I2c;
using nanoFramework.Hardware.Esp32;

namespace PanelFw.VirtualBoard;

/// <summary>One I2C host. Opening a device sets the pins and the speed anew, for all the devices on it.</summary>
internal sealed class I2cBus(Esp32Chip chip, int id)
{
    private const int HighestAddress = 0x7F;

    private readonly List<I2cConnectionSettings> _devices = [];
    private (int Clock, int Data) _pins;

    private DeviceFunction Clock => id == 1 ? DeviceFunction.I2C1_CLOCK : DeviceFunction.I2C2_CLOCK;

    private DeviceFunction Data => id == 1 ? DeviceFunction.I2C1_DATA : DeviceFunction.I2C2_DATA;

    internal static bool IsAddress(int address) => address is >= 0 and <= HighestAddress;

    /// <summary>Whether the bus is open, with a pin in that function.</summary>
    internal bool Uses(int pin, DeviceFunction function) =>
        _devices.Count > 0 && ((pin, function) == (_pins.Clock, Clock) || (pin, function) == (_pins.Data, Data));

    internal void Open(I2cConnectionSettings device)
    {
        if (!IsAddress(device.DeviceAddress))
        {
            throw new BoardFaultException(
                $"The I2C address 0x{device.DeviceAddress:X2} would be cut to seven bits. "
                + "If it includes the read/write bit, halve it.");
        }

        (int Clock, int Data) pins = (chip.Functions.Required(Clock), chip.Functions.Required(Data));
        if (_devices.Count == 0)
        {
            Claim(pins);
        }
        else if (pins != _pins)
        {
            throw new BoardFaultException(
                $"I2C bus {id} is open with its clock on GPIO {_pins.Clock} and its data on GPIO {_pins.Data}. "
                + $"Other pins would cut its devices off: keep those{(chip.Series.Buses == 1 ? "" : $", or use bus {3 - id}")}.");
        }
        else if (_devices.Find(other => other.BusSpeed < device.BusSpeed) is { } slower)
        {
            throw new BoardFaultException(
                $"A new device would put all of I2C bus {id} in {device.BusSpeed}, "
                + $"though the one at 0x{slower.DeviceAddress:X2} asked for {slower.BusSpeed}. Ask for no more than that.");
        }

        _devices.Add(device);
    }

    internal void Close(I2cConnectionSettings device)
    {
        if (_devices.Remove(device) && _devices.Count == 0)
        {
            chip.Pins.Release(_pins.Clock);
            chip.Pins.Release(_pins.Data);
        }
    }

    /// <summary>False if no chip answers, and then nothing is received.</summary>
    internal bool Transfer(int address, ReadOnlySpan<byte> sent, Span<byte> received)
    {
        if (_devices.Count == 0)
        {
            throw new InvalidOperationException($"I2C bus {id} was used after its last device was disposed of.");
        }

        if (sent.IsEmpty && received.IsEmpty)
        {
            throw new BoardFaultException(
                "An I2C transfer of no bytes sends no address either, so its result means nothing. "
                + "To look for a chip, read a byte.");
        }

        byte[] answer = new byte[received.Length];
        bool touchAnswers = chip.I2cPeripheral?.Transfer(_pins.Clock, _pins.Data, address, sent, answer) == true;
        bool modelAnswers = chip.I2cModels.GetValueOrDefault(address)?.Transfer(sent, answer) == true;
        if (touchAnswers && modelAnswers)
        {
            throw new BoardFaultException(
                $"Two chips answer at 0x{address:X2} on I2C bus {id}: the touch controller and an attached one.");
        }

        if (touchAnswers || modelAnswers)
        {
            answer.CopyTo(received);
        }

        return touchAnswers || modelAnswers;
    }

    internal void Reset() => _devices.Clear();

    private void Claim((int Clock, int Data) pins)
    {
        chip.Pins.Owners.Claim(pins.Clock, Clock.ToString(), output: true);
        try
        {
            chip.Pins.Owners.Claim(pins.Data, Data.ToString(), output: true);
        }
        catch (BoardFaultException)
        {
            chip.Pins.Release(pins.Clock);
            throw;
        }

        _pins = pins;
    }
}
