using Newtonsoft.Json.Linq;
using PanelFw.Compiler.Checking;
using PanelFw.Compiler.Model;
using PanelFw.Compiler.Widgets;
using PanelFw.Kiosk;

namespace PanelFw.Simulator;

/// <summary>
/// What the simulator's page knows of a kiosk: its pages, where its widgets are and were written, and its values.
/// </summary>
internal sealed class KioskOutline(RunnableKiosk kiosk)
{
    // A widget has one number in every language, since each reads the same JSON.
    private readonly Dictionary<JToken, int> _numbers = new(ReferenceEqualityComparer.Instance);

    /// <summary>The outline, to be written as JSON. Of a bundle file of today's format, only the pages are known.</summary>
    internal object Describe() => kiosk is not CompiledKiosk { Content: var content } ? new { Pages = kiosk.PageIds } : new
    {
        Pages = content.Pages.Select(page => page.Name),
        Editions = content.Editions.Select(edition => new
        {
            edition.Language,
            Pages = edition.Pages.Select(page => page.Widgets.Select(Describe).ToArray()).ToArray(),
        }).ToArray(),
        Values = content.Table.Slots.Where(IsValue).Select(Describe),
        HostTimeout = content.Head.Where(each => each.Tag == HeadTag.HostTimeout).Sum(each => each.Value),
    };

    internal IEnumerable<PlacedWarning> FindWarnings()
    {
        int? NumberAround(JToken? token) =>
            token?.AncestorsAndSelf().FirstOrDefault(_numbers.ContainsKey) is { } widget ? _numbers[widget] : null;

        Describe();
        return kiosk is not CompiledKiosk compiled ? [] :
            from warning in KioskWarnings.WithTokens(compiled)
            select new PlacedWarning(warning.Text, [.. warning.Tokens.Select(NumberAround).OfType<int>()]);
    }

    private static bool IsValue(CompiledSlot slot) =>
        slot is { Id: not (null or Bundle.LanguageId), Section: { IsSecret: false } section }
        && slot.Has(SlotTraits.HasValue | SlotTraits.HasText) && !slot.Has(SlotTraits.IsGroup)
        && (section.AllSeries.Length == 0 || slot.Has(SlotTraits.IsSeries))
        && section.Prototype is not Ui.Keypad;

    private static object Describe(CompiledSlot slot)
    {
        WidgetSection value = slot.Section!;
        bool isNumber = slot.Has(SlotTraits.IsNumber) && slot.Has(SlotTraits.HasValue);
        return new
        {
            slot.Id,
            IsNumber = isNumber,
            IsDialog = value is DialogSection,
            IsUnplaced = value is UnplacedValue,
            IsCaption = !isNumber && value is ButtonSection or CardSection,
            IsComputed = slot.Has(isNumber ? SlotTraits.ComputesValue : SlotTraits.ComputesText),
            MayBeUnknown = isNumber || slot.Has(SlotTraits.Subscribes),
            Source = $"{value.Entity ?? value.Subscribe} {value.Attribute ?? value.Path}".TrimEnd(),
            Sample = value.Scaled(value.SampleNumber) is { } number ? value.Write(number) : value.Sample?.Text,
        };
    }

    /// <summary>The middle of each of a dialog's buttons.</summary>
    private static int[][] AnswersOf(DialogSection section, System.Drawing.Rectangle area)
    {
        Ui.Dialog dialog = new([.. section.Items.DefaultIfEmpty("")]);
        dialog.Place(area.X, area.Y, area.Width, area.Height);
        return
        [
            .. from part in Enumerable.Range(0, dialog.Parts)
               let box = dialog.Bounds(part, new())
               select new[] { area.X + box.X + (box.Width / 2), area.Y + box.Y + (box.Height / 2) },
        ];
    }

    private object Describe(CompiledWidget widget)
    {
        JToken? token = kiosk.File.TokenOf(widget.Section, null);
        lock (_numbers)
        {
            return new
            {
                Number = token is null ? -1 : _numbers[token] = _numbers.GetValueOrDefault(token, _numbers.Count),
                widget.Section.Type,
                widget.Section.Id,
                Box = new[] { widget.Area.X, widget.Area.Y, widget.Area.Width, widget.Area.Height },
                Line = token is null ? null : $"{Path.GetFileName(kiosk.File.Path)}:{JsonPlace.Of(token).Line}",
                widget.Slot,
                widget.IsHidden,
                Answers = widget.Section is DialogSection dialog ? AnswersOf(dialog, widget.Area) : null,
            };
        }
    }
}
