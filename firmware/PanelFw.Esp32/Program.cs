using PanelFw.Raster;
using PanelFw.Samples;

namespace PanelFw.Esp32;

/// <summary>The firmware's entry point.</summary>
public static class Program
{
    // Held here for good: a collected pin is released, and the backlight with it.
    private static Hardware? s_hardware;

    /// <summary>Shows the test card.</summary>
    public static void Main()
    {
        s_hardware = new Hardware(Board.Configured());
        new Canvas(s_hardware.Screen).Render(new TestCard().Draw);
        s_hardware.SetBacklight(100);
        Thread.Sleep(System.Threading.Timeout.Infinite);
    }
}
