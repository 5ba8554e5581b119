using PanelFw.Raster;
using PanelFw.Ui;

namespace PanelFw.Kiosk;

/// <summary>
/// A bundle of version 2, which stays in flash. Only the page that is shown is open, and for a moment one that a command
/// names; what has changed on the others is in the <see cref="ChangeStore"/>.
/// </summary>
internal sealed class PagedBundle : Bundle, ICornerSource
{
    internal const int Version = 2;
    internal const int MostWidgets = 1000;

    internal readonly Blocks Blocks;
    internal readonly Settings? Settings;
    internal readonly ChangeStore Changes;
    internal readonly Names Names;

    /// <summary>The number of the page that has the layers' widgets, or -1.</summary>
    internal readonly int Layers = -1;

    // The runtime compacts the heap to make room for an object, but not for a call. So the gaps that are left by making
    // widgets, or a cache of glyphs, are closed before the calls that paint them.
    private const int CompactAfterWidgets = 8;

    // With fewer bytes free than these, the gaps that any repaint or any new page leaves are too many.
    private const int CompactRepaintBelowBytes = 20_000;
    private const int CompactNewPageBelowBytes = 16_000;

    private readonly int _zone;
    private readonly int _corners;
    private readonly Index _pages = null!;
    private readonly Index _fontPlaces = null!;
    private readonly Index _pictures = null!;
    private readonly PageSender _sender;

    // The fonts that have been wanted since the page last changed, and the theme's.
    private readonly Font?[] _fonts;
    private StoredPage? _shown;

    // The page that a command has named, if that is not shown.
    private StoredPage? _offscreen;

    // Whether the gaps that the last page or repaint left in the heap are still to be closed.
    private bool _needsCompacting;

    // After the heap was last compacted.
    private int _freeBytes;

    /// <summary>Reads the head, which is at a place.</summary>
    internal PagedBundle(Stage stage, Settings? settings, Blocks blocks, int place)
        : base(stage)
    {
        Blocks = blocks;
        Settings = settings;
        Theme theme = stage.Theme;
        Index names = null!;
        int seed = 0, bandBytes = 0;
        for (Fields head = blocks.Record(place); head.Next();)
        {
            int number = head.Number;
            switch ((HeadTag)head.Tag)
            {
                case HeadTag.Background: theme.Background = number; break;
                case HeadTag.Surface: theme.Surface = number; break;
                case HeadTag.Text: theme.Text = number; break;
                case HeadTag.Muted: theme.Muted = number; break;
                case HeadTag.Accent: theme.Accent = number; break;
                case HeadTag.Radius: theme.Radius = number; break;
                case HeadTag.DimAfter: DimAfter = 1000 * number; break;
                case HeadTag.SleepAfter: SleepAfter = 1000 * number; break;
                case HeadTag.HomeAfter: HomeAfter = 1000 * number; break;
                case HeadTag.HostTimeout: HostTimeout = 1000 * number; break;
                case HeadTag.HostMessage: HostMessage = head.Text(); break;
                case HeadTag.BandBytes: bandBytes = number; break;
                case HeadTag.ScratchBytes: blocks.Scratch = new byte[number]; break;
                case HeadTag.Seed: seed = number; break;
                case HeadTag.Names: names = head.Index(); break;
                case HeadTag.Pages: _pages = head.Index(); break;
                case HeadTag.Fonts: _fontPlaces = head.Index(); break;
                case HeadTag.Pictures: _pictures = head.Index(); break;
                case HeadTag.Layers: Layers = number; break;
                case HeadTag.Zone: _zone = number; break;
                case HeadTag.Corners: _corners = number; break;
            }
        }

        stage.Skin.Corners.Source = _corners == 0 ? null : this;
        Names = new Names(blocks, names, seed);
        _sender = new PageSender(stage, new PictureStream(stage.Screen.Panel, blocks, bandBytes));
        _fonts = new Font?[_fontPlaces.Count];
        Changes = new ChangeStore(_pages.Count, blocks.Native);
        theme.Font = FontAt(0);
    }

    internal override Page Home => Open(0);

    internal override bool IsHomeShown => Is(_shown, 0);

    internal override bool HasZone => _zone != 0;

    public byte[]? Corner(int radius)
    {
        int at = Blocks.Hold(_corners);
        for (Fields tables = new(Blocks.Scratch, at, at + Blocks.HeldLength, Blocks.Native); tables.Next();)
        {
            if (tables.Tag == radius)
            {
                return tables.Bytes();
            }
        }

        return null;
    }

    internal Font FontAt(int number) => _fonts[number] ??= new StoredFont(this, Blocks.Record(_fontPlaces.Value(number))).Font;

    internal override Page FindPage(string id) => Open(NumberOf(NameKind.Page, id, "page"));

