using PanelFw.Esp32;

namespace PanelFw.DesktopTests;

/// <summary>The commands that use the USB cable, against a running kiosk that has its link on it.</summary>
[TestClass]
[OSCondition(OperatingSystems.Linux)]
public sealed class UsbCableTests : IDisposable
{
    private const string Counter = """{"pages":[{"id":"counter","widgets":[{"type":"slider","id":"count","width":100,"height":30}]}]}""";
    private const string Other = """{"pages":[{"id":"other","widgets":[{"type":"label","text":"Hi","width":60,"height":30}]}]}""";

    private static readonly CompiledKiosk s_counter = Kiosks.Of(Counter);
    private readonly FlashRig _rig = new();
    private readonly Workspace _work = new();

    public UsbCableTests()
    {
        _rig.World = _rig.World with { Installed = FlashRig.Matching, Image = _rig.Image.ToBytes(), HasUsbLink = true };
        Array.ForEach(BoardDrive.Files(s_counter.Bundle), file => _rig.World.Drive[file.Path] = file.Content);
        _work.Write("kiosk.json", Other);
    }

    public void Dispose()
    {
        _rig.Dispose();
        _work.Dispose();
    }

    [TestMethod]
    [DataRow(0)]
    [DataRow(1)]
    public void FlashTakesTheCableAndGivesItBack(int earlyConnections)
    {
        _rig.World.EarlyConnections = earlyConnections;
        _rig.World.Drive[@"I:\own.txt"] = [1];
        Plug();
        Assert.MatchesRegex(@"(?s)released the cable.*Storing the pages.*started with.*Done\.", _rig.Succeeds("flash", _work.Folder, "--usb-link"));
        Assert.DoesNotContain(UsbLink.Marker, _rig.World.Drive.Keys);
        Assert.Contains(@"I:\own.txt", _rig.World.Drive.Keys);
        Assert.EndsWith("ok other\n", Send("page"));
    }

    [TestMethod]
    public void NewRuntimeAloneLeavesTheKioskToBeAsked()
    {
        _rig.World.Drive.Clear();
        Plug();
        Assert.Contains("released the cable", _rig.Succeeds("flash", _work.Folder, "--runtime"));
    }

    [TestMethod]
    public void DeafKioskIsErased()
    {
        _rig.World.Drive[@"I:\settings0.bin"] = [1];
        Assert.Contains("panel flash --runtime --erase", _rig.Fails("flash", _work.Folder));
        Assert.MatchesRegex(@"(?s)Erasing all .*calibration.*lost.*Done\.", _rig.Succeeds("flash", _work.Folder, "--runtime", "--erase"));
        CollectionAssert.AreEquivalent(new[] { @"I:\bundle0.bin", @"I:\bundle1.bin" }, _rig.World.Drive.Keys);
    }

    [TestMethod]
    public void NothingIsErasedWithoutARuntimeToWrite()
    {
        Assert.Contains("publishes no such runtime", _rig.Fails("flash", "--runtime-version", "1.17.0.7", "--erase"));
        Assert.IsTrue(_rig.World.HasProgram);
    }

    [TestMethod]
    public void DoctorLeavesTheLinkAlone()
    {
        Plug();
        Assert.MatchesRegex("(?s)PROBLEM +board.*panel send ping", _rig.Panel("doctor").Output);
        Assert.DoesNotContain(UsbLink.Marker, _rig.World.Drive.Keys);
    }

    [TestMethod]
    public void LineRunsOnceAfterAResetAndNoNoiseIsShown()
    {
        Plug();
        Send("ping");
        (_rig.Board.ResetsOnOpening, _rig.Board.BootTime) = (true, TimeSpan.FromSeconds(2.5));
        Assert.AreEqual("event restart\nevent page counter\nok 1\nok 1\n", Send("add count 1", "get count value"));
    }

    [TestMethod]
    public void UploadWaitsForTheRestart()
    {
        Plug();
        _rig.Board.ResetsOnOpening = true;
        Outcome outcome = Workspace.Panel("upload", _work.Folder, "--port", _rig.Port);
        Assert.AreEqual(0, outcome.ExitCode, outcome.Error);
        Assert.EndsWith("ok other\n", Send("page"));
    }

    [TestMethod]
    public void SilenceGetsAdviceForBothKindsOfLink() =>
        Assert.MatchesRegex("Nothing answers.*--usb-link.*RX and TX", Workspace.Panel("send", "ping", "--port", _rig.Port).Error);

    private void Plug() => _rig.Plug(s_counter.Board with { Link = UsbLinkRules.Link });

    private string Send(params string[] lines)
    {
        Outcome outcome = Workspace.Panel(["send", .. lines, "--port", _rig.Port]);
        Assert.AreEqual(0, outcome.ExitCode, outcome.Output + outcome.Error);
        return outcome.Output;
    }
}
