using PanelFw.Kiosk;

namespace PanelFw.Compiler;

/// <summary>Checks actions, and writes them as the commands that the host could send.</summary>
internal sealed class KioskActions(JsonFile file, KioskNames<PageSection> pages, KioskNames<WidgetSection> widgets, KioskAssets assets)
{
    /// <summary>The commands of each action so far.</summary>
    internal Dictionary<ActionSection, string[]> Written { get; } = [];

    internal string Of(WidgetSection widget) => string.Join('\n',
    [
        .. widget.Actions.SelectMany(action => Write(action, widget).Select(command => widget.Held(action.When) is { } when ? $"when {widget.Write(when)} {command}" : command)),
        .. widget.Tab is { } tab && pages.Find(tab, widget, nameof(widget.Tab)) is not null ? [$"page {tab}"] : Array.Empty<string>(),
    ]);

    internal string Of(PageSection page) => string.Join('\n',
    [
        .. page.Actions.SelectMany(action => Write(action, null)).Select(command => $"when {Interpreter.Showing} {command}"),
        .. new[] { (Target: page.SwipeLeft, Key: nameof(page.SwipeLeft)), (Target: page.SwipeRight, Key: nameof(page.SwipeRight)) }.Index()
            .Where(swipe => swipe.Item.Target is not null && pages.Find(swipe.Item.Target, page, swipe.Item.Key) is not null).Select(swipe => $"when {swipe.Index} page {swipe.Item.Target}"),
    ]);

    private string[] Write(ActionSection action, WidgetSection? source) => Written[action] = [.. Commands(action, source)];

    private string[] Commands(ActionSection action, WidgetSection? source)
    {
        string[] verbs = [nameof(action.Page), nameof(action.Set), nameof(action.Add), nameof(action.Erase), nameof(action.Event), nameof(action.Do)];
        if (verbs.Any(key => file.Refused(action, key)))
        {
            return [];
        }

        string[] given = [.. file.Given(action).Intersect(verbs)];
        if (given is not [var verb])
        {
            string advice = given.Length > 0 ? "Make a list of several" : "Give it one";
            return Mistake(action, null, $"An action has exactly one of page, set, add, erase, event and do. {advice}.");
        }

        string[] details = verb == nameof(action.Set) ? [nameof(action.Value), nameof(action.Text), nameof(action.From), nameof(action.Icon), nameof(action.Visible), nameof(action.Enabled)]
            : verb == nameof(action.Add) || action.Do == "dim" ? [nameof(action.Value)] : [];
        foreach (string stray in file.Given(action).Except([verb, .. details, source is null ? "" : nameof(action.When)]))
        {
            file.Report(action, stray, $"\"{JsonFile.Key(stray)}\" means nothing in this action. Leave it out.");
        }

        if (source is not null && HasSureRange(source) && source.Described.Occasions(source) is var (first, last) && (source.Held(action.When) < first || source.Held(action.When) > last))
        {
            file.Report(action, nameof(action.When), !Properties.HasValue(source.Sample)
                ? $"A {source.Type} has no value, so this action would never run. Leave out \"when\"."
                : $"\"when\" is {source.Write(first)} to {source.Write(last)} for this {source.Type}, not {action.When}, so this action would never run.{(source.Items.Length > 0 ? " Items are counted from 0." : "")}");
        }

        bool copies = details.Length > 0 && !file.Given(action).Intersect(details).Any() && !details.Any(key => file.Refused(action, key));
        if (copies && (source is null || !Properties.HasValue(source.Sample)))
        {
            file.Report(action, verb, "There is no value here to pass on. Give \"value\".");
        }

        string? value = copies ? "$" : action.Value is { } number ? $"{decimal.Round(number, MidpointRounding.AwayFromZero)}" : null;
        return verb switch
        {
            nameof(action.Page) or nameof(action.Do) when source is null && action.Do != "dim" => Mistake(action, verb, "A page's own actions cannot leave it. Put this on a button."),
            nameof(action.Page) => pages.Find(action.Page!, action, verb) is null ? [] : [$"page {action.Page}"],
            nameof(action.Event) => KioskNames<object>.IsId(action.Event!) ? [$"event {action.Event}"] : Mistake(action, verb, "An event's name is up to 24 small letters, digits, - and _."),
            nameof(action.Do) => action.Value is < 1 or > 100 ? Mistake(action, nameof(action.Value), "The brightness is 1 to 100.") : [$"{action.Do} {value}".TrimEnd()],
            _ => widgets.Find(action.Target!, action, verb) is { } target ? Change(action, verb, target, copies) : [],
        };
    }

