using System.CommandLine;
using System.Text.Encodings.Web;
using System.Text.Json;
using PanelFw.Kiosk;

namespace PanelFw.Cli;

internal static class CheckCommand
{
    private static readonly JsonSerializerOptions s_json = new(JsonSerializerDefaults.Web)
    {
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    internal static Command Create()
    {
        Option<bool> json = new("--json") { Description = "Print the figures and the warnings as JSON." };
        Command command = new(
            "check", "List every mistake in a kiosk or a drawing program, or else its warnings, its heap and its times.");
        KioskOptions options = new(command);
        Option<string?> source = ToolOptions.Source();
        command.Add(json);
        command.Add(source);
        BrokerOptions broker = new(command);
        command.SetAction(async (call, cancel) =>
        {
            NetworkFile? network = broker.ReadPanel(call);
            if (network is not null)
            {
                // For its refusals. The name may yet come from --name.
                network.Name ??= "any";
                network.ToBytes();
            }

            TextWriter output = call.InvocationConfiguration.Output;
            if (options.Drawing(call, networked: network is not null) is var (program, report))
            {
                ProgramFigures figures = new(program.Board, report.WithoutCrash());
                if (call.GetValue(json))
                {
                    output.WriteLine(JsonSerializer.Serialize(figures.ForJson(), s_json));
                    return;
                }

                figures.Print(output);
                PrintVerdict(output, report.Warnings);
                return;
            }

            CompiledKiosk kiosk = options.Compile(call, networked: network is not null);
            KioskCheck check = await KioskCheck.RunAsync(kiosk, call.GetValue(source), cancel);
            if (call.GetValue(json))
            {
                output.WriteLine(JsonSerializer.Serialize(Figures(kiosk, check), s_json));
            }
            else
            {
                Print(output, kiosk, check);
            }
        });
        return command;
    }

    private static object Figures(CompiledKiosk kiosk, KioskCheck check) => new
    {
        check.Report.Heap,
        Bundle = kiosk.Bundle.Length,
        Pages = check.Report.Pages.Select(
            page => new { page.Id, page.Cost, page.FlashBytes, EstimatedMilliseconds = StepTime.OfPage(page.Cost, kiosk.Board) }),
        check.Warnings,
        BoardHeap = kiosk.Board.SureHeap,
        HeapParts = check.Report.HeapParts.Select(part => new { part.What, part.Bytes }),
        check.Report.TextRoom,
        Resets = kiosk.Content.Table.ResetIds,
        Upload = check.Upload?.Bytes.Length,
        Stamp = kiosk.IsNetworked ? kiosk.Plan.Stamp : null,
    };

    private static void Print(TextWriter output, CompiledKiosk kiosk, KioskCheck check)
    {
        (TrialReport report, FittedBundle? upload, string[] warnings) = check;
        Table.Print(output,
        [
            ["page, with its values set", "estimated ms", "cost, millions", "bytes read"],
            .. from page in report.Pages
               let time = StepTime.OfPage(page.Cost, kiosk.Board)
               select new[] { page.Id, $"{time.Least} to {time.Most}", $"{page.Cost / 1e6:F1}", $"{page.FlashBytes:N0}" },
        ]);
        output.WriteLine();
        Table.Print(output,
        [
            ["heap at its worst", "bytes"],
            .. report.HeapParts.Select(part => new[] { part.What, $"{part.Bytes:N0}" }),
            ["in all", $"{report.Heap:N0}"],
            ["the board has", $"{kiosk.Board.SureHeap:N0}"],
        ]);
        string board = report.Heap > kiosk.Board.SureHeap ? $"A board with {kiosk.Board.MostHeap:N0}" : "The board";
        output.WriteLine("That counts the host's texts as long as those in the file. "
            + $"{board} leaves {report.TextRoom:N0} bytes more for them.");
        if (kiosk.Content.Table.ResetNames.Any())
        {
            output.WriteLine($"The home page resets: {string.Join(", ", kiosk.Content.Table.ResetNames)}.");
        }

        output.WriteLine();
        Table.Print(output,
        [
            ["bundle", "bytes", "room"],
            ["flashed", $"{kiosk.Bundle.Length:N0}", $"{BundleLimits.MostFlashed:N0}"],
            ["uploaded", upload is null ? "too large" : $"{upload.Bytes.Length:N0}", $"{Bundle.MostUploaded:N0}"],
        ]);
        PrintVerdict(output, warnings);
    }

    private static void PrintVerdict(TextWriter output, string[] warnings)
    {
        output.WriteLine();
        Array.ForEach(warnings, output.WriteLine);
        output.WriteLine(warnings.Length switch
        {
            0 => "No mistakes.",
            1 => "No mistakes, and one warning.",
            _ => $"No mistakes, and {warnings.Length} warnings.",
        });
    }
}
