using System;
using PanelFw.Raster;
using PanelFw.Ui;

namespace PanelFw.Kiosk;

/// <summary>A widget's fields. A bundle's record and the changes that are made to it later are in the same form.</summary>
internal static class WidgetRecord
{
    /// <summary>Makes a widget as it was written, on no page.</summary>
    internal static Widget Read(Fields record, PagedBundle bundle)
    {
        WidgetKind kind = WidgetKind.Label;
        int room = 0;
        string lines = "";
        while (record.Next() && record.Tag < (int)WidgetTag.Id)
        {
            switch ((WidgetTag)record.Tag)
            {
                case WidgetTag.Kind: kind = (WidgetKind)record.Number; break;
                case WidgetTag.Room: room = record.Number; break;
                default: lines = record.Text(); break;
            }
        }

        // The id is always there, and has ended that loop.
        Widget widget = kind != WidgetKind.Custom ? WidgetKinds.Create(kind, room, lines, bundle)
            : bundle.Code?.CreateWidget(lines) ?? throw new NotSupportedException("The bundle needs its C#. Flash the kiosk.");
        widget.Id = record.Text();
        Apply(record, widget, bundle);
        widget.ResetChanges();
        return widget;
    }

    /// <summary>Makes changes again. Where they show was worked out when they were first made.</summary>
    internal static void Restore(Fields changes, Widget widget, PagedBundle bundle)
    {
        Page? owner = widget.Owner;
        widget.Owner = null;
        Apply(changes, widget, bundle);
        widget.Owner = owner;
    }

    /// <summary>The fields that make a widget as it was written into this one.</summary>
    internal static FieldWriter ChangesOf(Widget widget, INativeCode native)
    {
        FieldWriter record = new();
        Changes changed = widget.Changed;
        if ((changed & Changes.Place) != 0)
        {
            record.Pair((int)WidgetTag.Place, widget.Left | (widget.Top << 16), widget.BoxWidth | (widget.BoxHeight << 16));
        }

        if (widget.ChangedArea is { Width: > 0 } altered)
        {
            record.Number((int)WidgetTag.Altered, Half(altered.X) | (Half(altered.Y) << 8)
                | (Half(altered.X + altered.Width - 1) << 16) | (Half(altered.Y + altered.Height - 1) << 24));
        }

        if ((changed & Changes.Color) != 0)
        {
            record.Number((int)WidgetTag.Color, widget.Color);
        }

        if ((changed & Changes.Visible) != 0)
        {
            record.Number((int)WidgetTag.Visible, widget.Shown ? 1 : 0);
        }

        if ((changed & Changes.Enabled) != 0)
        {
            record.Number((int)WidgetTag.Enabled, widget.Enabled ? 1 : 0);
        }

        if ((changed & Changes.Icon) != 0)
        {
            record.Bytes((int)WidgetTag.Icon, native.Encode(Properties.IconOf(widget)));
        }

        if (widget is ListBox or Dropdown)
        {
            ListChanges(widget, record, native);
        }
        else
        {
            ReadingChanges(widget, record, native);
        }

        return record;
    }

    private static void Apply(Fields record, Widget widget, PagedBundle bundle)
    {
        while (record.Next())
        {
            switch ((WidgetTag)record.Tag)
            {
                case WidgetTag.Place:
                    Place(widget, BitConverter.ToInt32(record.Data, record.At), BitConverter.ToInt32(record.Data, record.At + 4));
                    break;
                case WidgetTag.Actions: widget.Tag = record.Text(); break;
                case WidgetTag.Font: widget.Font = bundle.FontAt(record.Number); break;
                case WidgetTag.Color: widget.Color = record.Number; break;
                case WidgetTag.Drag: widget.Drag = (DragAxes)record.Number; break;
                case WidgetTag.Visible: widget.Visible = record.Number != 0; break;
                case WidgetTag.Enabled: widget.Enabled = record.Number != 0; break;
                case WidgetTag.Range:
                    widget.SetRange(BitConverter.ToInt32(record.Data, record.At),
                        BitConverter.ToInt32(record.Data, record.At + 4));
                    break;
                case WidgetTag.Value: widget.Value = record.Number; break;
                case WidgetTag.Text: widget.Text = record.Text(); break;
                case WidgetTag.Decimals: widget.EditExtras(Changes.None).Decimals = record.Number; break;
                case WidgetTag.Unit: widget.EditExtras(Changes.None).Unit = record.Text(); break;
                case WidgetTag.Clamps: widget.EditExtras(Changes.None).Clamps = true; break;
                case WidgetTag.Radius: widget.EditExtras(Changes.None).Radius = record.Number; break;
                case WidgetTag.Border: widget.EditExtras(Changes.None).Border = record.Number; break;
                case WidgetTag.TextColor: widget.EditExtras(Changes.None).TextColor = record.Number; break;
                case WidgetTag.Shadow: widget.EditExtras(Changes.None).ShadowReach = Shadows.Reach; break;
                case WidgetTag.IconSize: widget.EditExtras(Changes.None).IconSize = record.Number; break;
                case WidgetTag.Icon: widget.Icon = bundle.IconFor(widget, record.Text()); break;
                default: ApplyOwn(record, widget, bundle); break;
            }
        }
    }

