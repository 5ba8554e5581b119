using PanelFw.Kiosk;
using PanelFw.Ui;

namespace PanelFw.Network;

/// <summary>Sets a kiosk's clocks from the runtime's, which SNTP sets.</summary>
internal static class NetworkClock
{
    /// <summary>The start of 2026, in ticks. A clock that shows less has not been set.</summary>
    internal const long Plausible = 639_028_224_000_000_000;

    private const int Soon = 1000;
    private const int Later = 600_000;

    /// <summary>
    /// Gives the milliseconds until it is worth doing again. Without a time zone, only the host knows what the clocks should
    /// show.
    /// </summary>
    internal static int Set(KioskApp kiosk, long utcTicks)
    {
        if (!kiosk.Bundle.HasZone)
        {
            return Later;
        }

        bool isSet = utcTicks >= Plausible
            && kiosk.Interpreter.Answer("time " + TimeFormat.Write(WallClock.Format, utcTicks) + "Z") == "ok";
        return isSet ? Later : Soon;
    }
}
