using System;
using PanelFw.Ui;

namespace PanelFw.Kiosk;

/// <summary>
/// An open page. A widget is made when it is touched, named or painted live, and let go again unless it has changed.
/// </summary>
internal sealed class StoredPage : IWidgetSource
{
    internal readonly Page Page;
    internal readonly int Number;

    /// <summary>The place of its stored picture, or 0 if it has none.</summary>
    internal readonly int Picture;

    /// <inheritdoc cref="PageTag.Shared"/>
    internal readonly Index? Shared;

    /// <inheritdoc cref="PageTag.SharedAreas"/>
    internal readonly byte[]? SharedAreas;

    internal readonly int CacheWords;

    /// <summary>The number of each widget that has been made, in the order that the page has them.</summary>
    internal short[] Numbers = new short[0];

    // An entry of the index is a box, and then three bytes of place and one of traits.
    private const int TraitsAt = 7;
    private const int TraitsShift = 24;
    private const int PlaceMask = (1 << TraitsShift) - 1;

    private readonly PagedBundle _bundle;
    private readonly Index _records = null!;
    private readonly Index? _patches;
    private readonly byte[]? _residents;

    // Whether ReleaseUnchanged may find anything to release.
    private bool _hasReleasable;

    internal StoredPage(PagedBundle bundle, int number, Fields description)
    {
        _bundle = bundle;
        Number = number;
        string id = "", actions = "";
        int background = Display.Colors.None;
        while (description.Next())
        {
            switch ((PageTag)description.Tag)
            {
                case PageTag.Id: id = description.Text(); break;
                case PageTag.Actions: actions = description.Text(); break;
                case PageTag.Picture: Picture = description.Number; break;
                case PageTag.Widgets: _records = description.Index(); break;
                case PageTag.Patches: _patches = description.Index(); break;
                case PageTag.Residents: _residents = description.Bytes(); break;
                case PageTag.CacheWords: CacheWords = description.Number; break;
                case PageTag.Background: background = description.Number; break;
                case PageTag.Shared: Shared = description.Index(); break;
                case PageTag.SharedAreas: SharedAreas = description.Bytes(); break;
            }
        }

        Page = new Page(bundle.Stage, id) { Tag = actions, Source = this, Background = background };
    }

    public int Count => _records.Count;

    /// <summary>What finds the stored picture of a widget. Its look is its value, or 1 for an open dialog.</summary>
    internal static int PatchKey(int number, int look, bool pressed) => (look << 11) | (number << 1) | (pressed ? 1 : 0);

    public void MakeAt(int x, int y) => MakeWithin(x, y, x, y, WidgetTraits.TakesInput);

    public Widget? Beside(Widget? widget, int step)
    {
        int position = Page.PositionOf(widget), count = _records.Count;
        int number = position >= 0 ? Numbers[position] : step > 0 ? -1 : 0;
        for (int tried = 0; tried < count; tried++)
        {
            number = (number + step + count) % count;
            if (Has(number, WidgetTraits.TakesInput))
            {
                return Get(number);
            }
        }

        return null;
    }

    /// <summary>A widget by its number, made now if it is not there.</summary>
    internal Widget Get(int number)
    {
        short[] numbers = Numbers;
        int position = numbers.Length;
        while (position != 0 && numbers[position - 1] >= number)
        {
            position--;
        }

        return position != numbers.Length && numbers[position] == number ? Page.Widgets[position] : Make(number, position);
    }

    /// <summary>The place of the stored picture of a widget that has been made, or -1.</summary>
    internal int Patch(Widget widget, int look, bool pressed) =>
        _patches == null ? -1 : _patches.Find(PatchKey(Numbers[Page.PositionOf(widget)], look, pressed));

    /// <summary>What a widget is known by while it is on no page. A layer's is the same on every page.</summary>
    internal int KeyOf(int number)
    {
        if (Shared == null || !Has(number, WidgetTraits.Shared))
        {
            return (Number << Names.PageShift) | number;
        }

        int entry = 0;
        while (Shared.Value(entry) != number)
        {
            entry++;
        }

        return (_bundle.Layers << Names.PageShift) | Shared.Key(entry);
    }

    /// <summary>The number here of the widget with a key, or -1.</summary>
    internal int NumberOf(int key) =>
        key >> Names.PageShift == Number ? (ushort)key
        : key >> Names.PageShift == _bundle.Layers && Shared != null ? Shared.Find((ushort)key)
        : -1;

    /// <summary>
    /// Whether a widget that has been made and changed must be kept as it is. A layer's is wanted again too soon to be taken
    /// apart.
    /// </summary>
    internal bool KeepsWhole(int position) =>
        Page.Widgets[position].HasHiddenState || (Page.Widgets[position].Changed & Changes.Held) != 0
            || Has(Numbers[position], WidgetTraits.Shared);

