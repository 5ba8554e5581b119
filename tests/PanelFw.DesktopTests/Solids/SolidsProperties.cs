using System.Numerics;
using PanelFw.Samples;
using PanelFw.Solids;

namespace PanelFw.DesktopTests;

[TestClass]
public class SolidsProperties
{
    private static readonly Frames s_frames = new(96, 72);

    [TestMethod, Slow]
    [DataRow(Visibility.ScanLine)]
    [DataRow(Visibility.DepthBuffer)]
    [DataRow(Visibility.ABuffer)]
    public void SeededScenesAgreeWithARayCaster(Visibility visibility)
    {
        int solid = 0;
        for (int seed = 0; seed < 60; seed++)
        {
            (World world, RayCaster rays) = Scene(seed, visibility);
            int[] drawn = s_frames.Whole(world.Draw);
            for (int at = 0; at < drawn.Length; at++)
            {
                if (rays.Pixel(at % 96, at / 96) is { } expected)
                {
                    Vector3 error = Vector3.Abs(expected - new Vector3(drawn[at] >> 16, (drawn[at] >> 8) & 255, drawn[at] & 255));
                    Assert.IsLessThan(visibility == Visibility.ABuffer ? 16 : 10, MathF.Max(error.X, MathF.Max(error.Y, error.Z)), $"Seed {seed}, pixel {at % 96},{at / 96}: {drawn[at]:X6}, not {expected}");
                    solid += expected == Vector3.Zero ? 0 : 1;
                }
            }
        }

        Assert.IsGreaterThan(50_000, solid);
    }

    [TestMethod]
    public void StripsAndClipsOnlyRemovePixels()
    {
        for (int seed = 0; seed < 120; seed++)
        {
            Random random = new(seed);
            World world = Scene(seed, (Visibility)(seed % 3)).World;
            (world.Look, world.DepthCue, world.Explode) = ((Look)random.Next(4), 50, random.Next(2) * 30);
            world.Transform.Reset().Rotate(Axis.X, seed * 7);
            world.Add(SolidsPage.Ring(6, 4, 60, 25));
            s_frames.Agree(s_frames.Whole(world.Draw), world.Draw, random.Next(1, 20), (random.Next(40), random.Next(30), random.Next(70), random.Next(60)));
        }
    }

    [TestMethod]
    public void TranslucentCanvasShowsOnlyTheNearestFaces()
    {
        for (int seed = 0; seed < 40; seed++)
        {
            World world = Scene(seed, (Visibility)(seed % 2)).World;
            int[] opaque = s_frames.Whole(world.Draw);
            int[] expected = s_frames.Whole(canvas =>
            {
                canvas.Opacity = 50;
                for (int at = 0; at < opaque.Length; at++)
                {
                    canvas.Color = opaque[at];
                    canvas.FillRectangle(at % 96, at / 96, 1, 1);
                }
            });
            s_frames.Agree(expected, canvas =>
            {
                canvas.Opacity = 50;
                world.Draw(canvas);
            }, 1 + (seed % 9), (10, 7, 60, 50));
        }
    }

    [TestMethod]
    public void LabelStaysWithItsSolidOnATransformedCanvas()
    {
        World world = new(new Camera(48, 36), 6);
        world.Add(Mesh.Box(30, 30, 30));
        world.AddLabel(20, 20, 0, ['A']);
        foreach (Raster.Font font in new[] { Raster.Font.Small, Raster.Font.Stroke })
        {
            int[] Drawn(int shift, int degrees) => s_frames.Whole(canvas =>
            {
                canvas.Font = font;
                (int X, int Y) before = (canvas.Transform.Translate(shift, shift).Rotate(degrees).MapX(5, 7), canvas.Transform.MapY(5, 7));
                world.Draw(canvas);
                Assert.AreEqual(before, (canvas.Transform.MapX(5, 7), canvas.Transform.MapY(5, 7)));
            });
            Assert.Contains(0xFFFFFF, Drawn(0, 0));
            s_frames.Same(Drawn(0, 0), Drawn(9, 0));
            s_frames.Same(Drawn(0, 0), Drawn(-4, 30));
        }
    }

