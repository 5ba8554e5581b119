using PanelFw.Display;
using PanelFw.VirtualBoard;
using static PanelFw.DesktopTests.Kiosks;

namespace PanelFw.DesktopTests;

/// <summary>A widget's own radius, border, text colour and shadow; the light theme; and the page behind a dialog.</summary>
[TestClass]
public class StylingTests
{
    [TestMethod]
    [DataRow("card")]
    [DataRow("button")]
    [DataRow("progress")]
    [DataRow("gauge")]
    [DataRow("chart")]
    [DataRow("list")]
    [DataRow("dropdown")]
    [DataRow("field")]
    [DataRow("qr")]
    [DataRow("row")]
    public void RadiusAndBorderShapeItsEdge(string type)
    {
        Picture glass = Look($$"""{"type":"{{type}}","x":20,"y":20,"width":200,"height":100,"radius":30,"border":"red"}""");

        // A corner of radius 30 crosses its diagonal 30(1 - 1/√2) = 8.8 pixels in.
        Assert.AreEqual((0xFFFFFF, 0xFF0000, 0xFF0000, 0xFFFFFF), (glass[27, 27], glass[120, 20], glass[219, 70], glass[120, 19]));
        Assert.AreNotEqual(0xFF0000, glass[120, 21]);
        Assert.AreNotEqual(0xFFFFFF, glass[29, 28]);
    }

    [TestMethod]
    [DataRow("label")]
    [DataRow("card")]
    [DataRow("button")]
    [DataRow("toggle")]
    [DataRow("checkbox")]
    [DataRow("gauge")]
    [DataRow("arc")]
    [DataRow("dialog", "\"visible\":true")]
    [DataRow("list", "\"items\":[\"H\"]")]
    [DataRow("dropdown", "\"items\":[\"H\"]")]
    [DataRow("clock", "\"format\":\"'H'\"")]
    [DataRow("numberpad", "\"length\":4")]
    public void TextColorColoursItsText(string type, string keys = "\"text\":\"H\"") =>
        Assert.Contains(0xFF00FF, Look($$"""{"type":"{{type}}","textColor":"magenta",{{(type == "dialog" ? "\"text\":\"H\"," : "")}}{{keys}}}""").Colors);

    [TestMethod]
    public void ShadowFadesOutwardIsDeepestBelowAndGoesWithItsWidget()
    {
        VirtualKiosk kiosk = Start("""{"type":"card","id":"c","x":40,"y":40,"width":100,"height":100,"shadow":true}""");
        Picture glass = kiosk.Look();
        int[] Greens(int x, int y, int across, int down) => [.. Enumerable.Range(0, 9).Select(i => (glass[x + (i * across), y + (i * down)] >> 8) & 0xFF)];
        foreach (int[] ray in new[] { Greens(90, 140, 0, 1), Greens(140, 90, 1, 0), Greens(39, 90, -1, 0), Greens(90, 39, 0, -1) })
        {
            CollectionAssert.AreEqual(ray.Order().ToArray(), ray);
            Assert.IsTrue(ray[0] < 255 && ray[8] == 255 && ray[0] >= Greens(90, 140, 0, 1)[0]);
        }

        kiosk.Ask("set c visible 0");
        Assert.HasCount(1, kiosk.Look().Colors.Distinct());
    }

    [TestMethod]
    public void GaugeWithNoCardShowsWhatLiesUnderIt() => Assert.AreEqual(0x00FF00, Look("""{"type":"card","color":"lime"},{"type":"gauge","card":false}""")[160, 230]);

    [TestMethod]
    public void PageBehindADialogIsHalfAsBrightUntilThatCloses()
    {
        VirtualKiosk kiosk = Cafe.Start("page menu", "set creme value 2");
        Picture open = kiosk.Look();
        kiosk.Ask("set confirm visible 1");
        Picture dimmed = kiosk.Look();
        for (int at = 0; at < 320 * 240; at++)
        {
            (int x, int y) = (at % 320, at / 320);
            for (int shift = 0; shift < 24 && !new System.Drawing.Rectangle(36, 60, 248, 116).Contains(x, y); shift += 8)
            {
                Assert.AreEqual(((open[x, y] >> shift) & 0xFF) / 2.0, (dimmed[x, y] >> shift) & 0xFF, 12, $"Pixel {x}, {y}");
            }
        }

        Assert.AreEqual(0xFFFFFF, dimmed[160, 70]);
        kiosk.Ask("set confirm visible 0");
        new Frames(320, 240).Same([.. open.Colors], kiosk.Look().Colors);
        Assert.DoesNotContain("fault", kiosk.Events());
    }

    // WCAG 2.2 (1.4.3) asks 4.5 of small text.
    [TestMethod]
    public void LightThemeIsLightAndReadable()
    {
        Ui.Theme theme = Of("""{"theme":{"base":"light"},"pages":[{"id":"a"}]}""").Start().App.Stage.Theme;
        Assert.IsLessThan(1.5, Contrast.Ratio(theme.Background, Colors.White));
        foreach ((int ink, int ground) in new[] { (theme.Text, theme.Background), (theme.Muted, theme.Background), (theme.Muted, theme.Surface), (Colors.White, theme.Accent) })
        {
            Assert.IsGreaterThan(4.5, Contrast.Ratio(ink, ground));
        }
    }

    private static VirtualKiosk Start(string widgets) =>
        Of($$"""{"theme":{"background":"white"},"fonts":[{"id":"f","size":30}],"pages":[{"id":"a","widgets":[{{widgets}}]}]}""").Start();

    private static Picture Look(string widgets) => Start(widgets).Look();
}
