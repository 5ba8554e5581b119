using System.CommandLine;
using System.Text.Encodings.Web;
using System.Text.Json;
using PanelFw.Kiosk;

namespace PanelFw.Cli;

internal static class CheckCommand
{
    private static readonly JsonSerializerOptions s_json = new(JsonSerializerDefaults.Web) { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    internal static Command Create()
    {
        Option<bool> json = new("--json") { Description = "Print the figures and the warnings as JSON." };
        Command command = new("check", "List every mistake in a kiosk, or else its warnings, its heap, its flash and each page's cost.");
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

            CompiledKiosk kiosk = options.Compile(call, networked: network is not null);
            (int? tables, string[] untried) = await BuildForPackagesAsync(kiosk, call.GetValue(source), cancel);
            TrialReport report = KioskTrial.Run(kiosk, tables: tables);
            FittedBundle? upload = kiosk.ForUpload();
            string[] warnings = [.. untried, .. report.Warnings, .. RoomWarnings(kiosk, upload), .. ClockWarnings(kiosk), .. KioskWarnings.Of(kiosk)];
            TextWriter output = call.InvocationConfiguration.Output;
            if (call.GetValue(json))
            {
                output.WriteLine(JsonSerializer.Serialize(Figures(kiosk, report, upload, warnings), s_json));
            }
            else
            {
                Print(output, kiosk, report, upload, warnings);
            }
        });
        return command;
    }

    /// <summary>Only its image shows whether code with packages of its own is sound, and what those take.</summary>
    private static async Task<(int? Tables, string[] Warnings)> BuildForPackagesAsync(CompiledKiosk kiosk, string? source, CancellationToken cancel)
    {
        if (kiosk.Code is not { Packages.Length: > 0 } code)
        {
            return (null, []);
        }

        try
        {
            return ((await DeviceBuild.RunAsync(kiosk.Program, source, cancel)).TableBytes, []);
        }
        catch (PanelException problem) when (problem.ExitCode == 1)
        {
            string cause = problem.Message["panel: ".Length..].ReplaceLineEndings(" ");
            return (null, [$"{code.Project.File}:1: The code is not checked for the device, and the heap leaves out {string.Join(", ", code.Packages)}. {cause}"]);
        }
    }

    private static IEnumerable<string> ClockWarnings(CompiledKiosk kiosk) =>
        from clock in kiosk.Content.Widgets.Where(widget => widget.Section is ClockSection).Take(1)
        where kiosk is { IsNetworked: true, Content.Zone: null }
        select $"{kiosk.File.Path}:{kiosk.File.LineOf(clock.Section, null)}: The network sets the clocks only of a kiosk that has a \"timezone\". Add one.";

    private static IEnumerable<string> RoomWarnings(CompiledKiosk kiosk, FittedBundle? upload)
    {
        if (kiosk.Flashed.LivePages.Length > 0)
        {
            yield return $"{kiosk.File.Path}:1: The flash has no room to store every page, so {UploadCommand.Slower(kiosk.Flashed)}.";
        }

        if (upload is null)
        {
            yield return $"{kiosk.File.Path}:1: {UploadCommand.MustBeFlashed(kiosk)}";
        }
        else if (upload.LivePages.Length > 0)
        {
            yield return $"{kiosk.File.Path}:1: An upload has no room to store every page, so {UploadCommand.Slower(upload)}. 'panel flash' has more.";
        }
    }

    private static object Figures(CompiledKiosk kiosk, TrialReport report, FittedBundle? upload, string[] warnings) => new
    {
        report.Heap,
        Bundle = kiosk.Bundle.Length,
        report.Pages,
        Warnings = warnings,
        BoardHeap = kiosk.Board.SureHeap,
        HeapParts = report.HeapParts.Select(part => new { part.What, part.Bytes }),
        Upload = upload?.Bytes.Length,
        Stamp = kiosk.IsNetworked ? kiosk.Plan.Stamp : null,
    };

    private static void Print(TextWriter output, CompiledKiosk kiosk, TrialReport report, FittedBundle? upload, string[] warnings)
    {
        Table.Print(output,
        [
            ["page", "cost, millions", "bytes read"],
            .. report.Pages.Select(page => new[] { page.Id, $"{page.Cost / 1e6:F1}", $"{page.FlashBytes:N0}" }),
        ]);
        output.WriteLine();
        Table.Print(output,
        [
            ["heap at its worst", "bytes"],
            .. report.HeapParts.Select(part => new[] { part.What, $"{part.Bytes:N0}" }),
            ["in all", $"{report.Heap:N0}"],
            ["the board has", $"{kiosk.Board.SureHeap:N0}"],
        ]);
        output.WriteLine("That takes the host's texts to be as long as those in the file. Each byte more takes one, and three while its page is shown.");
        output.WriteLine();
        Table.Print(output,
        [
            ["bundle", "bytes", "room"],
            ["flashed", $"{kiosk.Bundle.Length:N0}", $"{BundleLimits.MostFlashed:N0}"],
            ["uploaded", upload is null ? "too large" : $"{upload.Bytes.Length:N0}", $"{Bundle.MostUploaded:N0}"],
        ]);
        output.WriteLine();
        Array.ForEach(warnings, output.WriteLine);
        output.WriteLine(warnings.Length switch { 0 => "No mistakes.", 1 => "No mistakes, and one warning.", _ => $"No mistakes, and {warnings.Length} warnings." });
    }
}
