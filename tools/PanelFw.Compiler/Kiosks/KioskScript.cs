using System.Drawing;
using PanelFw.Kiosk;
using PanelFw.Ui;

namespace PanelFw.Compiler;

/// <summary>
/// What a host and a finger do to any kiosk to find its worst costs. A line is <c>send COMMAND</c>, <c>touch X Y</c>,
/// <c>lift</c>, <c>wait MILLISECONDS</c>, <c>leave</c>, which goes to an empty page, or <c>mark NAME</c>, which starts
/// a stretch that is measured by itself.
/// </summary>
internal sealed class KioskScript(KioskContent kiosk)
{
    /// <summary>The name of the stretches that only prepare another.</summary>
    internal const string Unmeasured = "-";

    /// <summary>The name of the stretch in which no page is open, and none has changed.</summary>
    internal const string Bare = "bare";

    /// <summary>The name of the stretch in which every page holds all that it keeps.</summary>
    internal const string Filled = "filled";

    /// <summary>Goes to each page as it was written.</summary>
    internal IEnumerable<string> Pages() => kiosk.Pages.SelectMany(page => Visit(page, "page"));

    /// <summary>Goes to each page after every reading on it has changed.</summary>
    internal IEnumerable<string> ChangedPages() => kiosk.Pages.SelectMany(page =>
        Visit(page, page.Widgets.Any(IsList) ? "list" : "changed", page.Widgets.SelectMany(Changes)));

    /// <summary>Changes each reading by itself, while it is shown.</summary>
    internal IEnumerable<string> Readings() => kiosk.Pages.SelectMany(page =>
        from widget in page.Widgets
        let changes = Changes(widget).ToArray()
        where changes.Length > 0 && !IsList(widget)
        from line in Measure($"reading {Name(widget)}", [Go(page), .. changes[..^1]], changes[^1])
        select line);

    /// <summary>Presses each button or the like, and a key of each keypad, and slides off it so that nothing follows.</summary>
    internal IEnumerable<string> Presses() => kiosk.Pages.SelectMany(page =>
        from widget in page.Widgets
        where widget.Section.Sample is Button or Dropdown or Checkbox or Toggle or Keypad && !widget.Traits.HasFlag(WidgetTraits.Hidden)
        let middle = Middle(widget.Area)
        let off = widget.Area.Top > Finger.RestSlop ? widget.Area.Top - Finger.RestSlop : Math.Min(widget.Area.Bottom + Finger.RestSlop, kiosk.Screen.Height - 1)
        from line in Measure($"press {Name(widget)}", [Go(page)], $"touch {middle.X} {middle.Y}")
            .Concat(Measure($"release {Name(widget)}", [], $"touch {middle.X} {off}")).Append("wait 800").Append("lift")
        select line);

    /// <summary>Takes hold of each arc at its top, and drags it a twentieth of its way.</summary>
    internal IEnumerable<string> Drags() => kiosk.Pages.SelectMany(page =>
        from widget in page.Widgets
        where widget.Section.Sample is Arc
        let middle = Middle(widget.Area)
        let reach = Math.Min(widget.Area.Width, widget.Area.Height) * 2 / 5
        from line in Measure($"drag {Name(widget)}", [Go(page), $"touch {middle.X} {middle.Y - reach}", "wait 300"], $"touch {middle.X + (reach * 3 / 10)} {middle.Y - reach}").Append("lift")
        select line);

    /// <summary>Taps each control and lets some seconds pass, so that a kiosk's C# does what it can.</summary>
    internal IEnumerable<string> Taps() => kiosk.Pages.SelectMany(page =>
        from widget in page.Widgets
        where widget.Traits.HasFlag(WidgetTraits.TakesInput)
        from line in (string[])[Go(page), $"touch {Middle(widget.Area).X} {Middle(widget.Area).Y}", "lift"]
        select line).Concat(Enumerable.Repeat("wait 1000", 120));

    /// <summary>Scrolls each list as it is.</summary>
    internal IEnumerable<string> Scrolls() => kiosk.Pages.SelectMany(page =>
        from widget in page.Widgets
        where IsList(widget)
        let middle = Middle(widget.Area)
        from line in Measure($"scroll {widget.Section.Id}", [Go(page), $"touch {middle.X} {middle.Y}"], $"touch {middle.X} {Math.Max(0, middle.Y - 30)}")
            .Append("wait 800").Append("lift")
        select line);

    /// <summary>
    /// Takes the most heap. Every reading is changed and everything that a page keeps is filled; and then each page is shown with
    /// its dialogs open and an upload begun.
    /// </summary>
    internal IEnumerable<string> Fullest()
    {
        IEnumerable<string> Fill(CompiledWidget widget) => (widget.Section.Id is null ? [] : widget.Section.Described.Fillings(widget.Section))
            .Select(command => $"send {command}").Concat(Changes(widget).TakeLast(1));
        return
        [
            "leave", $"mark {Bare}", "wait 10", $"mark {Unmeasured}",
            .. kiosk.Widgets.SelectMany(Fill), "leave", $"mark {Filled}", "wait 10", $"mark {Unmeasured}",
            "send upload 1000", .. kiosk.Pages.SelectMany(Fullest), "send calibrate",
        ];
    }

    private static IEnumerable<string> Fullest(CompiledPage page)
    {
        IEnumerable<string> Use(CompiledWidget widget) => widget.Section.Described.Uses(widget.Section).Select(command => $"send {command}");
        IEnumerable<string> Touch(CompiledWidget widget) => [$"touch {Middle(widget.Area).X} {Middle(widget.Area).Y}", "leave", "lift", Go(page)];
        return
        [
            $"mark page {page.Section.Id}", Go(page),
            .. page.Widgets.Where(widget => widget.Traits.HasFlag(WidgetTraits.TakesInput)).DistinctBy(widget => widget.Section.Type).SelectMany(Touch),
            .. page.Widgets.Where(widget => widget.Section.Id is not null).SelectMany(Use),
            $"mark {Unmeasured}", "leave",
        ];
    }

    /// <summary>The commands that change a widget as far as its host might: all of its value or of its text.</summary>
    private static IEnumerable<string> Changes(CompiledWidget widget) =>
        widget.Section.Described.Readings(widget.Section, widget[WidgetTag.Text] as string ?? "").Select(command => $"send {command}");

    private static string Go(CompiledPage page) => $"send page {page.Section.Id}";

    private static bool IsList(CompiledWidget widget) => widget.Section.Sample is ListBox;

    private static string Name(CompiledWidget widget) => widget.Section.Id ?? widget.Section.Tab ?? widget.Section.Text ?? widget.Section.Type;

    private static Point Middle(Rectangle area) => area.Location + (area.Size / 2);

    private static string[] Measure(string name, IEnumerable<string> before, string line) => [.. before, $"mark {name}", line, $"mark {Unmeasured}"];

    private string[] Visit(CompiledPage page, string what, IEnumerable<string>? changes = null)
    {
        CompiledPage? other = kiosk.Pages.LastOrDefault(each => each != page);
        return Measure($"{what} {page.Section.Id}", [other is null ? "leave" : Go(other), .. changes ?? []], Go(page));
    }
}
