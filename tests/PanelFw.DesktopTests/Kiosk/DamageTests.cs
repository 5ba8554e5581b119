using System.Drawing;
using PanelFw.Kiosk;
using PanelFw.Ui;

namespace PanelFw.DesktopTests;

/// <summary>A bundle that the flash has spoilt since it was written.</summary>
[TestClass]
public class DamageTests
{
    [TestMethod]
    [DataRow(true)]
    [DataRow(false)]
    public void DamagedPictureIsToldAndThePageIsPaintedLive(bool inItsLength)
    {
        VirtualKiosk sound = Kiosks.Cafe.Start("page menu");
        byte[] bundle = [.. Kiosks.Cafe.Bundle];
        bundle[((StoredPage)sound.App.Stage.Page.Source).Picture + (inItsLength ? 1 : 900)] ^= 0x40;
        VirtualKiosk kiosk = new(Kiosks.Cafe.Board, bundle);
        kiosk.Ask("page menu");
        Assert.Contains("fault \"A stored picture is damaged", kiosk.Events());
        new Frames(320, 240).Same([.. sound.Look().Colors], kiosk.Look().Colors);
    }

    // Here the checksums are made right again, so that the garbage is expanded.
    [TestMethod]
    public void NoStoredPictureSendsAnythingOutsideItsWindow()
    {
        VirtualKiosk sound = Kiosks.Cafe.Start();
        Widget start = sound.Widget("start");
        StoredPage page = (StoredPage)sound.App.Stage.Page.Source;
        int place = page.Patch(page.NumberOf(start), Looks.AsWritten, pressed: true), length = BitConverter.ToInt32(Kiosks.Cafe.Bundle, place);
        Rectangle button = new(start.X, start.Y, start.Width, start.Height);
        Frames frames = new(320, 240);
        int[] Outside(VirtualBoard.Picture glass) => frames.Of((x, y) => button.Contains(x, y) ? 0 : glass[x, y]);
        Random random = new(5);
        for (int i = 0; i < 100; i++)
        {
            byte[] bundle = [.. Kiosks.Cafe.Bundle], block = bundle[(place + 4)..(place + 4 + length)];
            for (int spoilt = random.Next(1, 4); spoilt > 0; spoilt--)
            {
                block[random.Next(i % 2 == 0 ? 8 : length)] = (byte)random.Next(256);
            }

            BlockFile.Sealed(block).CopyTo(bundle, place + 4);
            VirtualKiosk kiosk = new(Kiosks.Cafe.Board, bundle);
            List<Rectangle> windows = [];
            kiosk.Board.WindowOpened += windows.Add;
            long before = kiosk.Board.SpiBytes;
            kiosk.Touch(160, 194);
            Assert.IsTrue(windows.Count > 0 && windows.All(button.Contains), $"Case {i}");
            Assert.IsLessThanOrEqualTo(windows.Sum(window => (2 * window.Width * window.Height) + 11), kiosk.Board.SpiBytes - before);
            frames.Same(Outside(sound.Look()), Outside(kiosk.Look()), $"Case {i}");
        }
    }

    [TestMethod]
    public void DamageThatCannotBeWorkedRoundFallsBackOnTheOlderBundle()
    {
        VirtualKiosk kiosk = Kiosks.Tiny.Start(HostPort.UploadLines(Kiosks.Cafe.Bundle));
        byte[] stored = kiosk.Board.Flash.Files["I:\\bundle1.bin"];
        stored[stored.AsSpan().LastIndexOf("boiler"u8)] ^= 1;
        kiosk.Start();
        kiosk.Lines.Clear();
        Assert.AreEqual("error The bundle is damaged.", kiosk.Ask("get boiler value"));
        Assert.AreEqual("fault \"The bundle is damaged.\"; page tiny", kiosk.Events());

        // The next upload goes over the damaged one.
        Assert.IsTrue(HostPort.UploadLines(Kiosks.Cafe.Bundle).All(line => kiosk.Ask(line) == "ok"));
        Assert.AreEqual("ok 120", kiosk.Ask("get boiler max"));
        Assert.HasCount(Kiosks.Tiny.Bundle.Length + Slots.Trailer, kiosk.Board.Flash.Files["I:\\bundle0.bin"]);
    }
}
