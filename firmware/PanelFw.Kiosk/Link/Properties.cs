using System;
using PanelFw.Commands;
using PanelFw.Display;
using PanelFw.Ui;

namespace PanelFw.Kiosk;

/// <summary>Widgets' properties, by their names on the link.</summary>
internal static class Properties
{
    internal const string NoIcon = "none";

    internal static bool HasText(Widget widget) =>
        widget is not (Slider or ProgressBar or Chart or DrawingArea or Clock or Keypad { For: not null });

    internal static bool HasValue(Widget widget) =>
        HasRange(widget) || widget is Toggle or Checkbox or Button { Latch: true } or ListBox or Dropdown or Dialog;

    internal static bool HasIcon(Widget widget) => widget is Button or Label or Toggle or Checkbox or Card;

    internal static bool CanErase(Widget widget) => widget is Chart or DrawingArea or ListBox or Dropdown or Field;

    internal static ListBox? ListOf(Widget widget) => widget is Dropdown dropdown ? dropdown.List : widget as ListBox;

    internal static string Get(Widget widget, string name) => Checked(widget, name) switch
    {
        "text" => HostLink.Quoted(widget.Text),
        "value" => widget.FormatNumber(widget.Value),
        "min" => widget.FormatNumber(widget.Minimum),
        "max" => widget.FormatNumber(widget.Maximum),
        "visible" => widget.Visible ? "1" : "0",
        "enabled" => widget.Enabled ? "1" : "0",
        "icon" => IconOf(widget),
        _ => widget.Color == Colors.None ? "theme" : "#" + widget.Color.ToString("X6").ToLower(),
    };

    internal static void Set(Widget widget, string name, Arguments line, Bundle bundle)
    {
        switch (Checked(widget, name))
        {
            case "text": SetText(widget, line.Text(), bundle); break;
            case "value":
                widget.Value = line.LastValue("The value", widget, widget.Minimum, widget.Maximum, widget.Extras.Clamps);
                break;
            case "min":
                widget.SetRange(line.LastValue("The minimum", widget, -widget.ValueLimit, widget.Maximum, false), widget.Maximum);
                break;
            case "max":
                widget.SetRange(widget.Minimum, line.LastValue("The maximum", widget, widget.Minimum, widget.ValueLimit, false));
                break;
            case "visible": widget.Visible = line.LastNumber("Visible", 0, 1) != 0; break;
            case "enabled": widget.Enabled = line.LastNumber("Enabled", 0, 1) != 0; break;
            case "icon": bundle.ShowIcon(widget, line.LastWord("The icon")); break;
            default: widget.Color = line.LastColor(); break;
        }
    }

    internal static void SetText(Widget widget, string text, Bundle bundle)
    {
        if (widget is PictureBox box)
        {
            bundle.ShowPicture(box, text);
        }
        else
        {
            widget.Text = text;
        }
    }

    internal static string IconOf(Widget widget) => widget.Icon is StoredIcon icon ? icon.Name : NoIcon;

    internal static string Checked(Widget widget, string name) => name switch
    {
        "text" when HasText(widget) => name,
        "value" when HasValue(widget) => name,
        "min" or "max" when HasRange(widget) => name,
        "icon" when HasIcon(widget) => name,
        "visible" or "enabled" or "color" => name,
        _ => throw new FormatException(LineReader.Quote(widget.Id) + " has no " + LineReader.Quote(name) + ". It has: "
            + (HasText(widget) ? "text, " : "")
            + (HasValue(widget) ? "value, " : "")
            + (HasRange(widget) ? "min, max, " : "")
            + (HasIcon(widget) ? "icon, " : "")
            + "visible, enabled, color."),
    };

    private static bool HasRange(Widget widget) =>
        widget is Label or Slider or ProgressBar or Gauge or Chart or Arc or CustomWidget;
}
