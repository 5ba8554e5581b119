using System.Buffers.Binary;
using System.Text;
using PanelFw.Display;
using PanelFw.Raster;
using SixLabors.ImageSharp;
using SixLabors.ImageSharp.PixelFormats;

namespace PanelFw.DesktopTests;

[TestClass]
public sealed class AssetTests : IDisposable
{
    private const string Bdf = """
        STARTFONT 2.1
        FONTBOUNDINGBOX 10 4 0 -1
        CHARS 2
        STARTCHAR Euro
        ENCODING 8364
        DWIDTH 11 0
        BBX 10 2 1 -1
        BITMAP
        FFC0
        8040
        ENDCHAR
        STARTCHAR grin
        ENCODING 128512
        DWIDTH 2 0
        BBX 1 3 0 0
        BITMAP
        80
        00
        80
        ENDCHAR
        ENDFONT
        """;

    private static readonly Frames s_screen = new(320, 240);
    private readonly Workspace _work = new();

    public void Dispose() => _work.Dispose();

    [TestMethod]
    [DataRow("png", 0)]
    [DataRow("bmp", 0)]
    [DataRow("gif", 0)]
    [DataRow("jpg", 12)]
    [DataRow("webp", 12)]
    public void EachFormatIsDrawnBesideItsDrawing(string ending, int tolerance)
    {
        Save($"a.{ending}", 32, 16, (x, _) => x < 16 ? new(255, 0, 0) : new(0, 0, 255));
        int[] drawn = Draw($"image 10 20 \"a.{ending}\"");
        Assert.AreEqual(255, drawn[(25 * 320) + 12] >> 16, tolerance);
        Assert.AreEqual(255, drawn[(35 * 320) + 41] & 255, tolerance);
        Assert.AreEqual(32 * 16, drawn.Count(color => color != 0));
    }

    [TestMethod]
    public void ResizingKeepsTheShapeUnlessBothSidesAreGiven()
    {
        Save("a.png", 40, 20, (_, _) => new(255, 255, 255));
        s_screen.Same(s_screen.Of((x, y) => (x < 10 && y < 5) || (x is >= 50 and < 53 && y < 9) ? 0xFFFFFF : 0), Draw("image 0 0 \"a.png\" 10 0\nimage 50 0 \"a.png\" 3 9"));
    }

    [TestMethod]
    public void TransparencyBlends()
    {
        Save("a.png", 3, 1, (x, _) => new(255, 0, 0, (byte)(x * 127.6)));
        CollectionAssert.AreEqual(new[] { 0x0000FF, 0x840084, 0xFF0000 }, Draw("color #0000ff\nclear\nimage 0 0 \"a.png\"")[..3]);
    }

    // 102 lies between two levels of red, 99 and 107. Cutting gives 99 everywhere; dithering keeps the mean.
    [TestMethod]
    public void DitheringKeepsTheMeanColour()
    {
        Save("a.png", 64, 64, (_, _) => new(102, 0, 0));
        Assert.AreEqual(99, Draw("image 0 0 \"a.png\"").Where(color => color != 0).Average(color => color >> 16), 0.01);
        Assert.AreEqual(102, Draw("image 0 0 \"a.png\" dither").Where(color => color != 0).Average(color => color >> 16), 0.2);
    }

    [TestMethod]
    public void RawIsChosenWhileItFitsAndRunsAfter()
    {
        string file = Save("a.png", 100, 50, (x, _) => x < 50 ? new(255, 0, 0) : new(0, 255, 0));
        Assert.AreEqual(Bitmap.Raw, PictureConverter.Convert(file, new(Memory: 10_006))[0]);
        Bitmap runs = new(PictureConverter.Convert(file, new(Memory: 10_005)));
        s_screen.Same(s_screen.Of((x, y) => y >= 50 || x >= 100 ? 0 : x < 50 ? Colors.Red : Colors.Green), s_screen.Whole(canvas => canvas.Draw(runs, 0, 0)));
        Assert.Contains("smaller size", Assert.ThrowsExactly<PanelException>(() => PictureConverter.Convert(file, new(Memory: 100))).Message);
    }

