using PanelFw.Display;
using PanelFw.Raster;
using PanelFw.Ui;

namespace PanelFw.Kiosk;

/// <summary>The reader of the table that shows it. Only one page is open, and what it shows is a function of the table.</summary>
internal sealed class PageView
{
    private readonly Bundle _bundle;
    private readonly WidgetBinder _binder;
    private readonly StoredLooks _looks;
    private readonly ValueSender _values;
    private readonly PageSender _sender;
    private readonly RegionSender? _regions;

    // The one page of a bundle that has none, which says why.
    private readonly Page? _message;

    private StoredPage? _shown;
    private bool _hasToldOfDamage;

    // The runtime compacts the heap to make room for an object, but not for a call. So it is compacted at each page turn, and
    // in the first quiet step after any painting.
    private bool _hasPainted;

    internal PageView(Bundle bundle, string? trouble)
    {
        _bundle = bundle;
        _binder = new WidgetBinder(bundle);
        _looks = new StoredLooks(bundle);
        _values = new ValueSender(bundle, _binder, _looks);
        _regions = bundle.Values.Formulas == null ? null : new RegionSender(bundle, _binder, _looks, _values);
        _sender = new PageSender(bundle, _looks, _values, _regions);
        if (trouble != null)
        {
            FrameBuffer screen = bundle.Stage.Screen.Buffer;
            string text = trouble + "\n\nSend a kiosk with 'panel upload' or 'panel flash'.";
            _message = new Page(bundle.Stage, "message");
            _message.Add(
                new Label { Text = text, Align = TextAlign.Center, Font = Font.Small, Color = Colors.White }, 0, 0, screen.Width,
                screen.Height);
        }

        foreach (int slot in bundle.Values.Listed(SlotList.Held))
        {
            Hold(bundle.Values.Describe(slot));
        }
    }

    /// <summary>The first page, ready for <see cref="Show"/>.</summary>
    internal Page Home => _message ?? Open(0);

    internal bool IsHomeShown => _message == null ? _shown is { Number: 0 } : _bundle.Stage.Page == _message;

    /// <summary>A page, ready for <see cref="Show"/>. For the one that is shown, it is that very object.</summary>
    internal Page Find(string id) =>
        _message != null && id == _message.Id ? _message : Open(_bundle.NumberOf(NameKind.Page, id, "page"));

    internal bool Shows(int slot) => _shown != null && _shown.NumberOfSlot(slot) >= 0;

    /// <summary>A slot's widget: the one that there is, or else a new one.</summary>
    internal Widget WidgetOf(Slot slot)
    {
        Follow();
        int owner = slot.Owner, number = _shown == null ? -1 : _shown.NumberOfSlot(owner);
        return number >= 0 ? _shown!.Get(number) : _binder.FindHeld(owner) ?? _binder.Make(slot);
    }

    /// <summary>The same, which from now on is one object whatever page is shown.</summary>
    internal Widget Hold(Slot slot)
    {
        Widget widget = WidgetOf(slot);
        _binder.Hold(widget);
        return widget;
    }

    /// <summary>Puts another page on the stage: one of the bundle's, or any other.</summary>
    internal void Show(Page page)
    {
        Stage stage = _bundle.Stage;
        StoredPage? next = page.Source as StoredPage;
        _sender.PrepareTransition(_shown, next);
        stage.SwitchPage(page);
        _shown?.Close();
        _bundle.ReleaseFonts();
        _shown = next;
        page.IsNew = next != null;
        stage.Skin.Text.Smooth.FixCache(next == null ? 0 : next.CacheWords);
        _regions?.Open(next);
        next?.Open();
        _bundle.Blocks.Native.CompactHeap();
    }

    /// <summary>Call when the language has changed. Gives the page that is shown in that, if it is one of the bundle's.</summary>
    internal Page? Translate()
    {
        foreach (Widget held in _binder.Held)
        {
            held.Store = null;
            held.Flags |= WidgetFlags.IsOverridden;
            _bundle.Code?.Translate(held, _bundle);
            _binder.Update(held);
        }

        Redraw();
        return _shown == null ? null : new StoredPage(_bundle, _binder, _shown.Number).Page;
    }

    /// <summary>Has all of the page sent anew at the next <see cref="Render"/>, and nothing before.</summary>
    internal void Redraw()
    {
        _bundle.Stage.Page!.IsNew = _shown != null;
        _bundle.Stage.Screen.Invalidate();
    }

    /// <summary>Takes the table's marks. Call this before anything looks at a widget, or makes one.</summary>
    internal void Follow()
    {
        FormulaGraph? formulas = _bundle.Values.Formulas;
        if (formulas is { EndOfMarks: not 0 })
        {
            formulas.Settle();
        }

        if (formulas is { HasNewLooks: true })
        {
            formulas.HasNewLooks = false;
            _regions!.Follow(_shown);
        }

        for (Marks marks = _bundle.Values.PageMarks; marks.Any;)
        {
            int slot = marks.Take();
            if (slot >= 0 && !FollowOnPage(slot) && _binder.FindHeld(slot) is { } held)
            {
                _binder.Update(held);
            }
        }
    }

    /// <summary>Brings the glass up to date. Gives any fault that it has had to work round.</summary>
    internal string? Render()
    {
        Stage stage = _bundle.Stage;
        if (stage.Screen.IsDirty || stage.Page!.IsNew || _regions is { AnyHasTurned: true })
        {
            _hasPainted = true;
            if (_shown != null)
            {
                _sender.Send(_shown);
            }

            stage.Render();
        }
        else if (_hasPainted)
        {
            _hasPainted = false;
            _shown?.Release();
            _bundle.Blocks.Native.CompactHeap();
        }

        if (_looks.FoundDamage == _hasToldOfDamage)
        {
            return null;
        }

        _hasToldOfDamage = true;
        return "A stored picture is damaged, so pages are painted live. Upload or flash the kiosk again.";
    }

    private bool FollowOnPage(int slot)
    {
        if (_shown is not { Users.Count: not 0 } page)
        {
            return false;
        }

        int last = page.Users.Floor(slot), entry = last;
        for (long pair; entry >= 0 && (int)(pair = page.Users.Entry(entry)) == slot; entry--)
        {
            // The glass may still show a layer's widget as it was on the page before.
            int user = (int)(pair >> 32);
            if (page.Page.IsNew && slot != _bundle.Values.TimeSlot && page.Has((ushort)user, WidgetTraits.Shared))
            {
                Redraw();
            }

            _values.Follow(page, slot, user);
        }

        page.HasNewTime |= slot == _bundle.Values.TimeSlot;
        _hasPainted |= entry != last && slot != _bundle.Values.TimeSlot;
        return entry != last;
    }

    private Page Open(int number) =>
        (_shown != null && _shown.Number == number ? _shown : new StoredPage(_bundle, _binder, number)).Page;
}
