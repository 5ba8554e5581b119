using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using PanelFw.Compiler.Model;
using PanelFw.Compiler.Resources;
using PanelFw.Kiosk;
using PanelFw.Ui;

namespace PanelFw.Compiler.Widgets;

/// <summary>What a number pad and a keyboard have in common.</summary>
internal abstract class KeypadSection(WidgetKind kind, int defaultLength)
    : WidgetSection(kind, new EntryKeys(), new FontKeys(), new ColorKey(), new ActionsKey())
{
    [Description("The ids of the fields that it types into, in place of a line of its own."), TextOrList]
    public string[] For { get; init; } = [];

    [Description("A PIN that it checks itself. Its actions then run only for the right PIN.")]
    public string? Pin { get; init; }

    [Description("The radius of its keys' corners. By default the theme's."), Range(0, Widget.LargestRadius)]
    public int? Radius { get; init; }

    internal override int? Room => HasOwnLine ? Length : 1;

    // The page must know which keypad types into its fields, and which is locked.
    internal override bool IsResident => true;

    internal override bool IsSecret => base.IsSecret || Pin is not null;

    internal string TypableCharacters
    {
        get
        {
            char[] plain = [.. KeyRows.Where(key => key is not ('\n' or '\f') && Keys.IsCharacter(key))];
            bool hasShift = KeyRows.Contains(Keys.Shift, StringComparison.Ordinal);
            return string.Concat(plain.Union(hasShift ? plain.Select(Keys.Capital) : []));
        }
    }

    protected bool HasOwnLine => For.Length == 0;

    /// <summary>Its keys as the firmware takes them: a line for each row, and a form feed between sheets.</summary>
    protected abstract string KeyRows { get; }

    private int Length => Group<EntryKeys>()!.Length ?? defaultLength;

    protected override Widget CreatePrototype()
    {
        Keypad keypad = (Keypad)base.CreatePrototype();
        keypad.For = HasOwnLine ? null : ["-"];
        return keypad;
    }

    protected override void Check(RecordBuilder record)
    {
        if (HasOwnLine)
        {
            CheckPin(record);
        }
        else
        {
            CheckFor(record);
        }
    }

    protected override void AddFields(RecordBuilder record)
    {
        KioskFonts fonts = record.Scope.Fonts;
        FontSection font = FontIn(record.Scope);
        string[] sheets = KeyRows.Split('\f');
        string sheetNames = sheets.Length > 1 ? string.Concat(sheets.Select(Keypad.NameOf)) : "";
        string lockCountdown = Pin is null ? "" : "0123456789";
        fonts.Need(font, TypableCharacters, this, nameof(FontKeys.Font));
        fonts.Need(font, Keypad.Signs + sheetNames + lockCountdown);
        fonts.WarnIfNeedsShaping(
            string.Concat(TypableCharacters.Where(key => !char.IsAscii(key))),
            this,
            nameof(KeyboardSection.Layout),
            "What is typed will show wrongly, though the host gets it as it should.");
        record.Add(WidgetTag.Radius, Radius);
        record.Add(WidgetTag.Pin, Pin);
        record.Add(WidgetTag.For, HasOwnLine ? null : string.Join('\n', For));
    }

    private void CheckFor(RecordBuilder record)
    {
        record.RejectIfThrows(nameof(For), () => new NumberPad(1).For = For);
        record.Reject(For.Distinct().Count() != For.Length, nameof(For), "\"for\" names a field twice. Leave one out.");
        record.Reject(
            Pin is not null || Group<EntryKeys>() is not { Hint: null, Length: null, Masked: false },
            nameof(For),
            $"A {Type} with \"for\" has no line of its own. Give its fields the \"hint\", \"length\" and \"masked\"; "
                + $"a \"pin\" needs a {Type} without \"for\".");
    }

    private void CheckPin(RecordBuilder record)
    {
        string untypable = string.Concat((Pin ?? "").Except(TypableCharacters));
        record.Reject(Pin == "", nameof(Pin), "A PIN cannot be empty. Give one, or leave out \"pin\".");
        record.Reject(
            Pin?.Length > Length,
            nameof(Pin),
            $"This PIN is longer than the {Length} characters that this {Type} takes. Change it, or \"length\".",
            nameof(EntryKeys.Length));
        record.Reject(
            untypable != "",
            nameof(Pin),
            $"This PIN cannot be typed: a {Type} has no key for \"{untypable}\". Change it.",
            nameof(KeyboardSection.Layout));
    }
}
