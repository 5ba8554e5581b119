[TestClass]
public class ProgramTests
{
    [TestMethod]
    public void TriangleIsUnderTheFinger()
    {
        Canvas canvas = new(new FrameBuffer(40, 40));

        Program.Draw(canvas, 20, 30);

        Assert.AreEqual(Colors.Yellow, canvas.GetPixel(20, 30));
        Assert.AreEqual(Colors.Black, canvas.GetPixel(35, 5));
    }
}
