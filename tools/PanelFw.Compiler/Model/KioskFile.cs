using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using PanelFw.Compiler.Resources;
using PanelFw.Kiosk;

namespace PanelFw.Compiler.Model;

/// <summary>kiosk.json. Its properties are the file's keys, and their descriptions are the schema's.</summary>
internal sealed class KioskFile
{
    [Description("A name from `panel boards`, or a board file beside this one. By default cyd.")]
    public string Board { get; init; } = Boards.Default;

    [Description("Degrees clockwise from the glass's native orientation. By default the board's.")]
    [AllowedValues(0, 90, 180, 270)]
    public int? Rotation { get; init; }

    [Description("Bytes of heap for the frame buffer. With fewer, what changes is painted more slowly. By default the board's.")]
    [Range(1, int.MaxValue)]
    public int? Buffer { get; init; }

    [Description("Codes such as de or pt-BR. The first is the default language. "
        + "Each brings its decimal sign, its names of days and months, and its letters.")]
    [Size(Items = 16, Characters = 14)]
    public string[] Languages { get; init; } = [];

    // These two are gone once the file has been expanded.
    [Description("Named tables, for `each` and sum(). Each is a list of objects, or the name of a CSV file.")]
    public Dictionary<string, object>? Data { get; init; }

    [Description("Named widgets, for `use`. A template's own `with` gives the defaults of its names.")]
    public Dictionary<string, object>? Templates { get; init; }

    [Description("The colours, each #rrggbb, #rgb or a CSS name, and the corners.")]
    public ThemeSection Theme { get; init; } = new();

    [Description("The fonts. The first is for widgets that name none. By default Inter Medium at 14 pixels.")]
    public FontSection[] Fonts { get; init; } = [];

    [Description("The pictures that widgets and canvases may name.")]
    public PictureSection[] Pictures { get; init; } = [];

    [Description("Material Design Icons that the host may set, as well as those that this file uses."), Size(Items = 10_000)]
    public string[] Icons { get; init; } = [];

    [Description("An IANA name, such as Europe/Berlin. Clocks then follow its summer time by themselves.")]
    public string? Timezone { get; init; }

    [Description("Numbers and texts that have no widget. The link, MQTT, actions and C# treat them as any other.")]
    public ValueSection[] Values { get; init; } = [];

    [Description("Actions that run when a condition comes to hold, whatever page is shown."), Size(Items = 200)]
    public RuleSection[] Rules { get; init; } = [];

    [Description("Widgets that several pages share.")]
    public LayerSection[] Layers { get; init; } = [];

    [Description("What happens when nobody uses the screen.")]
    public IdleSection Idle { get; init; } = new();

    [Description("What happens when the host falls silent.")]
    public HostSection Host { get; init; } = new();

    [Description("The pages. The first is the home page.")]
    public required PageSection[] Pages { get; init; } = [];

    /// <summary>The actions that no widget has: those of the pages and of the rules.</summary>
    internal IEnumerable<ActionSection> OtherActions =>
        [.. Pages.SelectMany(page => page.Actions), .. Rules.SelectMany(rule => rule.Actions.Concat(rule.Else))];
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
    private const int UsualTimeoutOnABroker = 30;

    [Description("Seconds without the host until a warning shows, or 0 for never. By default 30 on a broker, and 0 otherwise.")]
    [Range(0, Bundle.MostSeconds)]
    public int? Timeout { get; init; }

    [Description("The warning.")]
    public string Message { get; set; } = "No connection";

    internal int TimeoutIf(bool networked) => Timeout ?? (networked ? UsualTimeoutOnABroker : 0);
}

internal sealed class PageSection
{
    [Description("Its name in actions, commands and events.")]
    public required string Id { get; init; }

    [Description("Its widgets. Later ones lie over earlier ones.")]
    public ElementSection[] Widgets { get; init; } = [];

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

    /// <summary>What the link calls one of its sheets, which are counted from 0 here.</summary>
    internal string NameOf(int sheet) => sheet == 0 ? Id : $"{Id}/{sheet + 1}";
}

internal sealed class LayerSection
{
    [Description("The name that pages use.")]
    public required string Id { get; init; }

    [Description("Its widgets. Each has one id and one state, however many pages show it.")]
    public ElementSection[] Widgets { get; init; } = [];
}
