using System.Text;
using PanelFw.Esp32;
using PanelFw.VirtualBoard;

namespace PanelFw.DesktopTests;

/// <summary>The firmware's side of a link on the USB cable.</summary>
[TestClass]
public sealed class UsbLinkTests
{
    private static readonly BoardFile s_board = Kiosks.Tiny.Board with { Link = UsbLinkRules.Link };

    [TestMethod]
    public void GreetingComesFirstAndNothingSaidIsLost()
    {
        DevBoard board = PowerUp();
        List<string> cable = Tap(board);
        board.Slept += time => board.Uart.Send(time == KioskProgram.StepTime && board.Uart.IsOpen ? "restart\n"u8 : []);
        board.Run(KioskProgram.Main);
        Assert.MatchesRegex(@"^PanelFw \S+ started [^|]*\|\|event restart\|event page tiny\|ok$", string.Join('|', cable));
    }

    [TestMethod]
    public void KioskThatCrashesBeforeItsGreetingNeverTakesThePins()
    {
        DevBoard board = PowerUp();
        List<string> cable = Tap(board);
        board.WindowOpened += _ => throw new InvalidOperationException("Boom");
        board.Run(KioskProgram.Main);
        Assert.EndsWith("failed: InvalidOperationException: Boom", cable.Single());
    }

    [TestMethod]
    public void ConsoleIsMuteUntilTheNextReset()
    {
        VirtualKiosk kiosk = new(s_board, Kiosks.Tiny.Bundle);
        kiosk.Step();
        kiosk.Board.Run(() => VirtualConsole.WriteLine("lost"));
        kiosk.Board.Reset();
        kiosk.Board.Run(() => VirtualConsole.WriteLine("heard"));
        Assert.AreEqual("heard", kiosk.Board.Printed.Single());
    }

    [TestMethod]
    [DataRow(true)]
    [DataRow(false)]
    public void ReleasedCableIsLeftAloneUntilTheMarkerGoes(bool hasBundle)
    {
        VirtualKiosk kiosk = new(s_board, hasBundle ? Kiosks.Tiny.Bundle : null);
        Assert.AreEqual("ok; ok", kiosk.Answers("dim 30", "release usb"));
        kiosk.Lines.Clear();
        kiosk.Wait(3);
        Assert.IsFalse(kiosk.Board.Uart.IsOpen);
        Assert.IsEmpty(kiosk.Lines);

        Assert.IsTrue(kiosk.Board.Flash.Files.Remove(StandInNanoff.World.UsbMarker));
        kiosk.Start();
        Assert.Contains("brightness=30", kiosk.Ask("status"));
    }

    [TestMethod]
    [DataRow("release usb\r", true)]
    [DataRow("ping\nrelease usb", true)]
    [DataRow("set a\b\b\b\b\b\b\brelease usx\bb", true)]
    [DataRow("set a text release usb", false)]
    [DataRow("set a text b\brelease usb", false)]
    [DataRow("release usb now", false)]
    [DataRow("release usb\b", false)]
    [DataRow("release\nusb", false)]
    public void OnlyTheWholeLineReleases(string sent, bool releases)
    {
        VirtualKiosk kiosk = new(s_board, Kiosks.Tiny.Bundle);
        kiosk.Ask(sent);
        kiosk.Settle();
        Assert.AreEqual((releases, !releases), (kiosk.Board.Flash.Files.ContainsKey(UsbLink.Marker), kiosk.Board.Uart.IsOpen));
    }

    [TestMethod]
    public void LineEndThatComesByItselfReleases()
    {
        VirtualKiosk kiosk = new(s_board, Kiosks.Tiny.Bundle);
        kiosk.Board.Uart.Send("release usb"u8);
        kiosk.Wait(1);
        Assert.AreEqual("ok", kiosk.Ask(""));
        Assert.Contains(UsbLink.Marker, kiosk.Board.Flash.Files.Keys);
    }

    [TestMethod]
    public void BackspacesClearNanoffsNoise()
    {
        VirtualKiosk kiosk = new(s_board, Kiosks.Tiny.Bundle);
        kiosk.Board.Uart.Send([.. Enumerable.Repeat((byte)0xF8, 400)]);
        kiosk.Wait(3);
        Assert.AreEqual("ok", kiosk.Ask(new string('\b', Kiosk.HostLink.LongestLine) + "release usb"));
    }

    [TestMethod]
    public void MarkerThatCannotBeStoredIsAnErrorAndNoMore()
    {
        VirtualKiosk kiosk = new(s_board, Kiosks.Tiny.Bundle);
        using Stream inTheWay = kiosk.Board.Flash.Create(UsbLink.Marker);
        Assert.AreEqual("error The flash is full or failing. [flash]; ok", kiosk.Answers("release usb", "ping"));
    }

    [TestMethod]
    public void LinkOnOtherPinsHasNoSuchCommand() => Assert.Contains("not a command", Kiosks.Tiny.Start().Ask("release usb"));

    [TestMethod, Slow]
    public void KioskWithCodeIsChecked() =>
        Assert.Contains("No mistakes", Workspace.Panel("check", Sources.Sample("thermostat"), "--usb-link").Output);

    private static DevBoard PowerUp() => VirtualKiosk.PowerUp(s_board, Kiosks.Tiny.Bundle, null);

    private static List<string> Tap(DevBoard board)
    {
        List<string> cable = [];
        board.LinePrinted += cable.Add;
        board.Uart.Received += bytes => cable.Add(Encoding.UTF8.GetString(bytes).TrimEnd('\n'));
        return cable;
    }
}
