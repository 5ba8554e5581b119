using System.Runtime.Versioning;
using CliWrap;
using CliWrap.Buffered;

namespace PanelFw.DesktopTests;

/// <summary>The files with passwords that `panel build` writes, in a real repository.</summary>
[TestClass]
[OSCondition(OperatingSystems.Linux)]
[SupportedOSPlatform("linux")]
public sealed class SecretFileTests : IDisposable
{
    private const UnixFileMode OwnerOnly = UnixFileMode.UserRead | UnixFileMode.UserWrite;
    private const string Settings = """
        {
          "name": "hall",
          "wifi": { "ssid": "Home", "password": "SECRET-wifi" },
          "broker": { "address": "mqtt://127.0.0.1:1", "user": "hall", "password": "SECRET-mqtt" }
        }
        """;

    private readonly Workspace _work = new();
    private readonly FlashRig _rig = new();

    public SecretFileTests()
    {
        Assert.AreEqual(0, Workspace.Panel("new", _work["lamp"]).ExitCode);
        _work.Write("lamp/kiosk.json", """{"pages":[{"id":"home","widgets":[]}]}""");
        _work.Write("lamp/network.json", Settings);
    }

    public void Dispose()
    {
        _work.Dispose();
        _rig.Dispose();
    }

    [TestMethod]
    [DataRow("artifacts/panelfw.bin", "")]
    [DataRow("image.bin", "notes.txt")]
    [DataRow("a b/[x]/#1!.bin", "")]
    [DataRow("image.bin", "*.network.*\n!image.*\n")]
    public async Task GitTakesNoPassword(string image, string ignored)
    {
        await GitAsync("init");
        _work.Write(".gitignore", ignored);
        Assert.AreEqual("", Build(image).Error);
        Assert.StartsWith(ignored, await File.ReadAllTextAsync(_work[".gitignore"]));
        await AssertSafeAsync(image);
        Assert.Contains(image, await GitAsync("ls-files"));
    }

    [TestMethod]
    public async Task NorDoesARepositoryThatIsMadeLaterAndCleaned()
    {
        Build("artifacts/panelfw.bin");
        await GitAsync("init");
        await GitAsync("add", "lamp");
        await GitAsync("clean", "-fd");
        await AssertSafeAsync("artifacts/panelfw.bin");
    }

    [TestMethod]
    public async Task NothingIsAddedWhereGitIgnoresThemAlready()
    {
        await GitAsync("init");
        _work.Write(".gitignore", "artifacts/\n");
        Build("artifacts/panelfw.bin");
        await AssertSafeAsync("artifacts/panelfw.bin");
        Assert.IsFalse(File.Exists(_work["artifacts/.gitignore"]));
    }

    [TestMethod]
    public async Task AnOlderFilePassesOnNeitherItsRightsNorItsPlace()
    {
        await GitAsync("init");
        File.SetUnixFileMode(_work.Write("image.bin.network.json", "old"), OwnerOnly | UnixFileMode.OtherRead);
        File.CreateSymbolicLink(_work["image.bin.network.bin"], _work.Write("shared.txt", "old"));
        Build("image.bin");
        await AssertSafeAsync("image.bin");
        Assert.AreEqual("old", await File.ReadAllTextAsync(_work["shared.txt"]));
    }

    [TestMethod]
    public async Task AFileThatGitTracksIsRefused()
    {
        await GitAsync("init");
        await GitAsync("add", _work.Write("image.bin.network.bin", "old"));
        Outcome outcome = Build("image.bin");
        Assert.AreEqual(1, outcome.ExitCode);
        Assert.MatchesRegex("git tracks it.*git rm --cached .*image.bin.network.bin", outcome.Error);
        Assert.AreEqual("old", await File.ReadAllTextAsync(_work["image.bin.network.bin"]));
        Assert.IsEmpty(Directory.GetFiles(_work.Folder, "*.json"));
    }

    [TestMethod]
    [DataRow("lamp/hall", "lamp/hall.network.json")]
    [DataRow("lamp/network.json", "lamp/network.json")]
    public void TheSettingsThatWereReadAreNotWrittenOver(string image, string settings)
    {
        _work.Write(settings, Settings);
        Assert.AreEqual(2, Build(image, settings).ExitCode);
        Assert.AreEqual(Settings, File.ReadAllText(_work[settings]));
    }

    [TestMethod]
    [DataRow("lamp/kiosk.json")]
    [DataRow("lamp/.gitignore")]
    public void NorIsAnyOtherInput(string image)
    {
        string before = File.ReadAllText(_work[image]);
        Assert.Contains("both input and output", Build(image).Error);
        Assert.AreEqual(before, File.ReadAllText(_work[image]));
    }

    [TestMethod]
    public void FlashHandsThemToNanoffInPrivate()
    {
        _rig.World.Installed = FlashRig.Matching;
        _rig.Succeeds("flash", _work["lamp"], "--network", _work["lamp/network.json"]);
        Assert.AreEqual(OwnerOnly | UnixFileMode.UserExecute, _rig.World.Rights["."]);
        Assert.AreEqual(OwnerOnly, _rig.World.Rights["image.bin.network.json"]);
        Assert.AreEqual(OwnerOnly, _rig.World.Rights["image.bin.network.bin"]);
    }

    private Outcome Build(string image, string settings = "lamp/network.json")
    {
        using StringWriter output = new(), error = new();
        string[] call = ["build", _work["lamp"], "--network", _work[settings], "--out", _work[image]];
        Task<int> run = Cli.Program.RunAsync(call, output, error, (_, _, _) => Task.FromResult(_rig.Build(padding: 0)));
        return new Outcome(run.GetAwaiter().GetResult(), output.ToString(), error.ToString());
    }

    private async Task AssertSafeAsync(string image)
    {
        await GitAsync("add", "--all");
        Assert.AreEqual("", await GitAsync("grep", "--cached", "--files-with-matches", "SECRET"));
        foreach (string file in new[] { $"{image}.network.json", $"{image}.network.bin" })
        {
            Assert.Contains("SECRET", await File.ReadAllTextAsync(_work[file]));
            Assert.AreEqual(OwnerOnly, File.GetUnixFileMode(_work[file]));
        }
    }

    private async Task<string> GitAsync(params string[] arguments)
    {
        BufferedCommandResult run = await CliWrap.Cli.Wrap("git").WithArguments(arguments).WithWorkingDirectory(_work.Folder)
            .WithValidation(CommandResultValidation.None).ExecuteBufferedAsync();

        // 1 is how grep says that it found nothing.
        Assert.IsLessThanOrEqualTo(1, run.ExitCode, run.StandardError);
        return run.StandardOutput;
    }
}
