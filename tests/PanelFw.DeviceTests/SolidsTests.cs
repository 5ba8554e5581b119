using PanelFw.Display;
using PanelFw.Raster;
using PanelFw.Solids;

namespace PanelFw.DeviceTests;

[TestClass]
public class SolidsTests
{
    [TestMethod]
    public void TransformsMovePointsAsGeometrySays()
    {
        Assert.AreEqual("-20,10,30", Map(new Transform3D().Rotate(Axis.Z, 90)));
        Assert.AreEqual("30,10,20", Map(new Transform3D().RotateAbout(5, 5, 5, 1, 1, 1, 120)));
        Assert.AreEqual("19,20,12", Map(new Transform3D().ScaleAbout(1, 20, -6, 4, 7, 1, 2)));
        Assert.AreEqual("20,10,30", Map(new Transform3D().Reflect(0, 0, 0, 1, -1, 0)));
        Assert.AreEqual("25,20,30", Map(new Transform3D().Shear(Axis.X, Axis.Z, 1, 2)));
        Assert.AreEqual("21,42,63", Map(new Transform3D().Translate(1, 2, 3).Compose(new Transform3D().Scale(2, 2, 2))));
        Assert.AreEqual("3,6,9", Map(new Transform3D().Translate(1, 2, 3).Scale(3, 3, 3).Invert()));
        Expect.Error("no inverse", () => new Transform3D().Scale(1, 0, 1).Invert());
        Expect.Error("256 times", () => new Transform3D().Scale(200, 1, 1).Scale(2, 1, 1));
    }

    [TestMethod]
    public void FacesThatCutThroughEachOtherMeetWhereTheyAreLevel()
    {
        for (Visibility way = Visibility.ScanLine; way != Visibility.ABuffer; way++)
        {
            World world = Flat();
            world.Visibility = way;
            world.Color = Colors.Red;
            world.AddPolygon([0, 0, 7, 0, -2, 7, 8, -2, -9, 8, 0, -9]);
            world.Color = Colors.Blue;
            world.AddPolygon([1, -1, 0, 1, -3, 0, 7, -3, 0, 7, -1, 0]);
            Picture.Of(world.Draw).Is("RRRRRRRR", "RRRRBBBR", ".BBBBBB.");
        }
    }

    [TestMethod]
    public void ABufferSmoothsTheEdgesOfAFace()
    {
        World world = Flat();
        world.Visibility = Visibility.ABuffer;
        world.AddPolygon([1, -1, 0, 1, -3, 0, 4, -3, 0, 4, -1, 0]);
        Picture.Of(world.Draw).Is(".....", ".++++", ".+##+", ".++++");
    }

    [TestMethod]
    public void LineBehindAFaceIsLeftOutOrDashed()
    {
        for (Look look = Look.HiddenOmitted; look <= Look.HiddenDashed; look++)
        {
            World world = Flat();
            world.Color = Colors.Green;
            world.AddPolygon([2, 0, 50, 2, -2, 50, 14, -2, 50, 14, 0, 50]);
            world.Color = Colors.White;
            world.Look = look;
            world.AddPolyline([0, -1, 0, 15, -1, 0]);
            world.AddPoint(3, 0, 60);
            Picture.Of(world.Draw).Is("..G#GGGGGGGGGG..", look == Look.HiddenDashed ? "####GGGG####GG##" : "##GGGGGGGGGGGG##");
        }
    }

    [TestMethod]
    public void BoxShowsOnlyItsFrontAndTheNearPlaneCutsIt()
    {
        World world = Flat();
        world.Transform.Translate(3, -2, 0);
        world.Add(Mesh.Box(4, 2, 20));
        Picture.Of(world.Draw).Is(".....", ".####", ".####");
        world.Camera.Near = 295;
        world.Clear();
        world.Transform.Translate(3, -2, 0);
        world.Add(Mesh.Box(4, 2, 20));
        Picture.Of(world.Draw).Is(".....", ".....", ".....");
    }

    [TestMethod]
    public void SpoolThatHidesPartsOfItselfIsTheSameByScanLineAndDepthBuffer()
    {
        Mesh spool = Mesh.Lathe(7, 0, -16, 22, -16, 6, -6, 6, 6, 22, 16, 0, 16);
        World world = new(new Camera(14, 16), spool.Faces);
        world.Transform.Rotate(Axis.Z, 70).Rotate(Axis.X, 40);
        world.Add(spool);
        FrameBuffer scanned = new(40, 36), buffered = new(40, 36);
        world.Draw(new Canvas(scanned));
        world.Visibility = Visibility.DepthBuffer;
        world.Draw(new Canvas(buffered));
        int sum = 0, unlike = 0;
        for (int at = 0; at < scanned.Pixels.Length; at++)
        {
            sum = ((31 * sum) + scanned.Pixels[at]) % 1_000_003;
            unlike += scanned.Pixels[at] == buffered.Pixels[at] ? 0 : 1;
        }

        Assert.AreEqual(0, unlike);

        // The runtimes must agree on the arithmetic too.
        Assert.AreEqual(759_944, sum);
    }

    [TestMethod]
    public void MistakesAreNamed()
    {
        Expect.Error("damaged", () => _ = new Mesh([1, 0, 0, 0, 3, 0, 0, 1]));
        Expect.Error("up direction", () => new Camera(0, 0).LookAt(0, 9, 0, 0, 0, 0));
        World world = Flat();
        world.Look = Look.Wireframe;
        Expect.Error("more than 4", () => world.Add(Mesh.Box(9, 9, 9)));
    }

    /// <summary>A unit is a pixel, x and -y are the screen's, and colours are as given.</summary>
    private static World Flat()
    {
        World world = new(new Camera(0, 0) { Perspective = false }, 4);
        world.Light.Ambient = 100;
        return world;
    }

    private static string Map(Transform3D transform) => transform.Map(Axis.X, 10, 20, 30) + "," + transform.Map(Axis.Y, 10, 20, 30) + "," + transform.Map(Axis.Z, 10, 20, 30);
}
