using System.Text.RegularExpressions;
using CsCheck;
using PanelFw.Commands;
using PanelFw.Display;
using PanelFw.Raster;

namespace PanelFw.DesktopTests;

/// <summary>Random drawings in every attribute: strips, clips and pixel formats change nothing but what they must.</summary>
[TestClass]
public partial class DrawingProperties
{
    // P is a coordinate, S a size, R a radius, N a small number, A an angle and C a colour.
    private static readonly string[] s_settings =
    [
        "color C", "color C", "background C", "background none", "opacity 50", "opacity 100", "antialias on", "antialias off", "width N", "width 1",
        "cap round", "cap square", "join round", "join bevel", "dash N N", "dash 0 N N", "dash dotted", "dash none", "pen \"#../.##\"", "pen none", "rule nonzero",
        "fill solid", "fill hollow", "hatch diagonalcross 5", "pattern P P \"##./.#.\"", "tile P P \"icon\"", "gradient P P C 61 P C", "gradient 3 0 C 40 0 C",
        "markerstyle circle 9", "markerstyle asterisk 21", "font stroke", "font small", "font \"face\"", "font \"face\"", "textheight 23", "textheight 0", "textwidth 70",
        "spacing -1", "spacing 2", "effects bold underline", "effects italic", "effects outline shadow", "effects none", "path left", "path up", "path right", "up N -3", "up -1 N",
        "align center", "align right", "anchor half", "anchor base", "anchor bottom", "precision stroke",
        "edge C N", "edge C 1 dashed", "edge none", "pattern P P \"##./.#.\" N 11", "tile P P \"icon\" 30 N",
    ];

    private static readonly string[] s_shapes =
    [
        "pixel P P", "line P P P P", "polyline P P P P P P P P", "polygon P P P P P P", "fillpolygon P P P P P P P P", "fillshape P P P P P P / P P P P P P",
        "rect P P S S", "fillrect P P S S", "roundrect P P S S R", "fillroundrect P P S S R", "circle P P R", "fillcircle P P R", "ellipse P P R R", "fillellipse P P R R",
        "arc P P R A A", "fillpie P P R A A", "fillring P P N 19 A A", "bezier P P P P P P", "bezier P P P P P P P P", "marker P P",
        "text P P \"Åy, j\\nquick brown\"", "textbox P P S S \"to be or not to be\"", "image P P \"icon\"", "image P P \"photo\"",
    ];

    [TestMethod]
    public void StripsAndClipsOnlyRemovePixels() => Gen.Select(Drawings(ShapeProperties.Near), ShapeProperties.Cut).Check(5000, v =>
    {
        Scene scene = Parse(v.Item1);
        ShapeProperties.Small.Agree(ShapeProperties.Small.Whole(scene), scene, v.Item2.Rows, v.Item2.Clip);
    });

    // These two leave out what crosses the clip, so only strips can be compared.
    [TestMethod]
    public void StripsChangeNoPrecision() => Gen.Select(Drawings(ShapeProperties.Near), Gen.OneOf("string", "character")).Check(1500, v =>
    {
        Scene scene = Parse($"precision {v.Item2}\nup 2 -1\n{v.Item1}\ntext 20 12 \"to be\"");
        ShapeProperties.Small.Same(ShapeProperties.Small.Whole(scene), ShapeProperties.Small.InStrips(3, scene));
    });

    [TestMethod]
    public void TheSameAtExtremeCoordinates()
    {
        const int Cases = 500;
        int drawn = 0, showing = 0;
        Gen.Select(Drawings(ShapeProperties.Anywhere), ShapeProperties.Cut).Check(Cases, v =>
        {
            Scene scene = Parse(v.Item1);
            int[] whole;
            try
            {
                whole = ShapeProperties.Small.Whole(scene);
            }
            catch (ArgumentException refusal)
            {
                Assert.Contains("out of range", refusal.Message);
                return;
            }

            // What is drawn whole may not be refused in strips.
            ShapeProperties.Small.Agree(whole, scene, v.Item2.Rows, v.Item2.Clip);
            drawn++;
            showing += whole.Any(color => color != 0) ? 1 : 0;
        });
        Assert.IsGreaterThanOrEqualTo(Cases * 95 / 100, drawn, "Too many drawings were refused as out of range.");
        Assert.IsGreaterThanOrEqualTo(Cases / 5, showing, "Too few drawings left a pixel.");
    }

    [TestMethod]
    public void IndexedBufferHoldsWhatFrameWould() => Gen.Select(Drawings(ShapeProperties.Near), Gen.OneOf(1, 2, 4, 8)).Check(600, v =>
    {
        // In black and white, with nothing to blend.
        Scene scene = Parse(string.Join('\n', v.Item1.Split('\n').Where(line => !Blends().IsMatch(line))));
        IndexedBuffer buffer = new(48, 40, v.Item2);
        scene(new Canvas(buffer));
        ShapeProperties.Small.Same(ShapeProperties.Small.Whole(scene), ShapeProperties.Small.InStrips(7, canvas => canvas.Draw(buffer, 0, 0)));
    });

