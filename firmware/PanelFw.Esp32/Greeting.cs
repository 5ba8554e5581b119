using System;

namespace PanelFw.Esp32;

/// <summary>The line on the USB port by which <c>panel flash</c> knows whether the firmware has started.</summary>
internal static class Greeting
{
    /// <summary>Call once the first picture is on the glass.</summary>
    internal static void Started() =>
        Print("started with " + nanoFramework.Runtime.Native.GC.Run(false) + " bytes of heap free.");

    internal static void Failed(string why) => Print("failed: " + why.Split('\n')[0]);

    internal static void Failed(Exception problem) => Failed(problem.GetType().Name + ": " + problem.Message);

    private static void Print(string text)
    {
        Version version = typeof(Greeting).Assembly.GetName().Version!;
        UsbConsole.WriteLine("PanelFw " + version.Major + "." + version.Minor + "." + version.Build + " " + text);
    }
}
