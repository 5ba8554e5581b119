using PanelFw.Esp32;

namespace PanelFw.Device;

/// <summary>Gets the USB cable back for nanoff from a kiosk that has its host link on it.</summary>
internal static class UsbCable
{
    internal const string LastResort =
        "If its kiosk has the link on the USB cable and does not let go of it, use 'panel flash --runtime --erase'.";

    // Time for a kiosk to start, since the board has usually just been reset.
    private static readonly TimeSpan s_timeout = TimeSpan.FromSeconds(10);
    private static readonly TimeSpan s_reboot = TimeSpan.FromSeconds(1);

    /// <summary>False if no such kiosk answers. A runtime that has the cable takes the line for noise.</summary>
    internal static async Task<bool> ReleaseAsync(string port, Terminal terminal, CancellationToken cancel)
    {
        terminal.Say("  nanoff did not connect. Looking for a kiosk with its link on the USB cable");
        using (HostPort host = new(port, UsbLinkRules.Link.Baud))
        {
            if (!await host.RepeatUntilAnsweredAsync(UsbReleaseWatch.Line, LinkAnswer.IsOk, s_timeout, TextWriter.Null, cancel))
            {
                return false;
            }
        }

        terminal.Say("  It has released the cable. Its link is off until a kiosk has been flashed");
        await Task.Delay(s_reboot, cancel);
        return true;
    }
}
