using PanelFw.Compiler.Model;
using PanelFw.Compiler.Resolving;
using PanelFw.Compiler.Widgets;

namespace PanelFw.Compiler.Binding;

/// <summary>Finds what the home page puts back as it starts, so that no visitor finds what the last one gave.</summary>
internal static class HomeResets
{
    internal static HashSet<WidgetSection> Of(KioskContent kiosk)
    {
        WidgetSection[] all = [.. kiosk.WidgetsAndValues.Select(widget => widget.Section)];
        IEnumerable<WidgetSection> checkboxesOfForms =
            from page in kiosk.Pages
            let sections = page.Widgets.Select(widget => widget.Section)
            where sections.Any(widget => widget is CanvasSection { Ink: true } or KeyboardSection { For.Length: > 0 })
            from checkbox in sections.OfType<CheckboxSection>()
            select checkbox;
        IEnumerable<WidgetSection> byDefault =
        [
            .. all.Where(widget => widget is FieldSection or CanvasSection { Ink: true } or KeypadSection { HasText: true }),
            .. checkboxesOfForms,
            .. CopiesOfFields(all, [.. kiosk.Commands.Keys]).Except(kiosk.Pages[0].Widgets.Select(widget => widget.Section)),
        ];
        return
        [
            .. byDefault.Where(widget => widget is { Reset: null, IsKept: false, Subscribe: null }),
            .. all.Where(widget => widget.Reset == true),
        ];
    }

    /// <summary>The widgets that a field's text can reach, by any number of copies.</summary>
    private static IEnumerable<WidgetSection> CopiesOfFields(WidgetSection[] all, ActionSection[] actions)
    {
        HashSet<string?> reached = [.. all.OfType<FieldSection>().Select(field => field.Id).OfType<string>()];
        for (int before = 0; before != reached.Count;)
        {
            before = reached.Count;
            reached.UnionWith([.. actions.Where(action => reached.Contains(action.From)).Select(action => action.Set)]);
        }

        return all.Where(widget => reached.Contains(widget.Id));
    }
}
