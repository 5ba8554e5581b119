using System.Text.Json;

namespace PanelFw.DesktopTests;

/// <summary>What flashing stores of a panel's network, and what later flashing leaves of that.</summary>
[TestClass]
[OSCondition(OperatingSystems.Linux)]
public sealed class StoredLoginTests : IDisposable
{
    private const string Login = @"I:\network.bin";

    private readonly Workspace _work = new();
    private readonly FlashRig _rig = new();

    public StoredLoginTests()
    {
        _work.Write("kiosk.json", """{"pages":[{"id":"home","widgets":[]}]}""");
        _rig.World.Installed = FlashRig.Matching;
    }

    public void Dispose()
    {
        _work.Dispose();
        _rig.Dispose();
    }

    [TestMethod]
    [DataRow("Büro", "Schlüssel-€")]
    [DataRow("家のネット", "🔑🔑")]
    [DataRow("üüüüüüüüüüüüüüü!", "€€€€€€€€€€€€€€€€€€€€€")]
    public void WifiIsStoredWhole(string ssid, string password)
    {
        FlashWithNetwork(ssid, password);
        CollectionAssert.AreEqual(new[] { ssid, password }, _rig.World.Wifi);
    }

    [TestMethod]
    [DataRow]
    [DataRow("--runtime")]
    public void PanelStaysOnItsBroker(params string[] more)
    {
        byte[] login = FlashWithNetwork();
        string output = _rig.Succeeds(["flash", _work.Folder, .. more]);
        CollectionAssert.AreEqual(login, _rig.World.Drive.GetValueOrDefault(Login));
        Assert.AreEqual("Home", _rig.World.Wifi[0]);
        Assert.IsTrue(_rig.World.HasNetworkedProgram);
        Assert.DoesNotContain("no network", output);
    }

    [TestMethod]
    public void LoginOutlastsProgramsThatDoNotUseIt()
    {
        byte[] login = FlashWithNetwork();
        _rig.Succeeds("flash");
        _rig.Boot = () => FlashRig.Printing("Test passed,A.B.0,12", "Done.", FlashRig.Started);
        _rig.Succeeds("test");
        Assert.Contains("This panel will have no network", _rig.Succeeds("flash", _work.Folder));
        CollectionAssert.AreEqual(login, _rig.World.Drive.GetValueOrDefault(Login));
    }

    [TestMethod]
    [DataRow(true)]
    [DataRow(false)]
    public void LoginGoesWhenThatIsAskedFor(bool withKiosk)
    {
        FlashWithNetwork();
        _rig.Succeeds(["flash", .. withKiosk ? [_work.Folder] : Array.Empty<string>(), "--forget-broker"]);
        Assert.DoesNotContain(Login, _rig.World.Drive.Keys);
        Assert.IsFalse(_rig.World.HasNetworkedProgram);
    }

    [TestMethod]
    public void AnAddressAloneReplacesALoginOnlyWithConsent()
    {
        string[] flash = ["flash", _work.Folder, "--broker", "mqtt://127.0.0.1:2", "--name", "porch"];
        _rig.Succeeds(flash);
        byte[] anonymous = _rig.World.Drive[Login], login = FlashWithNetwork();
        Assert.MatchesRegex("deletes any login.*--forget-broker", _rig.Fails(flash));
        CollectionAssert.AreEqual(login, _rig.World.Drive[Login]);
        _rig.Succeeds([.. flash, "--forget-broker"]);
        CollectionAssert.AreEqual(anonymous, _rig.World.Drive[Login]);
    }

    [TestMethod]
    [DataRow(false)]
    [DataRow(true, "--forget-broker")]
    public async Task BuiltListOfFilesDeletesItOnlyIfAsked(bool deletes, params string[] more)
    {
        string[] call = ["build", _work.Folder, "--out", _work["image.bin"], .. more];
        DeviceBuilder build = (_, _, _) => Task.FromResult(_rig.Image);
        Assert.AreEqual(0, await Cli.Program.RunAsync(call, TextWriter.Null, TextWriter.Null, build));
        string list = await File.ReadAllTextAsync(_work["image.bin.files.json"]);
        Assert.AreEqual(deletes, list.Contains("network.bin", StringComparison.Ordinal));
    }

    [TestMethod]
    public void ARefusedFlashLeavesTheWifi()
    {
        _rig.World = _rig.World with { Installed = FlashRig.Matching with { Built = "Jul  4 2026" }, Wifi = ["Old", ""] };
        Assert.Contains("cannot take files", _rig.Fails("flash", _work.Folder, "--network", Settings("New", "")));
        Assert.AreEqual("Old", _rig.World.Wifi[0]);
    }

    private string Settings(string ssid, string password) => _work.Write(NetworkFile.FileName, JsonSerializer.Serialize(new
    {
        name = "hall",
        wifi = new { ssid, password },
        broker = new { address = "mqtt://127.0.0.1:1", user = "hall", password = "SECRET-mqtt" },
    }));

    private byte[] FlashWithNetwork(string ssid = "Home", string password = "")
    {
        _rig.Succeeds("flash", _work.Folder, "--network", Settings(ssid, password));
        return _rig.World.Drive[Login];
    }
}
