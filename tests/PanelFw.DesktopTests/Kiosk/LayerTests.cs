using static PanelFw.DesktopTests.Kiosks;

namespace PanelFw.DesktopTests;

/// <summary>Layers, tabs, backgrounds and icons.</summary>
[TestClass]
public class LayerTests
{
    private const int Accent = 0x2979FF;
    private const int Surface = 0x293442;

    private static readonly CompiledKiosk s_kiosk = Of("""
        {"icons":["fan"],
         "layers":[{"id":"bar","widgets":[{"type":"row","height":40,"color":"surface","widgets":[
            {"type":"label","id":"title","text":"One"},{"type":"toggle","id":"lamp","keep":true},{"type":"button","id":"go","icon":"mdi:home"}]}]}],
         "pages":[
          {"id":"a","layers":["bar"],"widgets":[{"type":"button","id":"under","y":20,"height":60}]},
          {"id":"b","layers":["bar"],"background":"#f00","actions":[{"set":"title","text":"Two"}]},
          {"id":"c","background":"photo0"}],
         "pictures":[{"id":"photo0","file":"photo0.png"}]}
        """, photos: 1);

    [TestMethod]
    public void LayersWidgetHasOneStateOnEveryPageAndOnNone()
    {
        VirtualKiosk kiosk = s_kiosk.Start();
        kiosk.Tap("lamp");
        Assert.AreEqual("value lamp 1", kiosk.Events());
        Assert.AreEqual("ok; ok 1; ok \"Two\"; ok; ok; ok 1", kiosk.Answers("page b", "get lamp value", "get title text", "page c", "set title text neO", "get lamp value"));
        Assert.AreEqual("ok; ok \"neO\"", kiosk.Answers("page a", "get title text"));
        kiosk.EqualsFullRepaint();
        kiosk.Wait(3);
        kiosk.Start();
        Assert.AreEqual("ok 1; ok \"One\"", kiosk.Answers("get lamp value", "get title text"));
    }

    [TestMethod]
    public void LayerLiesOverThePagesOwnWidgets()
    {
        VirtualKiosk kiosk = s_kiosk.Start();
        kiosk.Stroke(60, 30);
        kiosk.Stroke(60, 50);
        Assert.AreEqual("click under", kiosk.Events());
    }

    [TestMethod]
    public void BackgroundIsAColourOrAPicture()
    {
        Assert.AreEqual(0xFF0000, s_kiosk.Start("page b").Look()[10, 200]);
        new Frames(320, 240).Same([.. Photo(0).Colors], s_kiosk.Start("page c").Look().Colors);
    }

    [TestMethod]
    public void TabGoesToItsPageAndAloneLooksChosenThere()
    {
        VirtualKiosk kiosk = Plate.Start();
        foreach ((int tab, string page) in new[] { (1, "climate"), (3, "air"), (0, "lights") })
        {
            kiosk.Stroke(30 + (60 * tab), 300);
            Assert.AreEqual($"click -; page {page}", kiosk.Events());
            CollectionAssert.AreEqual(Enumerable.Range(0, 4).Select(i => i == tab ? Accent : Surface).ToArray(), Enumerable.Range(0, 4).Select(i => kiosk.Look()[2 + (60 * i), 318]).ToArray());
        }
    }

    [TestMethod]
    public void BarsReadingsStayOnTheGlassAsPagesTurn()
    {
        VirtualKiosk kiosk = Plate.Start("time 2026-12-20T13:53:00", "set outside value 12.5", "set sky icon weather-rainy");
        List<int> tops = [];
        kiosk.Board.WindowOpened += window => tops.Add(window.Top);
        kiosk.Ask("page blinds");
        Assert.AreEqual(28, tops.Min());
        kiosk.EqualsFullRepaint();
    }

    [TestMethod]
    public void HostSetsAnyIconThatTheFileUsesOrLists()
    {
        VirtualKiosk kiosk = s_kiosk.Start("page c");
        Assert.AreEqual("ok home; ok; ok; ok none", kiosk.Answers("get go icon", "set go icon mdi:fan", "set title icon HOME", "get lamp icon"));
        Assert.Contains("no icon 'bell'. List it under \"icons\"", kiosk.Ask("set go icon bell"));
        Assert.AreEqual("ok; ok fan; ok home", kiosk.Answers("page a", "get go icon", "get title icon"));

        // The icon's ink is where the package's drawing has it, in the middle of the button.
        Ui.Widget button = kiosk.Widget("go");
        byte[] fan = Icons.Render("fan", 24);
        for (int i = 0; i < 24 * 24; i++)
        {
            int level = (fan[3 + (i / 2)] >> (i % 2 * 4)) & 15, pixel = kiosk.Look()[button.X + ((button.Width - 24) / 2) + (i % 24), button.Y + 8 + (i / 24)];
            Assert.IsTrue(level switch { 0 => pixel == Accent, 15 => pixel == 0xFFFFFF, _ => pixel is not (Accent or 0xFFFFFF) }, $"Pixel {i}");
        }
    }

    [TestMethod]
    [DataRow("""{"id":"a","layers":["bra"]}""", "There is no layer \"bra\". Did you mean \"bar\"?")]
    [DataRow("""{"id":"a","layers":["menu"]}""", "There is no layer \"menu\". Choose from: bar")]
    [DataRow("""{"id":"a","layers":["bar","bar"]}""", "lists a layer twice")]
    [DataRow("""{"id":"a","widgets":[{"type":"label","id":"title"}]}""", "There is a widget \"title\" already")]
    [DataRow("""{"id":"a","background":"hils"}""", "neither a colour nor a picture")]
    [DataRow("""{"id":"a","widgets":[{"type":"button","tab":"b"}]}""", "There is no page \"b\"")]
    [DataRow("""{"id":"a","widgets":[{"type":"button","icon":"lightbulp"}]}""", "lightbulb")]
    [DataRow("""{"id":"a","widgets":[{"type":"slider","id":"s","actions":[{"set":"s","icon":"fan"}]}]}""", "has no icon")]
    public void MistakeIsNamed(string page, string cause) =>
        Assert.Contains(cause, Checked($$"""{"layers":[{"id":"bar","widgets":[{"type":"label","id":"title"}]}],"pages":[{{page}}]}"""));

    [TestMethod]
    public void WarningAboutALayerIsGivenOnce() => Assert.Contains("and one warning", Checked("""
        {"layers":[{"id":"bar","widgets":[{"type":"button","width":10,"height":10}]}],"pages":[{"id":"a","layers":["bar"]},{"id":"b","layers":["bar"]}]}
        """));
}
