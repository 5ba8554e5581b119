using PanelFw.VirtualBoard;

namespace System.Device.Gpio;

public sealed class GpioPin : IDisposable
{
    private readonly Esp32Chip _chip;
    private PinValueChangedEventHandler? _handlers;

    internal GpioPin(Esp32Chip chip, int pinNumber, PinMode mode)
    {
        (_chip, PinNumber) = (chip, pinNumber);
        Check(mode);
        (string use, bool output, PinRole role) = Purpose(mode);
        Pins.Owners.Claim(pinNumber, use, output, role);
        Enter(mode);
    }

    public event PinValueChangedEventHandler ValueChanged
    {
        add => SetHandlers(_handlers + value);
        remove => SetHandlers(_handlers - value);
    }

    public int PinNumber { get; }

    // It holds back events, but not Read.
    public TimeSpan DebounceTimeout
    {
        get;
        set
        {
            (TimeSpan old, TimeSpan period) = (PinEvents.TimerPeriod(field), PinEvents.TimerPeriod(value));
            field = IsOutput || old == TimeSpan.Zero || period == TimeSpan.Zero || period == old
                ? value
                : throw new BoardFaultException(
                    $"GPIO {PinNumber} would keep its first DebounceTimeout. Set it to zero before setting another.");
        }
    }

    internal PinMode Mode { get; private set; }

    internal bool IsDisposed { get; private set; }

    private Pins Pins => _chip.Pins;

    private bool IsOutput => Mode >= PinMode.Output;

    public PinMode GetPinMode()
    {
        ObjectDisposedException.ThrowIf(IsDisposed, this);
        return Mode;
    }

    public bool IsPinModeSupported(PinMode pinMode)
    {
        ObjectDisposedException.ThrowIf(IsDisposed, this);
        return Supports(Pins.Chip, PinNumber, pinMode);
    }

    public void SetPinMode(PinMode value)
    {
        ObjectDisposedException.ThrowIf(IsDisposed, this);
        Check(value);
        (string use, bool output, PinRole role) = Purpose(value);
        Pins.Owners.Change(PinNumber, use, output, role);
        Enter(value);
    }

    public PinValue Read()
    {
        ObjectDisposedException.ThrowIf(IsDisposed, this);
        if (IsOutput && Pins.Written(PinNumber) && Pins.Owners.IsUsers(PinNumber))
        {
            throw new BoardFaultException(
                $"GPIO {PinNumber} is high, but would read low: the runtime turns an output's input off. "
                + "Remember what was written, or use Toggle.");
        }

        _chip.PinReads++;
        bool high = Pins.Sense(PinNumber);
        _chip.Events.Notice(PinNumber, high);
        return high;
    }

    // With a handler, each write is an event, whether it changes the level or not.
    public void Write(PinValue value)
    {
        ObjectDisposedException.ThrowIf(IsDisposed, this);
        Pins.Drive(PinNumber, (bool)value);
        if (_handlers is not null)
        {
            _chip.Events.Post(Raise, (bool)value);
        }
    }

    public void Toggle()
    {
        ObjectDisposedException.ThrowIf(IsDisposed, this);
        bool high = !Pins.Written(PinNumber);
        if (high && _handlers is not null)
        {
            throw new BoardFaultException(
                $"Toggle would report GPIO {PinNumber}'s rise to ValueChanged as Falling, since an output reads low. Use Write.");
        }

        Write(high);
    }

    public void Dispose()
    {
        if (!IsDisposed)
        {
            (IsDisposed, _handlers) = (true, null);
            _chip.Events.Unwatch(PinNumber);
            Pins.Release(PinNumber);
        }
    }

    // The runtime allows an input-only pin the pull resistors that it does not have.
    internal static bool Supports(ChipKind chip, int pin, PinMode mode) =>
        chip.Has(pin) && mode <= (chip.IsInputOnly(pin) ? PinMode.InputPullUp : PinMode.OutputOpenSourcePullDown);

    private static (string Use, bool Output, PinRole Role) Purpose(PinMode mode) =>
        mode >= PinMode.Output ? ("an output", true, PinRole.Output) : ("an input", false, PinRole.Input);

    private void Check(PinMode mode)
    {
        if (mode is PinMode.InputPullUp or PinMode.InputPullDown && Pins.Chip.IsInputOnly(PinNumber))
        {
            Pins.Owners.RefuseIfReserved(PinNumber, "an input");
            throw new BoardFaultException($"GPIO {PinNumber} cannot be pulled up or down: pins 34 to 39 have no resistors.");
        }

        if (mode is < PinMode.Input or >= PinMode.OutputOpenSource)
        {
            throw new BoardFaultException(
                $"GPIO {PinNumber} cannot be {mode}: "
                + "an ESP32 has no such mode, and the runtime makes an open drain of an open source.");
        }
    }

    private void Enter(PinMode mode)
    {
        Mode = mode;
        Pins.SetMode(PinNumber, mode);
        Listen(_handlers);
    }

    private void SetHandlers(PinValueChangedEventHandler? handlers)
    {
        ObjectDisposedException.ThrowIf(IsDisposed, this);
        if (IsOutput && Pins.Written(PinNumber))
        {
            throw new BoardFaultException(
                $"Changing the ValueChanged handlers of GPIO {PinNumber} would drop it from high to low: "
                + "the runtime sets its mode again. Do it before writing.");
        }

        Listen(handlers);
        _handlers = handlers;
    }

    private void Listen(PinValueChangedEventHandler? handlers)
    {
        if (handlers is null || IsOutput)
        {
            _chip.Events.Unwatch(PinNumber);
            return;
        }

        if (!_chip.Gpio.HasInterrupts)
        {
            throw new ArgumentException(
                $"GPIO {PinNumber} can have no events: a GpioController has been disposed of, which ends them until a restart.");
        }

        _chip.Events.Watch(PinNumber, () => DebounceTimeout, Raise);
    }

    private void Raise(bool high) =>
        _handlers?.Invoke(this, new PinValueChangedEventArgs(high ? PinEventTypes.Rising : PinEventTypes.Falling, PinNumber));
}
