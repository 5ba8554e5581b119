using System.ComponentModel;
using PanelFw.Compiler.Model;
using PanelFw.Kiosk;
using PanelFw.Ui;

namespace PanelFw.Compiler.Widgets;

[Variant("dialog", "A question with one to three answers. It starts hidden. "
    + "While it is shown, it dims its page and takes all input")]
internal sealed class DialogSection()
    : WidgetSection(WidgetKind.Dialog, new TextKey(), new FontKeys(), new ColorKey(), new BoxKeys(), new ActionsKey())
{
    [Description("Its one to three answers. By default OK.")]
    public string[] Items { get; set; } = [];

    // The page must know of a dialog that is open.
    internal override bool IsResident => StartsVisible;

    internal override string[] Choices => Items;

    internal override string[] RangeKeys => [nameof(Items)];

    internal override (int First, int Last) WhenRange => (0, Answers.Length - 1);

    // A new colour has it painted live, with all that shows at its corners.
    internal override IEnumerable<string> RepaintCommands => SetCommands("color #808080", "visible 1", "visible 0");

    private string[] Answers => [.. Items.DefaultIfEmpty("OK")];

    protected override string[] PartsDrawnWhole(string text, string property) =>
        property == nameof(Items) ? text.Split('\n') : [text];

    protected override void Check(RecordBuilder record)
    {
        ItemsSection.CheckLines(Items, record);
        record.RejectIfThrows(nameof(Items), () => _ = new Dialog(Answers));
    }

    protected override void AddFields(RecordBuilder record) =>
        record.AddText(WidgetTag.Lines, string.Join('\n', Answers), nameof(Items));
}
