using System.Text;
using PanelFw.Esp32;
using PanelFw.VirtualBoard;

namespace PanelFw.DesktopTests;

[TestClass]
public class UnattendedTests
{
    [TestMethod]
    public void ItGoesHomeDimsSleepsAndWakesWithoutAPress()
    {
        VirtualKiosk kiosk = Kiosks.Widgets.Start("page drawing");
        kiosk.Type("pad", "12");
        kiosk.Wait(101);
        Assert.AreEqual(("timeout; page controls", "ok \"\"", 0.2), (kiosk.Events(), kiosk.Ask("get pad text"), kiosk.Board.Brightness));
        kiosk.Wait(100);
        Assert.AreEqual(0, kiosk.Board.Brightness);
        kiosk.Tap("button");
        Assert.AreEqual(("sleep; wake", 1.0), (kiosk.Events(), kiosk.Board.Brightness));
        kiosk.EqualsFullRepaint();
        kiosk.Tap("button");
        Assert.AreEqual("click button", kiosk.Events());
    }

    [TestMethod]
    public void IdleScreenSendsNothingButHealsAGlitch()
    {
        VirtualKiosk kiosk = Kiosks.Cafe.Start();
        (long sent, int[] shown) = (kiosk.Board.SpiBytes, [.. kiosk.Look().Colors]);
        kiosk.Board.Glitch();
        kiosk.Wait(58);
        Assert.AreEqual(sent, kiosk.Board.SpiBytes);
        kiosk.Wait(3);
        new Frames(320, 240).Same(shown, kiosk.Look().Colors);
    }

    [TestMethod]
    public void WarningShowsWhileTheHostIsGone()
    {
        VirtualKiosk kiosk = Kiosks.Widgets.Start();
        int usual = kiosk.Look()[20, 3];
        kiosk.Wait(301);
        kiosk.Tap("label");
        Assert.AreEqual(0xC62829, kiosk.Look()[20, 3]);
        kiosk.Ask("ping");
        Assert.AreEqual(usual, kiosk.Look()[20, 3]);
    }

    [TestMethod]
    public void CalibrationBrightnessAndKeptValuesOutlastThePower()
    {
        DevBoard board = new(Modules.Cyd, Modules.CydTouch with { SwapAxes = true }) { Flashed = Kiosks.Widgets.Board.ToBoard() };
        VirtualKiosk kiosk = new(VirtualKiosk.Install(board, Kiosks.Widgets.Bundle), 90);
        Array.ForEach(["dim 40", "set toggle value 0", "calibrate"], line => kiosk.Ask(line));
        kiosk.Stroke(64, 48);
        kiosk.Stroke(256, 48);
        kiosk.Stroke(160, 192);
        kiosk.Start();
        kiosk.Tap("toggle");
        Assert.AreEqual(("restart; page controls; calibrated; page controls; restart; page controls; value toggle 1", 0.4), (kiosk.Events(), board.Brightness));
    }

    [TestMethod]
    [DataRow(null, "no bundle yet")]
    [DataRow(17, "is damaged")]
    public void WithoutABundleItSaysSoAndTakesOne(int? spoilt, string trouble)
    {
        VirtualKiosk kiosk = new(Kiosks.Cafe.Board, spoilt is null ? null : [.. Kiosks.Cafe.Bundle.Select((value, i) => (byte)(i == spoilt ? ~value : value))]);
        Assert.Contains(trouble, kiosk.Ask("status"));
        Assert.Contains(0xFFFFFF, kiosk.Look().Colors);
        Assert.IsTrue(HostPort.UploadLines(Kiosks.Cafe.Bundle).All(line => kiosk.Ask(line) == "ok"));
        Assert.AreEqual("ok home", kiosk.Ask("page"));
    }

    [TestMethod]
    public void WrongUploadLeavesTheOldBundle()
    {
        VirtualKiosk kiosk = Kiosks.Cafe.Start();
        byte[] portrait = KioskCompiler.Compile(Sources.Sample("starter"), board => board with { Rotation = 0 }).Bundle;
        Assert.Contains("240x320", HostPort.UploadLines(portrait).Select(kiosk.Ask).ToList()[^1]);
        Assert.Contains("checksum", HostPort.UploadLines([.. Kiosks.Widgets.Bundle[..^1], (byte)~Kiosks.Widgets.Bundle[^1]]).Select(kiosk.Ask).ToList()[^1]);
        kiosk.Start();
        Assert.AreEqual("ok home", kiosk.Ask("page"));
    }

    [TestMethod]
    [DataRow(true)]
    [DataRow(false)]
    public void PowerCutAtAnyStepLeavesTheOldOrTheNew(bool upload)
    {
        (string[] change, string old, string changed) = upload ? (HostPort.UploadLines(Kiosks.Tiny.Bundle), "page=home", "page=tiny") : (["dim 30"], "brightness=70", "brightness=30");

        // Both slots are in use already.
        VirtualKiosk kiosk = Kiosks.Cafe.Start([.. HostPort.UploadLines(Kiosks.Cafe.Bundle), "dim 80", "restart", "dim 70", "restart"]);
        int steps = 0;
        for (bool cut = true; cut; steps++)
        {
            kiosk.Board.Flash.StepsToPowerCut = steps;
            try
            {
                Array.ForEach(change, line => kiosk.Ask(line));
                kiosk.Wait(3);
                cut = false;
            }
            catch (PowerCutException)
            {
                kiosk.Board.Flash.StepsToPowerCut = null;
            }

            kiosk.Start();
            Assert.MatchesRegex($"{(cut ? old : changed)} .*trouble=\"\"", kiosk.Ask("status"));
        }

        Assert.IsGreaterThan(8, steps);
    }

    [TestMethod]
    public void CrashesAreRecordedAndNeverLoop()
    {
        DevBoard board = VirtualKiosk.Install(VirtualBoards.PowerUp(Kiosks.Cafe.Board), Kiosks.Cafe.Bundle);
        StringBuilder said = new();
        List<int> waits = [];
        board.Uart.Received += bytes => said.Append(Encoding.UTF8.GetString(bytes));
        board.Slept += time => waits.Add(time == 10 ? throw new InvalidOperationException("Boom") : time);
        for (int boots = 0; boots < 4; boots++)
        {
            Assert.IsTrue(waits.All(time => time < 1000));
            board.Run(KioskProgram.Main);
        }

        string crashed = "event restart \"InvalidOperationException: Boom\"\n";
        Assert.AreEqual($"event restart\nevent page home\n{crashed}event page home\n{crashed}event page home\n{crashed}event page message\n", said.ToString());
        Assert.IsGreaterThanOrEqualTo(600_000, waits[^1]);
    }
}
