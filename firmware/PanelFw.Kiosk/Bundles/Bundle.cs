using System;
using PanelFw.Commands;
using PanelFw.Display;
using PanelFw.Raster;
using PanelFw.Ui;

namespace PanelFw.Kiosk;

/// <summary>Part of a bundle is not as it was written.</summary>
internal sealed class DamageException() : Exception("The bundle is damaged.");

/// <summary>
/// A kiosk as <c>panel</c> compiled it from kiosk.json. It stays in flash, and this finds its parts.
/// docs/bundle.md has the format.
/// </summary>
internal sealed class Bundle : IAssets, ICornerSource
{
    internal const int Magic = 'P' | ('F' << 8) | ('W' << 16) | ('B' << 24);
    internal const int Version = 3;
    internal const int HeaderBytes = 16;

    /// <summary>After the header and the head's place come the kinds of widget that it has, a bit each.</summary>
    internal const int KindsAt = HeaderBytes + 4;

    /// <summary>This bit among those says that its stored pixels have three bytes, and not two.</summary>
    internal const int IsWide = 1 << 30;

    /// <summary>What the drive can hold twice, beside the kiosk's settings and the network's.</summary>
    internal const int MostUploaded = 110_000;

    internal const int MostPages = 32;
    internal const int MostAssets = 32;
    internal const int MostWidgets = 1000;
    internal const int MostSeconds = 86_400;

    /// <summary>The id of the first slot in a kiosk that has languages. Its text is the code of the one that is chosen.</summary>
    internal const string LanguageId = "panel language";

    internal readonly Stage Stage;
    internal readonly Blocks Blocks;
    internal readonly Names Names;
    internal readonly ValueTable Values;

    /// <summary>The places of the pages' records, in the language that is chosen. Each sheet of a page has one.</summary>
    internal Index Pages;

    internal readonly int BandBytes;

    // In milliseconds, or 0 for never.
    internal readonly int DimAfter;
    internal readonly int SleepAfter;
    internal readonly int HomeAfter;
    internal readonly int HostTimeout;

    /// <summary>What the banner says. It is let go once that has been made.</summary>
    internal string? HostMessage;

    /// <summary>What makes the widgets that are the user's own.</summary>
    internal ICode? Code;

    private readonly int _zone;
    private readonly int _corners;
    private readonly Index _fontPlaces;
    private readonly Index _pictures;

    // The fonts that have been wanted since the page last changed, and the theme's.
    private readonly Font?[] _fonts;

