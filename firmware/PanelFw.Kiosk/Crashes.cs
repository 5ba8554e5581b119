using System;

namespace PanelFw.Kiosk;

/// <summary>
/// Keeps a kiosk that crashes from doing so in a loop. After three in a row it starts in safe mode: without its bundle, to
/// say why and take an upload; if even that crashes, it waits.
/// </summary>
internal static class Crashes
{
    internal const int TooMany = 3;

    // After running this long, a kiosk forgets its crashes.
    internal const int StableAfter = 60_000;

    // How long it stays in safe mode, or waits, before it tries its bundle again.
    internal const int SafeModeTime = 600_000;

    private const int LongestCause = 100;

    /// <summary>Records an exception that nothing handled, and says how many milliseconds to wait before rebooting.</summary>
    /// <param name="storage">Where the settings are.</param>
    /// <param name="problem">The exception.</param>
    /// <param name="wasInSafeMode">Whether the kiosk that crashed was <see cref="KioskApp.IsInSafeMode"/>.</param>
    /// <param name="forcesSafeMode">Whether this one crash is enough for safe mode.</param>
    public static int Record(IStorage storage, Exception problem, bool wasInSafeMode, bool forcesSafeMode = false)
    {
        try
        {
            Settings settings = new(storage);
            char[] cause = (problem.GetType().Name + ": " + problem.Message).ToCharArray();
            settings.Cause = new string(cause, 0,
                cause.Length <= LongestCause ? cause.Length : LongestCause - ((cause[LongestCause] & 0xFC00) == 0xDC00 ? 1 : 0));
            settings.Crashes = forcesSafeMode ? TooMany : settings.Crashes + 1;
            return settings.Save() && settings.Crashes <= TooMany && !wasInSafeMode ? 0 : SafeModeTime;
        }
        catch (System.IO.IOException)
        {
            return SafeModeTime;
        }
    }
}
