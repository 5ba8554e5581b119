using System;
using PanelFw.Kiosk;
using PanelFw.Ui;

namespace PanelFw.Network;

/// <summary>
/// Gives a message's payload to a widget. It never passes through the interpreter, so it cannot become a command.
/// </summary>
internal static class Payloads
{
    /// <summary>What a reading shows while it has no value.</summary>
    internal const string Blank = "-";

    // Changing a text's case copies it several times over, so what cannot be a number is refused first.
    private const int LongestNumber = 40;

    /// <summary>False if the widget does not take it, and so keeps what it had.</summary>
    internal static bool Set(Widget widget, EntryTraits traits, string payload, Bundle bundle)
    {
        try
        {
            if ((traits & EntryTraits.Numeric) == 0)
            {
                Properties.SetText(widget, payload, bundle);
                return true;
            }

            if (payload.Length > LongestNumber)
            {
                return false;
            }

            SetValue(widget, payload.Trim().ToLower(), bundle);
            return true;
        }
        catch (Exception problem)
            when (problem is FormatException or ArgumentException or InvalidOperationException or OutOfMemoryException)
        {
            return false;
        }
    }

    private static void SetValue(Widget widget, string payload, Bundle bundle)
    {
        // Home Assistant says so of a sensor that has no reading. An old one would mislead.
        if (widget is Label && payload is "unavailable" or "unknown" or "none" or "null")
        {
            widget.Text = Blank;
            return;
        }

        bool isSwitch = widget.Maximum == 1 && widget.Minimum == 0 && widget.Decimals == 0;
        string number = isSwitch && payload is "on" or "true" ? "1" : isSwitch && payload is "off" or "false" ? "0" : payload;
        Properties.Set(widget, "value", new Arguments(number, null), bundle);
    }
}
