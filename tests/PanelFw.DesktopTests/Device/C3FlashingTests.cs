using PanelFw.StandInNanoff;

namespace PanelFw.DesktopTests;

/// <summary>The commands that deploy, on an ESP32-C3: through its own USB port, or through a bridge.</summary>
[TestClass]
[OSCondition(OperatingSystems.Linux)]
public sealed class C3FlashingTests : IDisposable
{
    private static readonly Runtime s_runtime = FlashRig.Matching with { Target = "ESP32_C3" };
    private readonly FlashRig _rig = new();

    public C3FlashingTests()
    {
        _rig.World.Published.Add(s_runtime);
        (_rig.World.Chip, _rig.World.Revision) = ("ESP32-C3", "v0.4");
    }

    public void Dispose() => _rig.Dispose();

    [TestMethod]
    [DataRow(true)]
    [DataRow(false)]
    public void NewBoardIsFlashedAndSaysThatItStarted(bool hasNativeUsb)
    {
        _rig.World.HasNativeUsb = hasNativeUsb;
        Assert.Contains(FlashRig.Started, _rig.Succeeds("flash", "--board", "sunton-round", "--runtime"));
        Assert.AreEqual("ESP32_C3", _rig.World.Installed.Target);
        CollectionAssert.AreEqual(_rig.Image.ToBytes(), _rig.World.Image);
    }

    [TestMethod]
    [DataRow("flash")]
    [DataRow("flash --runtime")]
    [DataRow("bench")]
    public void AnotherChipsFirmwareIsNotWritten(string call)
    {
        _rig.World.Installed = s_runtime;
        Assert.MatchesRegex("chip is an ESP32-C3.*pins of an ESP32\\. .*--board", _rig.Fails(call.Split(' ')));
        Assert.AreEqual(("ESP32_C3", 0), (_rig.World.Installed.Target, _rig.World.Image.Length));
    }

    [TestMethod]
    public void EarlyRevisionIsToldItsOwnRuntime()
    {
        _rig.World.Revision = "v0.2";
        Assert.Contains("to ESP32_C3_BETA", _rig.Fails("flash", "--board", "sunton-round", "--runtime"));
    }

    [TestMethod]
    public void ImageMayFillTheLargerPartition()
    {
        _rig.World.Installed = s_runtime;
        int spare = 0x1F0000 - _rig.Image.ToBytes().Length;
        _rig.Image = _rig.Build(spare);
        _rig.Succeeds("flash", "--board", "sunton-round");
        _rig.Image = _rig.Build(spare + 4);
        Assert.Contains("room for 2,031,616", _rig.Fails("flash", "--board", "sunton-round"));
    }

    [TestMethod]
    public void SuiteThatCannotFitLeavesTheProgramThere()
    {
        _rig.World.Installed = s_runtime;
        Assert.MatchesRegex("needs 77,824 bytes of heap, and ESP32_C3 .* 54,472", _rig.Fails("test"));
        Assert.IsEmpty(_rig.World.Image);
    }

    [TestMethod]
    public void DoctorAsksForTheRightBoard()
    {
        (_rig.World.Installed, _rig.World.Image, _rig.World.HasNativeUsb) = (s_runtime, _rig.Image.ToBytes(), true);
        Assert.MatchesRegex("(?s)ok +board +ESP32_C3.*ok +firmware", _rig.Succeeds("doctor", "--board", "sunton-round"));
        Assert.MatchesRegex("PROBLEM +runtime .*chip is an ESP32-C3.*--board", _rig.Panel("doctor").Output);
    }

    [TestMethod]
    public void ConsoleIsOpenedAgainAfterTheResetButton()
    {
        using Workspace work = new();
        using PseudoTerminal before = new(), after = new();
        string port = File.CreateSymbolicLink(work["ttyACM0"], before.Name).FullName;
        using Presser user = new(() =>
        {
            before.Dispose();
            File.Delete(port);
            File.CreateSymbolicLink(port, after.Name);
        });
        Task<string> line = Task.Run(() => StartLine.Await(port, TimeSpan.FromMinutes(1), new(user), CancellationToken.None));
        while (!((IAsyncResult)line).AsyncWaitHandle.WaitOne(100))
        {
            after.Write(FlashRig.Printing(FlashRig.Started));
        }

        Assert.AreEqual(FlashRig.Started, line.GetAwaiter().GetResult());
    }

    /// <summary>Presses the reset button when told anything.</summary>
    private sealed class Presser(Action press) : StringWriter
    {
        public override void WriteLine(string value) => press();
    }
}
