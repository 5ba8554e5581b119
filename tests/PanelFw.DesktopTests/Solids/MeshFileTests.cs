using PanelFw.Solids;

namespace PanelFw.DesktopTests;

[TestClass]
public sealed class MeshFileTests : IDisposable
{
    private const string Triangle = "v 0 0 0\nv 4 0 0\nv 0 2 0\n";
    private readonly Workspace _work = new();

    public void Dispose() => _work.Dispose();

    [TestMethod]
    public void EveryFormIsCentredAndScaled()
    {
        float[] record = [0, 0, 1, 0, 0, 0, 4, 0, 0, 0, 2, 0];
        File.WriteAllBytes(_work["binary.stl"], [.. "solid".PadRight(80).Select(c => (byte)c), 1, 0, 0, 0, .. record.SelectMany(BitConverter.GetBytes), 0, 0]);
        File.WriteAllText(_work["wide.obj"], $"# é\n{Triangle}vn 0 0 1\nf 1/1/1 2//1 \\\n -1\n".ReplaceLineEndings("\r\n"), System.Text.Encoding.Unicode);
        _work.Write("text.stl", "solid a\nfacet normal 0 0 1\nouter loop\nVERTEX 0 0 0\nvertex 4e0 0 0\nvertex 0 2.0 0\nendloop\nendfacet\nendsolid a\n");
        foreach (string name in new[] { "binary.stl", "wide.obj", "text.stl" })
        {
            Assert.AreEqual("3 -20 -10 0 20 -10 0 -20 10 0 3 0 1 2", string.Join(' ', MeshConverter.Convert(_work[name], 40, false, 1000, out _)), name);
        }

        Assert.AreEqual(0, Workspace.Panel("mesh", _work["text.stl"], "--z-up", "--size", "40", "--out", _work["Part.cs"]).ExitCode);
        Assert.Contains("3, -20, 0, 10, 20, 0, 10, -20, 0, -10,", File.ReadAllText(_work["Part.cs"]));
    }

    [TestMethod]
    public void ConcaveFaceKeepsItsShape()
    {
        World world = new(new Camera(30, 30) { Perspective = false }, 9);
        world.Add(new Mesh(MeshConverter.Convert(_work.Write("l.obj", "v 1 1 0\nv 1 2 0\nv 0 2 0\nv 0 0 0\nv 2 0 0\nv 2 1 0\nf 1 2 3 4 5 6"), 40, false, 1000, out _)));
        Frames frames = new(60, 60);
        frames.Same(frames.Of((x, y) => x is >= 10 and < 50 && y is >= 10 and < 50 && (x < 30 || y >= 30) ? 1 : 0), [.. frames.Whole(world.Draw).Select(Math.Sign)]);
    }

    [TestMethod]
    [DataRow("", 1, "no faces")]
    [DataRow("v 0 0\n", 1, "three numbers")]
    [DataRow("v 0,5 0 0\n", 1, "three numbers")]
    [DataRow(Triangle + "f 1 2 4", 4, "'4' is not one of the 3 vertices")]
    [DataRow(Triangle + "f 1 2", 4, "three corners")]
    [DataRow(Triangle + "f 1 2 2", 1, "any area")]
    [DataRow("v 1 1 1\nf 1 1 1", 1, "any area")]
    [DataRow(Triangle + "v NaN 0 0\nf 1 2 4", 1, "not a number")]
    [DataRow("solid\nfacet\nvertex 0 0 0\n", 3, "cut short")]
    [DataRow("solid\0\0\0", 1, "cut short")]
    public void BrokenFileNamesTheCause(string text, int line, string cause)
    {
        Outcome outcome = Workspace.Panel("mesh", _work.Write("a.obj", text), "--out", _work["A.cs"]);
        Assert.StartsWith($"{_work["a.obj"]}:{line}: ", outcome.Error);
        Assert.Contains(cause, outcome.Error);
        Assert.IsFalse(File.Exists(_work["A.cs"]));
    }

    [TestMethod]
    public void SmallFacesFarFromTheCentreAreKept()
    {
        string far = string.Concat(Enumerable.Range(29_900, 100).Select(at => $"v {at} {at} 0\nv {at + 1} {at + 1} 0\nv {at} {at + 1} 0\nf -3 -2 -1\n"));
        Assert.AreEqual(101, new Mesh(MeshConverter.Convert(_work.Write("a.obj", $"{Triangle}f 1 2 3\n{far}"), 30_000, false, 34_000, out _)).Faces);
    }

    [TestMethod]
    public void MoreVerticesThanAMeshCanNumberAreRefused()
    {
        string apart = string.Concat(Enumerable.Range(0, 11_000).Select(i => (X: i % 100 * 2, Y: i / 100 * 2)).Select(at => $"v {at.X} {at.Y} 0\nv {at.X + 1} {at.Y} 0\nv {at.X} {at.Y + 1} 0\nf -3 -2 -1\n"));
        Assert.Contains("33,000 vertices", Assert.Throws<PanelException>(() => MeshConverter.Convert(_work.Write("a.obj", apart), 1000, false, 4_000_000, out _)).Message);
    }

    [TestMethod]
    public void TooManyFacesAreRefused() => Assert.Contains(
        "400 faces need", Workspace.Panel("mesh", _work.Write("a.obj", Triangle + string.Concat(Enumerable.Repeat("f 1 2 3\n", 400))), "--out", _work["A.cs"]).Error);

    [TestMethod]
    public void StarThatCrossesItselfBecomesTriangles() =>
        Assert.AreEqual(3, new Mesh(MeshConverter.Convert(_work.Write("a.obj", "v 10 0 0\nv -8 6 0\nv 3 -9 0\nv 3 9 0\nv -8 -6 0\nf 1 2 3 4 5"), 200, false, 1000, out _)).Faces);

    [TestMethod]
    public void ModelFarFromTheOriginKeepsItsShape() => Assert.AreEqual("3 -100 -50 0 100 -50 0 -100 50 0 3 0 1 2", string.Join(' ', MeshConverter.Convert(
        _work.Write("a.obj", "v 0 0 0\nv 500000 5400000 0\nv 500000.6 5400000 0\nv 500000 5400000.3 0\nf 2 3 4"), 200, false, 1000, out _)));

    [TestMethod]
    [DataRow(20_402, 3_000_000)]
    [DataRow(20_402, 1_000_000)]
    [DataRow(900, 34_000)]
    public void AdvisedCountOfFacesIsTaken(int faces, int memory)
    {
        // A strip of triangles, each of which adds a vertex.
        short[] Convert(int count) => MeshConverter.Convert(_work.Write("a.obj", string.Concat(
            Enumerable.Range(0, count + 2).Select(i => $"v {i} {i % 2 * 9} 0\n{(i < 2 ? "" : "f -3 -2 -1\n")}"))), 30_000, false, memory, out _);
        string advice = Assert.Throws<PanelException>(() => Convert(faces)).Message.Split("about ")[1].Split(' ')[0];
        int advised = int.Parse(advice.Replace(",", "", StringComparison.Ordinal), null);
        Assert.AreEqual(advised, new Mesh(Convert(advised)).Faces);
        Assert.Throws<PanelException>(() => Convert(advised * 11 / 10));
    }
}
