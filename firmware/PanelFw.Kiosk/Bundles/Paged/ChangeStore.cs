using System;
using PanelFw.Ui;

namespace PanelFw.Kiosk;

/// <summary>
/// What the host or a finger has changed on pages that are not open. For most widgets that is a record of a few bytes. One
/// that holds more, such as a chart's samples or a canvas's drawing, or that is a layer's, is kept as it is.
/// </summary>
internal sealed class ChangeStore(int pages, INativeCode native)
{
    /// <summary>
    /// The page that a kept widget is on meanwhile, if the user's code might change it there. It is never shown.
    /// </summary>
    internal Page? OffscreenPage;

    // A page's changes are pairs of these fields.
    private const int IndexTag = 0;
    private const int RecordTag = 1;

    private readonly byte[]?[] _records = new byte[pages][];
    private Holder? _held;

    /// <summary>The changes of a widget, or null.</summary>
    internal Fields? Of(int page, int index)
    {
        if (_records[page] is not { } changes)
        {
            return null;
        }

        for (Fields fields = new(changes, 0, changes.Length, native); fields.Next();)
        {
            bool found = fields.Number == index;
            fields.Next();
            if (found)
            {
                return fields.Record();
            }
        }

        return null;
    }

    /// <summary>Takes out a widget that was kept as it is, if there is one.</summary>
    internal Widget? TakeHeld(int key)
    {
        for (Holder? holder = _held, before = null; holder != null; before = holder, holder = holder.Next)
        {
            if (holder.Key == key)
            {
                if (before == null)
                {
                    _held = holder.Next;
                }
                else
                {
                    before.Next = holder.Next;
                }

                return holder.Widget;
            }
        }

        return null;
    }

    /// <summary>Clears the keypads and the fields. One that has been typed on is kept as it is.</summary>
    internal void ClearEntries()
    {
        for (Holder? holder = _held; holder != null; holder = holder.Next)
        {
            holder.Widget.Clear();
        }
    }

    /// <summary>Has a page make every widget that has changed. Their changes are then theirs alone.</summary>
    internal void MakeAll(StoredPage page, PagedBundle bundle)
    {
        int number = page.Number;
        if (_records[number] is { } changes)
        {
            _records[number] = null;
            for (Fields fields = new(changes, 0, changes.Length, native); fields.Next();)
            {
                Widget widget = page.Get(fields.Number);
                fields.Next();
                WidgetRecord.Restore(fields.Record(), widget, bundle);
            }
        }

        for (Holder? holder = _held; holder != null; holder = holder.Next)
        {
            if (page.NumberOf(holder.Key) is >= 0 and var index)
            {
                page.Get(index);
            }
        }
    }

    /// <summary>Stores the changes of those of a page's widgets that have been made.</summary>
    internal void Put(StoredPage open)
    {
        try
        {
            _records[open.Number] = Records(open);
        }
        catch (OutOfMemoryException)
        {
            native.CompactHeap();
            _records[open.Number] = Records(open);
        }

        Widget[] widgets = open.Page.Widgets;
        for (int i = 0; i != widgets.Length; i++)
        {
            if (widgets[i].Changed != Changes.None && open.KeepsWhole(i))
            {
                widgets[i].Owner = OffscreenPage;
                _held = new Holder(open.KeyOf(open.Numbers[i]), widgets[i]) { Next = _held };
            }
        }
    }

    private static bool Holds(short[] numbers, int number)
    {
        foreach (short each in numbers)
        {
            if (each == number)
            {
                return true;
            }
        }

        return false;
    }

    private byte[]? Records(StoredPage open)
    {
        FieldWriter all = new();
        byte[] before = _records[open.Number] ?? new byte[0];
        for (Fields fields = new(before, 0, before.Length, native); fields.Next();)
        {
            int index = fields.Number;
            fields.Next();
            if (!Holds(open.Numbers, index))
            {
                all.Number(IndexTag, index);
                all.Bytes(RecordTag, before, fields.At, fields.Number);
            }
        }

        Widget[] widgets = open.Page.Widgets;
        for (int i = 0; i != widgets.Length; i++)
        {
            // A clock is given the time again when it is shown.
            Widget widget = widgets[i];
            widget.Changed &= widget is Clock && !open.KeepsWhole(i) ? ~Changes.Text : ~Changes.None;
            if (widget.Changed != Changes.None && !open.KeepsWhole(i)
                && WidgetRecord.ChangesOf(widget, native) is { IsEmpty: false } changes)
            {
                all.Number(IndexTag, open.Numbers[i]);
                all.Record(RecordTag, changes);
            }
        }

        return all.IsEmpty ? null : all.ToBytes();
    }

    private sealed class Holder(int key, Widget widget)
    {
        internal readonly int Key = key;
        internal readonly Widget Widget = widget;
        internal Holder? Next;
    }
}
