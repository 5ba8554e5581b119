using PanelFw.Ui;

namespace PanelFw.Kiosk;

/// <summary>
/// Puts values on the glass, in the areas that their page's picture leaves blank. It sends a patch or a stored reading where
/// there is one, and has the widget painted live where there is not.
/// </summary>
internal sealed class ValueSender(Bundle bundle, WidgetBinder binder, StoredLooks looks)
{
    // For each value area, what the glass shows: the number, and the layout of its reading. With no particular layout, the
    // reading is still to be sent, once its dial has been painted.
    private const int LayoutAt = 1;
    private const int ShownCells = 2;

    private readonly ValueTable _table = bundle.Values;
    private readonly ValueArea _value = new();
    private int[] _shown = null!;

    // For each value area that is a caption, the parts of it that can change. Null in a kiosk with no formulas.
    private string?[]? _captions;

    internal ValueArea Read(StoredPage page, int index) => _value.Read(page, index);

    /// <summary>Call when all of a page is about to be sent or painted.</summary>
    internal void Begin(StoredPage page)
    {
        _shown = new int[ShownCells * ValueArea.CountOf(page)];
        _captions = _table.Formulas == null ? null : new string?[ValueArea.CountOf(page)];
        for (int i = 0; i != _shown.Length; i += ShownCells)
        {
            _shown[i] = NumberOf(ValueArea.SlotOf(page, i / ShownCells));
            _shown[i + LayoutAt] = ReadingSender.NoLayout;
            if (_captions != null)
            {
                _captions[i / ShownCells] = CaptionOf(page, i / ShownCells);
            }
        }
    }

    /// <summary>Brings one widget of the page up to date with a slot that has changed.</summary>
    /// <param name="page">The page that is shown.</param>
    /// <param name="slot">The slot.</param>
    /// <param name="user">The widget, as <see cref="StoredPage.Users"/> has it.</param>
    internal void Follow(StoredPage page, int slot, int user)
    {
        int number = (ushort)user, index = (user >> StoredPage.AreaShift) - 1;
        ValueArea? value = index < 0 ? null : Read(page, index);
        bool isOnGlass = value != null && !page.Page.IsNew;
        Widget? widget = page.Made(number);
        if (isOnGlass && value!.Style >= ValueStyle.Caption && !FollowLook(page, value, widget))
        {
            return;
        }

        bool hasRing = page.Has(number, WidgetTraits.HasStoredRing);
        bool isPaintedLive = isOnGlass && value!.Style == ValueStyle.Scale && !(hasRing && value.Readings != 0);
        if (widget == null && ((value == null && !page.Page.IsNew) || isPaintedLive || _table.Is(slot, SlotState.IsAltered)))
        {
            widget = MakeAsShown(page, number, isOnGlass ? value : null);
        }

        char[]? before = widget?.Characters;
        if (widget != null)
        {
            binder.Update(widget);
        }

        if (!isOnGlass || (slot == _table.TimeSlot && widget!.Characters == before))
        {
            return;
        }

        int shown = _shown[ShownCells * index], now = _shown[ShownCells * index] = NumberOf(value!.Slot);
        if (shown != now && hasRing)
        {
            TurnRing(page, value, shown);
        }

        int layout = _shown[(ShownCells * index) + LayoutAt];
        if (widget is Gauge && layout != ReadingSender.NoLayout && IsPaintedOver(value.Box)
            && LayoutOf(value, TextOf(page, value)) != ReadingSender.NoLayout)
        {
            _shown[(ShownCells * index) + LayoutAt] = ReadingSender.AnyLayout;
        }
        else if (value.Readings != 0 && !SendReading(page, value, layout))
        {
            page.Get(number).RepaintReading();
        }
        else if (value.Readings == 0 && widget == null && !SendPatch(page, value))
        {
            page.Get(number).Repaint();
        }
    }

    /// <summary>
    /// Notes that a value area, if it is not -1, has other readings; and perhaps that all of it is about to be shown.
    /// </summary>
    internal void TakeVariant(StoredPage page, int index, bool isShownAnew)
    {
        if (index >= 0)
        {
            _shown[(ShownCells * index) + LayoutAt] = ReadingSender.NoLayout;
            _captions![index] = isShownAnew ? CaptionOf(page, index) : _captions[index] ?? CaptionOf(page, index);
        }

        if (index >= 0 && isShownAnew)
        {
            _shown[ShownCells * index] = NumberOf(ValueArea.SlotOf(page, index));
        }
    }

