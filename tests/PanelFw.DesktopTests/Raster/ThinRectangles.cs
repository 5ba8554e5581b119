using PanelFw.Display;

namespace PanelFw.DesktopTests;

/// <summary>Wide outlines of rectangles that are one pixel thick.</summary>
[TestClass]
public class ThinRectangles
{
    private static readonly Frames s_frames = new(48, 40);

    [TestMethod]
    [DataRow(1, 1)]
    [DataRow(10, 1)]
    [DataRow(1, 10)]
    [DataRow(10, 2)]
    public void TheyHaveFourJoins(int w, int h)
    {
        foreach (string join in new[] { "miter", "round", "bevel" })
        {
            foreach (int width in new[] { 2, 3, 4, 5, 9 })
            {
                // A centre on the boundary counts if a point just right of it, and less below, is inside.
                int[] expected = s_frames.Of((x, y) =>
                {
                    double dx = Math.Max(0, Math.Max(20 - (x + 1e-3), x + 1e-3 - (19 + w))), dy = Math.Max(0, Math.Max(20 - (y + 1e-8), y + 1e-8 - (19 + h)));
                    return (join == "miter" ? Math.Max(dx, dy) : join == "round" ? double.Hypot(dx, dy) : dx + dy) < width / 2.0 ? Colors.White : 0;
                });
                foreach (string shape in new[] { $"rect 20 20 {w} {h}", $"roundrect 20 20 {w} {h} 3", $"dash 99 1; rect 20 20 {w} {h}", $"fill hollow; fillrect 20 20 {w} {h}" })
                {
                    s_frames.Same(expected, s_frames.Drawn($"width {width}; join {join}; {shape}"), $"{width} {join} {shape}");
                }
            }
        }
    }
}
