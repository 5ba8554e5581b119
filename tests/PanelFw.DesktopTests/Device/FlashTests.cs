using System.Xml.Linq;

namespace PanelFw.DesktopTests;

[TestClass]
public sealed class FlashTests : IDisposable
{
    private readonly Workspace _work = new();

    public void Dispose() => _work.Dispose();

    [TestMethod]
    public void DryRunPrintsTheCommands() => Assert.AreEqual(
        """
        panel build --board cyd-graphics --rotation 0 --out artifacts/panelfw.bin
        nanoff --listtargets --platform esp32 --suppressnanoffversioncheck
        nanoff --update --target ESP32_GenericDisplay_REV0 --fwversion 1.17.Y.Z --serialport COM7 --baud 460800 --nobackupconfig --suppressnanoffversioncheck
        nanoff --nanodevice --devicedetails --serialport COM7 --suppressnanoffversioncheck
        nanoff --nanodevice --deploy --serialport COM7 --image artifacts/panelfw.bin --suppressnanoffversioncheck

        """,
        Workspace.Panel("flash", "--board", "cyd-graphics", "--rotation", "0", "--port", "COM7", "--runtime", "--dry-run").Output.ReplaceLineEndings("\n"));

    [TestMethod]
    public void OnePortNeedsNoName()
    {
        Assert.AreEqual("COM3", SerialPorts.Only(["COM3"]));
        Assert.Contains("COM3, COM4", Assert.ThrowsExactly<PanelException>(() => SerialPorts.Only(["COM3", "COM4"])).Message);
        Assert.Contains("cable", Assert.ThrowsExactly<PanelException>(() => SerialPorts.Only([])).Message);
    }

    [TestMethod]
    public void EachTroubleGetsItsMend()
    {
        Assert.Contains("dotnet tool install -g nanoff", Workspace.Panel("flash", "--port", "COM7", "--nanoff", _work["nanoff"]).Error);
        Assert.Contains("There is no port", Workspace.Panel("flash", "--port", _work["gone"], "--nanoff", _work.Write("nanoff", "")).Error);
        Assert.Contains("dialout", SerialPorts.Explain("p", exists: true, new UnauthorizedAccessException("", new IOException("Permission denied", 13))));
        Assert.Contains("is busy", SerialPorts.Explain("p", exists: true, new UnauthorizedAccessException("", new IOException("Device or resource busy", 16))));
    }

    [TestMethod]
    [DataRow("--runtime-version", "2.0.0.10", "must start with 1")]
    [DataRow("--runtime-version", "1.17", "four numbers")]
    [DataRow("--runtime-version", "latest", "four numbers")]
    [DataRow("--runtime-archive", "no-such-folder", "There is no folder no-such-folder")]
    [DataRow("--timeout", "0", "1 to 86400")]
    public void BadOptionIsNamed(string option, string value, string cause)
    {
        Outcome outcome = Workspace.Panel("flash", "--port", "COM7", "--runtime", option, value);
        Assert.AreEqual(2, outcome.ExitCode);
        Assert.MatchesRegex($"{option} .*{cause}", outcome.Error);
    }

    [TestMethod]
    [DataRow("ESP32_REV0", "1.17.0.90 2.0.0.1 1.18.0.5 1.17.0.400", "1.17.0.400 1.17.0.90 1.18.0.5")]
    [DataRow("ESP32_REV0", "1.16.0.568 2.0.0.1 1.18.0.5", "1.18.0.5 1.16.0.568")]
    [DataRow("ESP32_REV3", "2.0.0.1", "1.17.0.334")]
    [DataRow("ESP32_REV3", "", "newest 1.17.0.334")]
    public void PackagesSeriesIsTriedFirstAndAKnownBuildLast(string target, string listed, string tried)
    {
        Version[] offered = [.. listed.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(Version.Parse)];
        Version[] builds = new RuntimeChoice(target).Candidates(offered);
        Assert.AreEqual(tried, string.Join(' ', builds.Select(build => build?.ToString() ?? "newest")));
    }