    /// <summary>Shows a value that a region's picture has left blank, wholly or in part.</summary>
    internal void ShowAgain(StoredPage page, int index, bool isBlank)
    {
        PaintLive(page);
        ValueArea value = Read(page, index);
        if (!isBlank)
        {
            Resend(page, value);
        }
        else if (!_table.Is(value.Slot, SlotState.IsAltered))
        {
            ShowOverBlank(page, value);
        }
    }

    /// <summary>Shows a value where the page's picture has just been sent.</summary>
    internal void ShowOverBlank(StoredPage page, ValueArea value)
    {
        if (value.Style == ValueStyle.None
            || (page.Page.Dialog is { } dialog
                && dialog.Surrounds(page.BoxOf(value.Widget, bundle.Stage.Area), dialog.CornerRadius)))
        {
            return;
        }

        if (value.Style == ValueStyle.Scale)
        {
            ShowScale(page, value);
            return;
        }

        bool isSent = value.Readings != 0 ? SendReading(page, value, ReadingSender.Blank)
            : SendPatch(page, value) || looks.SendText(page, value);
        if (!isSent && value.Style == ValueStyle.Caption && page.Get(value.Widget) is not Label)
        {
            page.Get(value.Widget).Repaint();
        }
        else if (!isSent || (value.Style == ValueStyle.List && !_table.Is(value.Slot, SlotState.IsUnknown)))
        {
            page.Get(value.Widget).RepaintOverBlank(withText: !isSent);
        }
    }

    /// <summary>
    /// Whether it is a list that <see cref="ShowOverBlank"/> will send whole, so that its blank need not be sent.
    /// </summary>
    internal bool CoversItsBlank(StoredPage page, ValueArea value) =>
        value.Style == ValueStyle.List && page.Page.Dialog == null && !_table.Is(value.Slot, SlotState.IsAltered)
        && page.Patch(value.Widget, LookOf(page, value), false) >= 0;

    /// <summary>Sends a button whose caption is a reading: its face, and then that. False if it must be painted live.</summary>
    internal bool SendButton(StoredPage page, Widget button, bool pressed, Area box)
    {
        int index = _captions == null ? -1 : page.AreaOf(button);
        if (index < 0 || _captions![index] is not { } caption || TextOf(page, Read(page, index)) is not { } text)
        {
            return false;
        }

        int layout = LayoutOf(_value, pressed ? (caption + ReadingSender.Pressed).ToCharArray() : text);
        return layout != ReadingSender.NoLayout && looks.SendPatch(page, _value.Widget, Looks.Face, pressed, box)
            && looks.SendReading(page, _value, text, layout, ReadingSender.Blank, pressed);
    }

    /// <summary>Paints what is dirty, and lets go of the widgets that that takes.</summary>
    internal void PaintLive(StoredPage page)
    {
        Stage stage = bundle.Stage;
        while (stage.Screen.IsDirty)
        {
            OmitReadings(page, MakeDirtyWidgets(page));
            WideAreas.Send(bundle);
            stage.Render();
            SendOmittedReadings(page);
        }

        page.Release();
    }

    /// <summary>Notes that the glass shows a value already, since the page before had it too.</summary>
    internal void Keep(StoredPage page, ValueArea value) => SendReading(page, value, ReadingSender.NoLayout);

    /// <summary>
    /// The area that <see cref="Resend"/> fills. A picture that is sent again goes round it, so that nothing flickers.
    /// </summary>
    internal Area CoverOf(StoredPage page, ValueArea value, Area area) => value.Style == ValueStyle.None ? area.Set(0, 0, 0, 0)
        : value.IsWhole && (value.Readings != 0 || !_table.Is(value.Slot, SlotState.HasText)) && value.Box.Width != 0
        && (value.Readings == 0 || LayoutOf(value, TextOf(page, value)) != ReadingSender.NoLayout)
            ? area.Set(value.Box.X, value.Box.Y, value.Box.Width, value.Box.Height)
            : page.BoxOf(value.Widget, area);

    internal void Resend(StoredPage page, ValueArea value)
    {
        bool isSent = value.Style == ValueStyle.None || (value.IsWhole
            && (value.Readings != 0 ? SendReading(page, value, ReadingSender.AnyLayout) : SendPatch(page, value)));
        if (!isSent)
        {
            bundle.Stage.Invalidate(page.BoxOf(value.Widget, bundle.Stage.Area));
        }
    }

