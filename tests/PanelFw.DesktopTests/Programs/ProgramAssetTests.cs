using SixLabors.ImageSharp;
using SixLabors.ImageSharp.PixelFormats;

namespace PanelFw.DesktopTests;

/// <summary>The fonts and pictures beside a drawing program, and its program.json.</summary>
[TestClass]
public sealed class ProgramAssetTests : IDisposable
{
    private readonly ProgramWorkspace _program = new();

    public void Dispose() => _program.Dispose();

    [TestMethod]
    [DataRow("coffee-cup.png", "CoffeeCup")]
    [DataRow("img/My logo (2).PNG", "MyLogo2")]
    [DataRow("7seg.ttf", "_7seg")]
    [DataRow("cafe\u0301.png", "Café")]
    public void FileGivesItsClassAName(string file, string name) => Assert.AreEqual(name, ProgramAssets.ClassOf(file));

    [TestMethod]
    public void OnlyTheFilesThatTheCodeCallsAreConverted()
    {
        _program.Show("c.Draw(cup, 10, 20);", before: "Bitmap cup = RedCup.Create();");
        _program.Write("img/broken.png", "no picture");
        WriteRed("img/red-cup.png", 4, 3);

        int[] screen = _program.Render();

        Assert.AreEqual((12, 0xFF0000), (screen.Count(color => color != 0), screen[(320 * 22) + 13]));
    }

    [TestMethod]
    public void FontHasTheCharactersOfTheProgramsTexts()
    {
        _program.Show("if (font.Has('Ж') && font.Has('é') && font.Has('~') && !font.Has('Я')) { c.SetPixel(0, 0); }",
            before: "Font font = Body.Create(); string a = $\"é{1}\";");
        _program.Write("Program.cs", File.ReadAllText(_program["Program.cs"]).Replace("'Я'", "0x42F", StringComparison.Ordinal));
        File.WriteAllBytes(_program["body.ttf"], Inter.Find("inter"));

        Assert.AreEqual(0xFFFFFF, _program.Render()[0]);
    }

    [TestMethod]
    public void ManualsSettingsAndSnippetRun()
    {
        string[] blocks = File.ReadAllText(Path.Combine(Sources.Root, "docs", "first-drawing.md")).Split("```");
        string settings = blocks.First(block => block.StartsWith("json\n", StringComparison.Ordinal))["json".Length..];
        _program.Write("program.json", settings);
        string snippet = blocks.First(block => block.Contains("CoffeeCup.Create();", StringComparison.Ordinal))["cs".Length..];
        _program.Write("Program.cs", $"{ProgramWorkspace.Start}{snippet} Console.WriteLine(\"\" + Big.Create() + Logo.Create());"
            + "hardware.SetBacklight(100);");
        _program.Write("logo.svg", """<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9"><circle r="9"/></svg>""");
        File.WriteAllBytes(_program["lobster.ttf"], Inter.Find("inter"));
        WriteRed("coffee-cup.png", 60, 60);

        int[] screen = _program.Render();

        Assert.AreEqual((240 * 240, 0xFF0000), (screen.Length, screen[(240 * 60) + 60]));
    }

    [TestMethod]
    [DataRow("""{ "board": "cid" }""", "program.json:1: There is no board or board file \"cid\". Did you mean \"cyd\"?")]
    [DataRow("""{ "fonts": [{ "class": "my font" }] }""", "\"my font\" is no name in C#")]
    [DataRow("""{ "fonts": [{ "class": "A" }, { "class": "A" }] }""", "\"A\" is taken")]
    [DataRow("""{ "pictures": [{ "class": "A", "file": "a.png" }] }""", "program.json:1: A: There is no such file")]
    [DataRow("""{ "pictures": [{ "class": "A", "file": "a.png", "color": "bleu" }] }""", "A colour is #rrggbb")]
    [DataRow("""{ "buffer": 100 }""", "less than one row")]
    public void MistakeInTheSettingsIsNamed(string settings, string message)
    {
        _program.Show("");
        _program.Write("program.json", settings);

        Assert.Contains(message, _program.Refusal());
    }

    [TestMethod]
    public void TwoFilesOfOneNameAreRefusedUnlessTheUserHasThatClass()
    {
        _program.Show("", before: "Logo.Create();");
        WriteRed("logo.png", 1, 1);
        WriteRed("img/logo.png", 1, 1);

        Assert.Contains("would be the same class, Logo", _program.Refusal());
        _program.Write("Logo.cs", "static class Logo { public static void Create() { } }");
        Assert.AreEqual("", _program.Warnings());
    }

    private void WriteRed(string name, int width, int height)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(_program[name]));
        using Image<Rgb24> image = new(width, height, new(255, 0, 0));
        image.SaveAsPng(_program[name]);
    }
}
