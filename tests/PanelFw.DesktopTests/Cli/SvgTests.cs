using System.IO.Compression;
using System.Text;
using PanelFw.VirtualBoard;

namespace PanelFw.DesktopTests;

[TestClass]
public class SvgTests
{
    private const string Red = """<rect width="100%" height="100%" fill="red"/>""";

    internal static string Document(string content, string attributes = "width='40' height='20'") =>
        $"""<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" {attributes}>{content}</svg>""";

    internal static DecodedPicture Draw(string svg, int width = 0, int height = 0) => PictureConverter.Pixels("a.svg", Encoding.UTF8.GetBytes(svg), new(width, height));

    internal static byte[] Packed(string svg)
    {
        using MemoryStream file = new();
        using (GZipStream packed = new(file, CompressionMode.Compress))
        {
            packed.Write(Encoding.UTF8.GetBytes(svg));
        }

        return file.ToArray();
    }

    // CSS has 96 pixels to the inch.
    [TestMethod]
    [DataRow("width='30' height='10px'", 0, 30, 10)]
    [DataRow("width='1in' height='36pt'", 0, 96, 48)]
    [DataRow("width='2.54cm' height='10mm'", 0, 96, 38)]
    [DataRow("width='2em' height='1pc'", 0, 32, 16)]
    [DataRow("viewBox='0 0 50 25'", 0, 50, 25)]
    [DataRow("width='100%' height='100%' viewBox='0,0,50,25'", 0, 50, 25)]
    [DataRow("width='10' viewBox='0 0 50 25'", 0, 10, 5)]
    [DataRow("height='10' viewBox='0 0 50 25'", 0, 20, 10)]
    [DataRow("viewBox='0 0 1.4 0.6'", 100, 100, 43)]
    [DataRow("width='90000' height='30000'", 30, 30, 10)]
    public void SizeComesFromTheSidesOrTheViewBox(string attributes, int asked, int width, int height)
    {
        DecodedPicture picture = Draw(Document(Red, attributes), asked);
        Assert.AreEqual((width, height), (picture.Width, picture.Height));
        Is(picture, (_, _) => 0xFF0000FF);
    }

    // A level line's box has no height, so only a paint that knows its units to be the user's can be drawn on it.
    [TestMethod]
    [DataRow("<linearGradient id='p' xlink:href='#linear'/>")]
    [DataRow("<linearGradient id='p' href='#next'/><linearGradient id='next' href='#linear'/>")]
    [DataRow("<radialGradient id='p' xlink:href='#linear' r='50'/>")]
    [DataRow("<linearGradient id='p' href='#loop'/><linearGradient id='loop' href='#p' gradientUnits='userSpaceOnUse'><stop stop-color='red'/></linearGradient>")]
    [DataRow("<pattern id='p' xlink:href='#tiles'/>")]
    public void PaintTakesWhatItLacksThroughItsLink(string paint) => Is(
        Draw(Document($"""
            <linearGradient id='linear' gradientUnits='userSpaceOnUse' x2='40'><stop stop-color='red'/><stop offset='1' stop-color='red'/></linearGradient>
            <pattern id='tiles' patternUnits='userSpaceOnUse' width='4' height='4'><rect width='4' height='4' fill='red'/></pattern>
            {paint}<path d='M0 5h40M0 5' stroke='url(#p)' stroke-width='10'/><path d='M5 10v10' stroke='url(#p)' stroke-width='10'/>
            """)),
        (x, y) => y < 10 || x < 10 ? 0xFF0000FF : 0);

    [TestMethod]
    public void ViewBoxOfAnotherShapeIsCentred() =>
        Is(Draw(Document(Red, "width='40' height='20' viewBox='0 0 1 1'")), (x, _) => x is >= 10 and < 30 ? 0xFF0000FF : 0);

    [TestMethod]
    [DataRow(400, 200)]
    [DataRow(40, 100)]
    public void EdgesStaySharpAtAnySize(int width, int height) =>
        Is(Draw(Document("<rect x='1' width='1' height='1' fill='blue'/>", "width='4' height='2'"), width, height), (x, y) => x * 4 / width == 1 && y < height / 2 ? 0x0000FFFFu : 0);

    [TestMethod]
    [DataRow("<rect width='40' height='20' fill='currentColor'/>", 0x000000FFu)]
    [DataRow("<g color='lime'><rect width='40' height='20' fill='currentColor'/></g>", 0x00FF00FFu)]
    [DataRow("<style>g > .a { fill: #00f }</style><g><rect class='a' width='40' height='20' fill='red'/></g>", 0x0000FFFFu)]
    [DataRow("<rect width='40' height='20' fill='red' opacity='0.2'/>", 0xFF000033u)]
    [DataRow("<rect id='a' width='40' height='20' fill='lime'/><script>document.getElementById('a').setAttribute('fill', 'red')</script>", 0x00FF00FFu)]
    public void FillIsAsTheStylesSay(string content, uint rgba) => Is(Draw(Document(content)), (_, _) => rgba);

    [TestMethod]
    public void GradientIsClipped() => Is(
        Draw(Document("""
            <linearGradient id="g"><stop stop-color="black"/><stop offset="1" stop-color="red"/></linearGradient>
            <clipPath id="c"><rect width="40" height="5"/></clipPath>
            <rect width="40" height="20" fill="url(#g)" clip-path="url('#c')"/>
            """)),
        (x, y) => y < 5 ? ((uint)Math.Round(255 * (x + 0.5) / 40) << 24) | 0xFF : 0,
        tolerance: 2);

