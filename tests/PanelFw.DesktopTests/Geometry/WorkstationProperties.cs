using CsCheck;
using PanelFw.Display;
using PanelFw.Geometry;
using PanelFw.Raster;

namespace PanelFw.DesktopTests;

[TestClass]
public class WorkstationProperties
{
    private static readonly Gen<int[]> s_areas = Seeded.Uniform(0, Workstation.Unit).Array[4].Where(w => w[0] + 100 < w[2] && w[1] + 100 < w[3]);

    [TestMethod]
    public void WorldGoesThroughBothWindowsAndIsClippedToBoth() => Gen.Select(s_areas, s_areas, Seeded.Uniform(2, 40).Array[4], Seeded.Uniform(0, 500)).Check(1000, v =>
    {
        (int[] area, int[] window, int[] viewport, int world) = v;
        View view = new View(0, 0, 500, 500).Show(area[0], area[1], area[2] - area[0] + 1, area[3] - area[1] + 1);
        Canvas canvas = new(new FrameBuffer(80, 80));
        double Pixel(double value, int axis) => viewport[axis] + ((value - window[axis]) * (viewport[axis + 2] - 1) / (window[axis + 2] - window[axis]));
        new Workstation(canvas).SetWindow(window[0], window[1], window[2], window[3]).SetViewport(viewport[0], viewport[1], viewport[2], viewport[3], false).Draw(station =>
        {
            station.Enter(view);
            Assert.AreEqual(Pixel(double.Lerp(area[0], area[2], world / 500.0), 0), canvas.Transform.MapX(world, world), 0.501);
            Assert.AreEqual(Pixel(double.Lerp(area[3], area[1], world / 500.0), 1), canvas.Transform.MapY(world, world), 0.501);
            int left = Math.Max(area[0], window[0]), top = Math.Max(area[1], window[1]), right = Math.Min(area[2], window[2]), bottom = Math.Min(area[3], window[3]);
            if (left > right || top > bottom)
            {
                Assert.AreEqual(0, canvas.ClipWidth * canvas.ClipHeight);
                return;
            }

            Assert.AreEqual(Pixel(left, 0), canvas.ClipX, 0.501);
            Assert.AreEqual(Pixel(top, 1), canvas.ClipY, 0.501);
            Assert.AreEqual(Pixel(right, 0), canvas.ClipX + canvas.ClipWidth - 1, 0.501);
            Assert.AreEqual(Pixel(bottom, 1), canvas.ClipY + canvas.ClipHeight - 1, 0.501);
        });
        Assert.IsTrue(canvas.Transform.IsIdentity && canvas.ClipWidth == 80);
    });
}
