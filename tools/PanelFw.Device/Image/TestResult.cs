namespace PanelFw.Device;

/// <summary>How one test has ended, in the words of nanoFramework's launcher.</summary>
/// <param name="Outcome">Passed, failed or skipped.</param>
/// <param name="Group">Its class, or its folder.</param>
/// <param name="Name">Its method, or its file.</param>
/// <param name="Detail">Why it did not pass.</param>
internal sealed record TestResult(string Outcome, string Group, string Name, string Detail)
{
    internal const string Passed = "passed";
    internal const string Failed = "failed";
    internal const string Skipped = "skipped";
}
