using PanelFw.Display;

namespace PanelFw.DeviceTests;

[TestClass]
public class RectangleTests
{
    [TestMethod]
    public void OutlineAndFillCoverTheSameBox()
    {
        Picture.Of(canvas => canvas.DrawRectangle(1, 0, 4, 3)).Is(".####", ".#..#", ".####");
        Picture.Of(canvas => canvas.FillRectangle(1, 0, 4, 3)).Is(".####", ".####", ".####");
    }

    [TestMethod]
    public void SizeOfZeroOrLessDrawsNothing() => Picture.Of(canvas =>
    {
        canvas.DrawRectangle(1, 1, 0, 2);
        canvas.DrawRectangle(2, 2, 2, -2);
        canvas.FillRectangle(2, 1, -2, 2);
        canvas.FillRectangle(-1, -1, int.MinValue, int.MinValue);
    }).Is("...", "...", "...");

    [TestMethod]
    public void RectangleMaySpanTheWholeRange()
    {
        Picture.Of(canvas => canvas.FillRectangle(-32767, -32767, 65535, 65535)).Fills("##", "##");
        Expect.Refused("65536", canvas => canvas.FillRectangle(-32767, 0, 65536, 1));
    }

    [TestMethod]
    public void ClipOnlyRemovesPixels() => Picture.Of(canvas =>
    {
        canvas.SetClip(1, 1, 3, 2);
        canvas.Color = Colors.Blue;
        canvas.Clear();
        canvas.Color = Colors.White;
        canvas.DrawLine(0, 0, 9, 9);
        canvas.ResetClip();
        canvas.SetPixel(0, 3);
    }).Is(
        "....",
        ".#BB",
        ".B#B",
        "#...");

    [TestMethod]
    public void EmptyClipHidesEverything() => Picture.Of(canvas =>
    {
        canvas.SetClip(2, 0, 0, 5);
        canvas.Clear();
        canvas.DrawLine(0, 0, 5, 3);
        canvas.FillCircle(2, 2, 2);
        canvas.FillPolygon([0, 0, 4, 0, 4, 4]);
    }).Is("....", "....");

    [TestMethod]
    public void RoundedCornersAreMidpointQuarters()
    {
        Picture.Of("roundrect 0 0 8 6 2").Is(".######.", "#......#", "#......#", "#......#", "#......#", ".######.");
        Picture.Of("fillroundrect 0 0 8 5 2").Is(".######.", "########", "########", "########", ".######.");
    }

    [TestMethod]
    public void TooLargeRadiusIsCutToFit() =>
        Picture.Of("roundrect 0 0 3 10 2").Is(".#.", "#.#", "#.#", "#.#", "#.#", "#.#", "#.#", "#.#", "#.#", ".#.");
}
