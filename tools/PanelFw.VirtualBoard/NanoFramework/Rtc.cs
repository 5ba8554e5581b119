using PanelFw.VirtualBoard;

namespace nanoFramework.Runtime.Native;

internal static class Rtc
{
    // It is the clock that SNTP sets. The runtime takes whole seconds, and a reset keeps the time.
    public static bool SetSystemTime(DateTime time)
    {
        DateTime whole = new(time.Ticks - (time.Ticks % TimeSpan.TicksPerSecond), DateTimeKind.Utc);
        Esp32Chip.Current.Network.PoweredUpAt = whole - Esp32Chip.Current.Now;
        return true;
    }
}
