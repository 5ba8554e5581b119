using System.Text.Json;
using System.Text.RegularExpressions;

namespace PanelFw.Device;

/// <summary>Another board than a sample's own, for a new kiosk.</summary>
/// <param name="Name">As kiosk.json names it: a built-in board, or a path from the kiosk's folder.</param>
/// <param name="IsRound">Whether its glass is round.</param>
internal sealed partial record SampleBoard(string Name, bool IsRound)
{
    /// <summary>A sample's kiosk.json for this board. On round glass, the group that fills a page gets a safe padding.</summary>
    internal string ApplyTo(string kiosk)
    {
        string line = $"  \"board\": {JsonSerializer.Serialize(Name)},\n";
        string named = SchemaLine().Replace(BoardLine().Replace(kiosk, ""), schema => schema.Value + line);
        return IsRound ? PagePadding().Replace(named, "\"safe\"") : named;
    }

    [GeneratedRegex(@"^  ""\$schema"":.*\n", RegexOptions.Multiline)]
    private static partial Regex SchemaLine();

    [GeneratedRegex(@"^  ""board"":.*\n", RegexOptions.Multiline)]
    private static partial Regex BoardLine();

    // The samples indent a page's own widgets by eight.
    [GeneratedRegex(@"(?<=^ {8}\{ ""type"": ""(?:column|row|grid)"", ""padding"": )\d+", RegexOptions.Multiline)]
    private static partial Regex PagePadding();
}
