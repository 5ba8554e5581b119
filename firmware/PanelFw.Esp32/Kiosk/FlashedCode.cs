using System;
using PanelFw.Kiosk;
using PanelFw.VirtualBoard;

namespace PanelFw.Esp32;

/// <summary>The user's code that this firmware has, if any. For the device, <c>panel build</c> writes this class.</summary>
internal static class FlashedCode
{
    internal static ICode? Create() => (ICode?)VirtualThread.FlashedCode?.Invoke();

    /// <summary>Lets the simulator say where an exception came from. The device has no line numbers.</summary>
    internal static void Report(Exception problem) => VirtualThread.Report(problem);
}
