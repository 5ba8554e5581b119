using Newtonsoft.Json.Linq;
using PanelFw.Compiler.Fitting;
using PanelFw.Compiler.Model;
using PanelFw.Compiler.Resolving;
using PanelFw.Compiler.Resources;
using PanelFw.Compiler.Widgets;
using PanelFw.Display;

namespace PanelFw.Compiler.Checking;

/// <summary>Finds what a kiosk with no mistakes would still show or do badly. Where it cannot be sure, it is silent.</summary>
internal static class KioskWarnings
{
    /// <summary>The warnings, each as <c>FILE:LINE: message</c>, in the file's order.</summary>
    internal static string[] Of(CompiledKiosk kiosk) => [.. WithTokens(kiosk).Select(warning => warning.Text)];

    /// <summary>
    /// The same, each with what it is about in the file. A line that has been copied has a token for each copy.
    /// </summary>
    internal static (string Text, JToken?[] Tokens)[] WithTokens(CompiledKiosk kiosk)
    {
        (JToken? Token, string Message) Found(Warning warning) =>
            (kiosk.File.TokenOf(warning.Owner, warning.Property), warning.Message);
        static (JsonPlace, string) Placed((JToken? Token, string Message) warning) =>
            (JsonPlace.Of(warning.Token), warning.Message);
        (JToken? Token, string Message)[] usual =
        [
            .. OfPages(kiosk, kiosk.Content).Concat(ActionTrial.Warnings(kiosk)).Concat(kiosk.Content.TextWarnings)
                .Concat(OfLongPresses(kiosk)).Concat(EntityWarnings.Of(kiosk.Content)).Select(Found),
        ];

        // A language is blamed only for what is not wrong in the usual one.
        IEnumerable<(JToken? Token, string Message)> others =
            from edition in kiosk.Content.Editions.Skip(1)
            from warning in OfPages(kiosk, edition).Select(Found).ExceptBy(usual.Select(Placed), Placed)
            select (warning.Token, $"In \"{edition.Language}\": {warning.Message}");
        return
        [
            .. from warning in usual.Concat(others)
               group warning by (JsonPlace.Of(warning.Token).Line, warning.Message) into copies
               orderby copies.Key.Line
               let message = JsonPlace.Describe(copies.Select(Placed)).Single().Message
               select ($"{kiosk.File.Path}:{copies.Key.Line}: {message}", copies.Select(copy => copy.Token).ToArray()),
        ];
    }

    /// <summary>A widget as a message names it, since a line may hold several.</summary>
    internal static string Name(WidgetSection widget) =>
        (widget.Id ?? widget.Text ?? widget.Icon) is { Length: > 0 } name ? $"{widget.Type} {Warning.Quote(name)}" : widget.Type;

    private static IEnumerable<Warning> OfLongPresses(CompiledKiosk kiosk) =>
        from widget in kiosk.Content.Widgets
        where kiosk.Board.Touch is null && widget.Section is ButtonSection { LongActions.Length: > 0 }
        select new Warning(widget.Section, nameof(ButtonSection.LongActions), "Only a finger gives a long press, "
            + "and this board has no touch screen. Put these actions on a button of their own.");

    private static IEnumerable<Warning> OfPages(CompiledKiosk kiosk, KioskContent edition)
    {
        WidgetRenderer renderer = new(edition, kiosk.Plan.Unpainted, withSamples: true);
        ILookup<string, ActionSection> setters = TextFit.SettersOf(edition);
        bool hasColor = kiosk.Board.Display.Chip.Driver.IsSubclassOf(typeof(DcsPanel));
        PictureContrast pictures = new(renderer, edition, setters);
        foreach (CompiledPage page in edition.Pages)
        {
            PageScene[] scenes = [.. PageScene.Of(page)];
            renderer.Looks = [];
            Warning[] covered = [.. Covering.Warnings(renderer, scenes[0].Page, setters).Reverse()];
            Warning[] Of(PageScene scene)
            {
                renderer.Looks = scene.Looks;
                return
                [
                    .. TextFit.Warnings(renderer, scene.Page, setters),
                    .. hasColor ? TextContrast.Warnings(renderer, scene.Page) : [],
                    .. pictures.Warnings(scene.Page),
                    .. RoundGlass.Warnings(renderer, scene.Page, kiosk.Board.Glass),
                    .. kiosk.Board.Touch is null ? [] : TargetSize.Warnings(renderer, scene.Page),
                ];
            }

            // A state is blamed only for what is not wrong without it.
            IEnumerable<(Warning Warning, StateSection? State)> found =
                from scene in scenes.OrderBy(scene => scene.State is not null)
                from warning in Of(scene)
                where !scene.Grounds.Contains(warning.Owner) && covered.All(other => other.Owner != warning.Owner)
                select (warning, scene.State);
            IEnumerable<Warning> others = found.DistinctBy(each => each.Warning)
                .Select(each =>
                    each.State is null ? each.Warning : new(each.State, null, $"In this state: {each.Warning.Message}"));
            foreach (Warning warning in covered.Concat(others))
            {
                yield return warning;
            }
        }
    }
}
