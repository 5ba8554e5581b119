using System;
using PanelFw.Raster;
using PanelFw.Ui;

namespace PanelFw.Kiosk;

[Flags]
internal enum WidgetOptions
{
    Hidden = 1,
    Disabled = 2,
    Kept = 4,
    Masked = 8,
    Ink = 16,
    Ranged = 32,
    Valued = 64,
}

/// <summary>
/// Makes a widget from its record in a version 1 bundle. There every kind has the same fields: "size" is an alignment, a
/// step or room, and "extra" is answers, a PIN or drawing commands.
/// </summary>
internal static class WholeRecord
{
    /// <summary>Adds it to a page, and gives it back if its value is to be kept.</summary>
    internal static Widget? Read(Unpacker record, Page page, Bundle bundle, Font[] fonts)
    {
        WidgetKind kind = (WidgetKind)record.Number(0, (int)WidgetKind.Canvas);
        WidgetOptions options = (WidgetOptions)record.Number();
        int size = record.Number();
        string id = record.Text(), text = record.Text(), extra = record.Text(), actions = record.Text();
        Widget widget = WidgetKinds.Create(kind, size, kind == WidgetKind.Dialog ? extra : "", bundle);
        widget.Id = id == "" ? "-" : id;
        widget.Tag = actions == "" ? null : actions;
        page.Add(widget, record.Number(), record.Number(), record.Number(), record.Number());
        widget.Color = record.Number();
        widget.Font = fonts[record.Number(0, fonts.Length - 1)];
        widget.Drag = (DragAxes)record.Number(0, (int)DragAxes.Both);
        widget.Visible = (options & WidgetOptions.Hidden) == 0;
        widget.Enabled = (options & WidgetOptions.Disabled) == 0;
        Fill(widget, options, size, text, extra, bundle);
        int minimum = record.Number(), maximum = record.Number(), value = record.Number();
        if ((options & WidgetOptions.Ranged) != 0)
        {
            widget.SetRange(minimum, maximum);
        }

        if ((options & WidgetOptions.Valued) != 0)
        {
            widget.Value = value;
        }

        widget.Prepare();
        widget.Changed = Changes.None;
        return (options & WidgetOptions.Kept) != 0 ? widget : null;
    }

    private static void Fill(Widget widget, WidgetOptions options, int size, string text, string extra, Bundle bundle)
    {
        switch (widget)
        {
            case Keypad keypad:
                keypad.Hint = text;
                keypad.Masked = (options & WidgetOptions.Masked) != 0;
                keypad.Pin = extra == "" ? null : extra;
                break;
            case PictureBox box:
                bundle.ShowPicture(box, text);
                break;
            case DrawingArea area:
                if ((options & WidgetOptions.Ink) != 0)
                {
                    area.TakeInk();
                }

                area.DrawAll(extra, bundle.Stage);
                break;
            case Slider slider:
                slider.Step = size;
                break;
            case Label label:
                label.Align = (TextAlign)Widget.Clamp(size, 0, (int)TextAlign.Right);
                label.Text = text;
                break;
            default:
                widget.Text = text;
                break;
        }
    }
}
