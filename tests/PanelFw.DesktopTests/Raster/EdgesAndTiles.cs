using CsCheck;
using PanelFw.Display;
using PanelFw.Raster;

namespace PanelFw.DesktopTests;

/// <summary>An edge is the shape's outline over its fill, and a stretched tile is the plain one looked up by its rule.</summary>
[TestClass]
public class EdgesAndTiles
{
    private const string Triangle = "opacity 50; edge #00ff00 2; fillpolygon 2 2 30 5 9 30";

    private static readonly Frames s_screen = new(48, 40);

    private static readonly Gen<string> s_shape = Gen.Select(
        Gen.OneOf("identity", "identity", "rotate 25 24 20", "scale 1.5 0.8 24 20"),
        Gen.OneOf(
            "fillrect 8 6 30 22", "fillroundrect 8 6 30 22 7", "fillcircle 24 20 14", "fillellipse 24 20 19 9", "fillpie 24 20 16 20 250",
            "fillring 24 20 7 16", "fillring 24 20 7 16 200 -130", "fillpolygon 4 4 44 9 9 36 30 2", "fillshape 3 3 44 3 20 37 / 15 5 30 5 22 20"),
        (transform, shape) => $"{transform}; {shape}");

    private static readonly Gen<string> s_inside = Gen.OneOf("fill solid", "hatch cross 4", "gradient 0 0 #ff0000 40 30 #0000ff");

    [TestMethod]
    public void AnEdgeIsTheOutlineOverTheFill() => Gen.Select(s_shape, s_inside, Gen.Int[1, 5], Gen.OneOf("solid", "dashed", "dotted")).Check(400, v =>
    {
        (string shape, string inside, int width, string type) = v;
        string outline = $"fill hollow; color #00ff00; width {width}; dash {type.Replace("solid", "none", StringComparison.Ordinal)}";
        int[] apart = s_screen.Drawn($"save; {inside}; {shape}; restore; {outline}; {shape}; identity; use default; width 2; dash 3 1; line 0 39 47 39");
        int[] edged = s_screen.Drawn($"width 2; dash 3 1; {inside}; edge #00ff00 {width} {type}; {shape}; identity; line 0 39 47 39");

        // A slice's fill follows its traced outline when it has an edge, so only the edges are the same.
        bool isSlice = shape.Contains("pie", StringComparison.Ordinal) || shape.Contains("ring", StringComparison.Ordinal);
        int[] Compared(int[] colors) => [.. colors.Select(color => isSlice && color != Colors.Green ? 0 : color)];
        s_screen.Same(Compared(apart), Compared(edged));
    });

    [TestMethod]
    public void ATranslucentShapeBlendsEachPixelOnce() => Gen.Select(s_shape, s_inside, Gen.Int[1, 5]).Check(300, v =>
    {
        string drawing = $"{v.Item2}; edge #00ff00 {v.Item3}; {v.Item1}";
        int[] opaque = s_screen.Drawn(drawing);
        s_screen.Same(
            s_screen.Whole(canvas =>
            {
                canvas.Opacity = 50;
                foreach ((int at, int color) in opaque.Index())
                {
                    canvas.Color = color;
                    canvas.SetPixel(at % 48, at / 48);
                }
            }),
            s_screen.Drawn($"opacity 50; {drawing}"));
    });

    [TestMethod]
    public void AThinEdgeKeepsTheFillFromTheGround() => s_shape.Check(200, shape =>
    {
        int[] drawn = s_screen.Drawn($"edge #00ff00 1; {shape}");
        bool Meet(int one, int other) => (drawn[one] ^ drawn[other]) == Colors.White;
        Assert.IsFalse(Enumerable.Range(0, drawn.Length - 48).Any(at => (at % 48 != 47 && Meet(at, at + 1)) || Meet(at, at + 48)));
    });

