using System;
using PanelFw.Kiosk;

namespace PanelFw.Network;

/// <summary>What a message may have the kiosk do.</summary>
internal static class Requests
{
    /// <summary>Runs a payload as one line of the host link, and gives the answer; or null for a blank one.</summary>
    internal static string? Answer(KioskApp kiosk, string? line, bool mayUpload)
    {
        if (line == "")
        {
            return null;
        }

        if (line == null || !IsOneLine(line))
        {
            return "error A command is one line of UTF-8, of at most " + HostLink.LongestLine + " characters.";
        }

        // `when` runs whatever follows it.
        return !mayUpload && new Arguments(line, null).Word("") is "upload" or "data" or "commit" or "when"
            ? "error This panel's settings allow no uploads over MQTT."
            : kiosk.RunHostLine(line);
    }

    /// <summary>Sets the page or else the backlight. False if the payload is not one.</summary>
    internal static bool SetPageOrBacklight(KioskApp kiosk, bool isPage, string? payload)
    {
        try
        {
            if (isPage)
            {
                kiosk.Navigate(kiosk.View.Find(payload ?? ""));
            }
            else
            {
                kiosk.Settings.SetBrightness(new Arguments(payload ?? "", null).LastValue("", 0, 1, 100, false));
            }

            return true;
        }
        catch (FormatException)
        {
            return false;
        }
    }

    private static bool IsOneLine(string line)
    {
        char[] characters = line.ToCharArray();
        bool isValid = characters.Length <= HostLink.LongestLine;
        for (int i = 0; isValid && i < characters.Length; i++)
        {
            isValid = characters[i] is >= ' ' or '\t';
        }

        return isValid;
    }
}
