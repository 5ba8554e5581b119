namespace PanelFw.Simulator;

/// <summary>The <c>*.test</c> files in a kiosk's folder of tests.</summary>
internal sealed class KioskTests
{
    internal const string FolderName = "tests";
    internal const string Extension = ".test";

    private readonly string _folder;
    private readonly (string Path, TestLine[] Lines)[] _tests;

    /// <summary>Reads them all, and throws if there are none or if any has a mistake.</summary>
    /// <param name="kioskFolder">Where kiosk.json is.</param>
    /// <param name="only">The one to read, or null for all.</param>
    internal KioskTests(string kioskFolder, string? only = null)
    {
        _folder = FolderOf(kioskFolder);
        EnumerationOptions anyCase = new() { MatchCasing = MatchCasing.CaseInsensitive };
        string[] paths = only is not null ? [only]
            : Directory.Exists(_folder) ? Directory.GetFiles(_folder, $"*{Extension}", anyCase) : [];
        _tests = paths.Length > 0
            ? [.. paths.Order(StringComparer.Ordinal).Select(path => (path, TestLine.Parse(path, InputFile.ReadText(path))))]
            : throw PanelException.BadCall(
                $"There is no {Path.Combine(_folder, $"*{Extension}")}. Write one, or record one in 'panel sim'.");
    }

    internal static string FolderOf(string kioskFolder) => FileNames.Locate(Path.Combine(kioskFolder, FolderName));

    /// <summary>Plays each on a new board. A test that has <c>publish</c> gets a broker.</summary>
    /// <param name="compile">Gives the kiosk, for a broker or not.</param>
    /// <param name="updates">Whether <c>look</c> writes its pictures.</param>
    /// <param name="limit">How long they may take together, by the PC's clock.</param>
    /// <param name="cancel">Stops them.</param>
    internal async Task<(TestResult[] Results, List<string> Written)> RunAsync(
        Func<bool, CompiledKiosk> compile, bool updates, TimeSpan limit, CancellationToken cancel)
    {
        static bool HasBroker(TestLine[] lines) => lines.Any(line => line.Verb == "publish");
        Dictionary<bool, CompiledKiosk> kiosks =
            _tests.Select(test => HasBroker(test.Lines)).Distinct().ToDictionary(each => each, compile);
        ExpectedPictures looks = new(_folder, kiosks.Values.First().Board.Glass, updates);
        using CancellationTokenSource timer = CancellationTokenSource.CreateLinkedTokenSource(cancel);
        timer.CancelAfter(limit);
        List<TestResult> results = [];
        foreach ((string path, TestLine[] lines) in _tests)
        {
            CompiledKiosk kiosk = kiosks[HasBroker(lines)];
            TestPlayer? player = null;
            string? failure = null;
            try
            {
                // The user's C# may never return, so it has a thread that can be left behind.
                await Task.Run(() => (player = new(kiosk, looks)).Play(lines, timer.Token), cancel).WaitAsync(timer.Token);
            }
            catch (TestFailedException problem)
            {
                failure = problem.Message;
            }
            catch (OperationCanceledException) when (!cancel.IsCancellationRequested)
            {
                failure = $"The tests have taken more than {limit.TotalSeconds} s. Give them more with --timeout.";
            }
            catch (Exception problem) when (problem is not (PanelException or OperationCanceledException)
                && kiosk.Code is { } code)
            {
                failure = $"The kiosk crashed. {code.Project.Places.Describe(problem)}";
            }

            string detail = failure is null ? "" : $"{path}:{player?.Current?.Number ?? 1}: {failure}";
            results.Add(new(failure is null ? TestResult.Passed : TestResult.Failed, FolderName, Path.GetFileName(path), detail));
        }

        return ([.. results], looks.Written);
    }
}
