namespace PanelFw.VirtualBoard;

/// <summary>The chip's two converters, which the runtime numbers as one: ADC1 is channels 0 to 9, and ADC2 is 10 to 19.</summary>
internal sealed class AdcUnit(Pins pins)
{
    internal const int Channels = 20;
    internal const int FullScale = 4095;

    private const int FirstOfAdc2 = 10;
    private const int NoPin = -1;

    // A classic ESP32's channel 8 is its uncalibrated thermometer, for which any reading will do. 9 was its Hall sensor.
    private const int Thermometer = 8;
    private const int ThermometerReading = 128;

    private static readonly int[] s_classicPins =
        [36, 37, 38, 39, 32, 33, 34, 35, NoPin, NoPin, 4, 0, 2, 15, 13, 12, 14, 27, 25, 26];

    // A channel may be open any number of times.
    private readonly int[] _openings = new int[Channels];

    /// <summary>The GPIO of a channel, or -1 if it has none.</summary>
    internal static int PinOf(ChipKind chip, int channel) => chip.IsS3() ? channel + 1 : s_classicPins[channel];

    internal static bool Reaches(ChipKind chip, int pin) =>
        pin != NoPin && Enumerable.Range(0, Channels).Any(channel => PinOf(chip, channel) == pin);

    internal void Open(int channel)
    {
        if (channel is < 0 or >= Channels)
        {
            throw new ArgumentException(
                $"There is no ADC channel {channel}. They are 0 to {Channels - 1}, and are not numbered as the GPIOs are.");
        }

        int pin = PinOf(pins.Chip, channel);
        if (pin != NoPin && _openings[channel] == 0)
        {
            pins.Owners.Claim(pin, $"ADC channel {channel}", output: false, PinRole.Analog);
        }

        _openings[channel]++;
    }

    internal int Read(int channel)
    {
        int pin = PinOf(pins.Chip, channel);
        if (pin == NoPin)
        {
            return channel == Thermometer
                ? ThermometerReading
                : throw new ArgumentException($"ADC channel {channel} was the Hall sensor, which the runtime no longer reads.");
        }

        if (channel >= FirstOfAdc2 && !pins.Chip.IsS3())
        {
            throw new BoardFaultException(
                $"ADC channel {channel}, GPIO {pin}, cannot be read: "
                + "it is on ADC2, which Wi-Fi holds, and the runtime starts Wi-Fi by itself. "
                + "Use channels 0 to 7, GPIO 32 to 39.");
        }

        return pins.Reading(pin);
    }

    internal void Close(int channel)
    {
        if (--_openings[channel] == 0)
        {
            pins.Release(PinOf(pins.Chip, channel));
        }
    }
}
