using PanelFw.Compiler.Model;
using PanelFw.Compiler.Resources;
using PanelFw.Compiler.Widgets;
using PanelFw.Kiosk;

namespace PanelFw.Compiler.Resolving;

/// <summary>Checks actions, and writes them as the commands that the host could send.</summary>
internal sealed class ActionCompiler(IdTable<PageSection> pages, IdTable<WidgetSection> widgets, KioskScope scope)
{
    // In a command, the value of the widget whose action it is.
    private const string ActorsValue = "$";

    // What a page's `when` is for each swipe.
    private const int SwipeLeft = 0;
    private const int SwipeRight = 1;

    private static readonly string[] s_verbs =
    [
        nameof(ActionSection.Page), nameof(ActionSection.Set), nameof(ActionSection.Add), nameof(ActionSection.Erase),
        nameof(ActionSection.Event), nameof(ActionSection.Do),
    ];

    private static readonly string[] s_argumentsOfSet =
    [
        nameof(ActionSection.Value), nameof(ActionSection.Text), nameof(ActionSection.From), nameof(ActionSection.Icon),
        nameof(ActionSection.Visible), nameof(ActionSection.Enabled),
    ];

    private readonly JsonFile _file = scope.File;

    /// <summary>The commands of each action so far, without its <c>when</c>.</summary>
    internal Dictionary<ActionSection, string[]> Commands { get; } = [];

    /// <summary>A widget's commands, one a line.</summary>
    internal string Compile(WidgetSection widget)
    {
        List<string> lines = [];
        foreach (ActionSection action in widget.Actions)
        {
            string condition = widget.Scaled(action.When) is { } when ? $"when {widget.Write(when)} " : "";
            Commands[action] = CommandsOf(action, widget);
            lines.AddRange(Commands[action].Select(command => condition + command));
        }

        // A button whose type is misspelt is checked too.
        string? tab = (widget as ButtonSection)?.Tab ?? (string?)_file.Misplaced(widget, nameof(ButtonSection.Tab));
        lines.AddRange(GoToPage(tab, widget, nameof(ButtonSection.Tab)));
        return string.Join('\n', lines);
    }

    /// <summary>A page's commands, one a line: those for when it is shown, and those for its swipes.</summary>
    internal string Compile(PageSection page)
    {
        List<string> lines = [];
        void Add(int trigger, string[] commands) => lines.AddRange(commands.Select(command => $"when {trigger} {command}"));
        foreach (ActionSection action in page.Actions)
        {
            Commands[action] = CommandsOf(action, actor: null);
            Add(Interpreter.Showing, Commands[action]);
        }

        Add(SwipeLeft, GoToPage(page.SwipeLeft, page, nameof(page.SwipeLeft)));
        Add(SwipeRight, GoToPage(page.SwipeRight, page, nameof(page.SwipeRight)));
        return string.Join('\n', lines);
    }

    private static string? Flag(bool? value) => value switch { true => "1", false => "0", null => null };

    private static string[] ArgumentsOf(ActionSection action, string verb) => verb switch
    {
        nameof(action.Set) => s_argumentsOfSet,
        nameof(action.Add) => [nameof(action.Value)],
        _ => action.Do == "dim" ? [nameof(action.Value)] : [],
    };

    /// <summary>Why a widget's text cannot be copied, or null if it can.</summary>
    private static string? ObstacleToCopying(WidgetSection source, string id) => source switch
    {
        UnknownSection => null,
        { HasText: false } => $"The {source.Type} \"{id}\" has no text to take. Name another widget.",
        { IsSecret: true } => $"What is typed in \"{id}\" is secret, and cannot be passed on. The host gets it as an event.",
        KeypadSection => $"A {source.Type} empties its own line before its actions run. "
            + "Give it \"for\" and a field, and take the text from that.",
        _ => null,
    };

    /// <summary>The commands of an action of a widget, the actor, or with none of a page.</summary>
    private string[] CommandsOf(ActionSection action, WidgetSection? actor)
    {
        if (VerbOf(action) is not { } verb)
        {
            return [];
        }

        string[] arguments = ArgumentsOf(action, verb);
        CheckKeys(action, actor is null ? [verb, .. arguments] : [verb, .. arguments, nameof(action.When)]);
        if (actor is not null)
        {
            CheckWhen(action, actor);
        }

        bool passesValueOn =
            arguments.Length > 0 && !arguments.Any(key => _file.IsGiven(action, key) || _file.Refused(action, key));
        if (passesValueOn && actor is not { HasValue: true })
        {
            _file.Report(action, verb, "There is no value here to pass on. Give \"value\".");
        }

        return verb switch
        {
            nameof(action.Page) or nameof(action.Do) when actor is null && action.Do != "dim" =>
                Mistake(action, verb, "A page's own actions cannot leave it. Put this on a button."),
            nameof(action.Page) => GoToPage(action.Page, action, verb),
            nameof(action.Event) when !Ids.IsValid(action.Event!) => Mistake(action, verb, $"An event's name is {Ids.Form}."),
            nameof(action.Event) => [$"event {action.Event}"],
            nameof(action.Do) => Do(action, passesValueOn),
            _ => widgets.Find(action.Target!, action, verb) is { } target ? Change(action, verb, target, passesValueOn) : [],
        };
    }