    /// <summary>Makes the widgets that show in a rectangle, edges included, and that have some traits.</summary>
    internal void MakeWithin(int left, int top, int right, int bottom, WidgetTraits traits)
    {
        Widget? cover = Page.Modal;
        byte[] data = _records.Data;
        int mask = (int)(traits | WidgetTraits.Hidden) >> TraitsShift, wanted = (int)traits >> TraitsShift;
        left >>= 1;
        top >>= 1;
        right >>= 1;
        bottom >>= 1;
        for (int at = _records.Start, end = at + (_records.Count * Index.EntryBytes); at != end; at += Index.EntryBytes)
        {
            if (data[at + 1] <= bottom && data[at + 3] >= top && data[at] <= right
                && data[at + 2] >= left && (data[at + TraitsAt] & mask) == wanted
                && (cover == null || !Hides(cover, data, at, left, top, right, bottom)))
            {
                Get((at - _records.Start) / Index.EntryBytes);
            }
        }
    }

    internal void MakeKeypads()
    {
        for (int number = 0; number != _records.Count; number++)
        {
            // A record starts with its kind.
            Fields? record = Has(number, WidgetTraits.TakesInput)
                ? _bundle.Blocks.Record(_records.Value(number) & PlaceMask)
                : null;
            if (record != null && record.Next() && (WidgetKind)record.Number is WidgetKind.NumberPad or WidgetKind.Keyboard)
            {
                Get(number);
            }
        }
    }

    /// <summary>Makes the widgets that may differ from the stored picture. Call when the page is shown.</summary>
    internal void MakeChangedWidgets()
    {
        _bundle.Changes.MakeAll(this, _bundle);
        for (int at = 0; _residents != null && at != _residents.Length; at += 2)
        {
            Get(BitConverter.ToUInt16(_residents, at));
        }
    }

    /// <summary>Tells the settings the values that outlast the power.</summary>
    internal void StoreKeptValues()
    {
        for (int i = 0; _residents != null && i != Numbers.Length; i++)
        {
            if (Has(Numbers[i], WidgetTraits.Kept))
            {
                _bundle.Settings?.Keep(Page.Widgets[i]);
            }
        }
    }

    /// <summary>Lets go of the widgets that could be made again as they are.</summary>
    internal void ReleaseUnchanged()
    {
        if (!_hasReleasable)
        {
            return;
        }

        _hasReleasable = false;
        Stage stage = Page.Stage;
        Widget[] widgets = Page.Widgets;
        int kept = 0;
        for (int i = 0; i != widgets.Length; i++)
        {
            Widget widget = widgets[i];
            bool needed = widget.Changed != Changes.None || Has(Numbers[i], WidgetTraits.Resident);
            if (needed || widget == stage.Pressed.Widget || widget == stage.Focused.Widget)
            {
                _hasReleasable |= !needed;
                Numbers[kept] = Numbers[i];
                widgets[kept++] = widget;
            }
        }

        if (kept != widgets.Length)
        {
            short[] numbers = Numbers;
            Page.Widgets = new Widget[kept];
            Numbers = new short[kept];
            Array.Copy(widgets, 0, Page.Widgets, 0, kept);
            Array.Copy(numbers, 0, Numbers, 0, kept);
        }
    }

    /// <summary>Puts what has changed away, and lets go of all that it holds.</summary>
    internal void Close()
    {
        StoreKeptValues();
        _bundle.Changes.Put(this);
        Page.Widgets = new Widget[0];
        Page.Source = null;
    }

    private Widget Make(int number, int position)
    {
        int entry = _records.Value(number);
        Widget? held = _bundle.Changes.TakeHeld(KeyOf(number));
        Widget widget = held ?? WidgetRecord.Read(_bundle.Blocks.Record(entry & PlaceMask), _bundle);
        short[] longer = new short[Numbers.Length + 1];
        Array.Copy(Numbers, 0, longer, 0, position);
        Array.Copy(Numbers, position, longer, position + 1, Numbers.Length - position);
        longer[position] = (short)number;
        Page.Insert(position, widget);
        Numbers = longer;
        _hasReleasable = true;
        if (held == null && _bundle.Changes.Of(Number, number) is { } changes)
        {
            WidgetRecord.Restore(changes, widget, _bundle);
        }

        if (held == null && (entry & (int)WidgetTraits.Kept) != 0)
        {
            _bundle.Settings?.Recall(widget);
        }

        return widget;
    }

    private bool Has(int number, WidgetTraits trait) =>
        (_records.Data[_records.Start + (number * Index.EntryBytes) + TraitsAt] & ((int)trait >> TraitsShift)) != 0;

    /// <summary>
    /// Whether a dialog or an open list hides the part of a widget's box that lies in a rectangle. All coordinates are
    /// halved.
    /// </summary>
    private bool Hides(Widget cover, byte[] data, int box, int left, int top, int right, int bottom)
    {
        int x = data[box] > left ? data[box] : left, y = data[box + 1] > top ? data[box + 1] : top;
        int width = (data[box + 2] < right ? data[box + 2] : right) - x + 1;
        int height = (data[box + 3] < bottom ? data[box + 3] : bottom) - y + 1;
        return cover.Surrounds(Page.Stage.Area.Set(2 * x, 2 * y, 2 * width, 2 * height), cover.CornerRadius);
    }
}