    // Red is the inside, green the edge, and blue what is under them.
    [TestMethod]
    public void ASmoothFillNeitherLeavesAGapNorShowsPastItsEdge() => s_shape.Check(200, shape =>
    {
        int[] inside = s_screen.Drawn($"antialias on; {shape}");
        int[] edged = s_screen.Drawn($"color #0000ff; clear; antialias on; color #ff0000; edge #00ff00 3; {shape}");
        Assert.IsFalse(edged.Any(color => color >> 16 > 8 && (color & 255) > 8), "A pixel has both the inside and the ground.");
        Assert.IsFalse(edged.Index().Any(pixel => inside[pixel.Index] == Colors.White && (pixel.Item & 255) > 64), "The ground shows inside.");
    });

    [TestMethod]
    public void AnEdgeCanStandAloneBeReplacedAndBeRemoved()
    {
        s_screen.Same(
            s_screen.Drawn("color #00ff00; circle 9 9 7"),
            s_screen.Drawn("fill hollow; width 5; edge #ff0000 3; edge #00ff00 1; fillcircle 9 9 7"));
        s_screen.Same(
            s_screen.Drawn("hatch rising 3; fillcircle 9 9 7"),
            s_screen.Drawn("hatch rising 3; edge #ff0000 3; edge none; fillcircle 9 9 7"));
        s_screen.Same(s_screen.Drawn("clear"), s_screen.Drawn("edge #ff0000 3; flood 1 1"));
    }

    [TestMethod]
    public void ARefusedShapeLeavesNothingBehind() => s_screen.Same(s_screen.Drawn(Triangle), s_screen.Whole(canvas =>
    {
        canvas.Opacity = 50;
        canvas.Fill = Fill.Edged(null, Colors.Entry(1));
        Assert.Throws<ArgumentException>(() => canvas.FillRectangle(0, 0, 9, 9));
        canvas.Fill = Fill.Edged(null, Colors.Green, 2);
        canvas.Transform.Scale(2, 2);
        Assert.Throws<ArgumentException>(() => canvas.FillPolygon([0, 0, 9, 0, 0, 30000]));
        canvas.Transform.Reset();
        canvas.FillPolygon([7, 7, 2, 2, 30, 5, 9, 30, 7, 7], 2, 3);
        Assert.AreEqual((1, Colors.White), (canvas.LineWidth, canvas.Color));
    }));

    [TestMethod]
    [DataRow("pattern", "\"##..#/.#.../#####\"", 5, 3, "none")]
    [DataRow("pattern", "\"##..#/.#.../#####\"", 5, 3, "#0000ff")]
    [DataRow("tile", "\"icon\"", 0, 0, "none")]
    [DataRow("tile", "\"photo\"", 0, 0, "none")]
    public void EachPixelOfATileTakesTheOneUnderItsCentre(string command, string source, int across, int down, string background)
    {
        if (command == "tile")
        {
            Bitmap picture = new DrawingProperties.TestAssets().GetPicture(source.Trim('"'), 0, 0, false);
            (across, down) = (picture.Width, picture.Height);
        }

        string ground = $"color #804020; clear; color #ffffff; background {background}";
        int[] plain = s_screen.Drawn($"{ground}; {command} 0 0 {source}; fillrect 0 0 48 40");
        Gen.Select(Seeded.Uniform(-70, 70).Array[2], Seeded.Uniform(1, 60).Array[2]).Check(150, v =>
        {
            (int[] origin, int[] size) = v;
            int Under(int place, int axis, int pixels) =>
                (int)((((place - origin[axis] + (100 * size[axis])) % size[axis]) + 0.5m) * pixels / size[axis]);
            s_screen.Same(
                s_screen.Of((x, y) => plain[(Under(y, 1, down) * 48) + Under(x, 0, across)]),
                s_screen.Drawn($"{ground}; {command} {origin[0]} {origin[1]} {source} {size[0]} {size[1]}; fillrect 0 0 17 40; fillrect 17 0 31 40"));
        });
    }
}
