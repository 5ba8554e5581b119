using System.Drawing;
using System.Text.RegularExpressions;
using PanelFw.Kiosk;
using PanelFw.Ui;

namespace PanelFw.Compiler;

internal sealed partial class CustomType()
    : WidgetType(WidgetKind.Custom, $"Class Text Value {Number} {Type} Color Keep Actions", "[A widget of your own](csharp.md#a-widget-of-your-own), in the kiosk's C#")
{
    internal override string ValueGlyphs => Digits;

    internal static bool IsClassName(string? name) => name is not null && ClassName().IsMatch(name);

    internal override Widget SampleOf(WidgetSection widget) => new AbsentCode().CreateWidget("");

    // Its own code draws its text, and must find that as it was written.
    internal override string[]? Captions(string text, string property) => null;

    internal override IEnumerable<Rule> Rules(WidgetSection widget, Size size) =>
    [
        new(widget.Class is null, null, "A custom widget needs the name of its \"class\". Add it.", nameof(widget.Class)),
        new(widget.Class is not null && !IsClassName(widget.Class), nameof(widget.Class), $"\"{widget.Class}\" cannot be a class. Write its name as C# would, with any namespace."),
    ];

    internal override IEnumerable<(WidgetTag Tag, object Value)> Fields(WidgetSection widget, Size size, KioskAssets assets) =>
        [(WidgetTag.Lines, widget.Class ?? ""), .. base.Fields(widget, size, assets)];

    [GeneratedRegex(@"^[\p{L}_]\w*(\.[\p{L}_]\w*)*\z")]
    private static partial Regex ClassName();
}
