using PanelFw.Display;
using PanelFw.Raster;

namespace PanelFw.DeviceTests;

[TestClass]
public class PolygonTests
{
    [TestMethod]
    public void TheTextbookPolygon() => Picture.Of(canvas => canvas.FillPolygon([6, 11, 11, 11, 15, 7, 15, 3, 10, 3, 10, 5, 6, 5, 6, 3, 3, 3, 3, 7])).Is(
        "...............",
        "...............",
        "...............",
        "...###....#####",
        "...###....#####",
        "...############",
        "...############",
        "...############",
        "....##########.",
        ".....########..",
        "......######...");

    [TestMethod]
    public void NeighboursTile() => Picture.Of(canvas =>
    {
        canvas.Color = Colors.Red;
        canvas.FillPolygon([0, 0, 4, 0, 4, 4]);
        canvas.Color = Colors.Green;
        canvas.FillPolygon([0, 0, 4, 4, 0, 4]);
    }).Is(
        "RRRR",
        "GRRR",
        "GGRR",
        "GGGR");

    [TestMethod]
    public void TheRuleDecidesWhatIsWoundTwice()
    {
        int[] loop = [0, 0, 3, 0, 3, 3, 1, 3, 1, 1, 4, 1, 4, 4, 0, 4];
        Picture.Of(canvas => canvas.FillPolygon(loop)).Is("###.", "#..#", "#..#", "####");
        Picture.Of(canvas =>
        {
            canvas.FillRule = FillRule.NonZero;
            canvas.FillPolygon(loop);
        }).Is("###.", "####", "####", "####");
    }

    [TestMethod]
    public void EdgesMayCross() => Picture.Of(canvas => canvas.FillPolygon([0, 0, 6, 0, 0, 6, 6, 6])).Is(
        "######",
        ".####.",
        "..##..",
        "......",
        "..##..",
        ".####.");

    [TestMethod]
    public void TrapezoidHasNoSeam()
    {
        Canvas canvas = new(new FrameBuffer(42, 42));
        canvas.FillPolygon([10, 10, 40, 10, 30, 40, 20, 40]);
        for (int y = 0; y < 42; y++)
        {
            for (int x = 0; x < 42; x++)
            {
                bool inside = y is >= 10 and < 40 && 3 * (x - 10) >= y - 10 && 3 * (40 - x) > y - 10;
                Assert.AreEqual(inside ? Colors.White : Colors.Black, canvas.GetPixel(x, y));
            }
        }
    }

    [TestMethod]
    public void TriangleAcrossTheWholeRangeIsExact() =>
        Picture.Of(canvas => canvas.FillPolygon([-32767, -32767, 32767, 32767, -32767, 32767])).Fills("...", "#..", "##.");

    [TestMethod]
    public void CombOfManyTeeth()
    {
        int[] comb = new int[20 * 8];
        for (int i = 0; i < 20; i++)
        {
            comb[8 * i] = comb[(8 * i) + 2] = 2 * i;
            comb[(8 * i) + 4] = comb[(8 * i) + 6] = (2 * i) + 1;
            comb[(8 * i) + 1] = comb[(8 * i) + 7] = 2;
        }

        Picture.Of(canvas => canvas.FillPolygon(comb)).Is("#.#.#.#.#.#.#.#.#.#.#.#.#.#.#.#.#.#.#.#", "#.#.#.#.#.#.#.#.#.#.#.#.#.#.#.#.#.#.#.#");
    }

    [TestMethod]
    public void OutlineIsClosed() => Picture.Of(canvas => canvas.DrawPolygon([0, 0, 3, 0, 3, 3])).Is("####", ".#.#", "..##", "...#");

    [TestMethod]
    public void OneBadVertexRefusesTheWhole() => Expect.Refused("-40000, 2", canvas => canvas.FillPolygon([0, 0, 5, 0, 5, 5, -40000, 2]));

    [TestMethod]
    public void InnerOutlineIsHole() => Picture.Of("fillshape 0 0 5 0 5 4 0 4 / 1 1 3 1 3 3 1 3").Is("#####", "#..##", "#..##", "#####");
}