    private string[] Change(ActionSection action, string verb, WidgetSection target, bool copies)
    {
        WidgetType type = target.Described;
        Ui.Widget sample = target.Sample;
        (int least, int most) = type.Range(target);
        int? number = target.Held(action.Value);
        string id = action.Target!;
        string? value = copies ? "$" : number is null ? null : target.Write(number.Value);
        string? lacks = type is UnknownType ? null
            : action.Erase is not null && !Properties.CanErase(sample) ? "nothing to erase"
            : value is not null && !Properties.HasValue(sample) ? "no value"
            : (action.Text ?? action.From) is not null && !Properties.HasText(sample) ? "no text"
            : action.Icon is not null && !Properties.HasIcon(sample) ? "no icon"
            : action.Set is not null && HasSureRange(target) && !target.Clamp && (number < least || number > most) ? $"values from {target.Write(least)} to {target.Write(most)}"
            : action.Add is not null && HasSureRange(target) && number == 0 && action.Value != 0 ? $"too few decimals for {action.Value} to change it"
            : null;
        if (lacks is not null)
        {
            return Mistake(action, verb, $"The {target.Type} \"{id}\" has {lacks}. Name another widget, or change the action.");
        }

        assets.Fonts.Need(assets.Fonts.Of(target), value is null ? "" : type.ValueGlyphs);
        string? text = action.Text is null ? null : type.Showable(action.Text, target, assets, action, nameof(action.Text));
        string? icon = action.Icon is null ? null : assets.Icons.Find(action.Icon, action, nameof(action.Icon));
        (string Name, string? Value)[] properties =
            [("text", text is null ? null : HostLink.Quoted(text)), ("value", value), ("icon", icon), ("visible", Flag(action.Visible)), ("enabled", Flag(action.Enabled))];
        return action.Set is null ? [$"{JsonFile.Key(verb)} {id} {value}".TrimEnd()]
            : [.. Copy(action, target), .. properties.Where(property => property.Value is not null).Select(property => $"set {id} {property.Name} {property.Value}")];
    }

    private string[] Copy(ActionSection action, WidgetSection target)
    {
        if (action.From is null || widgets.Find(action.From, action, nameof(action.From)) is not { } source)
        {
            return [];
        }

        string? fault = action.Text is not null ? "An action sets \"text\", or takes it \"from\" a widget. Leave one out."
            : source.Described is UnknownType ? null
            : !Properties.HasText(source.Sample) ? $"The {source.Type} \"{action.From}\" has no text to take. Name another widget."
            : source.Masked || source.Pin is not null ? $"What is typed in \"{action.From}\" is secret, and cannot be passed on. The host gets it as an event."
            : source.Sample is Ui.Keypad ? $"A {source.Type} empties its own line before its actions run. Give it \"for\" and a field, and take the text from that."
            : null;
        if (fault is not null)
        {
            return Mistake(action, nameof(action.From), fault);
        }

        if (target.Takes(nameof(target.Font)))
        {
            assets.Fonts.Pass(target, source);
            assets.Fonts.Need(assets.Fonts.TextFont(target), source.Described.Sayable(source, assets), action, nameof(action.From));
        }

        return [$"copy {action.From} {action.Set}"];
    }

    private bool HasSureRange(WidgetSection widget) => !WidgetSection.RangeKeys.Any(key => file.Refused(widget, key));

    private static string? Flag(bool? value) => value is null ? null : value.Value ? "1" : "0";

    private string[] Mistake(ActionSection action, string? property, string message)
    {
        file.Report(action, property, message);
        return [];
    }
}
