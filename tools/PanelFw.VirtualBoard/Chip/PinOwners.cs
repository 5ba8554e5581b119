namespace PanelFw.VirtualBoard;

/// <summary>Who has each GPIO, and which ones the board keeps from the user's code.</summary>
internal sealed class PinOwners
{
    private readonly Dictionary<int, Owner> _owners = [];
    private Dictionary<int, string>? _reserved;

    internal ChipKind Chip { get; set; }

    /// <summary>
    /// For a program with a Main of its own, which opens the board's hardware whenever it likes: the pins of that hardware.
    /// </summary>
    internal int[]? BoardPins { get; set; }

    /// <summary>Whether the board's own hardware is open, so that whatever is opened now is the user's.</summary>
    internal bool UserHasBegun => _reserved is not null;

    /// <summary>The user's pins in order, less those of buses.</summary>
    internal IEnumerable<(int Pin, PinRole Role)> UserPins => _owners
        .Where(pair => pair.Value is { IsUser: true, Role: not null })
        .Select(pair => (pair.Key, pair.Value.Role!.Value))
        .Order();

    internal void Reserve(IReadOnlyDictionary<int, string> uses) => _reserved = new Dictionary<int, string>(uses);

    internal bool IsUsers(int pin) => _owners.GetValueOrDefault(pin) is { IsUser: true };

    internal PinRole? Role(int pin) => _owners.GetValueOrDefault(pin)?.Role;

    internal void RefuseIfReserved(int pin, string use)
    {
        if (_reserved?.GetValueOrDefault(pin) is { } boardUse)
        {
            throw Fault(pin, use, $"the board uses it as {boardUse}");
        }
    }

    internal void Claim(int pin, string use, bool output, PinRole? role = null)
    {
        RefuseIfReserved(pin, use);
        Take(pin, new Owner(use, role, UserHasBegun || BoardPins?.Contains(pin) == false), output);
    }

    /// <summary>Claims a pin for the board's own hardware, whether it is reserved or not.</summary>
    internal void ClaimForBoard(int pin, string use, bool output) => Take(pin, new Owner(use, null, IsUser: false), output);

    /// <summary>Gives an open pin another use, under the same owner.</summary>
    internal void Change(int pin, string use, bool output, PinRole role) =>
        _owners[pin] = Chip.Refusal(pin, output) is { } reason
            ? throw Fault(pin, use, reason)
            : _owners[pin] with { Use = use, Role = role };

    internal void Release(int pin) => _owners.Remove(pin);

    internal void Reset()
    {
        _owners.Clear();
        _reserved = null;
    }

    private static BoardFaultException Fault(int pin, string use, string reason) => new($"GPIO {pin} cannot be {use}: {reason}.");

    private void Take(int pin, Owner owner, bool output)
    {
        string? reason = Chip.Refusal(pin, output)
            ?? (_owners.TryGetValue(pin, out Owner? other) ? $"it is already {other.Use}" : null);
        _owners[pin] = reason is null ? owner : throw Fault(pin, owner.Use, reason);
    }

    private sealed record Owner(string Use, PinRole? Role, bool IsUser);
}
