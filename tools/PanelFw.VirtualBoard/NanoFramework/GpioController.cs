using PanelFw.VirtualBoard;

namespace System.Device.Gpio;

// A controller owns nothing: each one reaches every pin that any has opened.
public sealed class GpioController : IDisposable
{
    private readonly Esp32Chip _chip = Esp32Chip.Current;
    private readonly GpioRegistry _firstRegistry = Esp32Chip.Current.Gpio;
    private readonly bool _isUsers = Esp32Chip.Current.Pins.Owners.UserHasBegun;
    private bool _disposed;

    public GpioController()
    {
    }

    public GpioController(PinNumberingScheme numberingScheme) => NumberingScheme = numberingScheme;

    public PinNumberingScheme NumberingScheme { get; }

    public int PinCount => _chip.Series.PinCount;

    private GpioRegistry Registry => _chip.Gpio;

    public GpioPin OpenPin(int pinNumber) => OpenPin(pinNumber, PinMode.Input);

    public GpioPin OpenPin(int pinNumber, PinMode mode)
    {
        GpioPin pin = new(_chip, pinNumber, mode);
        Registry.Opened.Add(pin);
        return pin;
    }

    public void ClosePin(int pinNumber)
    {
        _chip.Pins.Owners.RefuseIfReserved(pinNumber, "closed");
        GpioPin pin = Find(pinNumber);
        if (pin.IsDisposed && Registry.Live(pinNumber) is not null)
        {
            throw Stale(pinNumber);
        }

        pin.Dispose();
        Registry.Opened.Remove(pin);
        Registry.Callbacks.Remove(pin);
    }

    // Of the buses, only SPI marks its pins as taken. A pin that does not exist counts as open.
    public bool IsPinOpen(int pinNumber) =>
        !_chip.Pins.Chip.Has(pinNumber) || Registry.Live(pinNumber) is not null
        || _chip.SpiBuses.Any(bus => bus.Uses(pinNumber));

    public bool IsPinModeSupported(int pinNumber, PinMode mode) => GpioPin.Supports(_chip.Pins.Chip, pinNumber, mode);

    public PinMode GetPinMode(int pinNumber) => Find(pinNumber).GetPinMode();

    public void SetPinMode(int pinNumber, PinMode mode)
    {
        _chip.Pins.Owners.RefuseIfReserved(pinNumber, "given another mode");
        GpioPin pin = Usable(pinNumber);
        (pin == Find(pinNumber) ? pin : throw Stale(pinNumber)).SetPinMode(mode);
    }

    public PinValue Read(int pinNumber) => Usable(pinNumber).Read();

    public void Write(int pinNumber, PinValue value)
    {
        _chip.Pins.Owners.RefuseIfReserved(pinNumber, "written to");
        Usable(pinNumber).Write(value);
    }

    public void RegisterCallbackForPinValueChangedEvent(int pinNumber, PinEventTypes eventTypes, PinChangeEventHandler callback)
    {
        _chip.Pins.Owners.RefuseIfReserved(pinNumber, "watched");
        GpioPin pin = Find(pinNumber);
        if (Registry.Callbacks.ContainsKey(pin))
        {
            throw new BoardFaultException(
                $"GPIO {pinNumber} has a callback already. A second would replace it, and be called twice for each edge. "
                + "Register one for both edges, or use ValueChanged.");
        }

        pin.ValueChanged += Forward;
        Registry.Callbacks[pin] = (eventTypes, callback);
    }

    // It removes whichever callback the pin has.
    public void UnregisterCallbackForPinValueChangedEvent(int pinNumber, PinChangeEventHandler callback)
    {
        _ = callback;
        if (Registry.First(pinNumber) is { } pin)
        {
            pin.ValueChanged -= Forward;
            Registry.Callbacks.Remove(pin);
        }
    }

    public void Dispose()
    {
        // One from before a reset has nothing left to close.
        if (_disposed || _firstRegistry != Registry)
        {
            return;
        }

        if (_isUsers)
        {
            throw new BoardFaultException(
                "Disposing of a GpioController closes the pins of all controllers, the board's too, "
                + "and ends every pin's events. Keep the controller, and close your pins with ClosePin.");
        }

        _disposed = true;
        Registry.DisposeAll();
        Registry.HasInterrupts = false;
    }

    private static BoardFaultException Stale(int pinNumber) =>
        new(
            $"GPIO {pinNumber} was disposed of, but the controller still takes its number to mean that old GpioPin. "
            + "Close a pin with ClosePin, not Dispose.");

    private GpioPin Find(int pinNumber) =>
        Registry.First(pinNumber) ?? throw new InvalidOperationException($"GPIO {pinNumber} is not open.");

    // The entry of a pin that was disposed of goes on working if the pin has been opened again in the same mode.
    private GpioPin Usable(int pinNumber)
    {
        ObjectDisposedException.ThrowIf(_disposed, this);
        GpioPin first = Find(pinNumber);
        return Registry.Live(pinNumber) is { } live && live.Mode == first.Mode ? live : throw Stale(pinNumber);
    }

    private void Forward(object sender, PinValueChangedEventArgs change)
    {
        if (Registry.Callbacks.TryGetValue((GpioPin)sender, out (PinEventTypes Edges, PinChangeEventHandler Handler) callback)
            && callback.Edges.HasFlag(change.ChangeType))
        {
            callback.Handler(this, change);
        }
    }
}
