using PanelFw.Geometry;

namespace PanelFw.DeviceTests;

[TestClass]
public class PickingTests
{
    [TestMethod]
    public void NearestShapeWithinADistance()
    {
        PickList shapes = new();
        int line = shapes.AddPolyline(0, 0, 80, 60), disc = shapes.AddCircle(80, 60, 10, true);
        Assert.AreEqual(line, shapes.Nearest(43, 26, 5));
        Assert.AreEqual(PickList.None, shapes.Nearest(43, 26, 4));
        Assert.AreEqual(disc, shapes.Nearest(76, 57, 5));
        Expect.Error("distance -1", () => shapes.Nearest(0, 0, -1));
        shapes.Clear();
        Assert.AreEqual(PickList.None, shapes.Nearest(0, 0, 5));
    }

    [TestMethod]
    public void WindowInTheMiddleOfAStar()
    {
        int[] star = [0, -100, 59, 81, -95, -31, 95, -31, -59, 81];
        PickList shapes = new();
        shapes.AddPolygon(star, true);
        shapes.AddCircle(0, 0, 50, false);
        int solid = shapes.AddPolygon(star, true, true), marker = shapes.AddPolyline(5, 5);
        RectangleWindow window = new(-5, -5, 5, 5);
        int[] met = shapes.InWindow(window), within = shapes.InWindow(window, true);
        Assert.IsTrue(met.Length == 2 && met[0] == solid && met[1] == marker);
        Assert.IsTrue(within.Length == 1 && within[0] == marker);
    }

    [TestMethod]
    public void DragIsHeldToADirection()
    {
        int[] drag = [10, 10, -14, 30];
        Assert.AreEqual(135, DragConstraint.ToMultipleOf(drag, 45));
        Assert.IsTrue(drag[2] == -12 && drag[3] == 32);
        DragConstraint.Horizontal(drag);
        Assert.IsTrue(drag[2] == -12 && drag[3] == 10);
        DragConstraint.Vertical(drag);
        Assert.AreEqual(10, drag[2]);
        Expect.Error("divide 360, not of 50", () => DragConstraint.ToMultipleOf(drag, 50));
    }
}
