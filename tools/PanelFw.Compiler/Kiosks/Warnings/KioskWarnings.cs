using PanelFw.Display;

namespace PanelFw.Compiler;

/// <summary>Something that can hardly be meant, and the part of the file that it is in.</summary>
internal sealed record Warning(object Owner, string? Property, string Message);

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
    internal static string Name(WidgetSection widget) => (widget.Id ?? widget.Text ?? widget.Icon) is { Length: > 0 } name ? $"{widget.Type} {Quote(name)}" : widget.Type;

    /// <summary>The start of a text, on one line.</summary>
    internal static string Quote(string text)
    {
        const int Longest = 48;
        string start = string.Concat(text.ReplaceLineEndings(" ").Replace('\t', ' ').EnumerateRunes().Take(Longest));
        return $"\"{start}{(text.EnumerateRunes().Count() > Longest ? "..." : "")}\"";
    }

    private static IEnumerable<Warning> OfPages(CompiledKiosk kiosk)
    {
        Easel easel = new(kiosk);
        ILookup<string, ActionSection> changes = kiosk.Content.Commands.Keys.Where(action => action.Set is not null).ToLookup(action => action.Set!);
        bool hasColor = kiosk.Board.Display.Chip.Driver.IsSubclassOf(typeof(DcsPanel));
        PictureContrast pictures = new(easel, kiosk.Content, changes);
        foreach (CompiledPage page in kiosk.Content.Pages)
        {
            Warning[] covered = [.. Covering.Warnings(easel, page, changes).Reverse()];
            Warning[] others =
            [
                .. TextFit.Warnings(easel, page, changes),
                .. hasColor ? TextContrast.Warnings(easel, page) : [],
                .. pictures.Warnings(page),
                .. kiosk.Board.Touch is null ? [] : TargetSize.Warnings(easel, page),
            ];
            foreach (Warning warning in covered.Concat(others.Where(other => !covered.Any(hidden => hidden.Owner == other.Owner))))
            {
                yield return warning;
            }
        }
    }
}
