using CsCheck;
using PanelFw.Display;
using PanelFw.Geometry;
using PanelFw.Raster;

namespace PanelFw.DesktopTests;

[TestClass]
public class FocalEllipseProperties
{
    [TestMethod]
    [DataRow(3, 3)]
    [DataRow(5000, 5000)]
    [DataRow(8000, 2)]
    public void AxesAreThoseOfTheSumOfDistances(int across, int down) =>
        Gen.Select(Seeded.Uniform(-across, across).Array[3], Seeded.Uniform(-down, down).Array[3], Seeded.Uniform(0, 700)).Check(2000, v =>
        {
            (int[] x, int[] y, int extra) = v;
            double sum = double.Hypot(x[2] - x[0], y[2] - y[0]) + double.Hypot(x[2] - x[1], y[2] - y[1]);
            double between = double.Hypot(x[1] - x[0], y[1] - y[0]), slant = Math.Atan2(y[1] - y[0], x[1] - x[0]);
            void Compare(FocalEllipse ellipse, double majorAxis)
            {
                double a = majorAxis / 2, b = Math.Sqrt(Math.Max(0, (majorAxis * majorAxis) - (between * between))) / 2;
                Transform t = ellipse.FromCircle;
                int[] polygon = ellipse.ToPolygon(7);
                for (int i = 0; i < 7; i++)
                {
                    (double sin, double cos) = Math.SinCos(Math.Tau * i / 7);
                    double trueX = ((x[0] + x[1]) / 2.0) + (a * cos * Math.Cos(slant)) - (b * sin * Math.Sin(slant));
                    double trueY = ((y[0] + y[1]) / 2.0) + (a * cos * Math.Sin(slant)) + (b * sin * Math.Cos(slant));
                    Assert.AreEqual(trueX, ((FocalEllipse.Radius * ((t.XX * cos) + (t.XY * sin))) + t.X0) / Fixed.One, 0.01);
                    Assert.AreEqual(trueY, ((FocalEllipse.Radius * ((t.YX * cos) + (t.YY * sin))) + t.Y0) / Fixed.One, 0.01);
                    Assert.AreEqual(trueX, polygon[2 * i], 0.51);
                    Assert.AreEqual(trueY, polygon[(2 * i) + 1], 0.51);
                }
            }

            int length = (int)Math.Ceiling(between) + extra;
            Compare(FocalEllipse.Through(x[0], y[0], x[1], y[1], x[2], y[2]), sum);
            Compare(FocalEllipse.WithMajorAxis(x[0], y[0], x[1], y[1], length), length);
        });

    [TestMethod]
    public void OutlinePassesBesideItsPoint() => Gen.OneOf(Seeded.Uniform(20, 60).Array[6], Seeded.Uniform(38, 42).Array[6]).Check(1000, v =>
    {
        Canvas canvas = new(new FrameBuffer(80, 80));
        canvas.Transform.Compose(FocalEllipse.Through(v[0], v[1], v[2], v[3], v[4], v[5]).FromCircle);
        canvas.DrawCircle(0, 0, FocalEllipse.Radius);
        Assert.Contains(Colors.White, Enumerable.Range(0, 9).Select(i => canvas.GetPixel(v[4] - 1 + (i % 3), v[5] - 1 + (i / 3))));
    });
}
