using System.Device.Gpio;

namespace PanelFw.VirtualBoard;

/// <summary>The levels on the chip's GPIOs, from within and from outside.</summary>
internal sealed class Pins
{
    private const int MidScale = 2048;

    private readonly Dictionary<int, PinMode> _modes = [];
    private readonly Dictionary<int, bool> _levels = [];

    /// <summary>A pin has begun to drive a new level.</summary>
    internal event Action<int, bool>? Changed;

    internal PinOwners Owners { get; } = new();

    /// <summary>The share of the time that each PWM pin is high.</summary>
    internal Dictionary<int, double> Duty { get; } = [];

    /// <summary>Contacts to ground. Where a pin can have no pull-up of its own, the board is taken to have one.</summary>
    internal Dictionary<int, BouncingContact> Buttons { get; } = [];

    /// <summary>Lines that another chip drives.</summary>
    internal Dictionary<int, Func<bool>> Signals { get; } = [];

    /// <summary>Levels that are set from outside.</summary>
    internal Dictionary<int, bool> Inputs { get; } = [];

    /// <summary>Voltages that are set from outside, as the ADC reads them.</summary>
    internal Dictionary<int, int> Readings { get; } = [];

    internal bool FloatingInputsReadLow { get; set; }

    internal ChipKind Chip => Owners.Chip;

    /// <summary>The level that the chip drives a pin to, or null if it floats.</summary>
    internal bool? Level(int pin) => _levels.TryGetValue(pin, out bool high) ? high : null;

    /// <summary>The share of the time that the chip holds a pin high, or null if it does not drive it.</summary>
    internal double? HighShare(int pin) =>
        Duty.TryGetValue(pin, out double duty) ? duty : Level(pin) switch { true => 1, false => 0, null => null };

    internal int Reading(int pin) => Readings.GetValueOrDefault(pin, MidScale);

    /// <summary>The level last written to an output. An open drain that has let go counts as high.</summary>
    internal bool Written(int pin) => Level(pin) ?? true;

    /// <summary>An output starts low.</summary>
    internal void SetMode(int pin, PinMode mode)
    {
        _modes[pin] = mode;
        _levels.Remove(pin);
        if (mode >= PinMode.Output)
        {
            _levels[pin] = false;
            Changed?.Invoke(pin, false);
        }
    }

    internal void Drive(int pin, bool high)
    {
        PinMode mode = _modes.GetValueOrDefault(pin);
        if (mode < PinMode.Output)
        {
            throw new BoardFaultException($"GPIO {pin} was written to, but it is not open as an output.");
        }

        if (Written(pin) == high)
        {
            return;
        }

        if (high && mode != PinMode.Output)
        {
            _levels.Remove(pin);
        }
        else
        {
            _levels[pin] = high;
        }

        Changed?.Invoke(pin, high);
    }

    /// <summary>Drives a pin that an SPI host has, unless it is -1.</summary>
    internal void Hold(int pin, bool high)
    {
        if (pin >= 0)
        {
            _levels[pin] = high;
        }
    }

    internal bool Sense(int pin) =>
        Level(pin) ?? SetLevel(pin) ?? Signals.GetValueOrDefault(pin)?.Invoke() ?? Undriven(pin, contact => contact.Read())
        ?? (FloatingInputsReadLow ? false : throw new BoardFaultException(
            $"GPIO {pin} was read with no pull-up or pull-down, and nothing drives it, so it floats."));

    /// <summary>A pin as an onlooker sees it. This samples no contact, since that would change how it goes on bouncing.</summary>
    internal PinState Look(int pin, PinRole role) => new(pin, role, role switch
    {
        PinRole.Input => (SetLevel(pin) ?? Undriven(pin, contact => contact.Held)) == true ? 1 : 0,
        PinRole.Output => Written(pin) ? 1 : 0,
        PinRole.Analog => Reading(pin),
        _ => Duty.GetValueOrDefault(pin),
    });

    internal void Release(int pin)
    {
        Owners.Release(pin);
        _modes.Remove(pin);
        _levels.Remove(pin);
        Duty.Remove(pin);
    }

    internal void ReleaseAll()
    {
        Owners.Reset();
        _modes.Clear();
        _levels.Clear();
        Duty.Clear();
    }

    private bool? SetLevel(int pin) => Inputs.TryGetValue(pin, out bool high) ? high : null;

    /// <summary>The level that a pin's resistor and its button give it, or null if it floats.</summary>
    private bool? Undriven(int pin, Func<BouncingContact, bool> isClosed)
    {
        PinMode mode = _modes.GetValueOrDefault(pin);
        BouncingContact? button = Buttons.GetValueOrDefault(pin);
        bool boardPullsUp = Chip.IsInputOnly(pin) && (button is not null || !Owners.IsUsers(pin));
        if (mode == PinMode.InputPullUp || boardPullsUp)
        {
            return button is null || !isClosed(button);
        }

        return mode == PinMode.InputPullDown ? false : null;
    }
}
