using static PanelFw.DesktopTests.Kiosks;

namespace PanelFw.DesktopTests;

/// <summary>What any kiosk is held to, by the cost meter, on its own board or on an ESP32-C3.</summary>
[TestClass]
public class KioskBudgets
{
    private static readonly Lazy<CompiledKiosk> s_greenhouse =
        new(() => KioskCompiler.Compile(Path.Combine(Sources.Root, "tests", "PanelFw.DesktopTests", "Samples", "greenhouse")));

    [TestMethod]
    [DataRow("cafe")]
    [DataRow("first-cafe")]
    [DataRow("machine")]
    [DataRow("greenhouse")]
    [DataRow("jog")]
    [DataRow("plate")]
    [DataRow("printer")]
    [DataRow("visitor")]
    [DataRow("wall")]
    public void EveryKindOfWorkKeepsToItsBudget(string name) => Hold(Named(name), pageFactor: 1);

    // On 480x320 a page may cost twice as much. Its touch is polled over I2C, whose calls allocate their spans and results.
    [TestMethod, Slow]
    public void SoDoesTheShopOnItsLargerScreen() => Hold(Shop, pageFactor: 2, pollAllocates: true);

    // A small heap's buffers may make any work half as dear again. The starter's message is a label with a new text.
    [TestMethod]
    [DataRow("starter")]
    [DataRow("cafe")]
    public void OnAC3WorkMayCostHalfAsMuchAgain(string name) =>
        Hold(C3Kiosks.Named(name), pageFactor: 1, pollAllocates: true, allowance: 1.5);

    private static void Hold(CompiledKiosk kiosk, int pageFactor, bool pollAllocates = false, double allowance = 1)
    {
        List<string> over = [];
        int frame = 2 * kiosk.Board.Size.Width * kiosk.Board.Size.Height;
        foreach ((string work, Meter.Cost cost, long sent, _, _) in FrameRow.MeasureKiosk(kiosk))
        {
            // A bar that pages share is not sent again, so a page may be less than the whole screen.
            (double millions, int leastSent) = (work == "reading message" && allowance > 1 ? "text" : work.Split(' ')[0]) switch
            {
                "idle" => (0.05, 0),
                "press" or "state" or "blink" => (1.5, 1),
                "release" => (2.1, 1),
                "reading" or "drag" => (2.5, 1),
                "sample" => (4, 1),
                "text" => (8, 1),
                "unknown" => (5 * pageFactor, 100_000),
                "page" or "changed" => (7 * pageFactor, 100_000),
                "list" => (10 * pageFactor, 100_000),
                "scroll" or "item" => (10, 1),
                "boot" => (10, Math.Min(frame, 153_600)),
                "dialog" => (13, 153_600),
                "code" => (15.5, 1),
                _ => throw new InvalidOperationException($"'{work}' has no budget."),
            };
            over.AddRange(cost.Total > millions * allowance * 1e6 ? [$"{work}: {cost.Total:N0}"] : []);
            long allocated = pollAllocates ? 0 : cost.AllocatedBytes;
            over.AddRange((leastSent == 0 ? sent + allocated + cost.FlashBytes == 0 : sent >= leastSent) ? [] : [$"{work}: {sent} bytes"]);
        }

        Assert.IsEmpty(over, string.Join("; ", over));
    }

    [TestMethod]
    [DataRow("first-cafe", false)]
    [DataRow("greenhouse", false)]
    [DataRow("jog", false)]
    [DataRow("printer", false)]
    [DataRow("plate", true)]
    public void UploadHasEveryPageStored(string name, bool networked)
    {
        CompiledKiosk kiosk = networked ? KioskCompiler.Compile(Sources.Sample(name), networked: true) : Named(name);
        FittedBundle bundle = kiosk.Plan.Fit(Kiosk.Bundle.MostUploaded);
        Assert.IsLessThanOrEqualTo(Kiosk.Bundle.MostUploaded - 2500, bundle.Bytes.Length);
        Assert.IsEmpty(bundle.LivePages);
    }

    [TestMethod]
    [DataRow("cafe")]
    [DataRow("machine")]
    public void UploadOfAKioskWithFormulasHasEveryPageStored(string name) =>
        Assert.IsEmpty(Named(name).Plan.Fit(Kiosk.Bundle.MostUploaded).LivePages);

    [TestMethod]
    public void LabelOfTwoFullLinesKeepsToItsBudget()
    {
        const string Text = "Sphinx of black quartz, judge my vow! How vexingly quick Daft Zebras jump; Pack my box.";
        CompiledKiosk kiosk = Of("""{"pages":[{"id":"a","widgets":[{"type":"label","id":"l","text":"x","height":40}]}]}""");
        Measurement text = MeteredKiosk.Play(kiosk.Board, kiosk.Bundle, ["mark text", $"send set l text {Text}"])[^1];
        Assert.IsGreaterThan(2 * 2 * 300 * 14, text.DisplayBytes);
        Assert.IsLessThanOrEqualTo(8_000_000, text.CostliestStep.Total);
    }

    // Each is the cheapest or the dearest of its kind for a byte.
    [TestMethod]
    [DataRow("\"linkquality_#\":132,\"state_#\":\"ON\",\"energy_#\":12.57,\"child_lock_#\":null,")]
    [DataRow("\"a\":1,")]
    [DataRow("\"humidi_#\":true,")]
    [DataRow("\n    \"Sensor #\": {\n        \"Id\": \"0316A2794BFF\",\n        \"Value\": -21.5\n    },")]
    [DataRow("\"list\":[1,2,3,4,5,6,7,8,9,1,2,3,4,5,6,7,8,9,1,2,3,4,5,6,7,8,9,1,2,3,4,5,6,7,8,9],")]
    [DataRow("\"text\":\"0123456789 ABCDEFGHIJKLMNOPQRSTUVWXYZ 0123456789 ABCDEFGHIJKLMNOPQRSTUVWXYZ\",")]
    public void TwoMembersOfTwoKilobytesOfJsonKeepToTheirBudget(string filler)
    {
        const string End = "\"temperature\":21.4,\"humidity\":48}";
        string Piece(int i) => filler.Replace("#", $"{i % 10}", StringComparison.Ordinal);
        string start = "{" + string.Concat(Enumerable.Range(0, (2047 - End.Length) / filler.Length).Select(Piece));
        byte[] json = System.Text.Encoding.UTF8.GetBytes((start + End).PadRight(2048));
        Meter.Cost cost = Meter.CostMeter.Measure((json, TopicWriter.Tree(["temperature", "humidity"])), static given => () =>
            Assert.AreEqual("21.4 48", string.Join(' ', JsonTests.Scan(given.Item2, given.json, room => room))));
        Assert.IsLessThanOrEqualTo(2_000_000, cost.Total);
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
        "cafe" => CafeSample,
        "first-cafe" => Cafe,
        "machine" => Machine,
        "shop" => Shop,
        "wall" => Wall,
        "jog" => Jog,
        "plate" => Plate,
        "printer" => Printer,
        "visitor" => Visitor,
        _ => s_greenhouse.Value,
    };
}
