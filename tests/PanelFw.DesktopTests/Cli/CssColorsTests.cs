using SixLabors.ImageSharp;
using SixLabors.ImageSharp.PixelFormats;

namespace PanelFw.DesktopTests;

[TestClass]
public class CssColorsTests
{
    [TestMethod]
    public void NamesMeanWhatAnotherLibrarySays()
    {
        Assert.HasCount(148, CssColors.Names);
        foreach (string name in CssColors.Names)
        {
            Rgb24 color = Color.Parse(name).ToPixel<Rgb24>();
            Assert.AreEqual((color.R << 16) | (color.G << 8) | color.B, CssColors.Parse(name), name);
        }
    }
}
