namespace PanelFw.Ui;

/// <summary>How a widget shows its value. They share a field, since each field takes 12 bytes.</summary>
[System.Flags]
internal enum WidgetFlags
{
    None = 0,
    Unknown = 1,

    /// <summary>A label shows its number, and not a text.</summary>
    ShowsReading = 2,

    /// <summary>Its page sends its reading from stored glyphs, so a new value does not repaint that.</summary>
    HasStoredReading = 4,

    /// <summary>Its store has given it more than a number, and so must take that back too.</summary>
    IsOverridden = 8,

    // For the pictures that the tool stores: it leaves out the fill, knob or switch that shows its value; or the number.
    OmitsIndicator = 16,
    OmitsReading = 32,

    /// <summary>Its page sends its ring from stored tiles, so a new value does not repaint that.</summary>
    HasStoredRing = 64,
}
