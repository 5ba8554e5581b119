using System.Drawing;

namespace PanelFw.Compiler;

/// <summary>A widget, and where it is on the screen.</summary>
internal sealed record Placed(WidgetSection Widget, Rectangle Area);

/// <summary>Turns a page's rows and columns into fixed places, so that the device keeps none of them.</summary>
internal sealed class PageLayout(JsonFile file, Size screen)
{
    private const int DeepestNesting = 8;

    /// <summary>Places the widgets of a page or of a layer.</summary>
    internal Placed[] Place(WidgetSection[] widgets) =>
    [
        .. widgets.SelectMany(widget =>
        {
            (int x, int y) = (widget.X ?? 0, widget.Y ?? 0);
            return Place(widget, new Rectangle(x, y, widget.Width ?? (screen.Width - x), widget.Height ?? (screen.Height - y)), 0);
        }),
    ];

    /// <summary>A widget that a mistake has left with no place, and all within it. Each is given room enough, so that its other mistakes are found.</summary>
    internal IEnumerable<Placed> Unplaced(WidgetSection widget)
    {
        CheckKeys(widget);
        Placed[] own = widget.Described is LayoutType && !LayoutType.HasCard(widget) ? []
            : [new(widget, new Rectangle(0, 0, widget.Width ?? screen.Width, widget.Height ?? screen.Height))];
        return [.. own, .. widget.Widgets.SelectMany(Unplaced)];
    }

    /// <summary>Why a span is not within the screen's, if it is not.</summary>
    private static string? Overhang(string key, int start, int length, int room, string edge) =>
        start < 0 || start >= room ? $"\"{key}\" is {start}, and must be 0 to {room - 1}"
        : start + length > room ? $"it ends at {start + length}, which is {start + length - room} past the {edge} edge"
        : null;

    private void CheckKeys(WidgetSection widget)
    {
        string[] keys = widget.Described.Keys;
        foreach (string key in file.Given(widget).Except(keys))
        {
            file.Report(widget, key, $"A {widget.Type} has no \"{JsonFile.Key(key)}\". It takes: {string.Join(", ", keys.Skip(1).Select(JsonFile.Key))}.");
        }
    }

    private IEnumerable<Placed> Place(WidgetSection widget, Rectangle area, int depth)
    {
        string?[] overhangs = [Overhang("x", area.X, area.Width, screen.Width, "right"), Overhang("y", area.Y, area.Height, screen.Height, "bottom")];
        if (string.Join("; ", overhangs.OfType<string>()) is not "" and var cause)
        {
            string advice = screen.Width > area.X && screen.Height > area.Y && area is { X: >= 0, Y: >= 0 } ? "Move it, or make it smaller" : "Move it";
            file.Report(widget, null, $"This {widget.Type} is off the screen of {screen.Width}x{screen.Height}: {cause}. {advice}.");
            return Unplaced(widget);
        }

        if (depth == DeepestNesting && widget.Widgets.Length > 0)
        {
            file.Report(widget, null, $"Rows and columns may be nested {DeepestNesting} deep. Give this one a place of its own.");
            return Unplaced(widget);
        }

        CheckKeys(widget);
        if (widget.Described is not LayoutType layout)
        {
            return [new(widget, area), .. widget.Widgets.SelectMany(Unplaced)];
        }

        Placed[] card = LayoutType.HasCard(widget) ? [new(widget, area)] : [];
        return [.. card, .. Share(widget, layout.Flow == Flow.Across, Rectangle.Inflate(area, -widget.Padding, -widget.Padding), depth)];
    }

    private List<Placed> Share(WidgetSection parent, bool row, Rectangle area, int depth)
    {
        int? Along(WidgetSection child) => row ? child.Width : child.Height;
        int breadth = row ? area.Height : area.Width, sharers = parent.Widgets.Count(child => Along(child) is null);
        int spare = (row ? area.Width : area.Height) - parent.Widgets.Sum(child => (Along(child) ?? 0) + parent.Gap) + parent.Gap;
        int overhang = parent.Widgets.Select(child => ((row ? child.Height : child.Width) ?? 1) - breadth).DefaultIfEmpty().Max();
        if (spare < sharers || overhang > 0)
        {
            string lack = spare < sharers ? $"{sharers - spare} more in {(row ? "width" : "height")}" : $"{overhang} more in {(row ? "height" : "width")}";
            Size whole = Rectangle.Inflate(area, parent.Padding, parent.Padding).Size;
            file.Report(parent, null, area.Width < 1 || area.Height < 1
                ? $"A \"padding\" of {parent.Padding} leaves no room in this {parent.Type} of {whole.Width}x{whole.Height}. Make it less, or the {parent.Type} larger."
                : $"The widgets of this {parent.Type} do not fit its {area.Width}x{area.Height}: they need {lack}. Make it larger, or them smaller.");
            return [.. parent.Widgets.SelectMany(Unplaced)];
        }

        List<Placed> placed = [];
        int at = 0;
        foreach (WidgetSection child in parent.Widgets)
        {
            if ((child.X ?? child.Y) is not null)
            {
                file.Report(child, child.X is null ? nameof(child.Y) : nameof(child.X), $"The {parent.Type} places its widgets. Leave out \"x\" and \"y\", or use a space.");
            }

            int length = Along(child) ?? (spare / sharers--), across = (row ? child.Height : child.Width) ?? breadth, inset = (breadth - across) / 2;
            spare -= Along(child) is null ? length : 0;
            placed.AddRange(Place(child, row ? new(area.X + at, area.Y + inset, length, across) : new(area.X + inset, area.Y + at, across, length), depth + 1));
            at += length + parent.Gap;
        }

        return placed;
    }
}
