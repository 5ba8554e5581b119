using System.Drawing;
using PanelFw.Kiosk;
using PanelFw.Ui;

namespace PanelFw.Compiler;

internal sealed class KeyboardType() : KeypadType(WidgetKind.Keyboard, 30, "Layout", "The same, with 30 characters. See [forms](#forms)")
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

    internal override IEnumerable<Rule> Rules(WidgetSection widget, Size size) =>
    [
        .. base.Rules(widget, size),
        .. Firmware(nameof(widget.Layout), () => _ = new Keyboard(1, LayoutOf(widget))),
        new(widget.Layout.Any(row => row.Any(key => char.IsSurrogate(key) || char.IsControl(key))), nameof(widget.Layout), "A key types one printable character, up to U+FFFF."),
    ];

    internal override IEnumerable<(WidgetTag Tag, object Value)> Fields(WidgetSection widget, Size size, KioskAssets assets)
    {
        if (widget.Layout is [var name] && !assets.File.IsList(widget, nameof(widget.Layout)) && !s_languages.ContainsKey(name))
        {
            assets.File.Report(widget, nameof(widget.Layout), $"There is no layout \"{name}\". Choose from: {string.Join(", ", s_languages.Keys)}; or give a list of rows.");
        }

        return [.. Given((WidgetTag.Lines, LayoutOf(widget) is var layout and not Keyboard.Plain ? layout : null)), .. base.Fields(widget, size, assets)];
    }

    protected override string LayoutOf(WidgetSection widget) => widget.Layout switch
    {
        [] => widget.For.Length == 0 ? Keyboard.Plain : Keyboard.English,
        [var name] when s_languages.TryGetValue(name, out string? layout) => layout,
        var rows => Completed(Accents.Join(string.Join('\n', rows))),
    };

    /// <summary>Rows with no confirm key are given a row of what they lack, and sheets for the rest of ASCII.</summary>
    private static string Completed(string rows)
    {
        if (rows.Contains(Ui.Keys.Enter, StringComparison.Ordinal))
        {
            return rows;
        }

        string Lacking(char key) => rows.Contains(key, StringComparison.Ordinal) ? " " : $"{key}";
        bool hasLatin = !"abcdefghijklmnopqrstuvwxyz".Except(rows).Any();
        return $"{rows}\n⇄⇄{Lacking(Ui.Keys.Shift)}   {Lacking(Ui.Keys.Erase)}✓✓{(hasLatin ? Keyboard.Symbols : $"\f{Keyboard.English}")}";
    }
}
