using nanoFramework.Hardware.Esp32;

namespace PanelFw.VirtualBoard;

/// <summary>The runtime's table of which pin each function gets when its device is opened.</summary>
internal sealed class PinFunctions(Esp32Chip chip)
{
    private const int NoPin = -1;

    private static readonly Dictionary<DeviceFunction, int> s_classicDefaults = new()
    {
        [DeviceFunction.SPI1_MOSI] = 23,
        [DeviceFunction.SPI1_MISO] = 25,
        [DeviceFunction.SPI1_CLOCK] = 19,
        [DeviceFunction.I2C1_DATA] = 18,
        [DeviceFunction.I2C1_CLOCK] = 19,
        [DeviceFunction.I2C2_DATA] = 25,
        [DeviceFunction.I2C2_CLOCK] = 26,

        // These two sensors read no pin, but are listed under those that they would disturb.
        [DeviceFunction.ADC1_CH8] = 36,
        [DeviceFunction.ADC1_CH9] = 39,
    };

    // These are the flash's pins and the USB port's.
    private static readonly Dictionary<DeviceFunction, int> s_c3Defaults = new()
    {
        [DeviceFunction.SPI1_MOSI] = 16,
        [DeviceFunction.SPI1_MISO] = 17,
        [DeviceFunction.SPI1_CLOCK] = 15,
        [DeviceFunction.I2C1_DATA] = 18,
        [DeviceFunction.I2C1_CLOCK] = 19,
    };

    private readonly Dictionary<DeviceFunction, int> _assigned = [];

    private ChipKind Kind => chip.Pins.Chip;

    private Dictionary<DeviceFunction, int>? Defaults => Kind.IsC3() ? s_c3Defaults : Kind.IsS3() ? null : s_classicDefaults;

    internal void Assign(int pin, DeviceFunction function)
    {
        if (!Enum.IsDefined(function))
        {
            throw new ArgumentException($"There is no pin function {function}.");
        }

        // Naming an open I2C bus's own pins again changes nothing, and is how a program joins the touch controller's bus.
        if (!chip.I2cBuses.Any(bus => bus.Uses(pin, function)))
        {
            chip.Pins.Owners.RefuseIfReserved(pin, function.ToString());
        }

        if (function >= DeviceFunction.ADC1_CH0)
        {
            throw new ArgumentException(
                $"The runtime refuses to assign {function}: the ADC's pins are fixed. Just open the channel.");
        }

        RefuseIfAbsent(function);
        if (function < DeviceFunction.I2C1_DATA)
        {
            chip.Spi(Device(function)).Assign((SpiLine)Line(function), pin);
        }

        _assigned[function] = pin;
    }

    /// <summary>A function's pin, or -1 if it has none.</summary>
    internal int PinOf(DeviceFunction function)
    {
        if (_assigned.TryGetValue(function, out int pin) || Defaults?.TryGetValue(function, out pin) == true)
        {
            return pin;
        }

        return function is >= DeviceFunction.ADC1_CH0 and <= DeviceFunction.ADC1_CH19
            ? AdcUnit.PinOf(Kind, Line(function))
            : NoPin;
    }

    internal int Required(DeviceFunction function) =>
        PinOf(function) is not NoPin and var pin
            ? pin
            : throw new BoardFaultException($"{function} has no pin. Assign one before opening.");

    /// <summary>The number of the first PWM function that has a pin, if any has.</summary>
    internal int? PwmOn(int pin) =>
        _assigned.Where(pair => pair.Value == pin && pair.Key >= DeviceFunction.PWM1).Min(pair => (int?)Device(pair.Key));

    internal void Reset() => _assigned.Clear();

    private static int Device(DeviceFunction function) => ((int)function >> 8) & 0xFF;

    private static int Line(DeviceFunction function) => (int)function & 0xFF;

    private void RefuseIfAbsent(DeviceFunction function)
    {
        ChipSeries series = Kind.Series();
        string absent = $"An {series.Name} has no {function}";
        if (function >= DeviceFunction.PWM1 && Device(function) > series.PwmChannels)
        {
            throw new BoardFaultException(
                $"{absent}, and assigning it overwrites other memory. Use PWM1 to PWM{series.PwmChannels}.");
        }

        if (function is DeviceFunction.I2C2_DATA or DeviceFunction.I2C2_CLOCK && !series.HasBus(Device(function)))
        {
            throw new BoardFaultException($"{absent}, and assigning it overwrites other memory. Use I2C1.");
        }
    }
}
