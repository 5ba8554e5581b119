namespace PanelFw.VirtualBoard;

/// <summary>What one series of chips has, from ESP-IDF's soc headers.</summary>
/// <param name="Name">As Espressif writes it.</param>
/// <param name="PinCount">One more than its highest GPIO.</param>
/// <param name="Buses">How many SPI buses a program can use, and as many I2C buses.</param>
/// <param name="PwmChannels">The channels of its LED controller.</param>
/// <param name="AdcChannels">The channels of its two converters together.</param>
internal sealed record ChipSeries(string Name, int PinCount, int Buses, int PwmChannels, int AdcChannels)
{
    internal static readonly ChipSeries Classic = new("ESP32", PinCount: 40, Buses: 2, PwmChannels: 16, AdcChannels: 20);
    internal static readonly ChipSeries S3 = new("ESP32-S3", PinCount: 49, Buses: 2, PwmChannels: 8, AdcChannels: 20);
    internal static readonly ChipSeries C3 = new("ESP32-C3", PinCount: 22, Buses: 1, PwmChannels: 6, AdcChannels: 6);

    /// <summary>Which buses there are, as a sentence.</summary>
    internal string BusesOnOffer => $"An {Name} offers {(Buses == 1 ? "only bus 1" : "buses 1 and 2")}.";

    internal bool HasBus(int id) => id >= 1 && id <= Buses;
}
