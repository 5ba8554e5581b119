namespace PanelFw.Compiler.Converting;

// The numbers that version 2 stored, as far as they are read. They never change, whatever becomes of today's.

/// <summary>Those before these are <see cref="OldKiosk.HeadTags"/>.</summary>
internal enum OldHeadTag
{
    HostMessage = 10,
    Seed = 13,
    Names = 14,
    Pages = 15,
    Fonts = 16,
    Pictures = 17,
    Layers = 18,
    Zone = 19,
}

internal enum OldPageTag
{
    Id = 0,
    Actions = 1,
    Widgets = 3,
    Background = 7,

    /// <summary>An index of its layers' widgets' numbers on it, by their numbers among all the layers' widgets.</summary>
    Shared = 8,
}

internal enum OldAssetTag
{
    Header = 0,
    Blocks = 1,
}

internal enum OldCatalogTag
{
    Entries = 1,
    EntryCount = 2,
    Texts = 4,
    TopicCount = 5,
}

internal enum OldNameKind
{
    Page,
    Widget,
    Font,
    Picture,
    Icon,
    Phrase,
    Catalog,
    State,
    Topic,
}

/// <summary>A widget's field is today's of the same name, if there is one.</summary>
internal enum OldWidgetTag
{
    Kind,
    Room,
    Lines,
    Id,
    Place,
    Actions,
    Font,
    Color,
    Drag,
    Visible,
    Enabled,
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
    Decimals = 25,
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
    SeriesColor,
    Series,
    Bars,
    Scale,
    NoCard,
    For,
    Ground = 44,
}
