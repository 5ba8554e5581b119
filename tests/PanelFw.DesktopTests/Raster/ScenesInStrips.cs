using CsCheck;
using Mono.Cecil;
using Mono.Cecil.Cil;
using PanelFw.Display;
using PanelFw.Raster;

namespace PanelFw.DesktopTests;

/// <summary>The short ways that a canvas takes in a screen's strips change nothing that can be seen.</summary>
[TestClass]
public sealed class ScenesInStrips
{
    private static readonly Frames s_screen = new(96, 64);

    [TestMethod]
    public void ACaughtRefusalIsRepeatedInEveryStrip()
    {
        int refusals = 0;
        int[] drawn = s_screen.InStrips(8, canvas =>
        {
            try
            {
                canvas.DrawLine(0, 0, 40_000, 40_000);
            }
            catch (ArgumentException)
            {
                refusals++;
            }
        });
        Assert.AreEqual(8, refusals);
        Assert.IsTrue(drawn.All(color => color == 0));
    }

    [TestMethod]
    [DataRow(false)]
    [DataRow(true)]
    public void ACallThatTheFirstStripSkipsIsStillChecked(bool byPixel) => Assert.Contains("out of range", Assert.Throws<ArgumentException>(() => s_screen.InStrips(8, canvas =>
    {
        if (byPixel ? canvas.GetPixel(0, 40) != Colors.None : canvas.IsVisible(0, 40, 96, 8))
        {
            canvas.DrawCircle(10, 44, 20_000);
        }
    })).Message);

    [TestMethod]
    public void EachStripStartsWhite() => s_screen.Same(s_screen.Of((x, _) => x == 3 ? 0xFFFFFF : x == 5 ? 0xFF0000 : 0), s_screen.InStrips(
        8,
        canvas =>
        {
            canvas.DrawLine(3, 0, 3, 63);
            canvas.Color = 0xFF0000;
            canvas.DrawLine(5, 0, 5, 63);
        },
        PixelFormat.Rgb565Swapped));

    // A canvas with no screen blends every glyph, and one with a screen copies those that lie on bare ground.
    [TestMethod, Slow]
    public void CopiedGlyphsAreTheBlendedOnes() => Gen.Select(
        Gen.OneOf("", "clear", "fillrect 30 0 9 64", "line 0 0 95 63", "gradient 0 0 #102060 95 40 #f08030\nclear", "background #203040"),
        Gen.OneOf("", "spacing -2", "effects bold", "effects outline", "clip 11 3 60 40", "align center"),
        Gen.OneOf([.. "aefjrtyTW1 é"]).Array[8, 20].Array[3],
        Seeded.Uniform(-9, 9)).Check(300, given =>
    {
        (string ground, string style, char[][] lines, int shift) = given;
        string texts = string.Concat(lines.Select((line, i) => $"\ncolor #ffe{i}{i}0\ntext {shift + 4} {shift + (15 * i)} \"{new string(line)}\""));
        Scene scene = new DrawingFile("text.draw", $"color #604020\n{ground}\nfont \"inter\" 14\n{style}{texts}").List.Play;
        s_screen.Same(s_screen.Whole(scene), s_screen.InStrips(7, scene, PixelFormat.Rgb565Swapped));
    });

    [TestMethod]
    public void HalfASurrogatePairIsNotTakenForTheWhole()
    {
        Font font = InterOf14();
        void Scene(Canvas canvas)
        {
            canvas.Font = font;
            canvas.DrawText(0, 0, "abcdefg\uD83D");
            canvas.DrawText(0, 20, "abcdefg\uD83D\uDE00");
        }

        s_screen.Same(s_screen.Whole(Scene), s_screen.InStrips(64, Scene));
    }

    [TestMethod]
    public void AGlyphFarAboveItsCellIsInEveryStrip()
    {
        Font font = OneGlyph(width: 2, height: 4, top: -10, 0xFF, 0xFF, 0xFF, 0xFF);
        s_screen.Same(s_screen.Of((x, y) => x is 5 or 6 && y is >= 12 and <= 15 ? 0xFFFFFF : 0), s_screen.InStrips(16, canvas =>
        {
            canvas.Font = font;
            canvas.DrawText(5, 22, "x");
        }));
    }

    [TestMethod]
    public void AGlyphWithRowsButNoColumnsIsBlank() => Assert.IsTrue(s_screen.Whole(canvas =>
    {
        canvas.Font = OneGlyph(width: 0, height: 1, top: 0, 0xFF);
        canvas.DrawText(5, 22, "x");
    }).All(color => color == 0));

    [TestMethod]
    public void ANegativeWidthIsEmptyInEveryStrip() =>
        Assert.IsTrue(s_screen.InStrips(8, canvas => canvas.FillRectangle(0, 0, int.MinValue, 64)).All(color => color == 0));

    // Each character is then above the one before.
    [TestMethod]
    public void AColumnWithNegativePitchIsInEveryStrip()
    {
        Scene scene = DrawingProperties.Parse("spacing -20\npath down\ntext 40 50 \"HHHH\"");
        int[] drawn = s_screen.InStrips(4, scene);
        CollectionAssert.AreEqual(new[] { 14, 26, 38, 50 }, Enumerable.Range(1, 63).Where(y => drawn[(y * 96) + 40] != 0 && drawn[((y - 1) * 96) + 40] == 0).ToArray());
    }

    [TestMethod]
    [DataRow("PanelFw.Ui")]
    [DataRow("PanelFw.Kiosk")]
    [DataRow("PanelFw.Solids")]
    public void OnlyTheRasterCoreWritesThePlottersFields(string assembly)
    {
        using ModuleDefinition module = ModuleDefinition.ReadModule(Path.Combine(AppContext.BaseDirectory, $"{assembly}.dll"));
        IEnumerable<MethodDefinition> writers = module.GetTypes().SelectMany(type => type.Methods).Where(method => method.HasBody && method.Body.Instructions
            .Any(instruction => instruction is { OpCode.Code: Code.Stfld, Operand: FieldReference { DeclaringType.Name: "Plotter" } }));
        Assert.AreEqual("", string.Join(", ", writers));
    }

    private static Font InterOf14()
    {
        Canvas canvas = new(new FrameBuffer(1, 1));
        new DrawingFile("font.draw", "font \"inter\" 14\ntext 0 0 \"abcdefg\"").List.Play(canvas);
        return canvas.Font;
    }

    /// <summary>A smooth font, 8 high, that has only its stand-in. The format is in Font.cs.</summary>
    private static Font OneGlyph(byte width, byte height, int top, params byte[] shape) =>
        new([(byte)'F', 1, 4, 8, 7, 1, 1, 0, 0, 0, 0, 19, 0, 0, 4, width, height, 128, (byte)(128 + top), .. shape]);
}