    [TestMethod]
    [DataRow("png")]
    [DataRow("bmp")]
    [DataRow("gif")]
    [DataRow("jpg")]
    [DataRow("webp")]
    public void PictureCutShortIsRefused(string ending)
    {
        byte[] whole = File.ReadAllBytes(Save($"a.{ending}", 64, 64, (x, y) => new((byte)(x * y), (byte)(x * 4), 0)));
        foreach (int length in new[] { 0, 12, whole.Length / 2, whole.Length - 20 })
        {
            File.WriteAllBytes(_work[$"a.{ending}"], whole[..length]);
            Refused($"image 0 0 \"a.{ending}\"", $"a.{ending}: ");
        }
    }

    [TestMethod]
    public void OversizedPicturesAreRefusedBeforeTheyAreDecoded()
    {
        byte[] bmp = File.ReadAllBytes(Save("a.bmp", 1, 1, (_, _) => default));
        BinaryPrimitives.WriteInt64LittleEndian(bmp.AsSpan(18), 30_000 + (30_000L << 32));
        File.WriteAllBytes(_work["a.bmp"], bmp);
        Refused("image 0 0 \"a.bmp\"", "30000x30000");
        Save("wide.png", 3000, 1, (_, _) => default);
        Refused("image 0 0 \"wide.png\"", "2048");
        Refused("image 0 0 \"none.png\"", "none.png: There is no such file");
    }

    [TestMethod]
    public void BdfGlyphsStandWhereTheirBoxesSay()
    {
        _work.Write("a.bdf", Bdf.ReplaceLineEndings("\r\n"));
        string[] art = ["...........#", "............", ".###########", ".#........#."];
        s_screen.Same(s_screen.Of((x, y) => y < 4 && x < 12 && art[y][x] == '#' ? 0xFFFFFF : 0), Draw("font \"a.bdf\"\ntext 0 0 \"€\U0001F600\""));
    }

    [TestMethod]
    public void BdfNeedsNeitherAnEndNorAnAscent()
    {
        string bare = Bdf.Replace("CHARS 2", "FONT_ASCENT 0\nFONT_DESCENT 0\nCHARS 2", StringComparison.Ordinal).Replace("ENDFONT", "", StringComparison.Ordinal);
        _work.Write("a.bdf", Bdf);
        _work.Write("bare.bdf", bare);
        s_screen.Same(Draw("font \"a.bdf\"\ntext 0 0 \"€\""), Draw("font \"bare.bdf\"\ntext 0 0 \"€\""));
        _work.Write("short.bdf", bare.Replace("CHARS 2", "CHARS 3", StringComparison.Ordinal));
        Refused("font \"short.bdf\"", "cut short");
    }

    // Inter's capitals are 1490 units of 2048 high, and its H is two stems and a bar.
    [TestMethod]
    public void InterHasItsCapitalHeightAndSmoothEdges()
    {
        int[] drawn = Draw("font \"inter\" 44\nanchor base\ntext 10 100 \"H\"");
        int[] rows = [.. drawn.Index().Where(pixel => pixel.Item != 0).Select(pixel => pixel.Index / 320).Distinct()];
        Assert.AreEqual((100 - 32, 99), (rows.Min(), rows.Max()));
        Assert.IsGreaterThan(2, drawn.Distinct().Count());
    }

    [TestMethod]
    public void FontHasOnlyTheChosenCharacters()
    {
        Font font = new(FontConverter.Convert("inter-bold", "", 12, [.. "Aé中".EnumerateRunes(), .. CharacterRange.Parse("30-39")]));
        Assert.AreEqual(" 0123456789Aé", string.Concat(Enumerable.Range(1, 0x5000).Where(font.Has).Select(code => new Rune(code))));
    }

