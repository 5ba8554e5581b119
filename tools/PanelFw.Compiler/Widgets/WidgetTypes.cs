using PanelFw.Compiler.Model;

namespace PanelFw.Compiler.Widgets;

/// <summary>What a widget's <c>type</c> may be.</summary>
internal static class WidgetTypes
{
    /// <summary>The types, in the manual's order.</summary>
    internal static readonly JsonVariants All = new(
        selector: typeof(ElementSection).GetProperty(nameof(ElementSection.Type))!,
        fallback: typeof(UnknownSection),
        typeof(LabelSection),
        typeof(CardSection),
        typeof(ButtonSection),
        typeof(ToggleSection),
        typeof(CheckboxSection),
        typeof(SliderSection),
        typeof(ArcSection),
        typeof(ProgressSection),
        typeof(GaugeSection),
        typeof(ChartSection),
        typeof(ClockSection),
        typeof(ListSection),
        typeof(DropdownSection),
        typeof(PictureBoxSection),
        typeof(QrSection),
        typeof(FieldSection),
        typeof(NumberPadSection),
        typeof(KeyboardSection),
        typeof(DialogSection),
        typeof(CanvasSection),
        typeof(CustomSection),
        typeof(RowSection),
        typeof(ColumnSection),
        typeof(GridSection),
        typeof(SpaceSection),
        typeof(ContentSection));
}
