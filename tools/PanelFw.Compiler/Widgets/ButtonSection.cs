using System.ComponentModel;
using PanelFw.Compiler.Model;
using PanelFw.Kiosk;
using PanelFw.Ui;

namespace PanelFw.Compiler.Widgets;

[Variant("button", "A button that runs its `actions` when it is tapped. "
    + "It can also latch, repeat while it is held, or be the tab of a page")]
internal sealed class ButtonSection() : WidgetSection(
    WidgetKind.Button,
    new TextKey(), new IconKeys(), new ValueKeys(), new FontKeys(), new ColorKey(), new BoxKeys(), new ActionsKey())
{
    [Description("Whether it stays down, with a value of 0 or 1.")]
    public bool Latch { get; init; }

    [Description("Whether it clicks again and again while it is held.")]
    public bool Repeat { get; init; }

    [Description("The page that it goes to. It looks chosen while that page is shown.")]
    public string? Tab { get; init; }

    [Description("What to do when it has been held for 0.6 s, in place of its click.")]
    public ActionSection[] LongActions { get; init; } = [];

    internal override IEnumerable<ActionSection> AllActions => [.. Actions, .. LongActions];

    internal override (int Least, int Most) ValueRange => (0, 1);

    internal override string[] RangeKeys => [nameof(Latch)];

    protected override Widget CreatePrototype() => new Button { Latch = Latch };

    protected override void Check(RecordBuilder record)
    {
        record.Reject(
            Repeat && LongActions.Length > 0, nameof(LongActions), "A button that repeats has no long press. Leave one out.");
        record.Reject(
            Latch && (Repeat || Tab is not null),
            nameof(Latch),
            "A button that latches can neither repeat nor be a tab. Leave one out.");
        record.Reject(
            !Latch && Group<ValueKeys>() is { Value: not null } or { Keep: true },
            null,
            "Only a button that latches has a value. Add \"latch\": true, or leave out \"value\" and \"keep\".",
            nameof(Latch));
    }

    protected override void AddFields(RecordBuilder record)
    {
        record.AddFlag(WidgetTag.Latch, Latch);
        record.AddFlag(WidgetTag.Repeat, Repeat);
        record.Add(WidgetTag.Tab, Tab);
    }
}
