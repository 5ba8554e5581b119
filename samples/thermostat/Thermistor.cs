using System.Device.Adc;

/// <summary>An NTC thermistor of 10 kΩ at 25 °C, with a B of 3950 K, at the foot of a divider with 10 kΩ.</summary>
internal sealed class Thermistor(AdcChannel channel)
{
    /// <summary>What is read from a wire that is cut or shorted.</summary>
    internal const int Unknown = int.MinValue;

    private const int Coldest = -200;
    private const int Step = 50;
    private const int Samples = 8;

    // What an ideal ADC reads at -20 °C, -15 °C and so on: 4095 / (1 + exp(B / 298.15 - B / T)).
    private readonly short[] _readings = [3740, 3629, 3495, 3337, 3156, 2955, 2738, 2510, 2278, 2048, 1825, 1614, 1419, 1241, 1081, 940, 815];

    /// <summary>The temperature in tenths of a degree, or <see cref="Unknown"/>.</summary>
    internal int Read()
    {
        int sum = 0;
        for (int i = 0; i < Samples; i++)
        {
            sum += channel.ReadValue();
        }

        int reading = sum / Samples;
        for (int i = 1; i < _readings.Length; i++)
        {
            int colder = _readings[i - 1], warmer = _readings[i];
            if (reading <= colder && reading > warmer)
            {
                int span = colder - warmer;
                return Coldest + ((i - 1) * Step) + ((((colder - reading) * Step) + (span / 2)) / span);
            }
        }

        return Unknown;
    }
}
