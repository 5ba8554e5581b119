using PanelFw.VirtualBoard;

namespace nanoFramework.Runtime.Native;

public enum RebootOption
{
    NormalReboot = 0,
}

internal static class GC
{
    // The virtual board has no heap of its own, so it answers as one with PSRAM would. The cost meter counts the firmware's.
    public static uint Run(bool compactHeap)
    {
        _ = compactHeap;
        return 3_700_000;
    }
}

internal static class ExecutionConstraint
{
    public static void Install(int timeout, int priority)
    {
        _ = priority;
        Esp32Chip.Current.TimeLimit.Set(timeout);
    }
}

// The runtime's is a plain exception with no message. This one's kind and message are for the tool to report.
internal sealed class ConstraintException()
    : TimeoutException("The code does not return, so the screen and the host link would stand still. Do a little in each Tick.");

public static class Power
{
    // Here it returns, with the chip as after a reset, and whoever ran Main runs it again.
    public static void RebootDevice(RebootOption rebootOption = RebootOption.NormalReboot)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual((int)rebootOption, 0);
        Esp32Chip.Current.Reset();
    }
}