    /// <summary>Takes a change of a caption, or of a value that does not show. False if there is no more to do.</summary>
    private bool FollowLook(StoredPage page, ValueArea value, Widget? widget)
    {
        bool isPlain = widget == null && !_table.Is(value.Slot, SlotState.IsAltered);
        if (value.Style == ValueStyle.Caption)
        {
            string? shown = _captions![value.Index], caption = _captions[value.Index] = CaptionOf(page, value.Index);
            Finger finger = bundle.Stage.Finger;
            if (widget == null && caption != shown && finger.BeganIn(page.BoxOf(value.Widget, bundle.Stage.Area)))
            {
                page.Get(value.Widget).NoteWords((shown ?? "").ToCharArray(), (caption ?? "").ToCharArray());
            }

            return caption == null || caption != shown || !isPlain;
        }

        // What hides it may have been moved or taken away.
        _shown[ShownCells * value.Index] = NumberOf(value.Slot);
        _captions![value.Index] = null;
        if (!isPlain || looks.Unforeseen(page, page.BoxOf(value.Widget, new Area()), null, withPress: true).Length != 0)
        {
            bundle.Stage.Invalidate(page.BoxOf(value.Widget, bundle.Stage.Area));
            binder.Update(widget ?? MakeAsShown(page, value.Widget, null));
        }

        return false;
    }

    /// <summary>The parts of a caption that can change; or null for any other value area.</summary>
    private string? CaptionOf(StoredPage page, int index)
    {
        FormulaGraph formulas = _table.Formulas!;
        return ValueArea.StyleOf(page, index) != ValueStyle.Caption ? null
            : formulas.Run(Read(page, index).RingOn(page) + WidgetStyle.EntryOf(formulas.Looks[_value.Slot]) + 1);
    }

    /// <summary>Makes a widget as the glass shows it, so that it can tell what a change repaints.</summary>
    private Widget MakeAsShown(StoredPage page, int number, ValueArea? value)
    {
        Widget widget = page.Read(number);
        if (value is { Style: ValueStyle.Scale })
        {
            int shown = _shown[ShownCells * value.Index];
            widget.TakeValue(shown, shown != ValueTable.NoNumber);
        }

        _table.Formulas?.StyleOf(widget.Slot)?.ApplyTo(widget, bundle);
        page.Attach(number, widget);
        if (value is { IsWhole: true })
        {
            widget.Repaint();
        }

        return widget;
    }

    private int NumberOf(int slot) => _table.Is(slot, SlotState.HasNumber) ? _table.Cells[slot] : ValueTable.NoNumber;

    /// <summary>Shows the indicator, and then the reading, which painting that would otherwise paint again.</summary>
    private void ShowScale(StoredPage page, ValueArea value)
    {
        char[]? text = TextOf(page, value);
        int index = value.Index, layout = LayoutOf(value, text);
        bool isUnknown = _table.Is(value.Slot, SlotState.IsUnknown), isPlain = page.Page.Dialog == null;
        bool lacksDial = isPlain && page.Has(value.Widget, WidgetTraits.HasStoredDial), isLive = layout == ReadingSender.NoLayout;
        bool hasRing = isPlain && page.Has(value.Widget, WidgetTraits.HasStoredRing);
        if (hasRing)
        {
            TurnRing(page, value, RingSender.NoRing);
        }

        Widget? widget = (hasRing ? bundle.Stage.Screen.IsDirty : isLive || !isUnknown) ? page.Get(value.Widget) : null;
        if (lacksDial && widget == null)
        {
            looks.SendDial(page, value.RingOn(page));
        }
        else if (lacksDial)
        {
            bundle.Stage.Invalidate(((Gauge)widget!).DialArea(bundle.Stage.Area));
        }
        else if (!hasRing)
        {
            widget?.RepaintOverBlank(withText: isLive);
        }

        if (!isLive && widget != null)
        {
            widget.Flags |= WidgetFlags.OmitsReading;
            if (!page.Has(value.Widget, WidgetTraits.IsAlone))
            {
                MakeDirtyWidgets(page);
            }

            bundle.Stage.Render();
            widget.Flags &= ~WidgetFlags.OmitsReading;
        }

        _shown[(ShownCells * index) + LayoutAt] = layout;
        if (!looks.SendReading(page, value, text!, layout, ReadingSender.Blank)
            && page.Get(value.Widget) is Gauge or Arc or NeedleGauge)
        {
            page.Get(value.Widget).RepaintReading();
        }
    }

