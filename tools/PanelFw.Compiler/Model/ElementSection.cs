using System.ComponentModel;
using System.ComponentModel.DataAnnotations;

namespace PanelFw.Compiler.Model;

/// <summary>An item of a <c>widgets</c> list in kiosk.json: a widget, a group of them, or room.</summary>
/// <param name="groups">The keys that it shares with other types.</param>
internal abstract class ElementSection(params KeyGroup[] groups) : IHasKeyGroups
{
    [Description("The type of widget. A row, a column or a grid lays out its `widgets`. A space leaves room between them.")]
    public required string Type { get; init; } = "widget";

    [Description("Its left edge, in pixels. By default 0. Leave it out inside a row, a column or a grid."), Range(-9999, 9999)]
    public int? X { get; init; }

    [Description("Its top edge, in pixels. By default 0. Leave it out inside a row, a column or a grid."), Range(-9999, 9999)]
    public int? Y { get; init; }

    [Description("Its width in pixels, or `fit` for the width that its text and icon need. "
        + "By default it takes all the width that is left, or in a row a share of it.")]
    [Range(1, 9999), OrWord("fit")]
    public PixelsOrWord? Width { get; init; }

    [Description("Its height in pixels, or `fit` for the height that its text and icon need. "
        + "By default it takes all the height that is left, or in a column a share of it.")]
    [Range(1, 9999), OrWord("fit")]
    public PixelsOrWord? Height { get; init; }

    [Description("Its share of what is left in its row or column. By default 1."), Range(0, 1000)]
    public decimal? Weight { get; init; }

    IEnumerable<object> IHasKeyGroups.KeyGroups => groups;

    internal KeyGroup[] Groups => groups;

    /// <summary>One of its groups of keys, or null if its type does not take those.</summary>
    internal T? Group<T>()
        where T : KeyGroup => groups.OfType<T>().FirstOrDefault();

    internal bool Takes<T>()
        where T : KeyGroup => Group<T>() is not null;
}
