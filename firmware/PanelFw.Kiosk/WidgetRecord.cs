using System;
using PanelFw.Raster;
using PanelFw.Ui;

namespace PanelFw.Kiosk;

/// <summary>The kinds of widget, by their numbers in a bundle.</summary>
internal enum WidgetKind
{
    Label,
    Card,
    Button,
    Toggle,
    Slider,
    Progress,
    Gauge,
    Chart,
    List,
    Picture,
    Qr,
    NumberPad,
    Keyboard,
    Dialog,
    Canvas,
}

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

/// <summary>Makes a widget from its record in a bundle.</summary>
internal static class WidgetRecord
{
    /// <summary>Adds it to a page, and gives it back if its value is to be kept.</summary>
    internal static Widget? Read(Unpacker record, Page page, Assets assets)
    {
        WidgetKind kind = (WidgetKind)record.Number(0, (int)WidgetKind.Canvas);
        WidgetOptions options = (WidgetOptions)record.Number();
        int size = record.Number();
        string id = record.Text(), text = record.Text(), extra = record.Text(), actions = record.Text();
        Widget widget = Create(kind, size, extra, assets);
        widget.Id = id == "" ? "-" : id;
        widget.Tag = actions == "" ? null : actions;
        page.Add(widget, record.Number(), record.Number(), record.Number(), record.Number());
        widget.Color = record.Number();
        widget.Font = assets.Fonts[record.Number(0, assets.Fonts.Length - 1)];
        widget.Drag = (DragAxes)record.Number(0, (int)DragAxes.Both);
        widget.Visible = (options & WidgetOptions.Hidden) == 0;
        widget.Enabled = (options & WidgetOptions.Disabled) == 0;
        Fill(widget, options, text, extra, assets);
        int minimum = record.Number(), maximum = record.Number(), value = record.Number();
        if ((options & WidgetOptions.Ranged) != 0)
        {
            widget.SetRange(minimum, maximum);
        }

        if ((options & WidgetOptions.Valued) != 0)
        {
            widget.Value = value;
        }

        return (options & WidgetOptions.Kept) != 0 ? widget : null;
    }

    private static Widget Create(WidgetKind kind, int size, string extra, Assets assets) => kind switch
    {
        WidgetKind.Label => new Label { Align = (TextAlign)Widget.Clamp(size, 0, (int)TextAlign.Right) },
        WidgetKind.Card => new Card(),
        WidgetKind.Button => new Button(),
        WidgetKind.Toggle => new Toggle(),
        WidgetKind.Slider => new Slider { Step = size },
        WidgetKind.Progress => new ProgressBar(),
        WidgetKind.Gauge => new Gauge(),
        WidgetKind.Chart => new Chart(size),
        WidgetKind.List => new ListBox(),
        WidgetKind.Picture => new PictureBox(),
        WidgetKind.Qr => new QrCode(),
        WidgetKind.NumberPad => new NumberPad(size),
        WidgetKind.Keyboard => new Keyboard(size),
        WidgetKind.Dialog => new Dialog(extra.Split('\n')),
        _ => new DrawingArea(size, assets),
    };

    private static void Fill(Widget widget, WidgetOptions options, string text, string extra, Assets assets)
    {
        if (widget is Keypad keypad)
        {
            keypad.Hint = text;
            keypad.Masked = (options & WidgetOptions.Masked) != 0;
            keypad.Pin = extra == "" ? null : extra;
        }
        else if (widget is PictureBox box)
        {
            assets.Show(box, text);
        }
        else if (widget is DrawingArea area)
        {
            if ((options & WidgetOptions.Ink) != 0)
            {
                area.TakeInk();
            }

            foreach (string command in extra.Split('\n'))
            {
                area.Draw(command);
            }
        }
        else
        {
            widget.Text = text;
        }
    }
}
