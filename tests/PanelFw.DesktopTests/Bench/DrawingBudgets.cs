namespace PanelFw.DesktopTests;

/// <summary>What smooth drawings may cost on cyd, in millions by the meter.</summary>
[TestClass]
public class DrawingBudgets
{
    [TestMethod]
    public void EachRowKeepsToItsBudget()
    {
        Dictionary<string, double> budgets = new() { ["smooth-dial"] = 27, ["slanted-gradient"] = 4.1, ["smooth-text"] = 19 };
        foreach (FrameRow row in DrawingRows.MeasureAll())
        {
            Assert.IsLessThanOrEqualTo(budgets[row.Name] * 1e6, row.Cost, row.Name);
            Assert.AreEqual(2 * 48, row.AllocatedBytes, "Only SpiDevice may allocate.");
        }
    }

    [TestMethod]
    [DataRow("fillellipse 160 120 100 60", 15.5)]
    [DataRow("fillellipse 160 16120 16383 16000", 13)]
    [DataRow("fillpolygon STAR", 15.5)]
    public void ASmoothFillCostsByItsVisibleEdge(string shape, double millions)
    {
        IEnumerable<string> star =
            from i in Enumerable.Range(0, 20)
            let radius = i % 2 == 0 ? 100 : 45
            let angle = i * Math.PI / 10
            select $"{160 + Math.Round(radius * Math.Sin(angle))} {120 - Math.Round(radius * Math.Cos(angle))}";
        string command = shape.Replace("STAR", string.Join(' ', star), StringComparison.Ordinal);
        FrameRow row = DrawingRows.Measure("smooth", $"antialias on\n{command}");
        Assert.IsLessThanOrEqualTo(millions * 1e6, row.Cost);
        Assert.AreEqual(2 * 48, row.AllocatedBytes, "Only SpiDevice may allocate.");
    }

    [TestMethod]
    public void EdgesTileSizesAndPrecisionsAllocateNothing() => Assert.AreEqual(2 * 48, DrawingRows.Measure("styles", """
        pattern 0 0 "#./.#" 10 6
        edge #ff0000 2
        opacity 50
        fillshape 0 0 60 0 30 50 / 20 5 40 5 30 20
        up 1 -1
        precision character
        text 100 100 "abc"
        precision stroke
        text 100 100 "abc"
        """).AllocatedBytes);

    [TestMethod]
    [DataRow("butt", 135, 270, 170)]
    [DataRow("square", 135, 270, 170)]
    [DataRow("round", 150, 240, 215)]
    [DataRow("round", -70, 300, 140)]
    public void OtherDialsKeepToTheSameFigure(string cap, int start, int sweep, int reading)
    {
        string dial = $"""
            antialias on
            cap {cap}
            width 12
            arc 160 120 100 {start} {sweep}
            color #20a0ff
            arc 160 120 100 {start} {reading}
            width 4
            line 160 120 85 75
            fillcircle 160 120 9
            width 2
            polyline 70 215 95 200 120 222 145 190 170 210 195 185 220 205 250 195
            """;
        Assert.IsLessThanOrEqualTo(30e6, DrawingRows.Measure("dial", dial).Cost);
    }

    [TestMethod]
    public void ProseOnAColourKeepsToTheSameFigure()
    {
        string[] lines =
        [
            "Trains to Zurich leave at 14:35 from", "Gate B7. Every afternoon the keeper",
            "sorts lost bags, mends torn labels and", "writes to those who have forgotten",
            "them for weeks on end. Pack my box", "with five dozen jugs! A quick brown",
            "fox jumps over the lazy dog, while a", "sphinx of black quartz judges my vow",
            "and the last passengers hurry along", "the wet platform.",
        ];
        Assert.AreEqual(290, lines.Sum(line => line.Count(letter => letter != ' ')), 10);
        string texts = string.Concat(lines.Select((line, i) => $"text 8 {5 + (23 * i)} \"{line}\"\n"));
        string page = $"color #f0f0e0\nclear\ncolor #202020\nfont \"inter\" 14\n{texts}";
        Assert.IsLessThanOrEqualTo(20e6, DrawingRows.Measure("prose", page).Cost);
    }

    [TestMethod]
    public void ADitheredSlantOverTheScreenKeepsToTheSameFigure() => Assert.IsLessThanOrEqualTo(
        10e6, DrawingRows.Measure("dither", "gradient 0 0 #102060 319 239 #f08030 dither\nfillrect 0 0 320 240").Cost);

    [TestMethod]
    [DataRow(319, 1)]
    [DataRow(-200, 100)]
    [DataRow(100, -200)]
    [DataRow(40, 239)]
    [DataRow(8, 239)]
    [DataRow(1, 239)]
    [DataRow(-3, 60)]
    [DataRow(40, 40)]
    public void AGradientOverTheScreenIsCheapAtAnySlant(int dx, int dy)
    {
        (int x, int y) = (160 - (dx / 2), 120 - (dy / 2));
        string slant = $"gradient {x} {y} #102060 {x + dx} {y + dy} #f08030\nfillrect 0 0 320 240";
        Assert.IsLessThanOrEqualTo(10e6, DrawingRows.Measure("slant", slant).Cost);
    }
}