    /// <summary>Makes the widgets that show in the dirty areas, and gives those areas.</summary>
    private short[] MakeDirtyWidgets(StoredPage page)
    {
        short[] live = bundle.Stage.Screen.Dirty.ToArray();
        for (int i = 0; i != live.Length; i += 4)
        {
            page.MakeWithin(live[i], live[i + 1], live[i + 2] - 1, live[i + 3] - 1, WidgetTraits.None);
        }

        return live;
    }

    /// <summary>Whether live painting is about to cross all of a reading, which had better be sent after that.</summary>
    private bool IsPaintedOver(Area box) =>
        Edges.Meet(bundle.Stage.Screen.Dirty.ToArray(), bundle.Stage.Area.Set(box.X, box.Y, box.Width, 1), wholly: true);

    private void TurnRing(StoredPage page, ValueArea value, int shown)
    {
        bool isSent = looks.SendRing(page, value, shown, NumberOf(value.Slot));
        if (!isSent && (shown == RingSender.NoRing || looks.FoundDamage))
        {
            page.Get(value.Widget).Repaint();
        }
        else if (!isSent)
        {
            page.Get(value.Widget).RepaintRing(shown);
        }
        else if (value.Readings == 0)
        {
            // The tiles keep clear only of a stored reading.
            page.Get(value.Widget).RepaintReading();
        }
    }

    /// <summary>Spares dials the painting of a reading that lies in none of some areas, or that is still to be sent.</summary>
    private void OmitReadings(StoredPage page, short[] live)
    {
        foreach (Widget widget in page.Page.Widgets)
        {
            if (widget is Gauge or Arc && (widget.Flags & WidgetFlags.HasStoredReading) != 0
                && page.AreaOf(widget) is var index && _shown[(ShownCells * index) + LayoutAt] is var layout
                && layout != ReadingSender.NoLayout
                && (layout <= ReadingSender.AnyLayout || !Edges.Meet(live, Read(page, index).Box)))
            {
                widget.Flags |= WidgetFlags.OmitsReading;
            }
        }
    }

    private void SendOmittedReadings(StoredPage page)
    {
        foreach (Widget widget in page.Page.Widgets)
        {
            if ((widget.Flags & WidgetFlags.OmitsReading) != 0)
            {
                widget.Flags &= ~WidgetFlags.OmitsReading;
                int index = page.AreaOf(widget), layout = _shown[(ShownCells * index) + LayoutAt];
                if (layout <= ReadingSender.AnyLayout && !SendReading(page, Read(page, index), layout))
                {
                    widget.RepaintReading();
                }
            }
        }
    }

    private int LookOf(StoredPage page, ValueArea value) => value.Style switch
    {
        ValueStyle.List when _table.Is(value.Slot, SlotState.HasText) => Looks.None,
        ValueStyle.List => ((ListBox)page.Get(value.Widget)).Scroll == 0 ? Looks.AsWritten : Looks.None,
        ValueStyle.Field when page.Page.HasChosenField => Looks.None,
        _ => Looks.Of(_table, value.Slot),
    };

    private bool SendPatch(StoredPage page, ValueArea value) =>
        looks.SendPatch(page, value.Widget, LookOf(page, value), pressed: false, value.Box);

    /// <summary>The text of a reading, without its unit; or null if it is none that can be stored.</summary>
    private char[]? TextOf(StoredPage page, ValueArea value)
    {
        SlotState state = (SlotState)_table.States[value.Slot];
        return value.Readings == 0 || (state & SlotState.IsAltered) != 0 ? null
            : page.Made(value.Widget) is Clock clock ? clock.Characters
            : value.Style == ValueStyle.Caption ? _captions![value.Index]?.ToCharArray()
            : (state & SlotState.HasText) != 0 ? null
            : (state & SlotState.HasNumber) != 0 ? Numbers.Write(_table.Cells[value.Slot], value.Notation).ToCharArray()
            : (state & SlotState.IsUnknown) != 0 ? Widget.Dash.ToCharArray() : null;
    }

    private int LayoutOf(ValueArea value, char[]? text) =>
        text == null ? ReadingSender.NoLayout : ReadingSender.LayoutOf(bundle.Blocks, value.Readings, text);

    /// <summary>
    /// Sends a reading over what the glass shows. Even if it cannot, it notes the layout, which is then painted live.
    /// </summary>
    private bool SendReading(StoredPage page, ValueArea value, int shown)
    {
        char[]? text = TextOf(page, value);
        int layout = _shown[(ShownCells * value.Index) + LayoutAt] = LayoutOf(value, text);
        return looks.SendReading(page, value, text!, layout, shown);
    }
}