    /// <summary>Takes a field that only some kinds of widget have. One that leads to another takes that too.</summary>
    private static void ApplyOwn(Fields record, Widget widget, PagedBundle bundle)
    {
        int number = record.Number;
        switch ((WidgetTag)record.Tag)
        {
            case WidgetTag.Align when widget is Clock clock: clock.Align = (TextAlign)number; break;
            case WidgetTag.Align: ((Label)widget).Align = (TextAlign)number; break;
            case WidgetTag.Step when widget is Arc arc: arc.Step = number; break;
            case WidgetTag.Step: ((Slider)widget).Step = number; break;
            case WidgetTag.Hint: widget.Characters = record.Text().ToCharArray(); break;
            case WidgetTag.Masked when widget is Field field: field.Masked = true; break;
            case WidgetTag.Masked: ((Keypad)widget).Masked = true; break;
            case WidgetTag.Pin: ((Keypad)widget).Pin = record.Text(); break;
            case WidgetTag.For: ((Keypad)widget).For = record.Text().Split('\n'); break;
            case WidgetTag.Ground when widget is Arc arc: arc.Ground = number; break;
            case WidgetTag.Ground: ((Keypad)widget).Ground = number; break;
            case WidgetTag.Ink: ((DrawingArea)widget).TakeInk(); break;
            case WidgetTag.Draw: ((DrawingArea)widget).DrawAll(record.Text(), bundle.Stage); break;
            case WidgetTag.Picture: bundle.ShowPicture((PictureBox)widget, record.Text()); break;
            case WidgetTag.OuterEdge when widget is Arc arc: arc.Dial = ReadDial(record); break;
            case WidgetTag.OuterEdge: ((Gauge)widget).Dial = ReadDial(record); break;
            case WidgetTag.Altered: widget.ChangedArea = Doubled(number); break;
            case WidgetTag.Scroll: ((ListBox)widget).Scroll = number; break;
            case WidgetTag.Latch: ((Button)widget).Latch = true; break;
            case WidgetTag.Repeat: ((Button)widget).Repeat = true; break;
            case WidgetTag.Tab: ((Button)widget).Tab = record.Text(); break;
            case WidgetTag.SeriesColor when record.Next(): ((Chart)widget).AddSeries(record.Text(), number); break;
            case WidgetTag.Bars: ((Chart)widget).Bars = true; break;
            case WidgetTag.Scale: ((Chart)widget).ShowsScale = true; break;
            case WidgetTag.NoCard when widget is Chart chart: chart.HasCard = false; break;
            case WidgetTag.NoCard: ((Gauge)widget).HasCard = false; break;
        }
    }

    private static int Half(int edge) => Widget.Clamp(edge >> 1, 0, byte.MaxValue);

    private static Area Doubled(int halves)
    {
        int left = halves & 0xFF, top = (halves >> 8) & 0xFF;
        return new Area().Set(
            2 * left, 2 * top, 2 * (((halves >> 16) & 0xFF) + 1 - left), 2 * (((halves >> 24) & 0xFF) + 1 - top));
    }

    private static Dial ReadDial(Fields record)
    {
        byte[] outer = record.Bytes();
        record.Next();
        return new Dial(outer, record.Bytes());
    }

    private static void Place(Widget widget, int corner, int size) =>
        widget.Place(corner & 0xFFFF, corner >> 16, size & 0xFFFF, size >> 16);

    // New items set a list's range, and clear its choice.
    private static void ListChanges(Widget list, FieldWriter record, INativeCode native)
    {
        if ((list.Changed & Changes.Text) != 0)
        {
            record.Bytes((int)WidgetTag.Text, native.Encode(list.Text));
        }

        record.Number((int)WidgetTag.Value, list.Value);
        if (list is ListBox box)
        {
            record.Number((int)WidgetTag.Scroll, box.Scroll);
        }
    }

    // A new range may have cut the value, and a new value replaces a label's text.
    private static void ReadingChanges(Widget widget, FieldWriter record, INativeCode native)
    {
        Changes changed = widget.Changed;
        if ((changed & Changes.Range) != 0)
        {
            record.Pair((int)WidgetTag.Range, widget.Minimum, widget.Maximum);
        }

        bool hasValue = (changed & (Changes.Range | Changes.Value)) != 0;
        if (hasValue)
        {
            record.Number((int)WidgetTag.Value, widget.Value);
        }

        if (hasValue && widget is Label ? widget.Text != widget.FormatWithUnit(widget.Value) : (changed & Changes.Text) != 0)
        {
            record.Bytes((int)(widget is PictureBox ? WidgetTag.Picture : WidgetTag.Text), native.Encode(widget.Text));
        }
    }
}
