using System.Runtime.Versioning;
using System.Xml.Linq;
using PanelFw.Cli;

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
        nanoff --update --target ESP32_GenericDisplay_REV0 --serialport COM7
        nanoff --nanodevice --deploy --serialport COM7 --image artifacts/panelfw.bin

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
        Assert.Contains("dialout", SerialPorts.Mend("p", exists: true, new UnauthorizedAccessException("", new IOException("Permission denied", 13))));
        Assert.Contains("is busy", SerialPorts.Mend("p", exists: true, new UnauthorizedAccessException("", new IOException("Device or resource busy", 16))));
    }

    [TestMethod]
    [OSCondition(OperatingSystems.Linux)]
    [SupportedOSPlatform("linux")]
    public async Task NanoffsProgressAndFailureAreShown()
    {
        using PseudoTerminal port = new();
        using StringWriter progress = new();
        File.SetUnixFileMode(_work.Write("nanoff", "#!/bin/sh\necho \"given $*\"; exit 3\n"), UnixFileMode.UserRead | UnixFileMode.UserExecute);
        PanelException failure = await Assert.ThrowsExactlyAsync<PanelException>(() => new Nanoff(_work["nanoff"], port.Name, progress).InstallAsync("ESP32_REV0", default));
        Assert.Contains($"given --update --target ESP32_REV0 --serialport {port.Name}", progress.ToString());
        Assert.Contains("BOOT button", failure.Message);
    }

    [TestMethod]
    [OSCondition(OperatingSystems.Linux)]
    public async Task ResultsAreReadFromPortThroughNoise()
    {
        using PseudoTerminal port = new();
        Task<ToolResult> listening = Task.Run(() => BoardConsole.Listen(port.Name, TimeSpan.FromSeconds(60), default));
        byte[] boot = [0xFF, 0x00, 0x9C, .. "rst:0x1\r\nTest passed,A.B.0,12\r\nTest failed,A.C.0,1 < 2\a\r\nDone.\r\n"u8];

        // What arrives before the restart is thrown away, so the board starts again until it is heard.
        while (await Task.WhenAny(listening, Task.Delay(300)) != listening)
        {
            port.Write(boot);
        }

        XElement suite = XElement.Parse(new TestReport(await listening).ToJUnit().ToString());
        Assert.AreEqual(("2", "1"), (suite.Attribute("tests").Value, suite.Attribute("failures").Value));
        Assert.AreEqual("1 < 2", suite.Descendants("failure").Single().Attribute("message").Value);
    }

    [TestMethod]
    [OSCondition(OperatingSystems.Linux)]
    public void SilentBoardIsAnError()
    {
        using PseudoTerminal port = new();
        XElement suite = new TestReport(BoardConsole.Listen(port.Name, TimeSpan.FromMilliseconds(100), default)).ToJUnit();
        Assert.Contains("out of time", suite.Descendants("error").Single().Attribute("message").Value);
    }
}
