using System.Net;
using System.Net.Sockets;
using static PanelFw.DesktopTests.Kiosks;

namespace PanelFw.DesktopTests;

/// <summary>What a touch may reach, and what one user or host leaves for the next.</summary>
[TestClass]
public class VisitorTests
{
    [TestMethod]
    [DataRow("""{"type":"button","enabled":false}""", false)]
    [DataRow("""{"type":"slider","enabled":false}""", false)]
    [DataRow("""{"type":"card"}""", false)]
    [DataRow("""{"type":"card","visible":false}""", true)]
    [DataRow("""{"type":"card","width":100}""", true)]
    [DataRow("""{"type":"label","text":"Hi"}""", true)]
    public void CardsAndDisabledControlsShieldWhatTheyCover(string cover, bool reaches)
    {
        foreach (VirtualKiosk kiosk in StoredAndLive($$"""{"pages":[{"id":"a","widgets":[{"type":"button","id":"pay"},{{cover}}]}]}"""))
        {
            kiosk.Stroke(160, 120);
            Assert.AreEqual(reaches, kiosk.Lines.Contains("event click pay"));
        }
    }

    [TestMethod]
    [DataRow("swipe", "")]
    [DataRow("wait", "")]
    [DataRow("page next", "123")]
    public void TypedTextIsGoneOnceHomeIsShown(string leaving, string left)
    {
        foreach (VirtualKiosk kiosk in StoredAndLive("""
            {"idle":{"home":6},"pages":[{"id":"home"},{"id":"name","swipeRight":"home","widgets":[{"type":"numberpad","id":"who"}]},{"id":"next"}]}
            """))
        {
            kiosk.Ask("page name");
            kiosk.Type("who", "123");
            Assert.AreEqual("ok \"123\"", kiosk.Ask("get who text"));
            switch (leaving)
            {
                case "swipe": kiosk.Stroke(20, 20, 200, 20); break;
                case "wait": kiosk.Wait(7); break;
                default: kiosk.Ask(leaving); break;
            }

            Assert.AreEqual($"ok \"{left}\"", kiosk.Ask("get who text"));
            kiosk.Ask("page name");
            kiosk.EqualsFullRepaint();
        }
    }

    [TestMethod]
    [DataRow(0, "ok 1", false)]
    [DataRow(30, "ok 0", true)]
    public void DialogStaysOrItsClosingIsTold(int home, string visible, bool told)
    {
        VirtualKiosk kiosk = Of($$"""{"idle":{"home":{{home}}},"pages":[{"id":"a","widgets":[{"type":"dialog","id":"d","items":["OK"]}]}]}""").Start("set d visible 1");
        kiosk.Wait(35);
        Assert.AreEqual((visible, told), (kiosk.Ask("get d visible"), kiosk.Lines.Contains("event closed d")));
    }

    [TestMethod]
    public void WrongPinsBringAWaitThatGrowsAndOutlastsARestart()
    {
        VirtualKiosk kiosk = Of("""{"pages":[{"id":"a","widgets":[{"type":"numberpad","id":"p","pin":"7"}]}]}""").Start();
        string Try(string pin)
        {
            kiosk.Lines.Clear();
            kiosk.Type("p", $"{pin}>");
            return string.Join("; ", kiosk.Lines.Select(line => line["event ".Length..]));
        }

        Assert.AreEqual(("denied p", "denied p", "denied p; locked 5", ""), (Try("1"), Try("2"), Try("3"), Try("7")));
        kiosk.Wait(5);
        Assert.AreEqual("denied p; locked 10", Try("4"));
        kiosk.Start();
        kiosk.Wait(8);
        Assert.AreEqual("", Try("7"));
        kiosk.Wait(2);
        Assert.AreEqual(("click p", "denied p", "click p"), (Try("7"), Try("1"), Try("7")));
    }

    [TestMethod]
    public void DecimalCommaIsNamed() => Assert.Contains("decimal comma", Widgets.Start().Ask("set slider value 37,9"));

    [TestMethod]
    public async Task HalfALineOnTheWireIsNotJoinedToTheNext()
    {
        VirtualKiosk kiosk = Widgets.Start("set label text whole");
        kiosk.Board.Uart.Send("set label text hal"u8.ToArray());
        kiosk.Wait(1);
        using TcpListener listener = new(IPAddress.Loopback, 0);
        listener.Start();
        Task board = Task.Run(() =>
        {
            using NetworkStream stream = listener.AcceptTcpClient().GetStream();
            using StreamReader reader = new(stream);
            stream.Write(System.Text.Encoding.UTF8.GetBytes($"{kiosk.Ask(reader.ReadLine())}\n"));
            reader.ReadToEnd();
        });
        Assert.AreEqual(0, Workspace.Panel("send", "page typing", "--port", $"socket://{listener.LocalEndpoint}").ExitCode);
        await board;
        Assert.AreEqual(("ok typing", "ok \"whole\""), (kiosk.Ask("page"), kiosk.Ask("get label text")));
    }

    private static VirtualKiosk[] StoredAndLive(string json)
    {
        CompiledKiosk kiosk = Of(json);
        return [kiosk.Start(), new(kiosk.Board, kiosk.Plan.Unpainted)];
    }
}
