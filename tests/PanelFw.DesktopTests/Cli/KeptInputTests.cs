using SixLabors.ImageSharp;
using SixLabors.ImageSharp.PixelFormats;

namespace PanelFw.DesktopTests;

/// <summary>No command writes over a file that it reads.</summary>
[TestClass]
public sealed class KeptInputTests : IDisposable
{
    private readonly Workspace _work = new();

    public KeptInputTests()
    {
        Directory.CreateDirectory(_work["art/deep"]);
        using Image<Rgb24> logo = new(4, 4, new Rgb24(255, 0, 0));
        logo.SaveAsPng(_work["art/logo.png"]);
        File.WriteAllBytes(_work["face.ttf"], Inter.Find("inter"));
        _work.Write("board.json", Boards.Text("cyd"));
        _work.Write("model.obj", "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n");
        _work.Write("a.draw", "image 0 0 \"art/logo.png\"\nfont \"face.ttf\" 12\n");
        _work.Write("kiosk.json", """{ "pictures": [{ "id": "p", "file": "art/logo.png" }], "pages": [{ "id": "logo" }] }""");
    }

    public void Dispose() => _work.Dispose();

    [TestMethod]
    [DataRow("art/logo.png", "draw @a.draw --out @art/logo.png")]
    [DataRow("art/logo.png", "draw @a.draw --out @art/deep/../logo.png")]
    [DataRow("art/logo.png", "draw @a.draw --out @new.png --trace @art/logo.png")]
    [DataRow("face.ttf", "draw @a.draw --out @face.ttf")]
    [DataRow("a.draw", "draw @a.draw --out @a.draw")]
    [DataRow("a.draw", "draw @A.DRAW --out @a.draw")]
    [DataRow("board.json", "draw @a.draw --board @board.json --out @board.json")]
    [DataRow("board.json", "demo shapes --board @board.json --out @new.png --trace @board.json")]
    [DataRow("art/logo.png", "image @art/logo.png --out @art/logo.png")]
    [DataRow("face.ttf", "font @face.ttf#0 --out @face.ttf")]
    [DataRow("model.obj", "mesh @model.obj --out @model.obj")]
    [DataRow("art/logo.png", "render @kiosk.json --out @art")]
    public void OutputThatIsAnInputIsRefused(string input, string command) => Refuses(input, command);

    [TestMethod]
    [OSCondition(ConditionMode.Exclude, OperatingSystems.Windows)]
    [DataRow("draw @a.draw --out @shortcut.png")]
    [DataRow("draw @a.draw --out @folder/logo.png")]
    [DataRow("draw @a.draw --out @inner/up.png")]
    [DataRow("image @folder/logo.png --out @art/logo.png")]
    [DataRow("image @inner/up.png --out @shortcut.png")]
    [DataRow("render @kiosk.json --out @folder")]
    public void LinksDoNotHideAnInput(string command)
    {
        File.CreateSymbolicLink(_work["shortcut.png"], "art/logo.png");
        Directory.CreateSymbolicLink(_work["folder"], _work["art"]);
        Directory.CreateSymbolicLink(_work["inner"], "art/deep");
        File.CreateSymbolicLink(_work["art/deep/up.png"], "../logo.png");
        Refuses("art/logo.png", command);
    }

    [TestMethod]
    public void TestResultsDoNotReplaceTheRuntime()
    {
        _work.Write("nanoclr", "a program");
        Refuses("nanoclr", "test --nanoclr @nanoclr --junit @nanoclr");
    }

    [TestMethod]
    public void OneCommandsInputMayBeTheNextOnesOutput()
    {
        _work.Picture("draw", _work["a.draw"]);
        Assert.AreEqual(0, Workspace.Panel("draw", _work.Write("b.draw", "clear"), "--out", _work["art/logo.png"]).ExitCode);
        Assert.HasCount(320 * 240, Workspace.ReadPng(_work["art/logo.png"]));
    }

    private void Refuses(string input, string command)
    {
        byte[] before = File.ReadAllBytes(_work[input]);
        Outcome outcome = Workspace.Panel([.. command.Split(' ').Select(word => word[0] == '@' ? _work[word[1..]] : word)]);
        Assert.Contains("both input and output", outcome.Error);
        Assert.AreEqual(2, outcome.ExitCode);
        CollectionAssert.AreEqual(before, File.ReadAllBytes(_work[input]));
        Assert.IsFalse(File.Exists(_work["new.png"]));
    }
}
