using PanelFw.Esp32;
using PanelFw.Kiosk;
using PanelFw.VirtualBoard;

namespace PanelFw.DesktopTests;

[TestClass]
public class StorageTests
{
    // From littlefs itself, on 64 blocks of 4,096 bytes.
    [TestMethod]
    [DataRow(512, 0)]
    [DataRow(513, 1)]
    [DataRow(8188, 2)]
    [DataRow(8189, 3)]
    [DataRow(98_312, 25)]
    public void FileTakesTheBlocksThatLittlefsGivesIt(int bytes, int blocks) => Assert.AreEqual(blocks, LittleFs.BlocksFor(bytes));

    [TestMethod]
    public void DriveSharesNoFileAndSaysNothingWhenItIsFull()
    {
        VirtualFlash drive = new() { Files = { ["I:\\a"] = new byte[90_000], ["I:\\b"] = new byte[90_000] } };
        int LengthAfterWriting()
        {
            using (Stream file = drive.Create("I:\\a"))
            {
                Assert.ThrowsExactly<IOException>(() => drive.OpenRead("I:\\a"));
                file.Write(new byte[91_000], 0, 91_000);
            }

            return drive.Files["I:\\a"].Length;
        }

        Assert.AreEqual(90_000, LengthAfterWriting());
        drive.Delete("I:\\a");
        Assert.AreEqual(91_000, LengthAfterWriting());
    }

    [TestMethod]
    public void CanvasShowsAPictureFromTheOpenBundle()
    {
        using Workspace work = new();
        File.WriteAllBytes(work["red.png"], Png.Encode(new VirtualBoard.Picture(16, 16, (_, _) => 0xFF0000)));
        work.Write("kiosk.json", """
            { "pictures": [{ "id": "p", "file": "red.png" }],
              "pages": [{ "id": "home", "widgets": [{ "type": "canvas", "width": 100, "height": 100, "draw": ["image 0 0 \"p\""] }] }] }
            """);
        VirtualBoard.Picture glass = KioskCompiler.Compile(work.Folder).Start().Look();
        Assert.AreEqual((0xFF0000, 0), (glass[15, 15], glass[16, 16]));
    }

    [TestMethod]
    public void TenUploadsOfTheLargestSizeSucceedBesideSettings()
    {
        VirtualKiosk kiosk = Kiosks.Cafe.Start("dim 80", "restart", "dim 70", "restart");
        for (int i = 0; i < 10; i++)
        {
            byte[] bundle = Largest(i % 2 == 0 ? Kiosks.Widgets : Kiosks.Cafe);
            Assert.IsTrue(HostPort.UploadLines(bundle).All(line => kiosk.Ask(line) == "ok"));
            Assert.MatchesRegex($"page={(i % 2 == 0 ? "controls" : "home")} .*brightness=70 .*trouble=\"\"", kiosk.Ask("status"));
        }
    }

    [TestMethod]
    [DataRow(true)]
    [DataRow(false)]
    public void WriteThatFailsInSilenceIsAnError(bool full)
    {
        VirtualKiosk kiosk = Kiosks.Cafe.Start();
        kiosk.Board.Flash.Files["I:\\other.bin"] = new byte[full ? 150_000 : 0];
        kiosk.Board.Flash.IsWorn = !full;
        Assert.AreEqual("error The flash is full or failing. [flash]", HostPort.UploadLines(Largest(Kiosks.Widgets)).Select(kiosk.Ask).ToList()[^1]);
        kiosk.Start();
        Assert.AreEqual("ok home", kiosk.Ask("page"));
    }

    [TestMethod]
    public void ValueThatAnUploadDoesNotKeepIsForgotten()
    {
        VirtualKiosk kiosk = Kiosks.Tiny.Start();
        void Upload(string keep)
        {
            byte[] bundle = Kiosks.Of($$"""{"pages":[{"id":"a","widgets":[{"type":"slider","id":"s","value":30,"keep":{{keep}}}]}]}""").Bundle;
            Assert.IsTrue(HostPort.UploadLines(bundle).All(line => kiosk.Ask(line) == "ok"));
        }

        Upload("true");
        kiosk.Ask("set s value 70");
        Upload("true");
        Assert.AreEqual("ok 70", kiosk.Ask("get s value"));
        Upload("false");
        kiosk.Ask("dim 50");
        Upload("true");
        Assert.AreEqual("ok 30", kiosk.Ask("get s value"));
    }

    [TestMethod]
    public void SettingsThatDoNotComeBackAreAFault()
    {
        VirtualKiosk kiosk = Kiosks.Cafe.Start("dim 30");
        kiosk.Board.Flash.IsWorn = true;
        kiosk.Wait(3);
        Assert.AreEqual("fault \"The settings could not be saved.\"", kiosk.Events());
    }

    [TestMethod]
    [DataRow(true, @"^PanelFw \d+\.\d+\.\d+ started with \d+ bytes of heap free\.$")]
    [DataRow(false, @"^PanelFw \d+\.\d+\.\d+ failed: There is no bundle yet\.$")]
    public void FirmwareSaysWhetherItHasStarted(bool hasBundle, string line)
    {
        DevBoard board = VirtualKiosk.Install(VirtualBoards.PowerUp(Kiosks.Cafe.Board), hasBundle ? Kiosks.Cafe.Bundle : null);
        board.Slept += time => board.Uart.Send(time == KioskProgram.StepTime ? "restart\n"u8 : []);
        board.Run(KioskProgram.Main);
        Assert.MatchesRegex(line, board.Printed.Single());
    }

    /// <summary>A kiosk's bundle, padded to the most that an upload takes.</summary>
    private static byte[] Largest(CompiledKiosk kiosk)
    {
        byte[] body = [.. kiosk.Bundle[..^4], .. new byte[Bundle.MostUploaded - kiosk.Bundle.Length]];
        return BlockFile.Sealed(body);
    }
}
