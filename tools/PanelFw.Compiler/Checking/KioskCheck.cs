using PanelFw.Compiler.Widgets;
using PanelFw.Compiler.Writing;

namespace PanelFw.Compiler.Checking;

/// <summary>All that <c>panel check</c> finds out about a kiosk that has compiled.</summary>
/// <param name="Report">Its heap, and what each page costs.</param>
/// <param name="Upload">Its bundle for an upload, or null if it must be flashed.</param>
/// <param name="Warnings">Each as <c>FILE:LINE: message</c>.</param>
internal sealed record KioskCheck(TrialReport Report, FittedBundle? Upload, string[] Warnings)
{
    /// <param name="kiosk">What to check.</param>
    /// <param name="source">A NuGet source for its code's own packages, or null for the usual ones.</param>
    /// <param name="cancel">Stops a build.</param>
    internal static async Task<KioskCheck> RunAsync(CompiledKiosk kiosk, string? source, CancellationToken cancel)
    {
        (int? tables, string[] untried) = await BuildForPackagesAsync(kiosk, source, cancel);
        FittedBundle? upload = kiosk.ForUpload();
        TrialReport report = KioskTrial.Run(kiosk, tables: tables);
        if (upload is { LivePages.Length: > 0 } && upload != kiosk.Flashed)
        {
            long more = KioskTrial.HeapOf(kiosk, upload.Bytes, tables) - report.Heap;
            report = more <= 0 ? report : report with { HeapParts = [.. report.HeapParts, ("painting an upload live", more)] };
        }

        return new(report, upload,
        [
            .. untried,
            .. report.Warnings,
            .. RoomWarnings(kiosk, upload).Select(warning => $"{kiosk.File.Path}:1: {warning}"),
            .. ClockWarnings(kiosk),
            .. KioskWarnings.Of(kiosk),
        ]);
    }

    /// <summary>Only its image shows whether code with packages of its own is sound, and what those take.</summary>
    private static async Task<(int? Tables, string[] Warnings)> BuildForPackagesAsync(
        CompiledKiosk kiosk, string? source, CancellationToken cancel)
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
            string warning = $"{code.Project.File}:1: The code is not checked for the device, "
                + $"and the heap leaves out {string.Join(", ", code.Packages)}. {problem.Detail.ReplaceLineEndings(" ")}";
            return (null, [warning]);
        }
    }

    private static IEnumerable<string> ClockWarnings(CompiledKiosk kiosk) =>
        from clock in kiosk.Content.Widgets.Where(widget => widget.Section is ClockSection).Take(1)
        where kiosk is { IsNetworked: true, Content.Zone: null }
        let line = kiosk.File.LineOf(clock.Section, null)
        select $"{kiosk.File.Path}:{line}: The network sets the clocks only of a kiosk that has a \"timezone\". Add one.";

    private static IEnumerable<string> RoomWarnings(CompiledKiosk kiosk, FittedBundle? upload)
    {
        if (kiosk.Flashed.LivePages.Length > 0)
        {
            yield return $"The flash has {UploadFit.LivePages(kiosk.Flashed)}";
        }

        if (upload is null)
        {
            yield return UploadFit.MustBeFlashed(kiosk);
        }
        else if (upload.LivePages.Length > 0)
        {
            yield return $"An upload has {UploadFit.LivePages(upload)} 'panel flash' has more.";
        }
    }
}
