using PanelFw.Kiosk;

namespace PanelFw.Device;

/// <summary>Gives one panel a bundle over its host link.</summary>
internal sealed class PortUpload(HostPort host)
{
    private const int Tries = 3;

    internal async Task<PanelReport> IdentifyAsync(CancellationToken cancel)
    {
        // Only the first release's firmware has no such command, and noise does not spoil a line so often.
        string version = (await AskAsync("version", cancel))[^1];
        if (!LinkAnswer.IsOk(version))
        {
            throw PanelException.Failure(
                $"The panel's firmware is too old to take these pages. Use 'panel flash' once. It said: {version}");
        }

        return PanelReport.Mismatch(version) is { } mismatch
            ? throw PanelException.Failure(mismatch)
            : new(version, (await AskAsync("status", cancel))[^1]);
    }

    /// <summary>Sends the bundle, and reports how much is done, from 0 to 1. The panel then restarts.</summary>
    internal async Task SendAsync(byte[] bundle, Action<double> showProgress, CancellationToken cancel)
    {
        string[] lines = HostPort.UploadLines(bundle);
        foreach ((int index, string line) in lines.Index())
        {
            List<string> answers = await AskAsync(line, cancel);
            if (!LinkAnswer.IsOk(answers[^1]))
            {
                // Any of them may be the cause: an early one may come of noise, and a later one of the first refusal.
                string said = string.Join(" Then: ", answers.Distinct());
                throw PanelException.Failure($"The board refused the upload, and keeps its pages: {said}");
            }

            showProgress((index + 1.0) / lines.Length);
        }
    }

    /// <summary>Whether sending the line again cannot help.</summary>
    private static bool IsFinal(string answer) =>
        LinkAnswer.IsOk(answer)
        || LinkAnswer.HasCode(answer, ErrorCodes.Flash) || LinkAnswer.HasCode(answer, ErrorCodes.NoUpload);

    /// <summary>Gives the answer to each try. Noise may spoil a line, and every line can be sent again.</summary>
    private async Task<List<string>> AskAsync(string line, CancellationToken cancel)
    {
        List<string> answers = [];
        do
        {
            answers.Add(await host.AskAsync(line, TextWriter.Null, cancel));
        }
        while (answers.Count < Tries && !IsFinal(answers[^1]));

        return answers;
    }
}