    [TestMethod]
    public void SeedFillsReachWhatSearchReaches() => Gen.Select(Gen.Int[20, 60], Seeded.Uniform(0, 99).Array[48 * 40], Gen.Int[0, 47], Gen.Int[0, 39], Gen.Bool, Gen.Bool).Check(300, v =>
    {
        (int density, int[] noise, int x, int y, bool eight, bool boundary) = v;
        int[] before = [.. noise.Select(n => n < density ? Colors.White : n > 92 ? Colors.Blue : 0)], after = [.. before];
        HashSet<(int, int)> seen = [];
        for (Stack<(int X, int Y)> open = new([(x, y)]); open.TryPop(out var p);)
        {
            if (p is { X: >= 0 and < 48, Y: >= 0 and < 40 } && (boundary ? before[(p.Y * 48) + p.X] != Colors.White : before[(p.Y * 48) + p.X] == before[(y * 48) + x]) && seen.Add(p))
            {
                after[(p.Y * 48) + p.X] = Colors.Blue;
                Enumerable.Range(0, 9).Where(i => eight || i % 2 == 1).ToList().ForEach(i => open.Push((p.X + (i % 3) - 1, p.Y + (i / 3) - 1)));
            }
        }

        ShapeProperties.Small.Same(after, ShapeProperties.Small.Whole(canvas =>
        {
            foreach ((int i, int color) in before.Index())
            {
                canvas.Color = color;
                canvas.SetPixel(i % 48, i / 48);
            }

            canvas.Color = Colors.Blue;
            Connectivity connectivity = eight ? Connectivity.Eight : Connectivity.Four;
            (boundary ? () => canvas.BoundaryFill(x, y, Colors.White, connectivity) : (Action)(() => canvas.FloodFill(x, y, connectivity)))();
        }));
    });

    [TestMethod]
    public void SpiralMazeOfWholeScreenFillsCompletely() => Assert.DoesNotContain(0, new Frames(320, 240).Whole(canvas =>
    {
        for (int i = 0; i < 120; i += 2)
        {
            canvas.DrawRectangle(i, i, 320 - (2 * i), 240 - (2 * i));
            canvas.Color = 0;
            canvas.SetPixel(i % 4 == 0 ? i : 319 - i, 120);
            canvas.Color = Colors.White;
        }

        canvas.FloodFill(1, 1);
    }));

    internal static Gen<string> Drawings(Gen<int> coordinate, params string[] moreSettings) =>
        Gen.Select(Gen.OneOf([.. s_settings, .. moreSettings]).Array[0, 7], Gen.OneOf(s_shapes), (settings, shape) => string.Join('\n', [.. settings, shape])).Array[1, 3]
            .Select(coordinate.Array[64], Gen.Int.Uniform.Array[64], (parts, places, bits) =>
            {
                int next = 0;
                return Placeholder().Replace(string.Join('\n', parts), match => (next++ % 64) is var i && (bits[i] & 0xFFFFFF) is var n ? match.Value switch
                {
                    "P" => $"{places[i]}",
                    "S" => $"{n % 50}",
                    "R" => $"{(Math.Abs(places[i]) > 60 ? n % 16384 : n % 30)}",
                    "N" => $"{1 + (n % 8)}",
                    "A" => $"{(n % 800) - 400}",
                    _ => $"#{n:x6}",
                } : "");
            });

    internal static Scene Parse(string drawing)
    {
        DisplayList list = new(new TestAssets());
        Array.ForEach(drawing.Split('\n'), line => list.Add(line));
        return list.Play;
    }

    [GeneratedRegex(@"\b[PSRNAC]\b")]
    private static partial Regex Placeholder();

    [GeneratedRegex("#[0-9a-f]{6}|opacity|antialias|face|icon|photo|outline")]
    private static partial Regex Blends();

    internal sealed class TestAssets : IAssets
    {
        private static readonly Font s_face = new(FontConverter.Convert("inter", "", 13, FontConverter.Ascii.Append(new('Å'))));
        private static readonly ushort[] s_icon = Convert("lemon.png"), s_photo = Convert("dusk.png");

        public Font GetFont(string name, int size) => s_face;

        public Bitmap GetPicture(string name, int width, int height, bool dither) => new([.. name == "icon" ? s_icon : s_photo]);

        private static ushort[] Convert(string name) => PictureConverter.Convert(Path.Combine(Sources.Root, "tools", "PanelFw.Cli", "Demos", name), new PictureRequest(21));
    }
}
