using System.ComponentModel;
using System.Text.RegularExpressions;
using PanelFw.Compiler.Model;
using PanelFw.Kiosk;
using PanelFw.Ui;

namespace PanelFw.Compiler.Widgets;

[Variant("custom", "A widget of your own, written in the kiosk's C#")]
internal sealed partial class CustomSection() : WidgetSection(
    WidgetKind.Custom, new TextKey(), new ValueKeys(), new NumberKeys(), new FontKeys(), new ColorKey(), new ActionsKey())
{
    [Description("Its class, in the kiosk's C#.")]
    public string? Class { get; init; }

    internal bool HasValidClass => Class is not null && ClassName().IsMatch(Class);

    internal override bool ShowsNumber => true;

    internal override bool IsNumber => IsWrittenAsNumber;

    // The page's stored picture lacks it.
    internal override bool IsResident => true;

    protected override Widget CreatePrototype() => new AbsentCode().CreateWidget("");

    // Its own code draws its text, and must find that as it was written.
    protected override string[]? PartsDrawnWhole(string text, string property) => null;

    protected override void Check(RecordBuilder record)
    {
        record.Reject(Class is null, null, "A custom widget needs the name of its \"class\". Add it.", nameof(Class));
        record.Reject(
            Class is not null && !HasValidClass,
            nameof(Class),
            $"\"{Class}\" cannot be a class. Write its name as C# would, with any namespace.");
    }

    protected override void AddFields(RecordBuilder record) => record.Add(WidgetTag.Lines, Class ?? "");

    [GeneratedRegex(@"^[\p{L}_]\w*(\.[\p{L}_]\w*)*\z")]
    private static partial Regex ClassName();
}
