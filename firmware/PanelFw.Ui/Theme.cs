using PanelFw.Raster;

namespace PanelFw.Ui;

/// <summary>The look that widgets share. Colours are <c>0xRRGGBB</c>. Set it up before the first page is shown.</summary>
public sealed class Theme
{
    /// <summary>Behind a page.</summary>
    public int Background { get; set; } = 0x101820;

    /// <summary>Cards, keys, lists and tracks.</summary>
    public int Surface { get; set; } = 0x293442;

    /// <summary>Text.</summary>
    public int Text { get; set; } = 0xF7F7F7;

    /// <summary>Hints, details and disabled widgets.</summary>
    public int Muted { get; set; } = 0x94A2B5;

    /// <summary>Buttons, and whatever is on or filled.</summary>
    public int Accent { get; set; } = 0x2979FF;

    /// <summary>The radius of corners, 0 to 32.</summary>
    public int Radius
    {
        get;
        set => field = (uint)value <= 32
            ? value
            : throw new System.ArgumentException("The radius is 0 to 32, not " + value + ".");
    } = 8;

    /// <summary>The font of widgets that name none, or null for the 6x8 one.</summary>
    public Font? Font { get; set; }

    /// <summary>Makes one with dark text on white.</summary>
    public static Theme Light() =>
        new() { Background = 0xE7EBEF, Surface = 0xFFFFFF, Text = 0x182431, Muted = 0x5A697B, Accent = 0x1865D6 };
}
