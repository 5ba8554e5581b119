using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using PanelFw.Kiosk;

namespace PanelFw.Compiler;

/// <summary>kiosk.json. Its properties are the file's keys, and their descriptions are the schema's.</summary>
internal sealed class KioskFile
{
    [Description("A name from `panel boards`, or a board file beside this one. By default cyd.")]
    public string Board { get; init; } = Boards.Default;

    [Description("Degrees clockwise from the glass's native orientation. By default the board's."), AllowedValues(0, 90, 180, 270)]
    public int? Rotation { get; init; }

    [Description("Bytes of heap for the frame buffer. With fewer, what changes is painted more slowly. By default the board's."), Range(1, int.MaxValue)]
    public int? Buffer { get; init; }

    [Description("The colours, each #rrggbb, #rgb or a CSS name, and the corners.")]
    public ThemeSection Theme { get; init; } = new();

    [Description("The fonts. The first is for widgets that name none. By default Inter Medium at 14 pixels.")]
    public FontSection[] Fonts { get; init; } = [];

    [Description("The pictures that widgets and canvases may name.")]
    public PictureSection[] Pictures { get; init; } = [];

    [Description("Material Design Icons that the host may set, beside those that this file uses."), Size(Items = 10_000)]
    public string[] Icons { get; init; } = [];

    [Description("An IANA name, such as Europe/Berlin. Clocks then follow its summer time by themselves.")]
    public string? Timezone { get; init; }

    [Description("Widgets that several pages share.")]
    public LayerSection[] Layers { get; init; } = [];

    [Description("What happens when nobody uses the screen.")]
    public IdleSection Idle { get; init; } = new();

    [Description("What happens when the host falls silent.")]
    public HostSection Host { get; init; } = new();

    [Description("The pages. The first is the home page.")]
    public required PageSection[] Pages { get; init; } = [];
}

internal sealed class ThemeSection
{
    [Description("The colours to start from. By default dark."), AllowedValues("dark", "light")]
    public string Base { get; init; } = "dark";

    [Description("Behind a page.")]
    public string? Background { get; init; }

    [Description("Cards, keys, lists and tracks.")]
    public string? Surface { get; init; }

    [Description("Text.")]
    public string? Text { get; init; }

    [Description("Hints, details and disabled widgets.")]
    public string? Muted { get; init; }

    [Description("Buttons, and whatever is on or filled.")]
    public string? Accent { get; init; }

    [Description("The radius of corners. By default 8."), Range(0, 32)]
    public int? Radius { get; init; }
}

internal sealed class FontSection
{
    [Description("The name that widgets use.")]
    public required string Id { get; init; }

    [Description($"A {FaceLoader.Formats} file, with #1 for a collection's second face; or inter, inter-medium, inter-semibold, inter-bold, inter-light or inter-thin.")]
    public string File { get; init; } = "inter-medium";

    [Description("More such files, to try in turn for a character that it lacks."), Size(Items = 64)]
    public string[] Fallback { get; init; } = [];

    [Description("Pixels to the em. By default 14."), Range(FaceLoader.SmallestSize, FaceLoader.LargestSize)]
    public int Size { get; init; } = 14;

    [Description("Code points to include for the host's texts, in hex, such as 20-7E. What this file's own texts need is always included.")]
    [Size(Items = ushort.MaxValue)]
    public string[] Ranges { get; init; } = [];

    [Description("More characters to include."), Size(Characters = 2 * ushort.MaxValue)]
    public string Chars { get; init; } = "";
}

internal sealed class PictureSection
{
    [Description("The name that widgets use.")]
    public required string Id { get; init; }

    [Description($"A {PictureDecoder.Formats} file.")]
    public required string File { get; init; }

    [Description("Resize to this width."), Range(1, 480)]
    public int Width { get; init; }

    [Description("Resize to this height."), Range(1, 480)]
    public int Height { get; init; }

    [Description("The colour for a picture that has only one, such as an icon: #rrggbb, #rgb, a CSS name, or a theme colour's name.")]
    public string? Color { get; init; }

    [Description("Spread the error of RGB565, for photographs.")]
    public bool Dither { get; init; }
}

internal sealed class IdleSection
{
    [Description("Seconds until the backlight dims, or 0 for never. By default 120."), Range(0, Bundle.MostSeconds)]
    public int Dim { get; init; } = 120;

    [Description("Seconds until the panel sleeps, or 0 for never. By default 1800."), Range(0, Bundle.MostSeconds)]
    public int Sleep { get; init; } = 1800;

    [Description("Seconds until the home page comes back, or 0 for never. By default 60."), Range(0, Bundle.MostSeconds)]
    public int Home { get; init; } = 60;
}

internal sealed class HostSection
{
    [Description("Seconds without a line from the host until a warning shows. By default 0, for never."), Range(0, Bundle.MostSeconds)]
    public int Timeout { get; init; }

    [Description("The warning.")]
    public string Message { get; init; } = "No connection";
}

internal sealed class PageSection
{
    [Description("Its name in actions, commands and events.")]
    public required string Id { get; init; }

    [Description("Its widgets. Later ones lie over earlier ones.")]
    public WidgetSection[] Widgets { get; init; } = [];

    [Description("The ids of the layers that lie over its widgets, in order.")]
    public string[] Layers { get; init; } = [];

    [Description("A colour, or the id of a picture.")]
    public string? Background { get; init; }

    [Description("What to do each time it is shown.")]
    public ActionSection[] Actions { get; init; } = [];

    [Description("The page that a swipe to the left goes to.")]
    public string? SwipeLeft { get; init; }

    [Description("The page that a swipe to the right goes to.")]
    public string? SwipeRight { get; init; }
}

internal sealed class LayerSection
{
    [Description("The name that pages use.")]
    public required string Id { get; init; }

    [Description("Its widgets. Each has one id and one state, on however many pages it shows.")]
    public WidgetSection[] Widgets { get; init; } = [];
}
