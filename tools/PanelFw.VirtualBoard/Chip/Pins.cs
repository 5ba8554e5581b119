using System.Device.Gpio;

namespace PanelFw.VirtualBoard;

/// <summary>The chip's GPIOs: what each may be used for, who has it, and the level it is driven to.</summary>
internal sealed class Pins
{
    private readonly Dictionary<int, string> _users = [];
    private readonly Dictionary<int, bool> _levels = [];
    private readonly HashSet<int> _pulledUp = [34, 35, 36, 37, 38, 39];

    /// <summary>A pin has begun to drive a new level.</summary>
    internal event Action<int, bool>? Changed;

    /// <summary>The share of the time that each PWM pin is high.</summary>
    internal Dictionary<int, double> Duty { get; } = [];

    /// <summary>Contacts to ground. Where a pin has no pull-up of its own, the board is taken to have one.</summary>
    internal Dictionary<int, BouncingContact> Buttons { get; } = [];

    internal bool Read(int pin) => Level(pin) ?? (_pulledUp.Contains(pin)
        ? Buttons.GetValueOrDefault(pin)?.Read() != true
        : throw new BoardFaultException($"GPIO {pin} was read with no pull-up, so it floats."));

    /// <summary>The level that the chip drives a pin to, or null if it floats.</summary>
    internal bool? Level(int pin) => _levels.TryGetValue(pin, out bool high) ? high : null;

    internal void Claim(int pin, string use, bool output)
    {
        string? reason = pin switch
        {
            < 0 or > 39 or 20 or 24 or (>= 28 and <= 31) => "an ESP32 has no such pin",
            >= 6 and <= 11 => "pins 6 to 11 belong to the flash chip",
            1 or 3 => "pins 1 and 3 carry the USB serial port",
            >= 34 when output => "pins 34 to 39 are input only",
            _ when _users.TryGetValue(pin, out string? user) => $"it is already {user}",
            _ => null,
        };
        _users[pin] = reason is null ? use : throw new BoardFaultException($"GPIO {pin} cannot be {use}: {reason}.");
    }

    internal void Open(int pin, PinMode mode)
    {
        if (pin is >= 34 and <= 39 && mode is PinMode.InputPullUp or PinMode.InputPullDown)
        {
            throw new BoardFaultException($"GPIO {pin} cannot be pulled up or down: pins 34 to 39 have no resistors.");
        }

        bool output = mode == PinMode.Output;
        Claim(pin, output ? "an output" : "an input", output);
        if (mode == PinMode.InputPullUp)
        {
            _pulledUp.Add(pin);
        }
        else if (output)
        {
            _levels[pin] = false;
            Changed?.Invoke(pin, false);
        }
    }

    internal void Release(int pin)
    {
        _users.Remove(pin);
        _levels.Remove(pin);
    }

    internal void ReleaseAll()
    {
        _users.Clear();
        _levels.Clear();
        Duty.Clear();
    }

    internal void Drive(int pin, bool high)
    {
        if ((Level(pin) ?? throw new BoardFaultException($"GPIO {pin} was written to, but it is not open as an output.")) != high)
        {
            _levels[pin] = high;
            Changed?.Invoke(pin, high);
        }
    }
}
