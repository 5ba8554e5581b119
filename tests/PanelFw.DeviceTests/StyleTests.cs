using PanelFw.Display;
using PanelFw.Raster;

namespace PanelFw.DeviceTests;

[TestClass]
public class StyleTests
{
    [TestMethod]
    public void EachAttributeComesFromTheBundleOrIsSetIndividually()
    {
        Style warning = new("warning") { Color = Colors.Red, LineWidth = 3, Dashes = [2, 2] };
        Canvas canvas = new(new FrameBuffer(1, 1)) { LineWidth = 5, Bundle = warning };
        Assert.AreEqual("warning", canvas.Bundle.Name);
        Assert.AreEqual(Colors.Red, canvas.Color);
        Assert.AreEqual(5, canvas.LineWidth);
        Assert.IsTrue(canvas.Dashes == warning.Dashes && canvas.IsIndividual(Setting.LineWidth) && !canvas.IsIndividual(Setting.Color));

        canvas.Inherit(Setting.LineWidth);
        Assert.AreEqual(3, canvas.LineWidth);
        canvas.Color = Colors.Blue;
        canvas.Use(warning);
        Assert.AreEqual(Colors.Red, canvas.Color);
    }

    [TestMethod]
    public void DefaultBundleBelongsToOneCanvas()
    {
        Canvas changed = new(new FrameBuffer(1, 1)), older = new(new FrameBuffer(1, 1)) { LineWidth = 2 };
        changed.Save();
        changed.Bundle.Opacity = 0;
        changed.Restore();
        Assert.AreEqual("default", changed.Bundle.Name);
        Assert.AreEqual(0, changed.Bundle.Opacity);

        changed.Reset();
        older.Reset();
        Assert.AreEqual(0, changed.Opacity);
        Assert.AreEqual(100, older.Opacity);
        Assert.AreEqual(100, older.Bundle.Opacity);
        Picture.Of(canvas => canvas.SetPixel(0, 0)).Is("#");
    }

    [TestMethod]
    public void BundlesAreNamedInCommands() => Picture.Of(
        "color #ff0000", "dash 1 1", "define alarm", "use default", "line 0 0 3 0",
        "color #0000ff", "bundle alarm", "line 0 1 3 1", "inherit color", "line 0 2 3 2").Is("####", "B.B.", "R.R.");

    [TestMethod]
    public void RestoreUndoesAttributesAndClip() => Picture.Of(
        "color #00ff00", "save", "color #ff0000", "clip 0 0 2 1", "save", "width 4", "restore", "line 0 0 3 0", "restore", "line 0 1 3 1").Is("RR..", "GGGG");

    [TestMethod]
    public void SavingHasLimits()
    {
        Expect.Refused("nothing to restore", canvas => canvas.Restore());
        Expect.Refused("32 deep", canvas =>
        {
            for (int i = 0; i <= 32; i++)
            {
                canvas.Save();
            }
        });
    }
}
