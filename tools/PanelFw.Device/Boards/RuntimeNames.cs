using System.Text.RegularExpressions;
using PanelFw.VirtualBoard;

namespace PanelFw.Device;

/// <summary>A runtime is built for one chip. This tells which from the name of its target.</summary>
internal static partial class RuntimeNames
{
    // nanoFramework's targets that are named after a board alone.
    private static readonly Dictionary<string, string> s_boards = new(StringComparer.OrdinalIgnoreCase)
    {
        ["ESP_WROVER_KIT"] = "ESP32",
        ["LilygoTWatch2020"] = "ESP32",
        ["LilygoTWatch2021"] = "ESP32",
        ["M5Core"] = "ESP32",
        ["M5Core2"] = "ESP32",
        ["M5Stack"] = "ESP32",
        ["M5StickC"] = "ESP32",
        ["M5StickCPlus"] = "ESP32",
        ["M5StickCPlus2"] = "ESP32",
        ["KALUGA_1"] = "ESP32-S2",
    };

    private static readonly ChipSeries[] s_known = [ChipSeries.Classic, ChipSeries.S3, ChipSeries.C3];

    /// <summary>The chip's name as Espressif writes it, such as ESP32-C6, or null if the target's name does not tell.</summary>
    internal static string? ChipName(string target) =>
        s_boards.GetValueOrDefault(target)
        ?? (SeriesInName().Match(target) is { Success: true } match ? $"ESP32-{match.Groups["series"].Value.ToUpperInvariant()}"
            : target.Contains("ESP32", StringComparison.OrdinalIgnoreCase) ? "ESP32"
            : null);

    /// <summary>The target's series of chips, or null if it is none that PanelFw knows.</summary>
    internal static ChipSeries? Series(string target) => Array.Find(s_known, series => series.Name == ChipName(target));

    /// <summary>Why PanelFw cannot build for a target, or null if it can.</summary>
    internal static string? Refusal(string target)
    {
        string cause = ChipName(target) is { } chip
            ? $"The runtime \"{target}\" is for an {chip}, whose pins and buses PanelFw does not know."
            : $"The name of the runtime \"{target}\" does not tell its chip, so its pins and buses cannot be checked.";
        return Series(target) is null
            ? $"{cause} Name a target for an ESP32, an ESP32-S3 or an ESP32-C3, such as ESP32_REV0, ESP32_S3_OCTAL or ESP32_C3."
            : null;
    }

    // A series that Espressif sells, wherever it stands, as in AtomS3; or any series straight after ESP32.
    [GeneratedRegex(
        @"(?<series>S31|S3|(?:S2|C61|C[2356]|H21|H[24]|P4)(?!\d))|ESP32[-_ ]?(?<series>[A-Z]\d+)(?![A-Z\d])",
        RegexOptions.IgnoreCase)]
    private static partial Regex SeriesInName();
}
