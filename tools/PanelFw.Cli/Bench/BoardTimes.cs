using System.Globalization;
using System.Text.RegularExpressions;
using PanelFw.Benchmark;

namespace PanelFw.Cli;

/// <summary>The times that a board printed for the workload.</summary>
internal static partial class BoardTimes
{
    // A near-identical workload on an ESP32 with an ILI9341 at 40 MHz, from the README of moononournation/Arduino_GFX (2021).
    internal static readonly (string Name, double Milliseconds)[] Published =
        [("LovyanGFX", 1310), ("TFT_eSPI", 1320), ("Adafruit GFX", 2650)];

    /// <summary>Each row, and then the total.</summary>
    internal static IReadOnlyList<(string Name, double Milliseconds)> Read(ToolResult run)
    {
        ILookup<string, string> printed = Timed().Matches(run.Output)
            .ToLookup(match => match.Groups[1].Value, match => match.Groups[2].Value);
        double Milliseconds(string row)
        {
            string microseconds = printed[row].LastOrDefault() ?? throw PanelException.Failure(
                $"The board gave no time for '{row}'. If it did not restart, press its reset button. It printed:\n{run.Output}");
            return double.Parse(microseconds, CultureInfo.InvariantCulture) / 1000;
        }

        (string Name, double Milliseconds)[] rows = [.. Workload.Rows().Select(row => (row.Name, Milliseconds(row.Name)))];
        return [.. rows, ("total", rows.Sum(row => row.Milliseconds))];
    }

    [GeneratedRegex(@"Timed,([\w-]+),(\d+)")]
    private static partial Regex Timed();
}
