using System;

namespace PanelFw.Kiosk;

/// <summary>
/// Keeps a kiosk that crashes from doing so in a loop. After three in a row it starts without its bundle, to say why and
/// take an upload; if even that crashes, it waits.
/// </summary>
internal static class Crashes
{
    internal const int TooMany = 3;

    // A kiosk that has run this long is well.
    internal const int Recovered = 60_000;

    // How long it goes without its bundle, or waits, before it tries again.
    internal const int Rest = 600_000;

    private const int LongestCause = 100;

    /// <summary>Records an exception that nothing handled, and says how many milliseconds to wait before rebooting.</summary>
    /// <param name="storage">Where the settings are.</param>
    /// <param name="problem">The exception.</param>
    /// <param name="resting">Whether the kiosk that crashed was <see cref="KioskApp.IsResting"/>.</param>
    /// <param name="grave">Whether it is to rest at once.</param>
    public static int Record(IStorage storage, Exception problem, bool resting, bool grave = false)
    {
        try
        {
            Settings settings = new(storage);
            char[] cause = (problem.GetType().Name + ": " + problem.Message).ToCharArray();
            settings.Cause = new string(cause, 0,
                cause.Length <= LongestCause ? cause.Length : LongestCause - ((cause[LongestCause] & 0xFC00) == 0xDC00 ? 1 : 0));
            settings.Crashes = grave ? TooMany : settings.Crashes + 1;
            return settings.Save() && settings.Crashes <= TooMany && !resting ? 0 : Rest;
        }
        catch (System.IO.IOException)
        {
            return Rest;
        }
    }
}
