using CsCheck;
using PanelFw.Raster;

namespace PanelFw.DesktopTests;

[TestClass]
public sealed class Gradients
{
    private static readonly Frames s_screen = new(96, 64);

    private static readonly Gen<int> s_place = Gen.OneOf(Seeded.Uniform(-20, 120), Seeded.Uniform(-20, 120), Seeded.Uniform(-3, 3), Seeded.Uniform(-16_000, 16_000));
    private static readonly Gen<int[]> s_ends = s_place.Array[4].Where(ends => (ends[0], ends[1]) != (ends[2], ends[3]));

    // Green has 64 levels. Half a step of 128, and a step more for a row that is moved, are less than one of them.
    [TestMethod]
    public void EachPixelIsWithinAShadeOfItsProjection() => s_ends.Check(400, ends =>
    {
        int[] drawn = Draw(Fill.Gradient(ends[0], ends[1], 0x000000, ends[2], ends[3], 0x00FF00), columns: 96);
        (double dx, double dy) = (ends[2] - ends[0], ends[3] - ends[1]);
        for (int at = 0; at < drawn.Length; at++)
        {
            double along = Math.Clamp(((((at % 96) - ends[0]) * dx) + (((at / 96) - ends[1]) * dy)) / ((dx * dx) + (dy * dy)), 0, 1);
            Assert.AreEqual(Math.Floor(along * 255 / 4), drawn[at] >> 10, 1);
        }
    });

    [TestMethod]
    public void PixelsDoNotDependOnTheShapeOrOnWhatWasDrawnBefore() => s_ends.Check(200, ends =>
    {
        Fill fill = Fill.Gradient(ends[0], ends[1], 0x102060, ends[2], ends[3], 0xF08030);
        s_screen.Same(Draw(fill, columns: 96), Draw(fill, columns: 7));
    });

    private static int[] Draw(Fill fill, int columns) => s_screen.Whole(canvas =>
    {
        canvas.Fill = fill;
        Array.ForEach([.. Enumerable.Range(0, 96).Chunk(columns)], part => canvas.FillRectangle(part[0], 0, part.Length, 64));
    });
}
