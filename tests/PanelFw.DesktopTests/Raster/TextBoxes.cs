namespace PanelFw.DesktopTests;

/// <summary>Text stays in its box.</summary>
[TestClass]
public class TextBoxes
{
    private static readonly Frames s_frames = new(120, 60);

    [TestMethod]
    [DataRow("font small")]
    [DataRow("font stroke")]
    [DataRow("font \"face\"")]
    [DataRow("background #0000ff; effects outline shadow; effectcolor #ff0000")]
    public void LowBoxCutsItsLine(string style)
    {
        int[] free = s_frames.Drawn($"{style}; text 10 10 \"hello\"");
        s_frames.Same(s_frames.Of((x, y) => x >= 10 && y is >= 10 and < 16 ? free[(y * 120) + x] : 0), s_frames.Drawn($"{style}; textbox 10 10 100 6 \"hello\""));
    }

    [TestMethod]
    [DataRow("align left")]
    [DataRow("align right; anchor bottom")]
    [DataRow("align center; anchor half; font stroke; width 3")]
    [DataRow("font stroke; up 1 0")]
    [DataRow("font stroke; up 1 -1")]
    public void NothingShowsOutsideSmallBoxAndTheClipComesBack(string style)
    {
        int[] drawn = s_frames.Drawn($"{style}; textbox 30 30 3 3 \"hello\"; pixel 119 59");
        Assert.AreEqual(drawn.Length - 1, drawn.Index().Single(pixel => pixel.Item != 0 && (Math.Abs((pixel.Index % 120) - 30) > 2 || pixel.Index / 120 is < 30 or > 32)).Index);
    }
}
