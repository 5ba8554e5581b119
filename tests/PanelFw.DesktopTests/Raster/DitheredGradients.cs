using PanelFw.Raster;

namespace PanelFw.DesktopTests;

[TestClass]
public sealed class DitheredGradients
{
    private static readonly Frames s_screen = new(320, 240);

    // RGB565 steps by 8 in red and blue. Without a dither the mean is off by up to 7, and each channel by its own amount.
    [TestMethod]
    [DataRow(0, 239)]
    [DataRow(319, 0)]
    [DataRow(200, 150)]
    [DataRow(-319, -100)]
    [DataRow(319, 239)]
    [DataRow(-200, 239)]
    [DataRow(8, 239)]
    [DataRow(60, -60)]
    public void EachSquareHasTheTrueColourAsItsMean(int dx, int dy)
    {
        (int x0, int y0) = (Math.Max(0, -dx), Math.Max(0, -dy));
        using Workspace work = new();
        int[] drawn = work.Picture("draw", work.Write("a.draw", $"gradient {x0} {y0} #202020 {x0 + dx} {y0 + dy} #404040 dither\nfillrect 0 0 320 240"));
        foreach (IGrouping<(int, int), int> square in Enumerable.Range(0, drawn.Length).GroupBy(at => (at % 320 / 4, at / 320 / 4)))
        {
            double wanted = square.Average(at => 32 + (32 * Math.Clamp(((((at % 320) - x0) * dx) + (((at / 320) - y0) * dy)) / (double)((dx * dx) + (dy * dy)), 0, 1)));
            Array.ForEach([0, 8, 16], channel => Assert.AreEqual(wanted, square.Average(at => (drawn[at] >> channel) & 255), 1.5));
        }
    }

    [TestMethod]
    [DataRow(0, 239)]
    [DataRow(319, 0)]
    [DataRow(200, 150)]
    [DataRow(300, 200)]
    [DataRow(8, 200)]
    public void PixelsDoNotDependOnTheShapeAndTheEndsAreExact(int x1, int y1)
    {
        Fill fill = Fill.DitheredGradient(0, 0, 0x000000, x1, y1, 0xFFFFFF);
        int[] Draw(int width) => s_screen.Whole(canvas =>
        {
            canvas.Fill = fill;
            Array.ForEach([.. Enumerable.Range(0, 320).Chunk(width)], columns => canvas.FillRectangle(columns[0], 0, columns.Length, 240));
        });
        int[] whole = Draw(320);
        s_screen.Same(whole, Draw(7));
        s_screen.Same(whole, Draw(3));
        Assert.AreEqual((0x000000, 0xFFFFFF), (whole[0], whole[^1]));
    }
}
