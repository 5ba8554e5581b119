using PanelFw.Kiosk;
using PanelFw.Ui;

namespace PanelFw.Compiler;

/// <summary>Warns of text that ends in dots, loses its top or bottom, or does not show at all.</summary>
internal sealed class TextFit(Easel easel, CompiledWidget compiled)
{
    private const string Dots = "ends in dots";

    private WidgetSection Section => compiled.Section;

    /// <summary>The warnings of a page, given the actions that set each id.</summary>
    internal static IEnumerable<Warning> Warnings(Easel easel, CompiledPage page, ILookup<string, ActionSection> changes) =>
        from made in easel.Make(page)
        where made.Widget is not CustomWidget && made.Compiled.Section.Takes(nameof(WidgetSection.Font))
        from warning in new TextFit(easel, made.Compiled).Warnings(made.Widget, changes[made.Compiled.Section.Id ?? ""])
        select warning;

    private static string Probed(string text) => text.Replace(ProbeFont.Ellipsis, ProbeFont.OwnEllipsis);

    private IEnumerable<Warning> Warnings(Widget widget, IEnumerable<ActionSection> changes) => widget switch
    {
        Keypad keypad => OfKeys(keypad).Concat(OfHint(keypad, hint => keypad.Hint = hint)).Take(1),
        Field field => OfHint(field, hint => field.Hint = hint),
        Clock clock => OfShown(clock, nameof(Section.Format), ClockType.Samples, time => clock.Time = time, _ => clock.Text),
        Chart chart => OfLegend(chart),
        Dialog when OfAnswers(widget) is var (sure, warning) && (!sure || warning is not null) => warning is null ? [] : [warning],
        Gauge or Arc => OfReadings(widget).Concat(OfTexts(widget, changes)).Take(1),
        _ => [.. OfTexts(widget, changes), .. OfReadings(widget)],
    };

    private List<Warning> OfTexts(Widget widget, IEnumerable<ActionSection> changes)
    {
        string? key = widget is ListBox or Dropdown ? nameof(Section.Items) : Section.Text is null ? null : nameof(Section.Text);
        (object Owner, string? Key, string Text)[] texts =
        [
            (Section, key, compiled[WidgetTag.Text] as string ?? widget.Text),
            .. changes.Where(action => action.Text is not null).Select(action => (action, nameof(action.Text), Accents.Join(action.Text!))),
        ];
        return [.. texts.DistinctBy(text => text.Text).SelectMany(text => OfText(widget, text.Owner, text.Key, text.Text))];
    }

    private IEnumerable<Warning> OfText(Widget widget, object owner, string? key, string text)
    {
        string Shown(string part) => widget is Gauge ? widget.FormatWithUnit(widget.Value) + part : part;
        string? FaultOf(string part)
        {
            widget.Text = Probed(easel.AsStored(compiled, part));
            if (widget is Dropdown)
            {
                widget.Value = 0;
            }

            return Fault(widget, Shown(part));
        }

        // A list has each item tried in its first row, since the others may be out of view.
        string[] parts = widget is ListBox or Dropdown ? text.Split('\n') : [text];
        if (parts.Select(part => (Text: part, Fault: FaultOf(part))).Where(part => part.Fault is not null).ToList() is [var first, .. var more])
        {
            yield return Misfit(owner, key, Shown(first.Text), first.Fault!, more.Count == 0 ? "" : $", and {more.Count} more of its items do not fit either");
        }
    }

    /// <summary>A dial's reading at its value and at both ends of its range, and a label's at the ends that it is given.</summary>
    private IEnumerable<Warning> OfReadings(Widget widget)
    {
        int?[] values = widget is Gauge or Arc ? [widget.Value, widget.Minimum, widget.Maximum]
            : widget is Label && Fault(widget, widget.Text) is null ? [Section.Held(Section.Min), Section.Held(Section.Max)] : [];
        return OfShown(widget, null, values.OfType<int>(), value => widget.Value = value, value => widget.FormatWithUnit(value) + (widget is Gauge ? widget.Text : ""));
    }