    internal override Widget FindWidget(string id)
    {
        int number = NumberOf(NameKind.Widget, id, "widget");
        int page = (number >> Names.PageShift) & 0xFF, index = number & (Names.Kept - 1);
        int shown = Is(_shown, page) ? index
            : page == Layers && _shown?.Shared is { } shared ? shared.Find(index)
            : -1;
        if (shown < 0 && !Is(_offscreen, page))
        {
            CloseOffscreen();
            _offscreen = (StoredPage)Open(page).Source!;
        }

        _offscreen?.ReleaseUnchanged();
        Widget widget = shown < 0 ? _offscreen!.Get(index) : _shown!.Get(shown);
        if (widget is Chart chart)
        {
            chart.Selected = (number >> Names.SeriesShift) - 1;
        }

        return widget;
    }

    internal override bool Keeps(string id) =>
        Names.Find(NameKind.Widget, id) is >= 0 and var number && (number & Names.Kept) != 0;

    internal override void ClearEntries() => Changes.ClearEntries();

    internal override void ShowPage(Page page)
    {
        CloseOffscreen();
        StoredPage? next = page.Source as StoredPage;
        _sender.PrepareTransition(_shown, next);
        Stage.SwitchPage(page);
        _shown?.Close();
        System.Array.Clear(_fonts, 1, _fonts.Length - 1);
        _shown = next;
        Stage.Skin.Text.Smooth.FixCache(_shown == null ? 0 : _shown.CacheWords);
        _shown?.MakeChangedWidgets();
        _needsCompacting = true;

        // Its actions run deep in the stack, and may open other pages.
        if (page.Tag is string and not "")
        {
            CompactHeap();
        }
    }

    internal override void ShowPicture(PictureBox box, string id)
    {
        box.Source = PictureWith(id);
        box.Text = id;
    }

    internal override void ShowIcon(Widget widget, string name)
    {
        name = name.StartsWith("mdi:") ? name.Substring(4) : name;
        if (name != Properties.NoIcon && Names.Find(NameKind.Icon, StoredIcon.Id(name, widget.Extras.IconSize)) < 0)
        {
            throw new System.FormatException("There is no icon "
                + Commands.LineReader.Quote(name) + ". List it under \"icons\" in kiosk.json.");
        }

        if (name != Properties.IconOf(widget))
        {
            widget.Icon = IconFor(widget, name);
        }
    }

    internal Icon? IconFor(Widget widget, string name) =>
        name == Properties.NoIcon ? null : new StoredIcon(this, name, widget.Extras.IconSize);

    internal override int OffsetAt(int minute)
    {
        if (_zone == 0)
        {
            return 0;
        }

        Index offsets = new(Blocks.Scratch, Blocks.Hold(_zone), Blocks.HeldLength);
        return offsets.Value(offsets.Floor(minute));
    }

    internal override void StoreChanges()
    {
        CloseOffscreen();
        _shown?.StoreKeptValues();
    }

    internal override string? Render()
    {
        bool knewOfDamage = _sender.FoundDamage;
        if (_shown != null && (Stage.Screen.IsDirty || _shown.Page.IsNew))
        {
            bool isNewPage = _shown.Page.IsNew;
            int widgetsBefore = isNewPage ? 0 : _shown.Numbers.Length;
            _sender.Send(_shown);

            // What is still dirty is painted live next. That needs room after many widgets were made, or on a tight new page.
            if ((_shown.Numbers.Length - widgetsBefore >= CompactAfterWidgets
                    || (isNewPage && (_freeBytes < CompactNewPageBelowBytes || _shown.CacheWords != 0)))
                && Stage.Screen.IsDirty)
            {
                CompactHeap();
            }

            _needsCompacting |= _freeBytes < CompactRepaintBelowBytes;
        }
        else if (_needsCompacting)
        {
            CompactHeap();
        }

        Stage.Render();
        _shown?.ReleaseUnchanged();
        return _sender.FoundDamage == knewOfDamage
            ? null
            : "A stored picture is damaged, so pages are painted live. Upload or flash the kiosk again.";
    }

    private protected override Font FindFont(string id) => FontAt(NumberOf(NameKind.Font, id, "font"));

    private protected override Bitmap ReadPicture(string id) => PictureWith(id).ReadAll();

    private static bool Is(StoredPage? page, int number) => page != null && page.Number == number;

    private StoredPicture PictureWith(string id) =>
        new(Blocks, Blocks.Record(_pictures.Value(NumberOf(NameKind.Picture, id, "picture"))));

    private int NumberOf(NameKind kind, string id, string what)
    {
        int number = Names.Find(kind, id);
        return number >= 0 ? number : throw Missing(what, id);
    }

    private Page Open(int number) =>
        (Is(_shown, number) ? _shown! : new StoredPage(this, number, Blocks.Record(_pages.Value(number)))).Page;

    private void CompactHeap()
    {
        _freeBytes = Blocks.Native.CompactHeap();
        _needsCompacting = false;
    }

    private void CloseOffscreen()
    {
        _offscreen?.Close();
        _offscreen = null;
    }
}
