using System.Text;

namespace PanelFw.DesktopTests;

[TestClass]
public class LinkTests
{
    [TestMethod]
    [DataRow("set label text  a, \"b\" # $ 😀", "get label text", "ok \" a, \\\"b\\\" # $ 😀\"")]
    [DataRow("SET Label TEXT \"x\\npage typing\"", "get label text", "ok \"x\\npage typing\"")]
    [DataRow("set label text", "get label text", "ok \"\"")]
    [DataRow("set label value -7", "get label text", "ok \"-7\"")]
    [DataRow("set slider max 40", "get slider value", "ok 40")]
    [DataRow("set button color #A0b0C0", "get button color", "ok #a0b0c0")]
    [DataRow("set slider value 95", "add slider 20", "ok 100")]
    [DataRow("page drawing", "page", "ok drawing")]
    [DataRow("pix\bng", "ping", "ok")]
    public void WhatIsSetIsGot(string command, string question, string answer) => Assert.AreEqual(answer, Kiosks.Widgets.Start(command).Ask(question));

    [TestMethod]
    [DataRow("sett label text x", "'sett' is not a command")]
    [DataRow("set lable text x", "no widget 'lable'")]
    [DataRow("set slider text x", "has no 'text'")]
    [DataRow("set slider value 101", "0 to 100, not 101")]
    [DataRow("set slider value 5 6", "one word too many")]
    [DataRow("set slider value", "is missing")]
    [DataRow("set slider value $", "a number such as")]
    [DataRow("set label text \"open", "closing quote")]
    [DataRow("page nowhere", "no page")]
    [DataRow("draw label clear", "not a canvas")]
    [DataRow("dim 0", "1 to 100")]
    [DataRow("commit", "No upload")]
    [DataRow("upload 110001", "110000")]
    public void WrongLineSaysWhyAndChangesNothing(string line, string reason)
    {
        VirtualKiosk kiosk = Kiosks.Widgets.Start();
        long sent = kiosk.Board.SpiBytes;
        Assert.Contains(reason, kiosk.Ask(line));
        Assert.StartsWith("error ", kiosk.Lines.Single());
        Assert.AreEqual(sent, kiosk.Board.SpiBytes);
    }

    [TestMethod]
    public void NoiseAndOverlongLinesCostOnlyThemselves()
    {
        VirtualKiosk kiosk = Kiosks.Widgets.Start();
        Assert.AreEqual("ok", kiosk.Ask("set label text ".PadRight(240, 'x')));
        Assert.Contains("longer than 240", kiosk.Ask("set label text ".PadRight(241, 'y')));
        foreach (byte[] noise in new byte[][] { [0xFF, 0xFE, (byte)'\n'], [0x00, 0xE2], Encoding.ASCII.GetBytes(new string('z', 5000) + "\n") })
        {
            kiosk.Lines.Clear();
            kiosk.Board.Uart.Send(noise);
            kiosk.Wait(4);
            Assert.StartsWith("error ", kiosk.Lines.Single());
            Assert.AreEqual("ok", kiosk.Ask("ping\r"));
        }

        Assert.IsGreaterThan(0, kiosk.Board.Uart.Overruns);
    }

    [TestMethod]
    public void HostThatWaitsNeverOverrunsAndOneThatFloodsDoes()
    {
        string[] lines = [.. Enumerable.Range(0, 30).Select(i => (i % 2 == 0 ? "page typing" : "page controls").PadRight(240))];
        VirtualKiosk kiosk = Kiosks.Widgets.Start(lines);
        Assert.AreEqual(0, kiosk.Board.Uart.Overruns);
        kiosk.Board.Uart.Send(Encoding.UTF8.GetBytes(string.Join('\n', lines)));
        kiosk.Wait(1);
        Assert.IsGreaterThan(0, kiosk.Board.Uart.Overruns);
    }

    [TestMethod]
    public void SlowTypistIsWaitedFor()
    {
        VirtualKiosk kiosk = Kiosks.Widgets.Start();
        kiosk.Board.Uart.Send("pi"u8);
        kiosk.Wait(20);
        Assert.AreEqual("ok", kiosk.Ask("ng"));
    }
}
