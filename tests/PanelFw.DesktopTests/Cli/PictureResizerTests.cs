namespace PanelFw.DesktopTests;

[TestClass]
public class PictureResizerTests
{
    [TestMethod]
    [DataRow(1, 1, 50, 30)]
    [DataRow(1001, 333, 7, 5)]
    [DataRow(70_000, 1, 3, 9)]
    [DataRow(3, 500, 100, 1)]
    public void FlatColourStaysExact(int width, int height, int across, int down)
    {
        DecodedPicture resized = PictureResizer.Resize(Make(width, height, (_, _) => [201, 103, 7, 255]), across, down);
        Assert.AreEqual((across, down), (resized.Width, resized.Height));
        CollectionAssert.AreEqual(Make(across, down, (_, _) => [201, 103, 7, 255]).Rgba, resized.Rgba);
    }

    // An output pixel covers part of a stripe, which can move it by half a stripe's share. The far edges may repeat a stripe.
    [TestMethod]
    [DataRow(1023, 32, 1)]
    [DataRow(1000, 37, 3)]
    [DataRow(333, 100, 1)]
    public void StripesShrinkToGrey(int from, int to, int stripe)
    {
        DecodedPicture resized = PictureResizer.Resize(Make(from, from, (x, y) => [(byte)(x / stripe % 2 * 255), (byte)(y / stripe % 2 * 255), 0, 255]), to, to);
        IEnumerable<byte[]> inner = resized.Rgba.Chunk(4).Chunk(to).SkipLast(1).SelectMany(row => row.SkipLast(1));
        Assert.IsLessThanOrEqualTo((127.5 * stripe * to / from) + 2, inner.SelectMany(pixel => pixel[..2]).Max(part => Math.Abs(part - 127.5)));
    }

    [TestMethod]
    [DataRow(9)]
    [DataRow(100)]
    [DataRow(600)]
    public void RampKeepsItsPlace(int width)
    {
        DecodedPicture resized = PictureResizer.Resize(Make(255, 1, (x, _) => [(byte)x, 0, 0, 255]), width, 1);
        for (int x = 0; x < width; x++)
        {
            Assert.AreEqual(((x + 0.5) * 255 / width) - 0.5, resized.Rgba[4 * x], 1);
        }
    }

    [TestMethod]
    [DataRow(7)]
    [DataRow(90)]
    public void ClearPixelsLendNoColour(int width)
    {
        byte[][] pixels = [.. PictureResizer.Resize(Make(40, 1, (x, _) => x < 19 ? [255, 0, 0, 255] : [0, 255, 0, 0]), width, 1).Rgba.Chunk(4)];
        Assert.IsTrue(pixels.Any(pixel => pixel[3] is > 0 and < 255));
        Assert.IsTrue(pixels.All(pixel => pixel is [255, 0, 0, _] or [_, _, _, 0]));
    }

    private static DecodedPicture Make(int width, int height, Func<int, int, byte[]> rgbaAt) =>
        new(width, height, [.. Enumerable.Range(0, width * height).SelectMany(i => rgbaAt(i % width, i / width))]);
}
