namespace PanelFw.VirtualBoard;

/// <summary>
/// An ESP32 with a panel wired to it. Whatever would fail or misbehave on the real one is a <see cref="BoardFaultException"/>.
/// </summary>
public sealed class DevBoard : ISpiPeripheral
{
    private readonly Esp32Chip _chip = new();
    private readonly DisplayModule _display;
    private readonly PanelModel _panel;
    private readonly Finger? _finger;

    /// <summary>Powers up a board.</summary>
    public DevBoard(DisplayModule display, TouchModule? touch = null)
    {
        _display = display;
        _panel = PanelModel.For(display, () => Now);
        _chip.Peripherals.Add(this);
        _chip.Slept += milliseconds => Trace?.Write($"W {milliseconds}\n");
        _chip.Pins.Changed += (pin, high) =>
        {
            if (pin == display.Reset)
            {
                Trace?.Write(high ? "R 1\n" : "R 0\n");
                _panel.SetResetLine(high, clockHigh: _chip.Pins.Level(display.Sck) == true);
            }
        };
        if (touch is not null)
        {
            _finger = new Finger(touch, display, () => Now);
            TouchModels.Attach(touch, _finger, _chip);
        }
    }

    /// <summary>
    /// The firmware has slept for so many milliseconds. This is the moment to look at the board and to work it.
    /// </summary>
    public event Action<int> Slept { add => _chip.Slept += value; remove => _chip.Slept -= value; }

    /// <summary>Pixels are about to be written to a window, in the controller's addresses as they were set up.</summary>
    internal event Action<System.Drawing.Rectangle> WindowOpened
    {
        add => _panel.WindowOpened += value;
        remove => _panel.WindowOpened -= value;
    }

    /// <summary>The firmware has finished a line on the USB port.</summary>
    internal event Action<string> LinePrinted
    {
        add => _chip.Printout.LinePrinted += value;
        remove => _chip.Printout.LinePrinted -= value;
    }

    /// <summary>The internal drive.</summary>
    internal VirtualFlash Flash => _chip.Flash;

    /// <summary>The latest lines that the firmware has printed on the USB port.</summary>
    internal IReadOnlyList<string> Printed => _chip.Printout.Lines;

    /// <summary>The wire to the host.</summary>
    internal VirtualUart Uart => _chip.Uart;

    /// <summary>The Wi-Fi, and what lies beyond it.</summary>
    internal VirtualNetwork Network => _chip.Network;

    /// <summary>The board description that the firmware was built with, for its Main to find.</summary>
    internal object? Flashed { get => _chip.Flashed; set => _chip.Flashed = value; }

    /// <summary>Makes the user's code that the firmware was built with, if it has any.</summary>
    internal Func<object>? FlashedCode { get => _chip.FlashedCode; set => _chip.FlashedCode = value; }

    /// <summary>Takes each exception that ends the kiosk's Main.</summary>
    internal Action<Exception>? Crashed { get => _chip.Crashed; set => _chip.Crashed = value; }

    /// <summary>
    /// How many SPI devices the firmware has opened, and how often it has read a pin. Both make garbage on the device.
    /// </summary>
    internal (int SpiOpenings, int PinReads) Garbage => (_chip.SpiOpenings, _chip.PinReads);

    /// <summary>Whether an input with no pull resistor, which nothing drives, reads low instead of being a fault.</summary>
    internal bool FloatingInputsReadLow
    {
        get => _chip.Pins.FloatingInputsReadLow;
        set => _chip.Pins.FloatingInputsReadLow = value;
    }

    /// <summary>
    /// The pins that were opened since <see cref="Reserve"/> and are open still, in order, less those of buses.
    /// Looking changes nothing.
    /// </summary>
    internal PinState[] UserPins => [.. _chip.Pins.Owners.UserPins.Select(use => _chip.Pins.Look(use.Pin, use.Role))];

    /// <summary>The chip, which decides what each pin can do.</summary>
    public ChipKind Chip { get => _chip.Pins.Chip; init => _chip.Pins.Owners.Chip = value; }

    /// <summary>Whether the runtime on the chip has native graphics.</summary>
    public bool HasGraphics { get => _chip.HasGraphics; set => _chip.HasGraphics = value; }

    /// <summary>
    /// Takes a line for each event on the panel's bus: <c>C 2A</c>, <c>D 0000013F</c>, <c>W 120</c>, <c>R 0</c>.
    /// </summary>
    public TextWriter? Trace { get; set; }

    /// <summary>The time since power-up. Only waits and transfers move it.</summary>
    public TimeSpan Now => _chip.Now;

    /// <summary>The SPI calls that have reached the panel.</summary>
    public long SpiCalls { get; private set; }

    /// <summary>The bytes that have reached the panel.</summary>
    public long SpiBytes { get; private set; }

    /// <summary>How brightly the backlight shines, from 0 to 1.</summary>
    public double Brightness => _display.Backlight < 0 ? 1
        : _chip.Pins.HighShare(_display.Backlight) is not { } level ? 0
        : _display.BacklightActiveLow ? 1 - level : level;

    /// <summary>Runs firmware on this board.</summary>
    public void Run(Action firmware) => _chip.Run(firmware);

    /// <summary>
    /// Resets the chip, as its button would. The drive, the panel and whatever was set from outside stay as they are.
    /// </summary>
    public void Reset() => _chip.Reset();

