using System.Globalization;
using System.Text.RegularExpressions;
using PanelFw.Benchmark;

namespace PanelFw.Cli;

/// <summary>Counts the instructions that the real nanoCLR spends on the benchmark, with valgrind's callgrind.</summary>
internal static partial class Callgrind
{
    // The benchmark reads the clock before and after each piece of work, and nowhere else.
    private const string Marker = "*System_DateTime::GetUtcNowAsTicks*";

    internal static async Task<IReadOnlyList<(string Name, Way Way, long Count)>> RunAsync(NanoClr runtime, string? source, CancellationToken cancel)
    {
        ExternalTool valgrind = new("valgrind", null, "Install it with your system's package manager.");
        DeviceImage image = await DeviceBuild.RunAsync(DeviceBuild.Counts, source, cancel);
        DirectoryInfo folder = Directory.CreateTempSubdirectory("panel");
        try
        {
            string counts = Path.Combine(folder.FullName, "counts");
            ToolResult run = await valgrind.RunAsync(
                ["--tool=callgrind", "--quiet", "--separate-threads=yes", $"--dump-before={Marker}", $"--callgrind-out-file={counts}", runtime.Location, .. NanoClr.Arguments(image)],
                TimeSpan.FromHours(1),
                cancel);
            MatchCollection pieces = Counted().Matches(run.Output);
            if (pieces.Count == 0 || !run.Output.Contains("Counted all", StringComparison.Ordinal) || !File.Exists($"{counts}.{2 * pieces.Count + 2}-01"))
            {
                throw PanelException.Failure($"The benchmark was not counted. It needs a nanoclr with its symbols, on the main thread.\n{run.Output}");
            }

            // The odd parts are the set-up, and part 2 is the marker alone.
            long Part(int number) => long.Parse(Summary().Match(File.ReadAllText($"{counts}.{number}-01")).Groups[1].Value, CultureInfo.InvariantCulture);
            return [.. pieces.Select((piece, i) => (piece.Groups[1].Value, Enum.Parse<Way>(piece.Groups[2].Value), Part((2 * i) + 4) - Part(2)))];
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    [GeneratedRegex(@"^Counted,([\w-]+),(\d)", RegexOptions.Multiline)]
    private static partial Regex Counted();

    [GeneratedRegex(@"^totals: (\d+)", RegexOptions.Multiline)]
    private static partial Regex Summary();
}
