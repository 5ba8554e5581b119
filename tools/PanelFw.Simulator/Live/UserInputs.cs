using System.Collections.Concurrent;
using PanelFw.VirtualBoard;

namespace PanelFw.Simulator;

/// <summary>
/// The inputs that the user's code has opened, and what they have been set to. A crash releases the pins, but their controls must
/// stay, since the cause may be what they are set to.
/// </summary>
internal sealed class UserInputs
{
    private readonly Dictionary<int, PinState> _set = [];
    private readonly ConcurrentDictionary<int, PinState> _seen = [];

    /// <summary>Sets another board's inputs as the last one's were. Other code may have other pins.</summary>
    internal void MoveTo(DevBoard board, bool isFlashed)
    {
        if (isFlashed)
        {
            _seen.Clear();
        }

        _set.Values.ToList().ForEach(input => Apply(board, input));
    }

    internal void Set(DevBoard board, int pin, int value)
    {
        if (_seen.TryGetValue(pin, out PinState? input))
        {
            value = Math.Clamp(value, 0, input.Role == PinRole.Analog ? AdcUnit.FullScale : 1);
            Apply(board, _seen[pin] = _set[pin] = input with { Value = value });
        }
    }

    /// <summary>How a test would set an input, or null if the code has no such input.</summary>
    internal string? AsTestLine(int pin, int value) => _seen.GetValueOrDefault(pin)?.Role switch
    {
        PinRole.Analog => $"analog {pin} {Math.Clamp(value, 0, AdcUnit.FullScale)}",
        PinRole.Input => $"pin {pin} {Math.Clamp(value, 0, 1)}",
        _ => null,
    };

    /// <summary>The code may have thrown before it first slept, and so before its pins were seen.</summary>
    internal void NoteCrash() => _set.ToList().ForEach(input => _seen.TryAdd(input.Key, input.Value));

    /// <summary>The pins that are open, and the inputs that have been.</summary>
    internal PinState[] Look(DevBoard board)
    {
        PinState[] open = board.UserPins;
        foreach (PinState input in open.Where(pin => pin.Role is PinRole.Input or PinRole.Analog))
        {
            _seen[input.Pin] = input;
        }

        return [.. open.UnionBy(_seen.Values, pin => pin.Pin).OrderBy(pin => pin.Pin)];
    }

    private static void Apply(DevBoard board, PinState input)
    {
        if (input.Role == PinRole.Analog)
        {
            board.SetAnalog(input.Pin, (int)input.Value);
        }
        else
        {
            board.SetInput(input.Pin, input.Value != 0);
        }
    }
}
