using System.ComponentModel;
using PanelFw.Compiler.Model;
using PanelFw.Kiosk;
using PanelFw.Ui;

namespace PanelFw.Compiler.Widgets;

[Variant("field", "A line of text that a keyboard or a number pad types into. A tap gives it the caret, and runs its actions. "
    + "It takes 30 characters if you leave out `length`")]
internal sealed class FieldSection()
    : WidgetSection(WidgetKind.Field, new EntryKeys(), new FontKeys(), new ColorKey(), new BoxKeys(), new ActionsKey())
{
    [Description("Whether its text is kept without power. It needs an id.")]
    public bool Keep { get; init; }

    internal override bool IsKept => Keep;

    internal override int? Room => Length;

    // The page must know which fields can get the caret.
    internal override bool IsResident => true;

    private int Length => Group<EntryKeys>()!.Length ?? 30;

    internal override string CopyableCharacters(KioskScope scope) => string.Concat(
        from keypad in scope.Widgets.OfType<KeypadSection>() where keypad.For.Contains(Id) select keypad.TypableCharacters);

    internal override IEnumerable<string> UpdateCommands(string text) =>
        SetCommands($"text {string.Concat(Enumerable.Repeat("Bartholomew Quigley-Fox ", 3))[..Length]}");

    protected override string[]? PartsDrawnWhole(string text, string property) =>
        property == nameof(EntryKeys.Hint) ? [text] : null;

    protected override void Check(RecordBuilder record)
    {
        record.Reject(Keep && Id is null, nameof(Keep), "A text is kept under the field's id. Add \"id\".", nameof(Id));
        record.Reject(Keep && IsSecret, nameof(Keep), "What is masked is never saved. Leave out \"keep\" or \"masked\".");
    }

    protected override void AddFields(RecordBuilder record)
    {
        KioskScope scope = record.Scope;
        if (IsSecret)
        {
            scope.Fonts.Need(FontIn(scope), $"*{Field.Dot}");
        }
        else
        {
            scope.Fonts.Need(FontIn(scope), CopyableCharacters(scope), this, nameof(FontKeys.Font));
        }
    }
}
