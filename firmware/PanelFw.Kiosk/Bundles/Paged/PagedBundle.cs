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

    // Making so many widgets, or a cache of glyphs, leaves gaps in the heap, which would keep the calls that paint them from finding room.
    private const int Crowd = 8;

    // With less free than this, the gaps that any repaint leaves may do so.
    private const int Elbowroom = 20_000;

    // With less than this, so may those of any new page.
    private const int Pinch = 16_000;

    private readonly int _zone;
    private readonly int _corners;
    private readonly Index _pages = null!;
    private readonly Index _fontPlaces = null!;
    private readonly Index _pictures = null!;
    private readonly PageSender _sender;

    // The fonts that have been wanted since the last turn, and the theme's.
    private readonly Font?[] _fonts;
    private StoredPage? _shown;
    private StoredPage? _aside;

    // Whether the gaps that the last page or repaint left in the heap are still to be closed.
    private bool _untidy;

    // What was free when they last were.
    private int _free;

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
        int number = NumberOf(NameKind.Widget, id, "widget"), page = (number >> Names.PageShift) & 0xFF, index = number & (Names.Kept - 1);
        int shown = Is(_shown, page) ? index : page == Layers && _shown?.Shared is { } shared ? shared.Find(index) : -1;
        if (shown < 0 && !Is(_aside, page))
        {
            CloseAside();
            _aside = (StoredPage)Open(page).Source!;
        }

        _aside?.Shed();
        Widget widget = shown < 0 ? _aside!.Get(index) : _shown!.Get(shown);
        if (widget is Chart chart)
        {
            chart.Named = (number >> Names.SeriesShift) - 1;
        }

        return widget;
    }

    internal override bool Keeps(string id) => Names.Find(NameKind.Widget, id) is >= 0 and var number && (number & Names.Kept) != 0;

    internal override void ClearEntries() => Changes.ClearEntries();

    internal override void Turn(Page page)
    {
        CloseAside();
        StoredPage? next = page.Source as StoredPage;
        _sender.Turn(_shown, next);
        Stage.Turn(page);
        _shown?.Close();
        System.Array.Clear(_fonts, 1, _fonts.Length - 1);
        _shown = next;
        Stage.Skin.Lettering.Smooth.FixCache(_shown == null ? 0 : _shown.CacheWords);
        _shown?.Reveal();
        _untidy = true;

        // Its actions run deep in the stack, and may open other pages.
        if (page.Tag is string and not "")
        {
            Tidy();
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

    internal override void Settle()
    {
        CloseAside();
        _shown?.Keep();
    }

    internal override string? Render()
    {
        bool known = _sender.FoundDamage;
        if (_shown != null && (Stage.Screen.IsDirty || _shown.Page.IsNew))
        {
            bool turned = _shown.Page.IsNew;
            int before = turned ? 0 : _shown.Numbers.Length;
            _sender.Send(_shown);
            if ((_shown.Numbers.Length - before >= Crowd || (turned && (_free < Pinch || _shown.CacheWords != 0))) && Stage.Screen.IsDirty)
            {
                Tidy();
            }

            _untidy |= _free < Elbowroom;
        }
        else if (_untidy)
        {
            Tidy();
        }

        Stage.Render();
        _shown?.Shed();
        return _sender.FoundDamage == known
            ? null
            : "A stored picture is damaged, so pages are painted live. Upload or flash the kiosk again.";
    }

    private protected override Font FindFont(string id) => FontAt(NumberOf(NameKind.Font, id, "font"));

    private protected override Bitmap ReadPicture(string id) => PictureWith(id).ReadAll();

    private static bool Is(StoredPage? page, int number) => page != null && page.Number == number;

    private StoredPicture PictureWith(string id) => new(Blocks, Blocks.Record(_pictures.Value(NumberOf(NameKind.Picture, id, "picture"))));

    private int NumberOf(NameKind kind, string id, string what)
    {
        int number = Names.Find(kind, id);
        return number >= 0 ? number : throw Missing(what, id);
    }

    private Page Open(int number) =>
        (Is(_shown, number) ? _shown! : new StoredPage(this, number, Blocks.Record(_pages.Value(number)))).Page;

    private void Tidy()
    {
        _free = Blocks.Native.TidyHeap();
        _untidy = false;
    }

    private void CloseAside()
    {
        _aside?.Close();
        _aside = null;
    }
}
