using System.CommandLine;
using System.Text.Json;

namespace PanelFw.Cli;

internal sealed class BenchCommand(TextWriter output, bool json)
{
    private static readonly JsonSerializerOptions s_json = new(JsonSerializerOptions.Web) { WriteIndented = true };
    private static readonly string[] s_costColumns =
        ["row", "baseline", "default", "ratio", "program", "ratio", "tuned", "ratio"];

    internal static Command Create(DeviceBuilder build)
    {
        Option<bool> json = new("--json") { Description = "Print JSON, not a table." };
        Option<bool> callgrind = new("--callgrind")
        {
            Description = "Count on the real nanoCLR with valgrind, and check the meter against that.",
        };
        Option<string?> port = new("--port")
        {
            Description = "Deploy the benchmark to the board on this serial port, and print its times.",
            HelpName = "PORT",
        };
        Option<string> board = new("--board")
        {
            Description = "The board on that port.",
            HelpName = "NAME|FILE",
            DefaultValueFactory = _ => Boards.Default,
        };
        Option<string?> source = ToolOptions.Source(), nanoClr = ToolOptions.NanoClr();
        Command command = new("bench", "Measure what the standard drawing workload costs on the device.")
        {
            json, callgrind, port, board, source, nanoClr,
        };
        FlasherOptions flashing = new(command);
        command.SetAction(async (call, cancel) =>
        {
            BenchCommand bench = new(call.InvocationConfiguration.Output, call.GetValue(json));
            if (call.GetValue(port) is { } name)
            {
                if (call.GetValue(callgrind))
                {
                    throw PanelException.BadCall("Give --port or --callgrind, not both.");
                }

                Terminal terminal = Terminal.Of(call.InvocationConfiguration.Error);
                Flasher flasher = await flashing.OpenAsync(call, name, call.GetValue(source), terminal, cancel);
                DeviceProgram program = DeviceBuild.Benchmark(Boards.Load(call.GetRequiredValue(board)));
                await flasher.DeployAsync(await build(program, call.GetValue(source), cancel), cancel);
                bench.PrintTimes(BoardTimes.Read(BoardConsole.Listen(name, TimeSpan.FromMinutes(3), terminal, cancel)));
            }
            else if (call.GetValue(callgrind))
            {
                NanoClr runtime = new(call.GetValue(nanoClr));
                bench.PrintCounts(CountedRow.From(await Callgrind.RunAsync(runtime, call.GetValue(source), cancel)));
            }
            else
            {
                bench.PrintCosts(BenchRow.MeasureAll(), [.. FrameRow.MeasureAll(), .. DrawingRows.MeasureAll()]);
            }
        });
        return command;
    }

    private static string Millions(long count) => $"{count / 1e6:N2}";

    private static string Ratio(long baseline, long cost) => baseline > 0 ? $"{(double)baseline / cost:N1}" : "";

    private static string Summary(Headline kiosk, Headline program) =>
        "How many times less drawing costs than the textbook loops, as the geometric mean of the rows:\n"
        + $"  With a kiosk's buffer (default): {kiosk}\n"
        + $"  With a drawing program's (program): {program}\n\n";

    private void PrintCosts(IReadOnlyList<BenchRow> rows, IReadOnlyList<FrameRow> frames)
    {
        Headline headline = Headline.Of(rows.ToDictionary(row => row.Name, row => (double)row.Baseline / row.Default));
        Headline programHeadline = Headline.Of(rows.ToDictionary(row => row.Name, row => (double)row.Baseline / row.Program));
        Print(
            new { headline, programHeadline, rows, frames },
            Summary(headline, programHeadline)
            + "Costs in millions, by the cost meter. A unit is about one x86-64 instruction of nanoCLR.",
            [
                [.. s_costColumns, "allocated", "copied KB", "wire ms"],
                .. rows.Select(row => new[]
                {
                    row.Name, Millions(row.Baseline), Millions(row.Default), $"{row.DefaultRatio:N1}",
                    Millions(row.Program), $"{row.ProgramRatio:N1}", Millions(row.Tuned), $"{row.Ratio:N1}",
                    $"{row.AllocatedBytes:N0}", $"{row.BytesCopied / 1024:N0}", $"{row.WireMilliseconds:N1}",
                }),
            ]);
        if (!json)
        {
            output.WriteLine("\nWhole frames on cyd, painted and sent.");
            Table.Print(output,
            [
                ["row", "cost", "heap", "allocated", "display bytes", "flash bytes"],
                .. frames.Select(row => new[]
                {
                    row.Name, Millions(row.Cost), $"{row.HeapBytes:N0}", $"{row.AllocatedBytes:N0}",
                    $"{row.DisplayBytes:N0}", $"{row.FlashBytes:N0}",
                }),
            ]);
        }
    }

    private void PrintCounts(IReadOnlyList<CountedRow> rows)
    {
        Headline headline = Headline.Of(rows.ToDictionary(row => row.Name, row => (double)row.Baseline / row.Default));
        Headline programHeadline = Headline.Of(rows.ToDictionary(row => row.Name, row => (double)row.Baseline / row.Program));
        Print(
            new { headline, programHeadline, rows },
            Summary(headline, programHeadline)
            + "Millions of instructions of nanoCLR, by callgrind, and the cost meter's largest error on each row.",
            [
                [.. s_costColumns, "meter"],
                .. rows.Select(row => new[]
                {
                    row.Name, row.Baseline > 0 ? Millions(row.Baseline) : "",
                    Millions(row.Default), Ratio(row.Baseline, row.Default),
                    Millions(row.Program), Ratio(row.Baseline, row.Program),
                    Millions(row.Tuned), Ratio(row.Baseline, row.Tuned), $"{row.MeterError:+0%;-0%;0%}",
                }),
            ]);
    }

    private void PrintTimes(IReadOnlyList<(string Name, double Milliseconds)> rows) => Print(
        new
        {
            rows = rows.Select(row => new { row.Name, row.Milliseconds }),
            published = BoardTimes.Published.Select(library => new { library.Name, library.Milliseconds }),
        },
        "Timed on the board: each row is a whole frame, drawn in the default strips and sent. "
        + "The C++ totals are from Arduino_GFX's README (2021).",
        [
            ["row", "ms"],
            .. rows.Select(row => new[] { row.Name, $"{row.Milliseconds:N1}" }),
            .. BoardTimes.Published.Select(library => new[] { $"{library.Name} (C++)", $"{library.Milliseconds:N1}" }),
        ]);

    private void Print(object data, string caption, IReadOnlyList<string[]> table)
    {
        output.WriteLine(json ? JsonSerializer.Serialize(data, s_json) : caption);
        if (!json)
        {
            Table.Print(output, table);
        }
    }
}
