using System.ComponentModel;
using PanelFw.Compiler.Model;
using PanelFw.Kiosk;
using PanelFw.Ui;

namespace PanelFw.Compiler.Widgets;

[Variant("keyboard", "Keys for typing a text, into a line of its own or into the fields that `for` lists. "
    + "Its own line takes 30 characters if you leave out `length`")]
internal sealed class KeyboardSection() : KeypadSection(WidgetKind.Keyboard, defaultLength: 30)
{
    private static readonly OrderedDictionary<string, string> s_languages = new(StringComparer.OrdinalIgnoreCase)
    {
        ["us"] = Keyboard.English,
        ["de"] = Keyboard.German,
        ["fr"] = Keyboard.French,
        ["es"] = Keyboard.Spanish,
        ["pl"] = Keyboard.Polish,
        ["ru"] = Keyboard.Russian,
    };

    [Description("Its language: us, de, fr, es, pl or ru. Or a list of rows of your own."), TextOrList]
    public string[] Layout { get; init; } = [];

    protected override string KeyRows => Layout switch
    {
        [] => HasOwnLine ? Keyboard.Plain : Keyboard.English,
        [var name] when s_languages.TryGetValue(name, out string? rows) => rows,
        var rows => WithControlKeys(Accents.Join(string.Join('\n', rows))),
    };

    protected override void Check(RecordBuilder record)
    {
        base.Check(record);
        if (Layout is [var name] && !record.Scope.File.IsList(this, nameof(Layout)))
        {
            record.Reject(
                !s_languages.ContainsKey(name),
                nameof(Layout),
                $"There is no layout \"{name}\". Choose from: {string.Join(", ", s_languages.Keys)}; or give a list of rows.");
        }

        record.RejectIfThrows(nameof(Layout), () => _ = new Keyboard(1, KeyRows));
        record.Reject(
            Layout.Any(row => row.Any(key => char.IsSurrogate(key) || char.IsControl(key))),
            nameof(Layout),
            "A key types one printable character, up to U+FFFF.");
    }

    protected override void AddFields(RecordBuilder record)
    {
        base.AddFields(record);
        record.AddUnless(Keyboard.Plain, WidgetTag.Lines, KeyRows);
    }

    /// <summary>Rows with no confirm key are given a row of the keys that they lack, and sheets for the rest of ASCII.</summary>
    private static string WithControlKeys(string rows)
    {
        if (rows.Contains(Keys.Enter, StringComparison.Ordinal))
        {
            return rows;
        }

        char IfLacking(char key) => rows.Contains(key, StringComparison.Ordinal) ? ' ' : key;
        bool hasLatin = !"abcdefghijklmnopqrstuvwxyz".Except(rows).Any();
        string moreSheets = hasLatin ? Keyboard.Symbols : $"\f{Keyboard.English}";
        return $"{rows}\n⇄⇄{IfLacking(Keys.Shift)}   {IfLacking(Keys.Erase)}✓✓{moreSheets}";
    }
}
