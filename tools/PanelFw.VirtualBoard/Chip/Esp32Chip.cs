using System.Diagnostics.CodeAnalysis;
using nanoFramework.Hardware.Esp32;

namespace PanelFw.VirtualBoard;

/// <summary>
/// An ESP32 as nanoFramework presents it: pins, their peripherals, and a clock that only waits and transfers move.
/// </summary>
internal sealed class Esp32Chip
{
    private static readonly AsyncLocal<Esp32Chip?> s_current = new();
    private readonly SpiBus[] _buses = new SpiBus[2];
    private readonly I2cBus[] _i2cBuses;

    internal Esp32Chip()
    {
        Uart = new VirtualUart(() => Now);
        Events = new PinEvents(Pins, () => Now);
        Functions = new PinFunctions(this);
        Pwm = new PwmUnit(Pins);
        _i2cBuses = [new I2cBus(this, 1), new I2cBus(this, 2)];
        Reset();
    }

    internal event Action<int>? Slept;

    /// <summary>The chip that the calling code runs on.</summary>
    internal static Esp32Chip Current =>
        s_current.Value ?? throw new InvalidOperationException("Firmware on the desktop must run inside DevBoard.Run.");

    internal Pins Pins { get; } = new();

    internal ChipSeries Series => Pins.Chip.Series();

    internal IEnumerable<SpiBus> SpiBuses => _buses.Take(Series.Buses);

    internal IEnumerable<I2cBus> I2cBuses => _i2cBuses.Take(Series.Buses);

    internal PinEvents Events { get; }

    internal PinFunctions Functions { get; }

    internal GpioRegistry Gpio { get; private set; } = new();

    internal AdcUnit Adc { get; private set; }

    internal PwmUnit Pwm { get; }

    internal VirtualFlash Flash { get; } = new();

    internal VirtualUart Uart { get; }

    internal VirtualNetwork Network { get; } = new();

    internal Printout Printout { get; } = new();

    internal List<ISpiPeripheral> Peripherals { get; } = [];

    internal II2cPeripheral? I2cPeripheral { get; set; }

    /// <summary>The chips that are on every I2C bus, by address.</summary>
    internal Dictionary<int, II2cModel> I2cModels { get; } = [];

    internal TimeSpan Now { get; set; }

    /// <summary>How many SPI devices the firmware has opened. On the device each leaves garbage when it is closed.</summary>
    internal int SpiOpenings { get; set; }

    /// <summary>How often the firmware has read a pin. On the device each read makes a PinValue on the heap.</summary>
    internal int PinReads { get; set; }

    internal TimeLimit TimeLimit { get; } = new();

    internal object? Flashed { get; set; }

    internal Func<object>? FlashedCode { get; set; }

    internal Action<Exception>? Crashed { get; set; }

    internal bool HasGraphics { get; set; }

    internal (nanoFramework.UI.SpiConfiguration Spi, nanoFramework.UI.ScreenConfiguration Screen)? Graphics { get; set; }

    internal void ClaimAssigned(DeviceFunction function, bool output) =>
        Pins.Owners.Claim(Functions.Required(function), function.ToString(), output);

    internal I2cBus I2c(int id) =>
        Series.HasBus(id)
            ? _i2cBuses[id - 1]
            : throw new ArgumentException($"There is no I2C bus {id}. {Series.BusesOnOffer}");

    internal SpiBus Spi(int id) =>
        Series.HasBus(id)
            ? _buses[id - 1]
            : throw new BoardFaultException($"There is no SPI bus {id}. {Series.BusesOnOffer}");

    [MemberNotNull(nameof(Adc))]
    internal void Reset()
    {
        (_buses[0], _buses[1], Graphics) = (new SpiBus(this, 1), new SpiBus(this, 2), null);
        Gpio.DisposeAll();
        (Gpio, Adc) = (new GpioRegistry(), new AdcUnit(Pins));
        Array.ForEach(_i2cBuses, bus => bus.Reset());
        Pwm.Reset();
        Events.Reset();
        Functions.Reset();
        Pins.ReleaseAll();
        Uart.Close();
        Network.Reset();
        Flash.CloseAll();
        Printout.Flush();
        TimeLimit.Reset();
    }

    internal void Run(Action firmware)
    {
        Esp32Chip? outer = s_current.Value;
        s_current.Value = this;
        try
        {
            firmware();
        }
        finally
        {
            s_current.Value = outer;
        }
    }

    internal void Sleep(int milliseconds)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(milliseconds);
        Pwm.CheckOutputs();
        int slept = TimeLimit.Allow(milliseconds);
        Now += TimeSpan.FromMilliseconds(slept);
        Slept?.Invoke(slept);
        TimeLimit.Spend(slept);
        Events.Raise();
    }
}
