using System.Text;

namespace PanelFw.DesktopTests;

/// <summary>network.json, and where its secrets go and do not go.</summary>
[TestClass]
public sealed class SetUpTests : IDisposable
{
    private const string Settings = """
        {
          "name": "hall",
          "wifi": { "ssid": "Home", "password": "SECRET-wifi" },
          "broker": { "address": "mqtt://127.0.0.1:1", "user": "hall", "password": "SECRET-mqtt" }
        }
        """;

    private readonly Workspace _work = new();

    public SetUpTests() => _work.Write("kiosk.json", """{"pages":[{"id":"home","widgets":[]}]}""");

    public void Dispose() => _work.Dispose();

    [TestMethod]
    public void FlashStoresTheSettingsAndPrintsNoSecret()
    {
        using FlashRig rig = new();
        rig.World.Installed = FlashRig.Matching;
        string[] flash = ["flash", _work.Folder, "--network", _work.Write("network.json", Settings), "--name", "porch"];
        string dry = rig.Succeeds([.. flash, "--dry-run"]);
        Assert.Contains("nanoff --networkdeployment", dry);
        Assert.Contains("--name porch", dry);
        Assert.Contains("127.0.0.1 is the board itself", rig.Panel([.. flash, "--dry-run"]).Error);
        Assert.DoesNotContain("SECRET", dry + rig.Succeeds(flash));
        Assert.AreEqual("Home SECRET-wifi", string.Join(' ', rig.World.Wifi));
        string Holder(string text) => string.Join(' ', rig.World.Drive.Where(file => Encoding.Latin1.GetString(file.Value).Contains(text, StringComparison.Ordinal)).Select(file => file.Key));
        Assert.AreEqual((@"I:\network.bin", @"I:\network.bin", ""), (Holder("SECRET"), Holder("porch"), Holder("SECRET-wifi")));

        rig.World.HasWifi = false;
        Assert.Contains("has no Wi-Fi", rig.Fails(flash));
        Assert.IsTrue(rig.World.HasProgram);
    }

    [TestMethod]
    [DataRow("\"hall\",\n", "\"Hall 1\",\n", "network.json:2: A panel's name is")]
    [DataRow("\"hall\",\n", "\"all\",\n", "A panel's name is")]
    [DataRow("\"name\": \"hall\",", "", "needs a name")]
    [DataRow("Home", "Ho\\u0000me", "network.json:3: The Wi-Fi's name and password cannot have a NUL")]
    [DataRow("SECRET-wifi", "SECRET", "network.json:3: A Wi-Fi password is 8 to 63")]
    [DataRow("\"SECRET-wifi\"", "SECRET-wifi", "network.json:3")]
    [DataRow("\"SECRET-wifi\"", "[\"SECRET-wifi\"]", "network.json:3")]
    [DataRow("\"password\": \"SECRET-wifi\"", "\"SECRET-wifi\": 1", "network.json:3")]
    [DataRow("SECRET-mqtt", "SECRET\\qmqtt", "network.json:4")]
    [DataRow("//127", "//hall:SECRET@127", "no user or password")]
    [DataRow("mqtt://", "http://", "mqtt://HOST")]
    [DataRow("mqtt://", "mqtts://", "give the broker's \"ca\"")]
    [DataRow("mqtt://", " MQTTS://", "give the broker's \"ca\"")]
    [DataRow("mqtt://127.0.0.1:1\"", "mqtts://127.0.0.1\", \"ca\": \"network.json\"", "not a certificate")]
    [DataRow("\"user\": \"hall\",", "", "needs a \"user\"")]
    public void AMistakeIsNamedButNotQuoted(string right, string wrong, string cause)
    {
        string path = _work.Write("network.json", Settings.ReplaceLineEndings("\n").Replace(right, wrong, StringComparison.Ordinal));
        Outcome outcome = Workspace.Panel("flash", _work.Folder, "--network", path, "--port", "COM7", "--dry-run");
        Assert.AreEqual(2, outcome.ExitCode);
        Assert.Contains(cause, outcome.Error);
        Assert.DoesNotContain("SECRET", outcome.Output + outcome.Error);
    }

    [TestMethod]
    [DataRow("send --port mqtt://hall:SECRET@127.0.0.1/hall ping", 2, "no user or password")]
    [DataRow("list --broker mqtt://hall:SECRET@127.0.0.1", 2, "no user or password")]
    [DataRow("list --broker mqtt://127.0.0.1:1", 1, "127.0.0.1:1 cannot be reached")]
    [DataRow("send --broker mqtt://127.0.0.1:1 ping", 2, "Say which panels")]
    [DataRow("sim --name hall", 2, "Give --broker or --network")]
    [DataRow("sim --broker mqtt://127.0.0.1:1 --name a --name b", 2, "one --name")]
    public void ABadCallIsNamed(string call, int code, string cause)
    {
        Outcome outcome = Workspace.Panel(call.Split(' '));
        Assert.AreEqual(code, outcome.ExitCode, outcome.Error);
        Assert.Contains(cause, outcome.Error);
        Assert.DoesNotContain("SECRET", outcome.Output + outcome.Error);
    }

    [TestMethod]
    public void TheToolLogsInAsTheFileSays()
    {
        using Broker broker = new(["hall"]);
        Outcome List(string password) => Workspace.Panel("list", "--broker", broker.Address, "--network", _work.Write("network.json", Settings.Replace("SECRET-mqtt", password, StringComparison.Ordinal)));
        Assert.AreEqual(0, List(Broker.Password).ExitCode);
        Assert.Contains("refuses the user or the password", List("wrong").Error);
    }

    [TestMethod]
    [DataRow("notes.txt")]
    [DataRow("notes.txt\r\nnetwork.json\r\n")]
    public void NewKeepsThemOutOfGitAndKeepsWhatWasIgnored(string ignored)
    {
        Directory.CreateDirectory(_work["made"]);
        _work.Write("made/.gitignore", ignored);
        Assert.AreEqual(0, Workspace.Panel("new", _work["made"]).ExitCode);
        CollectionAssert.AreEquivalent(
            "notes.txt network.json *.network.* *.failed.*.png".Split(), File.ReadAllLines(_work["made/.gitignore"]));
    }

    [TestMethod]
    public void Version2OfTheStoredSettingsIsAsDocumented()
    {
        static byte[] Text(string text) => [.. BitConverter.GetBytes(text.Length), .. Encoding.UTF8.GetBytes(text)];
        byte[] body =
        [
            2, 0, 0, 0, 2, 0, 0, 0, .. Text("hall"), .. Text("127.0.0.1"), 1, 0, 0, 0,
            .. Text("hall"), .. Text("SECRET-mqtt"), .. Text(""), 0, 0, 0, 0,
        ];
        CollectionAssert.AreEqual(BlockFile.Sealed(body), NetworkFile.Load(_work.Write("network.json", Settings)).ToBytes());
    }
}