    // The depth buffer knows nothing of the order of spans, and so checks every short cut that the scan line takes by it.
    [TestMethod]
    public void ScanLineAndDepthBufferAgreeOnMeshesOfManyLayers()
    {
        Frames frames = new(160, 120);
        Mesh[] meshes = [SolidsPage.Ring(20, 10, 70, 30), Mesh.Lathe(9, 0, -60, 70, -60, 15, -30, 70, 0, 15, 30, 70, 60, 0, 60), Mesh.Box(150, 20, 90)];
        for (int seed = 0; seed < 150; seed++)
        {
            Random random = new(seed);
            World world = new(new Camera(random.Next(160), random.Next(120)) { FocalLength = random.Next(100, 400) }, 600);
            for (int solids = 1 + (seed % 3); solids > 0; solids--)
            {
                world.Transform.Reset().Rotate(Axis.Z, random.Next(360)).Rotate(Axis.X, random.Next(360)).Scale(random.Next(4) == 0 ? -1 : 1, 1, 1);
                world.Color = random.Next(1 << 24);
                world.Add(meshes[random.Next(meshes.Length)]);
            }

            world.Visibility = Visibility.DepthBuffer;
            int[] expected = frames.Whole(world.Draw);
            world.Visibility = Visibility.ScanLine;
            frames.Agree(expected, world.Draw, random.Next(1, 30), (random.Next(80), random.Next(60), random.Next(120), random.Next(90)));
        }
    }

    // Triangles and quadrilaterals have a short way of their own. Repeating a corner until there are five takes the long one.
    [TestMethod]
    public void SmallFacesLookAsAnyPolygonDoes()
    {
        int[] vertices = [-50, -30, -50, 50, -30, -50, 50, -30, 50, -50, -30, 50, 0, 60, 0];
        int[][] faces = [[0, 1, 2, 3], [1, 0, 4], [2, 1, 4], [3, 2, 4], [0, 3, 4]];
        Mesh Pyramid(Func<int[], int[]> corners) => new([5, .. vertices.Concat(faces.Select(corners).SelectMany(face => face.Prepend(face.Length))).Select(word => (short)word)]);
        for (int degrees = 1; degrees < 360; degrees += 7)
        {
            int[] Drawn(Mesh mesh)
            {
                World world = new(new Camera(48, 36) { FocalLength = 140 }, 6) { Color = 0xFFA030 };
                world.AddPolygon([-90, -90, -20, 90, -90, 20, 0, 90, 0]);
                world.Transform.Rotate(Axis.X, degrees).Rotate(Axis.Y, 3 * degrees).Scale(degrees % 2 == 0 ? -1 : 1, 1, 1);
                world.Add(mesh);
                return s_frames.Whole(world.Draw);
            }

            s_frames.Same(Drawn(Pyramid(face => [.. face, .. Enumerable.Repeat(face[^1], 5 - face.Length)])), Drawn(Pyramid(face => face)), $"{degrees} degrees");
        }
    }

    [TestMethod]
    public void HugeFaceHidesOnlyWhatIsBehindIt()
    {
        Random random = new(3);
        for (int i = 0; i < 120; i++)
        {
            World world = new(new Camera(48, 36) { FocalLength = 4096, Near = 1 }, 2) { Visibility = (Visibility)(i % 3), Color = 0xFF0000 };
            world.Camera.LookAt(0, 0, 16_000, 0, 0, 0);
            world.Light.Ambient = 100;

            // A slope through the origin, and a small triangle that is well before it or well behind.
            (int a, int b, int z) = (random.Next(-4000, 4000), random.Next(-4000, 4000), i % 2 == 0 ? 100 : -100);
            world.AddPolygon([-9000, -9000, -a - b, 9000, -9000, a - b, 9000, 9000, a + b, -9000, 9000, b - a]);
            world.Color = 0x0000FF;
            world.AddPolygon([-20, -20, z, 20, -20, z, 0, 20, z]);
            Assert.AreEqual(z > 0 ? 0x0000FF : 0xFF0000, s_frames.Whole(world.Draw)[(36 * 96) + 48], $"Slope {i}");
        }
    }

    [TestMethod]
    public void CubeFromACornerHasNineEdgesInSight()
    {
        int Lit(Look look)
        {
            World world = new(new Camera(48, 36) { Perspective = false, FocalLength = 346 }, 20) { Look = look };
            world.Camera.LookAt(200, 200, 200, 0, 0, 0);
            world.Transform.Rotate(Axis.Y, 12);
            world.Add(Mesh.Box(40, 40, 40));
            return s_frames.Whole(world.Draw).Count(color => color != 0);
        }

        // The hidden three are one in each direction, so they are a quarter of the twelve; and dashes are half of them.
        Assert.AreEqual(0.75, (double)Lit(Look.HiddenOmitted) / Lit(Look.Wireframe), 0.02);
        Assert.AreEqual(0.875, (double)Lit(Look.HiddenDashed) / Lit(Look.Wireframe), 0.03);
    }

