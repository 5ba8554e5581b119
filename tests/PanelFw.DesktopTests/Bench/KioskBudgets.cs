using static PanelFw.DesktopTests.Kiosks;

namespace PanelFw.DesktopTests;

/// <summary>What any kiosk is held to, by the cost meter, on cyd.</summary>
[TestClass]
public class KioskBudgets
{
    // Rows that are over the usual budget, as docs/performance.md explains. They are held to what they cost.
    private static readonly Dictionary<string, double> s_over = new()
    {
        ["plate changed"] = 11,
        ["plate reading"] = 5.9,
        ["printer changed"] = 10.6,
        ["printer reading"] = 6.4,
        ["visitor reading"] = 5,
    };

    [TestMethod]
    [DataRow("cafe")]
    [DataRow("jog")]
    [DataRow("plate")]
    [DataRow("printer")]
    [DataRow("visitor")]
    public void EveryKindOfWorkKeepsToItsBudget(string name)
    {
        foreach (FrameRow row in FrameRow.OfKiosk(Named(name)))
        {
            // In millions; the meter is 1% over nanoCLR on a scroll. A bar that pages share is not sent again, so a page may be less than the whole screen.
            string kind = row.Name["kiosk-".Length..];
            (double most, int leastSent) = kind switch
            {
                "idle" => (0.05, 0),
                "press" or "press-small" => (1.5, 1),
                "release" => (1.7, 1),
                "reading" or "drag" => (3, 1),
                "changed" => (9, 100_000),
                "list" => (12, 100_000),
                "scroll" => (12.2, 1),
                "boot" => (6, 153_600),
                _ => (4.4, 100_000),
            };
            Assert.IsLessThanOrEqualTo(s_over.GetValueOrDefault($"{name} {kind}", most) * 1e6, row.Cost, row.Name);
            Assert.IsTrue(leastSent == 0 ? row.DisplayBytes + row.AllocatedBytes + row.FlashBytes == 0 : row.DisplayBytes >= leastSent, row.Name);
        }
    }

    // The page has a tall label, which an action fills with two lines of shaped text.
    [TestMethod]
    public void WrappedTextIsLaidOutOnceForAllItsStrips()
    {
        CompiledKiosk kiosk = KioskCompiler.Compile(Sources.Sample("welcome"));
        string[] script = [.. Enumerable.Range(0, 8).SelectMany(i => new[] { "mark tap", $"touch {80 + (i % 2 * 160)} {34 + (i / 2 * 57)}", "lift", "mark -", "touch 160 200", "lift" })];
        Assert.IsLessThanOrEqualTo(17.5e6, MeteredKiosk.Play(kiosk.Board, kiosk.Bundle, script).Max(stretch => stretch.CostliestStep.Total));
    }

    [TestMethod]
    public void GaugesOfFiveSizesCostWhatFiveAlikeDo()
    {
        long Cost(int step, bool isLive)
        {
            string Gauge(int i) => $$"""{"type":"gauge","id":"g{{i}}","x":{{i % 3 * 100}},"y":{{i / 3 * 100}},"width":{{78 + (step * (i - 2))}},"height":80}""";
            CompiledKiosk kiosk = Of($$"""{"pages":[{"id":"a","widgets":[{{Many(5, Gauge)}}]}]}""");
            byte[] bundle = isLive ? kiosk.Plan.Unpainted : kiosk.Bundle;
            return MeteredKiosk.Play(kiosk.Board, bundle, new KioskScript(kiosk.Content).ChangedPages())
                .Where(each => each.Name == "changed a").Max(each => each.CostliestStep.Total);
        }

        Assert.IsLessThanOrEqualTo(1.05 * Cost(0, true), Cost(2, true));
        Assert.IsLessThanOrEqualTo(1.1 * Cost(0, false), Cost(2, false));
    }

    internal static CompiledKiosk Named(string name) => name switch
    {
        "cafe" => Cafe,
        "jog" => Jog,
        "plate" => Plate,
        "printer" => Printer,
        "visitor" => Visitor,
        _ => KioskCompiler.Compile(Path.Combine(Sources.Root, "tests", "PanelFw.DesktopTests", "Samples", name)),
    };
}
