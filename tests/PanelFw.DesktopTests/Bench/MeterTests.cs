using Mono.Cecil;
using PanelFw.Display;
using PanelFw.Meter;
using PanelFw.Raster;

namespace PanelFw.DesktopTests;

[TestClass]
public class MeterTests
{
    [TestMethod]
    public void StraightCodeCostsItsInstructions()
    {
        using ModuleDefinition module = ModuleDefinition.ReadModule(typeof(Colors).Assembly.Location);
        int length = module.GetType(typeof(Colors).FullName).Methods.Single(method => method.Name == nameof(Colors.ToRgb565)).Body.Instructions.Count;
        Cost cost = CostMeter.Measure(7, static times => () => Enumerable.Range(0, times).Select(Colors.ToRgb565).ToList().Clear());
        Assert.AreEqual(7 * length, cost.Instructions);
        Assert.AreEqual(0, cost.Calls + cost.Comparisons + cost.Allocations);
    }

    // An object is 12 bytes and 12 a field; an array 20 and its data, rounded up to 12.
    [TestMethod]
    public void ObjectsHaveTheirSizesOnTheDevice()
    {
        Assert.AreEqual(228, CostMeter.Measure(10, static side => () => _ = new FrameBuffer(side, side)).AllocatedBytes);
        int fields = typeof(FrameBuffer).GetFields(System.Reflection.BindingFlags.Instance | System.Reflection.BindingFlags.NonPublic).Length;
        Assert.AreEqual(228 + 12 + (12 * fields), CostMeter.Measure(10, static side =>
        {
            FrameBuffer buffer = new(side, side);
            return () => buffer.SetPixel(0, 0, 0);
        }).HeapBytes);
    }

    [TestMethod]
    public void CopiesAreCountedInBytes()
    {
        Cost cost = CostMeter.Measure(0, static _ =>
        {
            Canvas canvas = new(new FrameBuffer(100, 100));
            canvas.FillRectangle(0, 0, 30, 1);
            return () => canvas.FillRectangle(5, 5, 30, 20);
        });
        Assert.AreEqual((20, 30 * 20 * 2), (cost.BlockCopies, cost.BytesCopied));
    }

    [TestMethod]
    public void OnlyWhatIsStillHeldFillsTheHeap()
    {
        Assert.IsTrue(CostMeter.Fits(50_000, 9, static count => Enumerable.Range(0, count).Select(_ => new FrameBuffer(100, 100).Width).ToList().Clear()));
        Assert.IsFalse(CostMeter.Fits(50_000, 3, static count => Enumerable.Range(0, count).Select(_ => new FrameBuffer(100, 100)).ToList().Clear()));
    }

    [TestMethod]
    public void CapturingIsRefused()
    {
        int side = 3;
        Assert.ThrowsExactly<ArgumentException>(() => CostMeter.Measure(0, _ => () => side++));
    }
}
