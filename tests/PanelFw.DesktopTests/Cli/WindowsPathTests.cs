using SixLabors.ImageSharp;
using SixLabors.ImageSharp.PixelFormats;

namespace PanelFw.DesktopTests;

/// <summary>A name that finds its file on Windows or macOS finds it everywhere.</summary>
[TestClass]
public sealed class WindowsPathTests : IDisposable
{
    private const int Red = 0xFF0000, Blue = 0x0000FF;

    private readonly Workspace _work = new();

    public WindowsPathTests()
    {
        Directory.CreateDirectory(_work["shop/img"]);
        Square("shop/img/cup.png", Red);
        Square("shop/img/caf\u00E9.png", Red);
        File.WriteAllBytes(_work["shop/img/face.ttf"], Inter.Find("inter"));
        _work.Write("shop/img/board.json", Boards.Text("cyd"));
    }

    public void Dispose() => _work.Dispose();

    [TestMethod]
    [DataRow(@"img\\cup.png")]
    [DataRow(@"IMG/Cup.PNG")]
    [DataRow(@".\\Img\\cup.png")]
    [DataRow(@"..\\SHOP\\img\\cup.png")]
    [DataRow("img/CAFE\u0301.png")]
    public void PictureIsFound(string name)
    {
        Assert.AreEqual(Red, Rendered(name));
        Assert.AreEqual(Red, _work.Picture("draw", _work.Write("shop/a.draw", $"image 0 0 \"{name}\""))[0]);
    }

    [TestMethod]
    public void EveryKeyThatNamesAFileFindsItAndTheSimulatorWatchesIt()
    {
        _work.Write("shop/Kiosk.JSON", """
            { "board": "IMG\\Board.json", "pictures": [{ "id": "p", "file": "img\\Cup.png" }], "pages": [{ "id": "home" }],
              "fonts": [{ "id": "a", "file": "img\\Face.ttf#0" }, { "id": "b", "fallback": ["Img\\face.TTF"] }] }
            """);
        string[] inputs = KioskCompiler.Compile(_work["Shop"]).Inputs;
        Assert.HasCount(5, inputs);
        Assert.IsTrue(inputs.All(File.Exists));
    }

    [TestMethod]
    public void ArgumentsAreFoundAndSoIsWhatLiesBesideThem()
    {
        _work.Write("shop/a.draw", "image 0 0 \"img/cup.png\"\nfont \"IMG\\\\face.ttf\" 12");
        Assert.AreEqual(Red, _work.Picture("draw", _work[@"Shop\A.draw"], "--board", _work[@"shop\img\BOARD.json"])[0]);
    }

    [TestMethod]
    [OSCondition(OperatingSystems.Linux)]
    public void ExactNameWinsAndAnUnclearOneNamesItsCandidates()
    {
        Square("shop/img/Cup.png", Blue);
        Assert.AreEqual(Red, Rendered(@"IMG\\cup.png"));
        Assert.AreEqual(Blue, Rendered(@"IMG\\Cup.png"));
        Assert.Contains($"{_work["shop/img/Cup.png"]} or {_work["shop/img/cup.png"]}", Render("img/CUP.png").Error);
    }

    [TestMethod]
    [DataRow(@"C:\\Users\\ana\\shop\\img\\cup.png", "Did you mean \"img/cup.png\"?")]
    [DataRow(@"\\\\server\\share\\IMG\\cup.png", "Did you mean \"img/cup.png\"?")]
    [DataRow(@"img\tea.png", "Write a backslash as \\\\")]
    public void NameThatCannotBeFollowedSaysWhatWasMeant(string name, string advice) => Assert.Contains(advice, Render(name).Error);

    private void Square(string name, int color)
    {
        using Image<Rgb24> square = new(4, 4, new Rgb24((byte)(color >> 16), (byte)(color >> 8), (byte)color));
        square.SaveAsPng(_work[name]);
    }

    private Outcome Render(string name)
    {
        _work.Write("shop/kiosk.json", $$"""
            { "pictures": [{ "id": "p", "file": "{{name}}" }],
              "pages": [{ "id": "home", "widgets": [{ "type": "picture", "picture": "p", "x": 0, "y": 0, "width": 4, "height": 4 }] }] }
            """);
        return Workspace.Panel("render", _work["shop"], "--out", _work["out"]);
    }

    private int Rendered(string name)
    {
        Assert.AreEqual("", Render(name).Error);
        return Workspace.ReadPng(_work["out/home.png"])[0];
    }
}
