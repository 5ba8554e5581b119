using System.Numerics;
using PanelFw.Ui;
using static PanelFw.DesktopTests.Kiosks;

namespace PanelFw.DesktopTests;

[TestClass]
public class ChartTests
{
    private const int Red = 0xF800;

    [TestMethod]
    public void EachSeriesIsSetAndErasedByItsOwnId()
    {
        VirtualKiosk kiosk = Printer.Start("set nozzle value 215.04", "set bed value 60", "set nozzle value 999", "page heat", "set bed value 61");
        Assert.AreEqual("ok 260.0; ok 61.0; ok 260.0", kiosk.Answers("get nozzle value", "get bed value", "get history value"));
        bool Shows(int color) => kiosk.Look().Colors.Where((_, i) => i / 320 > 34).Contains(Display.Colors.FromRgb565(Display.Colors.ToRgb565(color)));
        Assert.AreEqual((true, true), (Shows(0xFF7043), Shows(0x42A5F5)));
        kiosk.Ask("erase nozzle");
        Assert.AreEqual((false, true), (Shows(0xFF7043), Shows(0x42A5F5)));
        kiosk.Ask("erase history");
        new Frames(320, 240).Same([.. Printer.Start("page heat").Look().Colors], kiosk.Look().Colors);
    }

    // With no scale and no legend, the values take all but a margin of 8.
    [TestMethod]
    public void LineIsUnbrokenAndStaysNearTheSegmentsBetweenItsSamples()
    {
        Random random = new(1);
        foreach (int length in new[] { 2, 5, 12, 40, 111, 240 })
        {
            int[] values = [.. Enumerable.Range(0, length).Select(_ => random.Next(101))];
            int[] glass = Show(new Chart(length), values);
            Vector2[] points = [.. values.Select((value, i) => new Vector2(119 - (111 * (length - 1 - i) / (length - 1)), 87 - (79 * value / 100)))];
            double Distance(Vector2 pixel) => points.Zip(points[1..], (a, b) =>
                (pixel - Vector2.Lerp(a, b, a == b ? 0 : Math.Clamp(Vector2.Dot(pixel - a, b - a) / (b - a).LengthSquared(), 0, 1))).Length()).Min();
            Vector2[] inked = [.. glass.Index().Where(pixel => pixel.Item == Red).Select(pixel => new Vector2(pixel.Index % 128, pixel.Index / 128))];
            Assert.IsLessThan(2, inked.Max(Distance));
            Assert.IsLessThan(1.5, points.Zip(points[1..], (a, b) => Enumerable.Range(0, 9).Max(i => inked.Min(pixel => (pixel - Vector2.Lerp(a, b, i / 8f)).Length()))).Max());
        }
    }

    [TestMethod]
    public void BarsRiseAndFallFromZero()
    {
        Chart chart = new(4) { Bars = true };
        chart.SetRange(-20, 59);
        int[] glass = Show(chart, 59, -20, 10);
        string Rows(int x) => Enumerable.Range(0, 96).Where(y => glass[(128 * y) + x] == Red).ToArray() is [var first, .., var last] ? $"{first}-{last}" : "";
        Assert.AreEqual(" 8-67 67-87 57-67", string.Join(' ', Enumerable.Range(0, 4).Select(bar => Rows(8 + 14 + (28 * bar)))));
    }

    // Its marks have as much ink as labels of the same numbers.
    [TestMethod]
    [DataRow("\"min\":-5,\"max\":10", "10", "2.5", "-5")]
    [DataRow("\"max\":1.5,\"decimals\":2", "1.5", "0.75", "0")]
    public void ScaleSaysItsEndsAndItsMiddle(string range, string top, string middle, string bottom)
    {
        static string[] Marks(CompiledKiosk kiosk)
        {
            // Each mark is the count of pixels with blue in them in a run of rows. The rules have none.
            VirtualBoard.Picture glass = kiosk.Start().Look();
            string[] rows = [.. Enumerable.Range(0, 240).Select(y => string.Concat(Enumerable.Range(0, 60).Select(x => (glass[x, y] & 0xFF) > 0x40 ? '#' : ' ')))];
            return [.. string.Join('\n', rows.Select(row => row.Trim() == "" ? "" : row)).Split("\n\n", StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
                .Select(mark => $"{mark.Count(pixel => pixel == '#')}")];
        }

        const string Theme = """ "theme":{"background":"black","surface":"black","muted":"white"} """;
        string Label(int i) => $$"""{"type":"label","text":"{{new[] { top, middle, bottom }[i]}}","color":"muted","x":2,"y":{{50 * i}},"width":38,"height":30}""";
        CollectionAssert.AreEqual(
            Marks(Of($$"""{{{Theme}},"pages":[{"id":"a","widgets":[{{Many(3, Label)}}]}]}""")),
            Marks(Of($$"""{"theme":{"background":"black","surface":"black","muted":"#f00"},"pages":[{"id":"a","widgets":[{"type":"chart","textColor":"white",{{range}}}]}]}""")));
    }

    [TestMethod]
    [DataRow("""[{"id":"a"},{"id":"b"},{"id":"c"},{"id":"d"},{"id":"e"}]""", "up to 4 series, not 5")]
    [DataRow("""[{"id":"a"},{"id":"a"}]""", "There is a widget \"a\" already")]
    [DataRow("""[{"id":"a","text":"The temperature of the nozzle"},{"id":"b"}]""", "does not fit this chart")]
    public void MistakeOrWarningIsNamed(string series, string cause) => Assert.Contains(cause, Checked($$"""{"pages":[{"id":"p","widgets":[{"type":"chart","series":{{series}}}]}]}"""));

    private static int[] Show(Chart chart, params int[] values)
    {
        StageRig rig = new(7, new Theme { Accent = 0xFF0000 });
        rig.Page.Add(chart, 0, 0, 128, 96);
        foreach (int value in values)
        {
            chart.Value = value;
            rig.Look();
        }

        return rig.Look();
    }
}