    /// <summary>Reads the head, which is at a place. With 0, it is a bundle that has nothing.</summary>
    internal Bundle(Stage stage, Blocks blocks, int place)
    {
        Stage = stage;
        Blocks = blocks;
        Theme theme = stage.Theme;
        Index names = Pages = _fontPlaces = _pictures = new Index(new byte[0], 0, 0);
        int seed = 0, table = 0, formulas = 0, textBytes = 0, textReserve = 0, spareBytes = 0, workingBytes = 0;
        for (Fields? head = place == 0 ? null : blocks.Record(place); head != null && head.Next();)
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
                case HeadTag.BandBytes: BandBytes = number; break;
                case HeadTag.ScratchBytes: blocks.Scratch = new byte[number]; break;
                case HeadTag.Seed: seed = number; break;
                case HeadTag.Names: names = head.Index(); break;
                case HeadTag.Pages: Pages = head.Index(); break;
                case HeadTag.Fonts: _fontPlaces = head.Index(); break;
                case HeadTag.Pictures: _pictures = head.Index(); break;
                case HeadTag.Zone: _zone = number; break;
                case HeadTag.Corners: _corners = number; break;
                case HeadTag.Table: table = number; break;
                case HeadTag.Formulas: formulas = number; break;
                case HeadTag.TextBytes: textBytes = number; break;
                case HeadTag.TextReserve: textReserve = number; break;
                case HeadTag.Spare:
                    textBytes += BitConverter.ToInt32(head.Data, head.At);
                    spareBytes = BitConverter.ToInt32(head.Data, head.At + 4);
                    workingBytes = BitConverter.ToInt32(head.Data, head.At + 8);
                    break;
            }
        }

        stage.Skin.Corners.Source = _corners == 0 ? null : this;
        Names = new Names(blocks, names, seed);
        _fonts = new Font?[_fontPlaces.Count];
        theme.Font = place == 0 ? null : FontAt(0);
        Values = new ValueTable(blocks, table == 0 ? null : blocks.Record(table));
        Values.Formulas = formulas == 0 ? null : new FormulaGraph(this, blocks.Record(formulas));

        // The texts get what the compiler counted, and as much of the spare heap as this board really has.
        int free = blocks.Native.CompactHeap() - textBytes - workingBytes;
        Values.Texts = new TextArea(textBytes + Widget.Clamp(free, 0, spareBytes), textReserve);
    }

    /// <summary>Whether it names a time zone.</summary>
    internal bool HasZone => _zone != 0;

    public Font GetFont(string name, int size) =>
        size == 0 ? FontAt(NumberOf(NameKind.Font, name, "font")) : throw SizeIsFixed("font");

    public Bitmap GetPicture(string name, int width, int height, bool dither) =>
        (width | height) == 0 && !dither ? FindPicture(name).ReadAll() : throw SizeIsFixed("picture");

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

    /// <summary>Throws if a bundle is for another screen or another firmware, or if this one lacks any of its kinds.</summary>
    internal static void CheckHeader(int magic, int version, int width, int height, int kinds, int leftOutKinds, Screen display)
    {
        FrameBuffer screen = display.Buffer;
        if (magic != Magic)
        {
            throw new FormatException("It is not a bundle.");
        }

        if (version != Version)
        {
            throw new FormatException("It is of version " + version + ", and this firmware reads " + Version + ". "
                + (version > Version ? "Flash a newer one." : "Run 'panel upload FILE' to convert it."));
        }

        if (width != screen.Width || height != screen.Height)
        {
            throw new FormatException("It is for a screen of " + width + "x" + height
                + ", and this one is " + screen.Width + "x" + screen.Height + ".");
        }

        int stored = (kinds & IsWide) != 0 ? WidePixels.Bytes : 2, taken = display.Panel is DcsPanel panel ? panel.PixelBytes : 2;
        if (stored != taken)
        {
            throw new FormatException("It is for a display that takes " + stored + " bytes a pixel, and this one takes " + taken
                + ". Upload its kiosk with the --board of this panel.");
        }

        if ((kinds &= leftOutKinds) != 0)
        {
            throw new FormatException(
                "This firmware was built without these widgets: " + WidgetKinds.NamesOf(kinds) + ". Use 'panel flash'.");
        }
    }

    internal int NumberOf(NameKind kind, string id, string what) => Names.Find(kind, id) is >= 0 and var number
        ? number
        : throw new FormatException("There is no " + what + " " + LineReader.Quote(id) + ".");

    /// <summary>Has pages, texts and formulas read in a language from now on. False if it has no such language.</summary>
    internal bool Translate(string code)
    {
        int place = Names.Find(NameKind.Language, code);
        for (Fields? record = place < 0 ? null : Blocks.Record(place); record != null && record.Next();)
        {
            switch ((LanguageTag)record.Tag)
            {
                case LanguageTag.Pages: Pages = record.Index(); break;
                case LanguageTag.Slots: Values.Translate(record.Number); break;
                case LanguageTag.Chunks: Values.Formulas!.Translate(record.Index()); break;
                case LanguageTag.HostMessage: Stage.Overlay?[0].Text = record.Text(); break;
            }
        }

        return place >= 0;
    }

    internal Slot FindSlot(string id) => Values.Describe(NumberOf(NameKind.Slot, id, "widget"));

    internal StoredPicture FindPicture(string id) =>
        new(Blocks, Blocks.Record(_pictures.Value(NumberOf(NameKind.Picture, id, "picture"))));

    internal Font FontAt(int number) => _fonts[number] ??= new StoredFont(this, Blocks.Record(_fontPlaces.Value(number))).Font;

    /// <summary>Lets go of every font but the theme's.</summary>
    internal void ReleaseFonts()
    {
        if (_fonts.Length > 1)
        {
            Array.Clear(_fonts, 1, _fonts.Length - 1);
        }
    }

    /// <summary>Has every glyph read again, even by a font that was stopped before it had noted that it has some.</summary>
    internal void ForgetGlyphs()
    {
        Blocks.Clear();
        foreach (Font? font in _fonts)
        {
            font?.Forget();
        }
    }

    internal Icon? IconFor(Widget widget, string name) =>
        name == Icon.None ? null : new StoredIcon(this, name, widget.Extras.IconSize);

    internal void ShowIcon(Widget widget, string name)
    {
        if (name != (widget.Icon?.Name ?? Icon.None))
        {
            widget.Icon = IconFor(widget, name);
        }
    }

    /// <summary>Has a widget show a text, or a picture box the picture of that name.</summary>
    internal void ShowText(Widget widget, string text)
    {
        if (widget is PictureBox box && text != box.Text)
        {
            box.Source = text == "" ? null : FindPicture(text);
        }

        widget.ShowText(text);
    }

    /// <summary>How many minutes its time zone is ahead of UTC, so many minutes after <see cref="WallClock.Epoch"/>.</summary>
    internal int OffsetAt(int minute)
    {
        if (_zone == 0)
        {
            return 0;
        }

        Index offsets = new(Blocks.Scratch, Blocks.Hold(_zone), Blocks.HeldLength);
        return offsets.Value(offsets.Floor(minute));
    }

    private static FormatException SizeIsFixed(string kind) =>
        new("A " + kind + " has the size that kiosk.json gave it. Give only its id.");
}