    /// <summary>
    /// The glass as it looks now, held so that a picture turned this many degrees clockwise stands upright.
    /// Any backlight at all shows it fully.
    /// </summary>
    public Picture Look(int rotation)
    {
        Picture glass = _panel.Glass().Upright(rotation);
        return Brightness > 0 ? glass : new Picture(glass.Width, glass.Height, (_, _) => 0);
    }

    /// <summary>Puts a finger on, or moves it to, a pixel of the glass held as for <see cref="Look"/>.</summary>
    public void Touch(int x, int y, int rotation)
    {
        Finger finger = _finger ?? throw new InvalidOperationException("This board has no touch screen.");
        (int right, int bottom) = (_display.Width - 1, _display.Height - 1);
        finger.Place = rotation switch
        {
            0 => (x, y),
            90 => (right - y, x),
            180 => (right - x, bottom - y),
            _ => (y, bottom - x),
        };
        finger.Contact.Held = true;
    }

    /// <summary>Lifts the finger.</summary>
    public void Lift() => _finger?.Contact.Held = false;

    /// <summary>Holds or lets go of a button that closes a pin to ground.</summary>
    public void SetButton(int pin, bool held)
    {
        _chip.Pins.Inputs.Remove(pin);
        _chip.Pins.Buttons.TryAdd(pin, new BouncingContact(() => Now, pin));
        _chip.Pins.Buttons[pin].Held = held;
    }

    /// <summary>
    /// Drives a digital input from outside, with no bounce. Each edge raises <c>ValueChanged</c> when the firmware next sleeps.
    /// </summary>
    public void SetInput(int pin, bool high)
    {
        _chip.Pins.Inputs[Existing(pin)] = high;
        _chip.Events.Sample(pin);
    }

    /// <summary>Sets what the ADC reads on a GPIO, from 0 to 4095. Until then it reads 2048.</summary>
    public void SetAnalog(int pin, int reading)
    {
        if (!AdcUnit.Reaches(Chip, pin))
        {
            throw new ArgumentOutOfRangeException(
                nameof(pin), pin, "No ADC channel reads this GPIO. Give the number of the pin, not of its channel.");
        }

        ArgumentOutOfRangeException.ThrowIfNegative(reading);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(reading, AdcUnit.FullScale);
        _chip.Pins.Readings[pin] = reading;
    }

    /// <summary>
    /// The level that the chip drives a pin to. Null if it drives none, as with an open drain that has let go,
    /// or if PWM pulses it.
    /// </summary>
    public bool? Output(int pin) => _chip.Pins.HighShare(Existing(pin)) switch { 0 => false, 1 => true, _ => null };

    /// <summary>The share of the time that the chip drives a pin high, from 0 to 1.</summary>
    public double DutyCycle(int pin) => _chip.Pins.HighShare(Existing(pin)) ?? 0;

    /// <summary>
    /// Adds a chip that answers at a 7-bit address on whichever I2C bus the program opens. It replaces one attached there before.
    /// </summary>
    public void Attach(int address, II2cModel model)
    {
        ArgumentNullException.ThrowIfNull(model);
        if (!I2cBus.IsAddress(address))
        {
            throw new ArgumentOutOfRangeException(nameof(address), address, "An I2C address is 0 to 0x7F.");
        }

        _chip.I2cModels[address] = model;
    }

    /// <summary>Resets the panel's controller behind the firmware's back, as a dip in the supply would.</summary>
    public void Glitch() => _panel.PowerUp();

    /// <summary>
    /// Marks the moment between opening the board's own hardware and making the user's code. Until <see cref="Reset"/>,
    /// taking one of these pins is a fault that names its use.
    /// </summary>
    internal void Reserve(IReadOnlyDictionary<int, string> uses) => _chip.Pins.Owners.Reserve(uses);

    /// <summary>
    /// Says that the user's own Main will run. Every pin but these is the user's, and an endless sleep never returns.
    /// </summary>
    internal void ExpectProgram(int[] boardPins) => _chip.Pins.Owners.BoardPins = boardPins;

    void ISpiPeripheral.Exchange(SpiSignal signal, ReadOnlySpan<byte> sent, Span<byte> received)
    {
        bool selected = _display.ChipSelect < 0 || _chip.Pins.Level(_display.ChipSelect) == false;
        if (!selected && !received.IsEmpty && signal.Miso == _display.Miso && _display.Controller == "ILI9488")
        {
            throw new BoardFaultException(
                $"An ILI9488 never lets go of its SDO, so nothing else can be read on GPIO {signal.Miso}. Leave SDO open.");
        }

        if (!selected || (signal.Sck, signal.Mosi) != (_display.Sck, _display.Mosi))
        {
            return;
        }

        bool isData = Driven(_display.DataCommand, "data/command");
        if (!isData && _display.Reset >= 0)
        {
            Driven(_display.Reset, "reset");
        }

        SpiCalls++;
        SpiBytes += sent.Length;
        Trace?.Write(isData
            ? $"D {Convert.ToHexString(sent)}\n"
            : string.Concat(sent.ToArray().Select(command => $"C {command:X2}\n")));
        _panel.Receive(signal, isData, sent);
    }

    private int Existing(int pin) =>
        Chip.Has(pin) ? pin : throw new ArgumentOutOfRangeException(nameof(pin), pin, "The chip has no such GPIO.");

    private bool Driven(int pin, string line) =>
        _chip.Pins.Level(pin)
            ?? throw new BoardFaultException($"The panel's {line} line, GPIO {pin}, is floating. Open it as an output first.");
}