    /// <summary>The property that says what an action does, or null if a mistake hides that.</summary>
    private string? VerbOf(ActionSection action)
    {
        if (s_verbs.Any(key => _file.Refused(action, key)))
        {
            return null;
        }

        string[] given = [.. s_verbs.Where(key => _file.IsGiven(action, key))];
        if (given is [var verb])
        {
            return verb;
        }

        string advice = given.Length > 0 ? "Make a list of several" : "Give it one";
        _file.Report(action, null, $"An action has exactly one of page, set, add, erase, event and do. {advice}.");
        return null;
    }

    private void CheckKeys(ActionSection action, string[] allowed)
    {
        foreach (string stray in _file.Given(action).Except(allowed))
        {
            _file.Report(action, stray, $"\"{JsonFile.Key(stray)}\" means nothing in this action. Leave it out.");
        }
    }

    private void CheckWhen(ActionSection action, WidgetSection actor)
    {
        (int first, int last) = actor.WhenRange;
        int? when = actor.Scaled(action.When);
        if (KnowsRange(actor) && (when < first || when > last))
        {
            string message = actor.HasValue
                ? $"\"when\" is {actor.Write(first)} to {actor.Write(last)} for this {actor.Type}, not {action.When}, "
                    + $"so this action would never run.{(actor.Choices.Length > 0 ? " Items are counted from 0." : "")}"
                : $"A {actor.Type} has no value, so this action would never run. Leave out \"when\".";
            _file.Report(action, nameof(action.When), message);
        }
    }

    private string[] GoToPage(string? id, object owner, string property) =>
        id is null || pages.Find(id, owner, property) is null ? [] : [$"page {id}"];

    private string[] Do(ActionSection action, bool passesValueOn) => action.Value switch
    {
        < 1 or > 100 => Mistake(action, nameof(action.Value), "The brightness is 1 to 100."),
        { } brightness => [$"{action.Do} {decimal.Round(brightness, MidpointRounding.AwayFromZero)}"],
        null => [passesValueOn ? $"{action.Do} {ActorsValue}" : action.Do!],
    };

    /// <summary>The commands of <c>set</c>, <c>add</c> or <c>erase</c>.</summary>
    private string[] Change(ActionSection action, string verb, WidgetSection target, bool passesValueOn)
    {
        string id = action.Target!;
        string? written = target.Scaled(action.Value) is { } number ? target.Write(number) : null;
        string? value = passesValueOn ? ActorsValue : written;
        if (Limitation(target, action, changesValue: value is not null) is { } limitation)
        {
            string message = $"The {target.Type} \"{id}\" has {limitation}. Name another widget, or change the action.";
            return Mistake(action, verb, message);
        }

        if (value is not null)
        {
            target.NeedDigits(scope);
        }

        string? text = action.Text is null ? null : target.PrepareText(action.Text, scope, action, nameof(action.Text));
        string? icon = action.Icon is null ? null : scope.Icons.Find(action.Icon, action, nameof(action.Icon));
        if (action.Set is null)
        {
            return [$"{JsonFile.Key(verb)} {id} {value}".TrimEnd()];
        }

        string[] Set(string property, string? to) => to is null ? [] : [$"set {id} {property} {to}"];
        return
        [
            .. Copy(action, target),
            .. Set("text", text is null ? null : HostLink.Quoted(text)),
            .. Set("value", value),
            .. Set("icon", icon),
            .. Set("visible", Flag(action.Visible)),
            .. Set("enabled", Flag(action.Enabled)),
        ];
    }

    /// <summary>What a widget has that keeps an action from changing it, such as "no text"; or null.</summary>
    private string? Limitation(WidgetSection target, ActionSection action, bool changesValue)
    {
        (int least, int most) = target.ValueRange;
        int? number = target.Scaled(action.Value);
        bool isOutOfRange = (number < least || number > most) && target.Number is not { Clamp: true };
        bool roundsToZero = number == 0 && action.Value != 0;
        return action switch
        {
            _ when target is UnknownSection => null,
            { Erase: not null } when !target.HasValue && target is not (CanvasSection or FieldSection) => "nothing to erase",
            _ when changesValue && !target.HasValue => "no value",
            { Text: not null } or { From: not null } when !target.HasText => "no text",
            { Icon: not null } when !target.Takes<IconKeys>() => "no icon",
            _ when !KnowsRange(target) => null,
            { Set: not null } when isOutOfRange => $"values from {target.Write(least)} to {target.Write(most)}",
            { Add: not null } when roundsToZero => $"too few decimals for {action.Value} to change it",
            _ => null,
        };
    }

    private string[] Copy(ActionSection action, WidgetSection target)
    {
        if (action.From is null || widgets.Find(action.From, action, nameof(action.From)) is not { } source)
        {
            return [];
        }

        string? obstacle = action.Text is null
            ? ObstacleToCopying(source, action.From)
            : "An action sets \"text\", or takes it \"from\" a widget. Leave one out.";
        if (obstacle is not null)
        {
            return Mistake(action, nameof(action.From), obstacle);
        }

        if (target.Takes<FontKeys>())
        {
            scope.Fonts.NoteCopy(target.AsTextHolder(scope), source.AsTextHolder(scope));
            scope.Fonts.Need(target.TextFontIn(scope), source.CopyableCharacters(scope), action, nameof(action.From));
        }

        return [$"copy {action.From} {action.Set}"];
    }

    private bool KnowsRange(WidgetSection widget) => !widget.RangeKeys.Any(key => _file.Refused(widget, key));

    private string[] Mistake(ActionSection action, string? property, string message)
    {
        _file.Report(action, property, message);
        return [];
    }
}
