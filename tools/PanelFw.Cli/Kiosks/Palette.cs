using System.Globalization;
using PanelFw.Ui;

namespace PanelFw.Cli;

/// <summary>A kiosk's theme colours, by name.</summary>
internal sealed class Palette
{
    private readonly JsonFile _file;
    private readonly OrderedDictionary<string, int> _named = [];

    internal Palette(JsonFile file, ThemeSection theme)
    {
        _file = file;
        Theme usual = new();
        void Add(string property, string? given, int otherwise) => _named[JsonFile.Key(property)] = Find(given, theme, property) ?? otherwise;
        Add(nameof(theme.Background), theme.Background, usual.Background);
        Add(nameof(theme.Surface), theme.Surface, usual.Surface);
        Add(nameof(theme.Text), theme.Text, usual.Text);
        Add(nameof(theme.Muted), theme.Muted, usual.Muted);
        Add(nameof(theme.Accent), theme.Accent, usual.Accent);
    }

    /// <summary>In the bundle's order.</summary>
    internal IEnumerable<int> Colors => _named.Values;

    internal int? Find(string? color, object owner, string property)
    {
        if (color is null)
        {
            return null;
        }

        if (_named.TryGetValue(color, out int value) || (color is ['#', _, _, _, _, _, _] && int.TryParse(color.AsSpan(1), NumberStyles.AllowHexSpecifier, null, out value)))
        {
            return value;
        }

        _file.Report(owner, property, $"\"{color}\" is not a colour. Write # and six hex digits, such as #ff8000{string.Concat(_named.Keys.Select(name => $", or {name}"))}.");
        return null;
    }
}
