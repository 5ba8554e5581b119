using System.Security.Cryptography.X509Certificates;
using System.Text;
using PanelFw.Esp32;
using PanelFw.Network;
using PanelFw.Raster;

namespace PanelFw.DesktopTests;

/// <summary>What users stored with a release opens, whole. Releases wrote the files in Stored/, and they never change.</summary>
[TestClass]
public class StoredFileTests
{
    private static readonly string s_stored = Path.Combine(Sources.Root, "tests", "PanelFw.DesktopTests", "Stored");

    [TestMethod]
    [DataRow("v1")]
    [DataRow("v2")]
    public void BundleAndSettingsOpenWhole(string version)
    {
        VirtualKiosk kiosk = Start(version);
        Assert.MatchesRegex("page=controls .*brightness=40 .*trouble=\"\" lastcrash=\"Boom\"", kiosk.Ask("status"));
        Assert.AreEqual("ok 0; ok \"PanelFw\"; ok \"logo\"", kiosk.Answers("get toggle value", "get qr text", "get picture text"));

        // The stored calibration is that of a screen whose touch is upside down.
        kiosk.Stroke(319 - 80, 239 - 55);
        Assert.Contains("event click button", kiosk.Lines);
        Assert.AreEqual("ok 1", kiosk.Ask("get dialog visible"));
        foreach (string page in new[] { "typing", "drawing", "controls" })
        {
            Assert.AreEqual("ok", kiosk.Ask($"page {page}"));
            if (version == "v1")
            {
                // A later version has stored pictures, which keep the looks of the tool that painted them.
                kiosk.EqualsFullRepaint();
            }
        }

        Assert.DoesNotContain("fault", kiosk.Events());
    }

    // They hold three wrong PINs.
    [TestMethod]
    public void SettingsOfVersion3OpenWholeAndOutlastBeingSavedAnew()
    {
        VirtualKiosk kiosk = Start("v3");
        Assert.Contains("brightness=35", kiosk.Ask("status"));
        kiosk.Answers("dim 36", "restart", "page door");
        Assert.AreEqual("ok -2.5; ok 1", kiosk.Answers("get target value", "get fan value"));
        kiosk.Events();
        kiosk.Type("pad", "42>");
        Assert.AreEqual("", kiosk.Events());
        kiosk.Wait(5);
        kiosk.Type("pad", "1>");
        kiosk.Wait(10);
        kiosk.Type("pad", "42>1>");
        Assert.AreEqual("denied pad; locked 10; click pad; denied pad", kiosk.Events());
    }

    [TestMethod]
    public void NetworksFilesOpenWhole()
    {
        byte[] authority = X509CertificateLoader.LoadCertificateFromFile(Path.Combine(s_stored, "v3", "authority.pem")).RawData;
        NetworkFile written = NetworkFile.Load(Path.Combine(s_stored, "v3", "network.json"));
        Assert.AreEqual(("Home", "not a real one"), (written.Wifi.Ssid, written.Wifi.Password));
        foreach (byte[] file in new[] { File.ReadAllBytes(Path.Combine(s_stored, "v3", "network.bin")), written.ToBytes() })
        {
            VirtualBoard.DevBoard board = VirtualBoards.PowerUp(Boards.Load("cyd"));
            board.Flash.Files[@"I:\network.bin"] = file;
            NetworkSettings read = null;
            board.Run(() => read = NetworkSettings.Read(new FlashStorage()));
            Assert.AreEqual(("hall", "broker.example", 8884), (read.Name, read.Host, read.Port));
            Assert.AreEqual(("hall", "sésame"), (Encoding.UTF8.GetString(read.User), Encoding.UTF8.GetString(read.Password)));
            Assert.IsTrue(read.Options.HasFlag(NetworkOptions.Uploads | NetworkOptions.HomeAssistant));
            CollectionAssert.AreEqual(authority, X509CertificateLoader.LoadCertificate(read.Authority).RawData);
        }
    }

    [TestMethod]
    public void BundleForABrokerKeepsItsTopics()
    {
        using Hall hall = new Hall(Boards.Load("cyd"), File.ReadAllBytes(Path.Combine(s_stored, "v3", "bundle0.bin"))).Join();
        hall.Listener.Say("garden/temperature", "7.5");
        hall.Set("fan", "on");
        Assert.AreEqual(("ok 7.5", "1", "20.0"), (hall.Ask("get outside value"), hall.State("fan"), hall.State("target")));
        Assert.Contains("panelfw/hall/set/fan", hall.Listener["homeassistant/device/panelfw-hall/config"].Replace("~/", Hall.Prefix));
    }

    [TestMethod]
    [DataRow("v1")]
    [DataRow("v3")]
    public void KioskAndBoardFilesAreAccepted(string version) =>
        Assert.Contains("No mistakes", Workspace.Panel("check", Path.Combine(s_stored, version)).Output);

    // The expected values are read off the files' bytes.
    [TestMethod]
    public void ConvertedFontPictureAndMeshOpen()
    {
        StageRig rig = new(8, new Ui.Theme());
        new Canvas(rig.Stage.Screen).Render(canvas =>
        {
            canvas.Font = StoredFont.Create();
            canvas.DrawText(0, 0, "Hi");
            canvas.Draw(StoredLogo.Create(), 20, 0);
        });
        int[] glass = rig.Look();
        Assert.AreEqual((0xFFFF, 0, 0xFFFF), (glass[(3 * 128) + 1], glass[(3 * 128) + 4], glass[(3 * 128) + 7]), "The stems of the H");
        Assert.AreEqual(0xBA63, glass[(4 * 128) + 23], "The middle of the logo");
        Assert.AreEqual(4, StoredMesh.Create().Faces);
    }

    private static VirtualKiosk Start(string version)
    {
        VirtualBoard.DevBoard board = VirtualBoards.PowerUp(Boards.Load("cyd"));
        board.Network.IsUp = false;
        foreach (string file in Directory.GetFiles(Path.Combine(s_stored, version), "*.bin"))
        {
            board.Flash.Files[$"I:\\{Path.GetFileName(file)}"] = File.ReadAllBytes(file);
        }

        return new(board, 90);
    }
}
