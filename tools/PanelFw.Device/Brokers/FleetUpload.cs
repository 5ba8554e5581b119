using System.Diagnostics;
using PanelFw.Kiosk;

namespace PanelFw.Device;

/// <summary>Which bundle a panel has after an upload, and why if that is not the new one.</summary>
internal sealed record UploadOutcome(string Name, string Has, string Remark)
{
    internal const string New = "new";
    internal const string Old = "old";
    internal const string Unusable = "unusable";
    internal const string Unknown = "not known";
}

/// <summary>Gives many panels one bundle at once. The stamp that a panel publishes says which bundle it has.</summary>
/// <param name="fleet">The panels.</param>
/// <param name="bundle">What they get.</param>
/// <param name="stamp">What they call it.</param>
/// <param name="needsCode">Whether it has widgets that are written in C#.</param>
/// <param name="timeout">How long an answer may take. A restart may take six times as long.</param>
internal sealed class FleetUpload(Fleet fleet, byte[] bundle, string stamp, bool needsCode, TimeSpan timeout)
{
    private const int Tries = 3;

    private readonly string[] _lines = HostPort.UploadLines(bundle);
    private int _linesDone;

    /// <summary>What to run for a panel that must be flashed.</summary>
    internal string FlashCommand { get; init; } = "panel flash";

    /// <summary>How much is done, from 0 to 1.</summary>
    internal double Progress => (double)_linesDone / (_lines.Length * Math.Max(1, fleet.Panels.Length));

    internal Task<UploadOutcome[]> RunAsync(CancellationToken cancel) =>
        Task.WhenAll(fleet.Panels.Select(panel => UploadAsync(panel, cancel)));

    private async Task<UploadOutcome> UploadAsync(RemotePanel panel, CancellationToken cancel)
    {
        if (panel.Bundle == stamp || !panel.IsOnline)
        {
            Interlocked.Add(ref _linesDone, _lines.Length);
            return panel.Bundle == stamp
                ? new(panel.Name, UploadOutcome.New, "had it already")
                : new(panel.Name, UploadOutcome.Old, panel.State);
        }

        string? before = panel.Bundle;
        if (await ObstacleAsync(panel, cancel) is { } obstacle)
        {
            Interlocked.Add(ref _linesDone, _lines.Length);
            return new(panel.Name, UploadOutcome.Old, obstacle);
        }

        foreach ((int index, string line) in _lines[..^1].Index())
        {
            string? answer = await AskAsync(panel, line, cancel);
            Interlocked.Add(ref _linesDone, answer == "ok" ? 1 : _lines.Length - index);
            if (answer != "ok")
            {
                return new(panel.Name, UploadOutcome.Old, Why(panel, answer));
            }
        }

        string? committed = await fleet.AskAsync(panel, _lines[^1], timeout, cancel);
        Interlocked.Increment(ref _linesDone);
        return committed is null or "ok"
            ? await AwaitRestartAsync(panel, before, cancel)
            : new(panel.Name, UploadOutcome.Old, Why(panel, committed));
    }

    /// <summary>Why a panel is not to be sent the bundle, or null.</summary>
    private async Task<string?> ObstacleAsync(RemotePanel panel, CancellationToken cancel)
    {
        if (await AskAsync(panel, "version", cancel) is not { } version)
        {
            return Why(panel, answer: null);
        }

        bool lacksCode = needsCode
            && await AskAsync(panel, "status", cancel) is { } status && new PanelReport(version, status).LacksCode;
        return PanelReport.Mismatch(version) ?? PanelReport.MissingWidgets(version, bundle, FlashCommand)
            ?? (lacksCode ? PanelReport.NeedsCode : null);
    }

    private async Task<UploadOutcome> AwaitRestartAsync(RemotePanel panel, string? before, CancellationToken cancel)
    {
        for (Stopwatch waited = Stopwatch.StartNew(); panel.Bundle != stamp && waited.Elapsed < 6 * timeout && fleet.IsConnected;)
        {
            await Task.Delay(50, cancel);
        }

        // A panel tells its stamp before it answers anything.
        string? status = panel.Bundle == stamp ? null : await fleet.AskAsync(panel, "status", timeout, cancel);
        return panel.Bundle == stamp ? new(panel.Name, UploadOutcome.New, "")
            : status is null ? new(panel.Name, UploadOutcome.Unknown, "has not come back since it was told to restart")
            : panel.Bundle == before ? new(panel.Name, UploadOutcome.Old, "did not start with the new one")
            : new(panel.Name, UploadOutcome.Unusable, LinkAnswer.Detail(status));
    }

    // The last line may be sent again, so an upload outlasts a short loss of the connection.
    private async Task<string?> AskAsync(RemotePanel panel, string line, CancellationToken cancel)
    {
        string? answer = null;
        for (int tries = 0; tries < Tries && answer is null && fleet.IsConnected; tries++)
        {
            answer = await fleet.AskAsync(panel, line, timeout, cancel);
        }

        return answer;
    }

    private string Why(RemotePanel panel, string? answer) => answer switch
    {
        null when !fleet.IsConnected => "the broker was lost",
        null => panel.IsOnline ? "stopped answering" : "went offline",
        _ when LinkAnswer.HasCode(answer, ErrorCodes.NoUpload) => "restarted on the way",
        _ => LinkAnswer.Detail(answer),
    };
}