    // With a port that is not there and an archive of its own, so that it reaches neither a board nor the network.
    [TestMethod]
    public async Task InstalledNanoffTakesEachStepsArguments()
    {
        ExternalTool[] candidates = NanoffTool.Candidates(Environment.GetEnvironmentVariable("PANEL_NANOFF"));
        (NanoffTool tool, string trouble) = await NanoffTool.FindAsync(candidates, default);
        if (tool is null)
        {
            Assert.Inconclusive($"Skipped: {trouble}");
        }

        _work.Write("ESP32_REV0-1.17.0.1.zip.json", """{"Name":"ESP32_REV0","Version":"1.17.0.1","Platform":"esp32"}""");
        RuntimeChoice choice = new("ESP32_REV0", Archive: _work.Folder);
        string port = _work["gone"], image = _work.Write("image.bin", "");
        Version[] listed = await new Nanoff(tool, port, new(TextWriter.Null)).ListAsync(choice, default);
        Assert.AreEqual(new Version(1, 17, 0, 1), listed.Single());

        OutputFiles.Write(Nanoff.Deployment(image, [(@"I:\a.bin", [1])]));
        (string[] Arguments, string Error)[] steps =
        [
            (Nanoff.InstallArguments(choice, "1.17.0.1", port), "Error E4005"),
            (Nanoff.DetailsArguments(port), "Error E2001"),
            (Nanoff.DeployArguments(image, port), "Error E2002"),
            (Nanoff.FileArguments(image, port), "Error E2000"),
        ];
        foreach ((string[] arguments, string error) in steps)
        {
            Assert.Contains(error, (await tool.Program.RunAsync(arguments, TimeSpan.FromMinutes(5), default)).Output);
        }
    }

    [TestMethod]
    public void KindOfYellowDisplayIsNamedWithItsLookAlikes()
    {
        string Notice(string board) => Workspace.Panel("flash", "--board", board, "--rotation", "180", "--port", "COM7", "--dry-run").Error;
        Assert.MatchesRegex("(?s)^Assuming cyd: .*--board cyd-st7789: .*Which Cheap Yellow Display", Notice("cyd"));
        Assert.MatchesRegex("(?s)^Assuming cyd-st7789: .*--board cyd: ", Notice("cyd-st7789"));
        Assert.AreEqual("", Notice("t-display"));
    }

    [TestMethod]
    public void ProgressIsRewrittenOnATerminal()
    {
        using StringWriter shown = new() { NewLine = "\n" };
        using (NanoffProgress progress = new(new Terminal(shown, Rewrites: true)))
        {
            progress.Hear("Writing at 0x00013FFA [>   ]   1.3% 16384/1300436 bytes...");
            progress.Hear("Writing at 0x00093FFA [=>  ]  41,6% 540672/1300436 bytes...");
            progress.Hear("Error E4000: Error executing ESP32 serial command.");
        }

        Assert.AreEqual("\r  Writing: 1%\r  Writing: 41%\n", shown.ToString());
    }

    [TestMethod]
    [DataRow("y", true)]
    [DataRow(" Yes ", true)]
    [DataRow("n", false)]
    [DataRow("", false)]
    [DataRow(null, false)]
    public void OnlyYesAgreesToAnInstallation(string answer, bool agrees) =>
        Assert.AreEqual(agrees, new Terminal(TextWriter.Null, Keyboard: answer is null ? null : new StringReader(answer)).Agrees("Install?"));

    [TestMethod]
    [OSCondition(OperatingSystems.Linux)]
    public async Task ResultsAreReadFromPortThroughNoise()
    {
        using PseudoTerminal port = new();
        Task<ToolResult> listening = Task.Run(() => BoardConsole.Listen(port.Name, TimeSpan.FromSeconds(60), new(TextWriter.Null), default));
        byte[] boot = [0xFF, 0x00, 0x9C, .. "rst:0x1\r\nTest passed,A.B.0,12\r\nTest failed,A.C.0,1 < 2\a\r\nDone.\r\n"u8];

        // What arrives before the restart is thrown away, so the board starts again until it is heard.
        while (await Task.WhenAny(listening, Task.Delay(300)) != listening)
        {
            port.Write(boot);
        }

        XElement suite = XElement.Parse(new TestReport(await listening).ToJUnit("Suite").ToString());
        Assert.AreEqual(("2", "1"), (suite.Attribute("tests").Value, suite.Attribute("failures").Value));
        Assert.AreEqual("1 < 2", suite.Descendants("failure").Single().Attribute("message").Value);
    }

    [TestMethod]
    [OSCondition(OperatingSystems.Linux)]
    public void SilentBoardIsAnError()
    {
        using PseudoTerminal port = new();
        ToolResult run = BoardConsole.Listen(port.Name, TimeSpan.FromMilliseconds(100), new(TextWriter.Null), default);
        XElement suite = new TestReport(run).ToJUnit("Suite");
        Assert.Contains("out of time", suite.Descendants("error").Single().Attribute("message").Value);
    }
}