    [TestMethod]
    public void BrokenFontsAreRefusedByName()
    {
        File.WriteAllBytes(_work["cut.ttf"], Inter.Find("inter")[..40_000]);
        Refused("font \"cut.ttf\"", "cut.ttf: The font is damaged");
        Refused($"font \"{Path.GetFileName(_work.Write("a.txt", "hello"))}\"", "not a TTF, OTF, TTC");
        Refused($"font \"{Path.GetFileName(_work.Write("cut.bdf", Bdf[..^30]))}\"", "cut.bdf: ");
        Refused($"font \"{Path.GetFileName(_work.Write("big.bdf", Bdf.Replace("BBX 10 2", "BBX 90000 90000", StringComparison.Ordinal)))}\"", "90000x90000");
        Refused("font \"inter\" 900", "6 to 128");
    }

    [TestMethod]
    public void ConvertersWriteCSharp()
    {
        Assert.AreEqual(0, Workspace.Panel("image", Save("a.png", 1, 1, (_, _) => new(255, 0, 0)), "--out", _work["Dot.cs"]).ExitCode);
        Assert.Contains("0xB101, 0x0001, 0x0001, 0x00F8,", File.ReadAllText(_work["Dot.cs"]));
        Assert.AreEqual(0, Workspace.Panel("font", "inter", "--chars", "01", "--out", _work["Digits.cs"]).ExitCode);
        Assert.Contains("class @Digits", File.ReadAllText(_work["Digits.cs"]));
        Assert.Contains("lacks these characters: 中", Workspace.Panel("font", "inter", "--chars", "a中", "--out", _work["No.cs"]).Error);
    }

    [TestMethod]
    [DataRow("4E00-4E05")]
    [DataRow("D800-DFFF")]
    [DataRow("0-1F")]
    [DataRow("110000")]
    public void RangeWithNoCharacterIsRefused(string range)
    {
        foreach (string[] others in new string[][] { [], ["--range", "20-FF"] })
        {
            Outcome outcome = Workspace.Panel(["font", "inter", .. others, "--range", range, "--out", _work["No.cs"]]);
            Assert.AreNotEqual(0, outcome.ExitCode);
            Assert.Contains($"no character in the range {range}.", outcome.Error);
            Assert.IsFalse(File.Exists(_work["No.cs"]));
        }

        Assert.AreEqual(0, Workspace.Panel("font", "inter", "--range", "20-FF", "--out", _work["Some.cs"]).ExitCode);
    }

    [TestMethod]
    [DataRow("entry 3\npixel 1 1", "colour table")]
    [DataRow("gradient 1 1 #000000 1 1 #ffffff", "two different points")]
    public void ColourErrorsSuitDrawingFiles(string drawing, string problem)
    {
        string error = Workspace.Panel("draw", _work.Write("a.draw", drawing), "--out", _work["a.png"]).Error.Replace(_work.Folder, "", StringComparison.Ordinal);
        Assert.Contains(problem, error);
        Assert.DoesNotContain("0x", error);
    }

    private string Save(string name, int width, int height, Func<int, int, Rgba32> colorAt)
    {
        using Image<Rgba32> image = Image.LoadPixelData<Rgba32>([.. Enumerable.Range(0, width * height).Select(i => colorAt(i % width, i / width))], width, height);
        image.Save(_work[name]);
        return _work[name];
    }

    private int[] Draw(string drawing) => _work.Picture("draw", _work.Write("a.draw", drawing));

    private void Refused(string drawing, string cause)
    {
        Outcome outcome = Workspace.Panel("draw", _work.Write("a.draw", drawing), "--out", _work["out.png"]);
        Assert.AreEqual(2, outcome.ExitCode, drawing);
        Assert.StartsWith($"{_work["a.draw"]}:1: ", outcome.Error);
        Assert.Contains(cause, outcome.Error);
    }
}
