using System.Globalization;
using System.Text.RegularExpressions;
using PanelFw.Benchmark;

namespace PanelFw.Cli;

/// <summary>Counts the instructions that the real nanoCLR spends on the benchmark, with valgrind's callgrind.</summary>
internal static partial class Callgrind
{
    // The benchmark reads the clock before and after each piece of work, and nowhere else.
    private const string Marker = "*System_DateTime::GetUtcNowAsTicks*";

    internal static async Task<IReadOnlyList<(string Name, Way Way, long Count)>> RunAsync(
        NanoClr runtime, string? source, CancellationToken cancel)
    {
        ExternalTool valgrind = new("valgrind", null, "Install it with your system's package manager.");
        DeviceImage image = await DeviceBuild.RunAsync(DeviceBuild.Counts, source, cancel);
        DirectoryInfo folder = Directory.CreateTempSubdirectory("panel");
        try
        {
            string counts = Path.Combine(folder.FullName, "counts");
            string[] arguments =
            [
                "--tool=callgrind", "--quiet", "--separate-threads=yes", $"--dump-before={Marker}",
                $"--callgrind-out-file={counts}", runtime.Location, .. NanoClr.Arguments(image),
            ];
            ToolResult run = await valgrind.RunAsync(arguments, TimeSpan.FromHours(1), cancel);
            MatchCollection pieces = Counted().Matches(run.Output);
            string Dump(int number) => $"{counts}.{number}-01";
            bool finished = pieces.Count != 0 && run.Output.Contains("Counted all", StringComparison.Ordinal);
            if (!finished || !File.Exists(Dump((2 * pieces.Count) + 2)))
            {
                throw PanelException.Failure(
                    $"The benchmark was not counted. It needs a nanoclr with its symbols, on the main thread.\n{run.Output}");
            }

            // The odd dumps are the set-up, and dump 2 is the marker alone.
            long Total(int dump) =>
                long.Parse(Summary().Match(File.ReadAllText(Dump(dump))).Groups[1].Value, CultureInfo.InvariantCulture);
            long CountOf(int piece) => Total((2 * piece) + 4) - Total(2);
            return [.. pieces.Select((piece, i) => (piece.Groups[1].Value, Enum.Parse<Way>(piece.Groups[2].Value), CountOf(i)))];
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
