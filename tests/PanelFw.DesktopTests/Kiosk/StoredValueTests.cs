using PanelFw.Ui;
using static PanelFw.DesktopTests.Kiosks;

namespace PanelFw.DesktopTests;

/// <summary>Values that are sent from stored pieces. The oracle is painting the whole page live.</summary>
[TestClass]
public class StoredValueTests
{
    [TestMethod]
    [DataRow("arc", 76, 70, 12, true)]
    [DataRow("arc", 141, 120, 20, true)]
    [DataRow("arc", 300, 236, 36, true)]
    [DataRow("arc", 141, 120, 20, false)]
    [DataRow("arc", 300, 236, 36, false)]
    [DataRow("gauge", 101, 80, 12, true)]
    [DataRow("gauge", 300, 200, 36, true)]
    public void RingFromTilesLooksAsItIsPainted(string type, int width, int height, int size, bool hasRoom)
    {
        CompiledKiosk compiled = Of($$"""
            {"fonts":[{"id":"f","size":{{size}}}],"pages":[{"id":"b"},{"id":"a","widgets":[
              {"type":"{{type}}","id":"w","unit":" u","max":270,"x":3,"y":2,"width":{{width}},"height":{{height}}}]}]}
            """);
        byte[] bundle = hasRoom ? compiled.Plan.Fit(int.MaxValue).Bytes : compiled.Plan.Fit(Kiosk.Bundle.MostUploaded).Bytes;
        VirtualKiosk kiosk = new(compiled.Board, bundle);
        kiosk.Ask("page a");
        Assert.AreEqual(hasRoom, bundle.Length >= compiled.Bundle.Length);
        Assert.IsTrue(kiosk.Widget("w").Flags.HasFlag(WidgetFlags.HasStoredRing));

        // The ends, each side of the top and of the middle row, and then leaps and small steps.
        Random random = new(width);
        IEnumerable<string> leaps =
            from leap in Enumerable.Range(0, 8).Select(_ => random.Next(260))
            from step in (int[])[0, 9]
            select $"{leap + step}";
        string[] values = ["270", "0", "unknown", "270", "unknown", "135", "128", "142", "45", "225", .. leaps];
        foreach ((int i, string value) in values.Index())
        {
            Assert.AreEqual("ok", kiosk.Ask($"set w value {value}"));
            if (i % 5 == 4)
            {
                kiosk.Answers("page b", "page a");
            }

            kiosk.EqualsFullRepaint();
        }
    }

    [TestMethod]
    public void SwitchThatIsWiderThanItsWidgetIsCutToThat()
    {
        VirtualKiosk kiosk = Of("""
            {"pages":[{"id":"a","widgets":[{"type":"toggle","id":"w","x":0,"y":0,"width":30,"height":40}]}]}
            """).Start("set w value 1");
        kiosk.EqualsFullRepaint();
    }

    [TestMethod]
    public void ReadingOfAnotherLengthLeavesNothingOfTheLast()
    {
        VirtualKiosk kiosk = Of("""
            {"pages":[{"id":"a","widgets":[
              {"type":"label","id":"w","value":1.5,"unit":" gpj","align":"center","width":150,"height":30}]}]}
            """).Start();
        foreach (string value in (string[])["-123456.7", "0", "unknown", "88.8", "-0.1", "12345678", "4"])
        {
            Assert.AreEqual("ok", kiosk.Ask($"set w value {value}"));
            kiosk.EqualsFullRepaint();
        }
    }

    [TestMethod]
    public void LargeDigitsArePackedWhenRoomIsShort()
    {
        CompiledKiosk kiosk = Of("""
            {"fonts":[{"id":"f"},{"id":"g","size":60}],
             "pages":[{"id":"a","widgets":[{"type":"label","id":"w","font":"g","value":1.5,"min":-99,"max":999,"unit":"g"}]}]}
            """);
        byte[] tight = kiosk.Plan.Fit(kiosk.Bundle.Length - 10_000).Bytes;
        VirtualKiosk running = new(kiosk.Board, tight);
        Assert.IsTrue(running.Widget("w").Flags.HasFlag(WidgetFlags.HasStoredReading));
        foreach (string value in (string[])["-12.3", "456.7", "890.0", "unknown", "9"])
        {
            Assert.AreEqual("ok", running.Ask($"set w value {value}"));
            running.EqualsFullRepaint();
        }
    }

    [TestMethod]
    public void RefreshSendsEachPixelAboutOnce()
    {
        VirtualKiosk kiosk = Of("""
            {"pages":[{"id":"a","widgets":[{"type":"row","widgets":[
              {"type":"arc","id":"w"},{"type":"label","id":"l","value":7},{"type":"toggle","id":"t"}]}]}]}
            """).Start("set w value 22", "set l value 1234");
        long before = kiosk.Board.SpiBytes;
        kiosk.Step(60_000);
        Assert.IsInRange(153_600, 165_000, kiosk.Board.SpiBytes - before);
        kiosk.EqualsFullRepaint();
    }

    [TestMethod]
    public void PageWithAWideListSendsLittleMoreThanAFrame()
    {
        VirtualKiosk kiosk = Jog.Start();
        long before = kiosk.Board.SpiBytes;
        kiosk.Ask("page log");
        Assert.IsInRange(153_600, 160_000, kiosk.Board.SpiBytes - before);
        kiosk.EqualsFullRepaint();
    }
}
