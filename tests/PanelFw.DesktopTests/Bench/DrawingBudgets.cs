using PanelFw.Cli;

namespace PanelFw.DesktopTests;

/// <summary>What smooth drawings may cost on cyd, in millions by the meter.</summary>
[TestClass]
public class DrawingBudgets
{
    [TestMethod]
    public void EachRowKeepsToItsBudget()
    {
        Dictionary<string, double> budgets = new() { ["smooth-dial"] = 46, ["slanted-gradient"] = 4.1, ["smooth-text"] = 33.5 };
        foreach (FrameRow row in DrawingRows.MeasureAll())
        {
            Assert.IsLessThanOrEqualTo(budgets[row.Name] * 1e6, row.Cost, row.Name);
            Assert.AreEqual(2 * 48, row.AllocatedBytes, "Only SpiDevice may allocate.");
        }
    }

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
        Assert.IsLessThanOrEqualTo(10e6, DrawingRows.Measure("slant", $"gradient {x} {y} #102060 {x + dx} {y + dy} #f08030\nfillrect 0 0 320 240").Cost);
    }
}
