using PanelFw.Compiler.Model;
using PanelFw.Compiler.Resolving;
using PanelFw.Compiler.Resources;
using PanelFw.Display;

namespace PanelFw.Compiler.Checking;

/// <summary>Finds what a kiosk with no mistakes would still show or do badly. Where it cannot be sure, it is silent.</summary>
internal static class KioskWarnings
{
    /// <summary>The warnings, each as <c>FILE:LINE: message</c>, in the file's order.</summary>
    internal static string[] Of(CompiledKiosk kiosk) =>
    [
        .. from warning in OfPages(kiosk).Concat(ActionTrial.Warnings(kiosk)).Concat(kiosk.Content.TextWarnings).Distinct()
           let line = kiosk.File.LineOf(warning.Owner, warning.Property)
           orderby line
           select $"{kiosk.File.Path}:{line}: {warning.Message}",
    ];

    /// <summary>A widget as a message names it, since a line may hold several.</summary>
    internal static string Name(WidgetSection widget) =>
        (widget.Id ?? widget.Text ?? widget.Icon) is { Length: > 0 } name ? $"{widget.Type} {Warning.Quote(name)}" : widget.Type;

    private static IEnumerable<Warning> OfPages(CompiledKiosk kiosk)
    {
        WidgetRenderer renderer = new(kiosk);
        ILookup<string, ActionSection> setters =
            kiosk.Content.Commands.Keys.Where(action => action.Set is not null).ToLookup(action => action.Set!);
        bool hasColor = kiosk.Board.Display.Chip.Driver.IsSubclassOf(typeof(DcsPanel));
        PictureContrast pictures = new(renderer, kiosk.Content, setters);
        foreach (CompiledPage page in kiosk.Content.Pages)
        {
            Warning[] covered = [.. Covering.Warnings(renderer, page, setters).Reverse()];
            Warning[] others =
            [
                .. TextFit.Warnings(renderer, page, setters),
                .. hasColor ? TextContrast.Warnings(renderer, page) : [],
                .. pictures.Warnings(page),
                .. kiosk.Board.Touch is null ? [] : TargetSize.Warnings(renderer, page),
            ];
            bool IsAboutCovered(Warning other) => covered.Any(warning => warning.Owner == other.Owner);
            foreach (Warning warning in covered.Concat(others.Where(other => !IsAboutCovered(other))))
            {
                yield return warning;
            }
        }
    }
}