    [TestMethod]
    public void AnyEncodingAndPrologIsRead()
    {
        static string Illustrator(string encoding) => $"""
            <?xml version="1.0" encoding="{encoding}"?>
            <!-- Générateur -->
            <!DOCTYPE svg PUBLIC "-//W3C//DTD SVG 1.1//EN" "svg11.dtd" [
              <!ENTITY ns_svg "http://www.w3.org/2000/svg">
              <!ENTITY st0 "fill:#FF0000;">
            ]>
            <svg xmlns="&ns_svg;" width="4" height="4"><switch>
              <foreignObject requiredExtensions="urn:illustrator" width="1" height="1"><pgfRef xmlns="urn:illustrator"/></foreignObject>
              <rect width="4" height="4" style="&st0;"/>
            </switch></svg>
            """;
        static byte[] Marked(Encoding encoding, string name) => [.. encoding.Preamble, .. encoding.GetBytes(Illustrator(name))];
        byte[][] files =
        [
            Marked(Encoding.UTF8, "utf-8"), Marked(Encoding.Unicode, "utf-16"), Marked(Encoding.BigEndianUnicode, "utf-8"), Marked(Encoding.Latin1, "windows-1252"),
            Packed(Illustrator("utf-8")), Encoding.UTF8.GetBytes($"\n <svg viewBox='0 0 4 4'>{Red}</svg>"),
        ];
        foreach (byte[] file in files)
        {
            Is(PictureConverter.Pixels("a", file, new()), (_, _) => 0xFF0000FF);
        }
    }

    // Inter's capitals are 1490 units of 2048 high.
    [TestMethod]
    [DataRow("")]
    [DataRow("font-family='No Such Face'")]
    [DataRow("font-family='No Such Face, sans-serif' font-weight='bold'")]
    public void TextFallsBackOnInter(string font)
    {
        DecodedPicture picture = Draw(Document($"<text x='5' y='50' font-size='44' {font}>H</text>", "width='60' height='60'"));
        int[] rows = [.. picture.Rgba.Chunk(4).Index().Where(pixel => pixel.Item[3] > 127).Select(pixel => pixel.Index / 60)];
        Assert.AreEqual((50 - 32, 49), (rows.Min(), rows.Max()));
    }

    [TestMethod]
    public void EmbeddedFontIsUsed()
    {
        static int Ink(string style) => Draw(Document($"<style>{style}</style><text y='18' font-size='20' font-family='Own'>HH</text>")).Rgba.Sum(part => part);
        Assert.IsGreaterThan(1.3 * Ink(""), Ink($"@font-face {{ font-family: Own; src: url(data:font/ttf;base64,{Convert.ToBase64String(Inter.Find("inter-bold"))}) }}"));
    }

    [TestMethod]
    public void EmbeddedPicturesAreDrawnWhateverTheirType()
    {
        string png = Convert.ToBase64String(Png.Encode(new Picture(2, 1, (_, _) => 0xFF0000)));
        foreach (string data in new[] { $"image/png;base64,{png}", $";base64,{png}", $"image/svg+xml,{Uri.EscapeDataString(Document(Red))}" })
        {
            Is(Draw(Document($"<image width='40' height='20' xlink:href='data:{data}'/>")), (_, _) => 0xFF0000FF);
        }
    }

    [TestMethod]
    public void EmbeddedStripesShrinkToGrey()
    {
        string png = Convert.ToBase64String(Png.Encode(new Picture(502, 251, (x, _) => x % 2 * 0xFFFFFF)));
        Is(Draw(Document($"<image width='40' height='20' href='data:image/png;base64,{png}'/>")), (_, _) => 0x808080FF, tolerance: 4);
    }

    [TestMethod]
    public void SvgServesWhereverAPictureDoes()
    {
        using Workspace work = new();
        Frames screen = new(320, 240);
        string file = work.Write("a.svg", Document(Red));
        Assert.AreEqual(0, Workspace.Panel("image", file, "--height", "1", "--out", work["Dot.cs"]).ExitCode);
        Assert.Contains("0xB101, 0x0002, 0x0001, 0x00F8, 0x00F8,", File.ReadAllText(work["Dot.cs"]));
        screen.Same(screen.Of((x, y) => x < 80 && y < 40 ? 0xFF0000 : 0), work.Picture("draw", work.Write("a.draw", "image 0 0 \"a.svg\" 80 0")));
        screen.Same(screen.Of((_, _) => 0xFF0000), work.Picture("draw", work.Write("a.draw", "tile 0 0 \"a.svg\"\nfillrect 0 0 320 240")));

        work.Write("kiosk.json", """{ "pictures": [{ "id": "red", "file": "a.svg", "width": 320, "height": 240 }], "pages": [{ "id": "home", "background": "red" }] }""");
        Outcome rendered = Workspace.Panel("render", work.Folder, "--out", work["pages"]);
        Assert.AreEqual(0, rendered.ExitCode, rendered.Error);
        screen.Same(screen.Of((_, _) => 0xFF0000), Workspace.ReadPng(work["pages/home.png"]));
    }

    [TestMethod]
    public void SameContentAndSizeIsDrawnOnce()
    {
        Assert.AreSame(Draw(Document(Red), 6), Draw(Document(Red), 6));
        Assert.AreEqual(8, Draw(Document(Red), 8).Width);
    }

    private static void Is(DecodedPicture picture, Func<int, int, uint> rgbaAt, int tolerance = 0)
    {
        foreach ((int index, byte part) in picture.Rgba.Index())
        {
            (int y, int x) = Math.DivRem(index / 4, picture.Width);
            Assert.AreEqual((byte)(rgbaAt(x, y) >> (24 - (index % 4 * 8))), part, tolerance, $"{"RGBA"[index % 4]} at {x}, {y}");
        }
    }
}
