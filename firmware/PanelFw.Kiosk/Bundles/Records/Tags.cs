namespace PanelFw.Kiosk;

// Bundles store these numbers, so each list only grows at its end. A reader passes over a tag that it does not know.

/// <summary>The fields of a bundle's head.</summary>
internal enum HeadTag
{
    Background,
    Surface,
    Text,
    Muted,
    Accent,
    Radius,
    DimAfter,
    SleepAfter,
    HomeAfter,
    HostTimeout,
    HostMessage,

    /// <summary>The bytes of a band of a stored picture.</summary>
    BandBytes,

    /// <summary>The bytes that the device sets aside for bands, and between pictures for blocks of glyphs and pixels.</summary>
    ScratchBytes,

    /// <summary>Where the hash of a name starts from.</summary>
    Seed,

    /// <summary>An index, by their first hashes, of blocks that are indexes of names by their hashes.</summary>
    Names,

    // Indexes of descriptions, by their numbers.
    Pages,
    Fonts,
    Pictures,

    /// <summary>The number of a page that is never shown, and has the widgets of all the layers.</summary>
    Layers,

    /// <summary>
    /// A block that is an index of the time zone's minutes ahead of UTC, by the minutes since 2000 from which they hold.
    /// </summary>
    Zone,

    /// <summary>A block that is a record of tables of rounded corners, each tagged with its radius.</summary>
    Corners,
}

/// <summary>The fields of a page's description.</summary>
internal enum PageTag
{
    Id,
    Actions,

    /// <summary>The first block of its stored picture.</summary>
    Picture,

    /// <summary>
    /// An index of records, in the widgets' order. A key is the left, top, right and bottom, each halved, in a byte.
    /// </summary>
    Widgets,

    /// <summary>
    /// An index of stored pictures of single widgets, by <see cref="StoredPage.PatchKey"/>. A list's is the whole page with that
    /// list empty, and a dialog's the whole page with that dialog open.
    /// </summary>
    Patches,

    /// <summary>The numbers of the widgets that are there for as long as it is shown, two bytes each.</summary>
    Residents,

    /// <summary>The words that the device sets aside for ready-coloured glyphs while it is shown.</summary>
    CacheWords,

    Background,

    /// <summary>
    /// An index of the numbers that its layers' widgets have here, by those that they have among all the layers'.
    /// </summary>
    Shared,

    /// <summary>
    /// Rectangles in which a layer looks the same on every page that lists them. Each is the number of its card among the layers'
    /// widgets, and then its left, top, right and bottom, the last two just past it; two bytes each.
    /// </summary>
    SharedAreas,
}

/// <summary>The fields of a font's or a picture's description.</summary>
internal enum AssetTag
{
    /// <summary>The header of a converted font or picture.</summary>
    Header,

    /// <summary>An index of blocks, by their first code points or rows.</summary>
    Blocks,

    /// <summary>The most rows by which a font's glyphs stand out of their line.</summary>
    Overhang,

    /// <summary>The number that starts the ids of a font's shaped texts among the names, or 0 if it has none.</summary>
    Phrases,

    /// <summary>The place of an index like <see cref="Blocks"/>, of a font's spare glyphs; or 0 if it has none.</summary>
    Spare,
}

/// <summary>The fields of a widget's record. Those before <see cref="Id"/> come first, and are needed to make it.</summary>
internal enum WidgetTag
{
    Kind,
    Room,
    Lines,
    Id,

    /// <summary>Two bytes each of x, y, width and height.</summary>
    Place,
    Actions,
    Font,
    Color,
    Drag,
    Visible,
    Enabled,

    /// <summary>Four bytes each of the minimum and the maximum.</summary>
    Range,
    Value,
    Text,
    Align,
    Step,
    Hint,
    Masked,
    Pin,
    Ink,
    Draw,
    Picture,

    // The tables of a gauge's or an arc's dial.
    OuterEdge,
    InnerEdge,

    /// <summary>Only among a list's changes.</summary>
    Scroll,

    Decimals,
    Unit,
    Clamps,
    Radius,
    Border,
    TextColor,
    Shadow,
    IconSize,
    Icon,
    Latch,
    Repeat,
    Tab,

    /// <summary>The colour of the series that follows.</summary>
    SeriesColor,
    Series,
    Bars,
    Scale,
    NoCard,

    /// <summary>Fields' ids, one a line.</summary>
    For,

    /// <summary>Only among changes: where they show, as a key of a page's index is written.</summary>
    Altered,

    /// <summary>The colour under a keypad or an arc, where the theme's colours would not show on it.</summary>
    Ground,
}

/// <summary>What a page must know of a widget without making it. These are the top byte of its record's place.</summary>
[System.Flags]
internal enum WidgetTraits
{
    None = 0,
    Hidden = 1 << 24,
    TakesInput = 1 << 25,
    Kept = 1 << 26,

    /// <summary>It is there for as long as its page is shown.</summary>
    Resident = 1 << 27,

    /// <summary>It is a layer's.</summary>
    Shared = 1 << 28,
}
