using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;

namespace PanelFw.Device;

/// <summary>The results of a run of tests.</summary>
internal sealed partial class TestReport
{
    private readonly TestResult[] _results;

    internal TestReport(TestResult[] results) => (_results, Trouble) = (results, TroubleIn(results));

    /// <summary>Reads the launcher's output. Its exit code says nothing, so only these lines count.</summary>
    /// <param name="run">That output.</param>
    /// <param name="explain">May say more of each result.</param>
    internal TestReport(ToolResult run, Func<TestResult, TestResult>? explain = null)
    {
        string output = run.Output.ReplaceLineEndings("\n");
        _results =
        [
            .. from match in Result().Matches(output)
               let name = match.Groups[2].Value
               let testClass = Path.GetFileNameWithoutExtension(name)
               select new TestResult(match.Groups[1].Value, testClass, name.Split('.')[^1], match.Groups[3].Value.Trim()),
        ];
        _results = explain is null ? _results : [.. _results.Select(explain)];
        string tail = string.Join('\n', output.Trim().Split('\n').TakeLast(5));
        Trouble = run.ExitCode is null ? $"The suite ran out of time. Its last output:\n{tail}"
            : _results.Length == 0 ? $"No test ran. The runtime's last output:\n{tail}"
            : !Finished().IsMatch(output) ? $"The run ended before the suite did. Its last output:\n{tail}"
            : TroubleIn(_results);
    }

    /// <summary>Why the run is not a pass, or null if it is.</summary>
    internal string? Trouble { get; }

    internal void Print(TextWriter output)
    {
        foreach (TestResult result in _results.Where(result => result.Outcome != TestResult.Passed))
        {
            bool isFile = result.Name.Contains('.', StringComparison.Ordinal);
            output.WriteLine($"{result.Outcome}: {result.Group}{(isFile ? '/' : '.')}{result.Name}");
            output.WriteLine(result.Detail);
        }

        output.WriteLine($"{Count("passed")} passed, {Count("failed")} failed, {Count("skipped")} skipped");
    }

    /// <summary>Trouble that is no one test's, such as a time-out, is an error of its own.</summary>
    internal XElement ToJUnit(string suite)
    {
        bool broken = Trouble is not null && Count("failed") == 0;
        static XElement Case(string group, string name, string? problem, string detail) => new(
            "testcase",
            new XAttribute("classname", group),
            new XAttribute("name", string.Concat(name.Where(XmlConvert.IsXmlChar))),
            problem is null
                ? null
                : new XElement(problem, new XAttribute("message", string.Concat(detail.Where(XmlConvert.IsXmlChar)))));

        static string? Problem(string outcome) => outcome switch { "failed" => "failure", "skipped" => "skipped", _ => null };
        return new XElement(
            "testsuite",
            new XAttribute("name", suite),
            new XAttribute("tests", _results.Length + (broken ? 1 : 0)),
            new XAttribute("failures", Count("failed")),
            new XAttribute("errors", broken ? 1 : 0),
            new XAttribute("skipped", Count("skipped")),
            _results.Select(result => Case(result.Group, result.Name, Problem(result.Outcome), result.Detail)),
            broken ? Case("Suite", "Run", "error", Trouble!) : null);
    }

    private static string? TroubleIn(TestResult[] results)
    {
        int failed = results.Count(result => result.Outcome == TestResult.Failed);
        return failed > 0 ? $"{failed} of {results.Length} tests failed."
            : results.All(result => result.Outcome == TestResult.Skipped) ? "Every test was skipped."
            : null;
    }

    // A message may run over several lines. The launcher adds the index of the method's attribute to its name.
    [GeneratedRegex(
        @"^Test (passed|failed|skipped),([^,\n]+?)(?:\.\d+)?,(.*?)(?=^Test (?:passed|failed|skipped),|^Done\.|\z)",
        RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Result();

    [GeneratedRegex(@"^Done\.", RegexOptions.Multiline)]
    private static partial Regex Finished();

    private int Count(string outcome) => _results.Count(result => result.Outcome == outcome);
}
