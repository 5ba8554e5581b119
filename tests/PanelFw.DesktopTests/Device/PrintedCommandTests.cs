using CliWrap.Buffered;

namespace PanelFw.DesktopTests;

/// <summary>Each command that the tool prints, given to a real shell, must come out as the words that were meant.</summary>
[TestClass]
[OSCondition(OperatingSystems.Linux)]
public sealed class PrintedCommandTests : IDisposable
{
    private readonly Workspace _work = new();

    public static IEnumerable<string> Names =>
        ["my lamp", "it's", "$(id)", "`id`", "it's $HOME", "a\"b", "a;b&c", "*", @"a\\b", "two\nlines", "é!#~"];

    public void Dispose() => _work.Dispose();

    [TestMethod]
    [DynamicData(nameof(Names))]
    public async Task HintOfNew(string name)
    {
        string hint = Workspace.Panel("new", _work[name]).Output.Split("Try it with: ")[1];
        CollectionAssert.AreEqual(new[] { "sim", _work[name] }, await WordsAsync(hint));
    }

    [TestMethod]
    [DynamicData(nameof(Names))]
    public async Task DryRun(string name)
    {
        string folder = Directory.CreateDirectory(_work[name]).FullName;
        _work.Write($"{name}/kiosk.json", """{"pages":[{"id":"home","widgets":[]}]}""");
        string settings = _work.Write($"{name}/network.json", "");
        Outcome outcome = Workspace.Panel("flash", folder, "--port", name, "--runtime", "--runtime-archive", folder, "--dry-run");
        string[] words = await WordsAsync(outcome.Output);
        string[] After(string word) => [.. words.Skip(1).Where((_, before) => words[before] == word).Distinct()];
        Assert.AreEqual(
            (folder, name, folder), (After("build").Single(), After("--serialport").Single(), After("--archivepath").Single()));
        CollectionAssert.AreEqual(new[] { settings }, await WordsAsync($"panel {outcome.Error.Split("add --network ")[1]}"));
    }

    [TestMethod]
    [DynamicData(nameof(Names))]
    public async Task HintOfSend(string text)
    {
        string hint = Workspace.Panel("send", "set", "message", "text", text).Error.Split("Put it in quotes: ")[1];
        CollectionAssert.AreEqual(new[] { "send", $"set message text {text}" }, await WordsAsync(hint));
    }

    private async Task<string[]> WordsAsync(string commands)
    {
        const string Programs = """panel() { printf '%s\0' "$@"; }; nanoff() { panel "$@"; }""";
        BufferedCommandResult run = await CliWrap.Cli.Wrap("/bin/sh").WithArguments(["-c", $"{Programs}\n{commands}"])
            .WithWorkingDirectory(_work.Folder).ExecuteBufferedAsync();
        return run.StandardOutput.Split('\0')[..^1];
    }
}