    private IEnumerable<Warning> OfLegend(Chart chart) =>
        Section.Series.Length == 0 ? [] : OfShown(
            chart,
            nameof(Section.Series),
            [chart.Minimum, chart.Maximum],
            value => Array.ForEach([.. Enumerable.Range(0, chart.Series.Length)], series => chart.Add(series, value)),
            value => string.Join("  ", Section.Series.Select(series => $"{series.Text} {chart.FormatWithUnit(value)}")));

    /// <summary>The warning for the first of some states in which what it shows does not fit.</summary>
    private IEnumerable<Warning> OfShown<T>(Widget widget, string? key, IEnumerable<T> states, Action<T> enter, Func<T, string> shown)
    {
        foreach (T state in states)
        {
            enter(state);
            if (Fault(widget, shown(state)) is { } fault)
            {
                return [Misfit(Section, key, shown(state), fault, "")];
            }
        }

        return [];
    }

    private Warning Misfit(object owner, string? key, string text, string fault, string others) =>
        new(owner, key, $"{KioskWarnings.Quote(text)} does not fit this {Described()}: it {fault}{others}. "
            + (fault == Dots ? $"Shorten it, or give the {Section.Type} more room or a smaller font."
                : Section.Sample is ListBox ? $"Its rows are {ListBox.RowHeight} pixels high, so give it a smaller font."
                : $"Give the {Section.Type} more room or a smaller font."));

    private IEnumerable<Warning> OfKeys(Keypad keypad)
    {
        keypad.Hint = "";
        for (int look = 0; look <= keypad.Maximum; look++)
        {
            keypad.Value = look;
            if (Fault(keypad, ((KeypadType)Section.Described).Typable(Section)) is { } fault)
            {
                string what = $"{(fault == Dots ? "reads as dots" : fault)}{(int.IsOddInteger(look) ? " when shifted" : "")}";
                yield return new(Section, null, $"The keys of this {Described()} are too small: a key's sign {what}. Make it larger, or its font smaller.");
            }
        }
    }

    private IEnumerable<Warning> OfHint(Widget widget, Action<string> show)
    {
        string hint = compiled[WidgetTag.Hint] as string ?? "";
        show(Probed(easel.AsStored(compiled, hint)));
        if (Fault(widget, hint) is { } fault)
        {
            yield return new(Section, nameof(Section.Hint), $"The hint {KioskWarnings.Quote(hint)} does not fit this {Described()}: it {fault}. Shorten it, or use a smaller font.");
        }
    }

    // Answers cannot be changed once a dialog is made, so dots that are their own cannot be told from others.
    private (bool Sure, Warning? Warning) OfAnswers(Widget dialog)
    {
        string answers = (string)compiled[WidgetTag.Lines]!, question = dialog.Text;
        dialog.Text = "";
        bool sure = !answers.Contains(ProbeFont.Ellipsis, StringComparison.Ordinal);
        string? fault = sure ? Fault(dialog, answers) : null;
        dialog.Text = question;
        return (sure, fault is null ? null
            : new(Section, nameof(Section.Items), $"An answer does not fit this {Described()}: it {fault}. Shorten it, or give the dialog more room or a smaller font."));
    }

    /// <summary>What goes wrong when the widget is painted as it is now, with some text that should show; or null.</summary>
    private string? Fault(Widget widget, string text)
    {
        ProbeFont probe = easel.Probe(compiled, GlyphMarks.Middle);
        if (!probe.HasInk(text))
        {
            return null;
        }

        probe.WasCutShort = false;
        int glyphs = easel.Marks(compiled, widget, GlyphMarks.Middle).Length;
        return probe.WasCutShort ? Dots
            : glyphs == 0 ? "does not show at all"
            : easel.Marks(compiled, widget, GlyphMarks.Ends).Length < 2 * glyphs ? "is cut off at the top or the bottom"
            : null;
    }

    private string Described() => $"{Section.Type} of {compiled.Area.Width}x{compiled.Area.Height}";
}
