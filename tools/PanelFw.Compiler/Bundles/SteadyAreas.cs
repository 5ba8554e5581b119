using System.Drawing;
using PanelFw.Kiosk;
using PanelFw.Raster;
using PanelFw.Ui;

namespace PanelFw.Compiler;

/// <summary>Finds where a layer looks the same whatever page lies under it, so that a bar's readings can stay on the glass as pages turn.</summary>
internal static class SteadyAreas
{
    /// <inheritdoc cref="PageTag.SharedAreas"/>
    internal static short[] Of(KioskContent kiosk, CompiledPage page) =>
    [
        .. from card in page.Widgets
           where card.Traits.HasFlag(WidgetTraits.Shared) && card.Section is { Sample: Card, Id: null, Drag: "none" } && !card.Traits.HasFlag(WidgetTraits.Hidden)
           let radius = card.Section.Radius ?? kiosk.Look.Single(field => field.Tag == HeadTag.Radius).Value
           let area = Rectangle.Inflate(card.Area, -Math.Min(radius, card.Area.Height / 2), 0)
           let over = page.Widgets.SkipWhile(widget => widget != card).Where(widget => widget.Section.Sample is not Dialog && Reaches(widget, area)).ToList()
           where area.Width > 0 && over.Exists(Changes) && over.TrueForAll(widget => widget.Layer == card.Layer && IsAlikeOnEveryPage(widget))
           from number in new[] { Array.IndexOf(kiosk.Shared, card), area.Left, area.Top, area.Right, area.Bottom }
           select (short)number,
    ];

    private static bool Reaches(CompiledWidget widget, Rectangle area) =>
        widget.Section.Drag != "none" || Rectangle.Inflate(widget.Area, widget.Section.Shadow ? Shadows.Reach : 0, widget.Section.Shadow ? Shadows.Reach : 0).IntersectsWith(area);

    private static bool Changes(CompiledWidget widget) => widget.Section.Id is not null || widget.Section.Sample is Clock;

    private static bool IsAlikeOnEveryPage(CompiledWidget widget) => widget.Section is { Tab: null, Sample: not (Field or Keypad) };
}
