namespace PanelFw.VirtualBoard;

/// <summary>
/// The chip's two converters, which the runtime numbers as one: ADC1 is channels 0 to 9, and ADC2 is 10 to 19.
/// On a C3 they are 0 to 4, and 5.
/// </summary>
internal sealed class AdcUnit(Pins pins)
{
    /// <summary>What the runtime gives as the number of channels, on every chip.</summary>
    internal const int Channels = 20;
    internal const int FullScale = 4095;

    private const int FirstOfAdc2 = 10;
    private const int Adc2OfC3 = 5;
    private const int NoPin = -1;

    // A classic ESP32's channel 8 is its uncalibrated thermometer, for which any reading will do. 9 was its Hall sensor.
    private const int Thermometer = 8;
    private const int ThermometerReading = 128;

    private static readonly int[] s_classicPins =
        [36, 37, 38, 39, 32, 33, 34, 35, NoPin, NoPin, 4, 0, 2, 15, 13, 12, 14, 27, 25, 26];

    // A channel may be open any number of times.
    private readonly int[] _openings = new int[Channels];

    /// <summary>The GPIO of a channel, or -1 if it has none.</summary>
    internal static int PinOf(ChipKind chip, int channel) =>
        channel >= chip.Series().AdcChannels ? NoPin
        : chip.IsC3() ? channel
        : chip.IsS3() ? channel + 1
        : s_classicPins[channel];

    internal static bool Reaches(ChipKind chip, int pin) =>
        pin != NoPin && Enumerable.Range(0, Channels).Any(channel => PinOf(chip, channel) == pin);

    internal void Open(int channel)
    {
        int count = pins.Chip.Series().AdcChannels;
        if (channel < 0 || channel >= count)
        {
            string numbering = pins.Chip.IsC3() ? "on the GPIOs of those numbers" : "and are not numbered as the GPIOs are";
            throw new ArgumentException($"There is no ADC channel {channel}. They are 0 to {count - 1}, {numbering}.");
        }

        if (pins.Chip.IsC3() && channel == Adc2OfC3)
        {
            throw new BoardFaultException(
                $"ADC channel {channel} of an ESP32-C3 cannot be used: "
                + "it is on ADC2, which ESP-IDF does not support on that chip. Use channels 0 to 4, GPIO 0 to 4.");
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

        if (channel >= FirstOfAdc2 && pins.Chip.IsClassic())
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