    [TestMethod]
    public void ExplodedFacesMoveOutAndFarLinesFade()
    {
        World world = new(new Camera(48, 36) { Perspective = false }, 30) { Look = Look.Wireframe, Explode = 100, DepthCue = 100 };
        world.Add(Mesh.Box(20, 20, 20));
        int[] drawn = s_frames.Whole(world.Draw);
        Assert.AreEqual("28 38 58 68", string.Join(' ', Enumerable.Range(0, 96).Where(x => drawn[(36 * 96) + x] != 0)));

        world.Clear();
        world.AddPolyline([-40, 0, 50, 40, 0, -50]);
        int[] greens = [.. s_frames.Whole(world.Draw).Skip((36 * 96) + 8).Take(80).Select(color => (color >> 8) & 255)];
        Assert.IsTrue(greens[0] > 235 && greens[^1] < 20 && greens.SequenceEqual(greens.OrderDescending()));
    }

    [TestMethod]
    public void InverseUndoesAnyTransform()
    {
        Random random = new(5);
        for (int i = 0; i < 300; i++)
        {
            Transform3D transform = new Transform3D().Translate(random.Next(-500, 500), 7, random.Next(500)).RotateAbout(9, 8, 7, random.Next(-9, 9), 3, random.Next(9), random.Next(360))
                .Scale(random.Next(1, 40), -random.Next(1, 40), 10, 10).Shear(Axis.Y, Axis.X, random.Next(-9, 9), 10);
            Transform3D both = new Transform3D().CopyFrom(transform).Invert().Compose(transform);
            Assert.IsTrue(Enumerable.Range(0, 12).All(at => Math.Abs(both[at / 4, at % 4] - (at % 5 == 0 ? Transform3D.One : 0)) < 64), $"Transform {i}");
        }
    }

    /// <summary>Boxes and triangles that cut through each other, from a camera that is sometimes among them, built for the firmware and for rays.</summary>
    private static (World World, RayCaster Rays) Scene(int seed, Visibility visibility)
    {
        Random random = new(seed);
        int Any(int reach) => random.Next(-reach, reach + 1);
        (int x, int y, int z) = (Any(150), Any(150), random.Next(seed % 4 == 0 ? 30 : 150, 300));
        Camera camera = new(48, 36) { Perspective = seed % 3 != 1, FocalLength = random.Next(60, 160), Near = random.Next(10, 90), EyeOffset = seed % 5 == 0 ? 12 : 0 };
        camera.LookAt(x, y, z, 0, 0, 0);
        World world = new(camera, 400) { Visibility = visibility };
        RayCaster rays = new(camera, new(x, y, z));
        for (int solids = random.Next(1, 6); solids > 0; solids--)
        {
            (int tx, int ty, int tz, int angle, int mirror) = (Any(60), Any(60), Any(60), Any(180), random.Next(4) == 0 ? -1 : 1);
            (int ax, int ay, int az, int w, int h, int d) = (Any(9), Any(9), 1, 2 * random.Next(10, 60), 2 * random.Next(10, 60), 2 * random.Next(10, 60));
            world.Transform.Reset().Translate(tx, ty, tz).RotateAbout(0, 0, 0, ax, ay, az, angle).Scale(mirror, 1, 1);
            Matrix4x4 place = Matrix4x4.CreateScale(mirror, 1, 1) * Matrix4x4.CreateFromAxisAngle(Vector3.Normalize(new(ax, ay, az)), float.DegreesToRadians(angle)) * Matrix4x4.CreateTranslation(tx, ty, tz);
            (world.Color, world.Opacity) = (random.Next(1 << 24), visibility == Visibility.ABuffer && random.Next(3) == 0 ? 50 : 100);
            bool cut = random.Next(5) == 0;
            world.Cut(cut ? 1 : 0, 0, cut ? 2 : 0, 10);
            Surface surface = new(world.Color, world.Opacity / 100f, cut ? new Plane(Vector3.Normalize(new(1, 0, 2)), -10) : null);
            if (random.Next(3) == 0)
            {
                int[] points = [.. Enumerable.Range(0, 9).Select(_ => Any(120))];
                world.AddPolygon(points);
                rays.AddTriangle([.. points.Chunk(3).Select(p => Vector3.Transform(new(p[0], p[1], p[2]), place))], surface);
            }
            else
            {
                world.Add(Mesh.Box(w, h, d));
                rays.AddBox(new Vector3(w, h, d) / 2, place, surface);
            }
        }

        return (world, rays);
    }
}
