namespace PanelFw.DesktopTests;

/// <summary>
/// A picture that cannot be told from its ground gets a warning, and one of a single colour can be given another.
/// </summary>
[TestClass]
public sealed class PictureColorTests : IDisposable
{
    private const string Drop = """<path d="M15 3l7 13a8 8 0 1 1-14 0z"/>""";
    private const string Shown = """{ "type": "picture", "picture": "p", "width": 64, "height": 64 }""";

    private readonly Workspace _work = new();

    public void Dispose() => _work.Dispose();

    // By WCAG's formula, #555 on black is 2.8:1 and #666 is 3.7:1.
    [TestMethod]
    [DataRow(Drop, Shown, true)]
    [DataRow($"<g fill='#555'>{Drop}</g>", Shown, true)]
    [DataRow($"<g fill='#666'>{Drop}</g>", Shown, false)]
    [DataRow($"<g stroke='white'>{Drop}</g>", Shown, false)]
    [DataRow($"<g fill='white' opacity='.1'>{Drop}</g>", Shown, true)]
    [DataRow($"<rect width='30' height='30' fill='#111'/>{Drop}", Shown, true)]
    [DataRow("<g/>", Shown, false)]
    [DataRow(Drop, $$"""{ "type": "card", "color": "white" }, {{Shown}}""", false)]
    [DataRow($"<g fill='white'>{Drop}</g>", $$"""{ "type": "card", "color": "white" }, {{Shown}}""", true)]
    [DataRow("<rect width='30' height='30' fill='#111'/>", $$"""{{Shown}}, { "type": "label", "text": "a", "width": 60, "height": 60 }""", false)]
    [DataRow(Drop, """{ "type": "picture", "id": "alarm", "picture": "p", "visible": false }""", true)]
    [DataRow(Drop, """{ "type": "picture", "id": "weather", "picture": "white" }""", true)]
    [DataRow(Drop, """{ "type": "canvas", "capacity": 9000, "draw": ["image 0 0 \"p\""] }""", true)]
    [DataRow(Drop, """{ "type": "canvas", "capacity": 9000, "draw": ["clear", "image 0 0 \"p\""] }""", false)]
    [DataRow(Drop, """{ "type": "label", "icon": "home", "color": "#222" }""", true)]
    [DataRow(Drop, """{ "type": "label", "icon": "home" }""", false)]
    public void WarnsOfWhatCannotBeToldFromItsGround(string svg, string widgets, bool warns)
    {
        string[] warnings = KioskWarnings.Of(KioskCompiler.Compile(Kiosk(svg, widgets)));
        Assert.HasCount(warns ? 1 : 0, warnings, string.Join('\n', warnings));
        Assert.IsTrue(warnings.All(warning => warning.Contains("from its ground", StringComparison.Ordinal)));
    }

    [TestMethod]
    public void ColorIsAsIfTheFileHadIt()
    {
        CompiledKiosk given =
            KioskCompiler.Compile(Kiosk("<rect x='5' width='10' height='30'/>", Shown, """, "color": "accent" """));
        CompiledKiosk own = KioskCompiler.Compile(Kiosk("<rect x='5' width='10' height='30' fill='lime'/>", Shown));
        CollectionAssert.AreEqual(own.Content.Pictures[0].Words, given.Content.Pictures[0].Words);
        Assert.IsEmpty(KioskWarnings.Of(given));
    }

    [TestMethod]
    public void ImageCommandTakesAColorToo()
    {
        string Converted(string svg, params string[] options)
        {
            Kiosk(svg, Shown);
            Assert.AreEqual("", Workspace.Panel(["image", _work["p.svg"], "--out", _work["P.cs"], .. options]).Error);
            return File.ReadAllText(_work["P.cs"]);
        }

        Assert.AreEqual(Converted($"<g fill='red'>{Drop}</g>"), Converted(Drop, "--color", "red"));
    }

    [TestMethod]
    [DataRow($"<rect width='30' height='30' fill='white'/>{Drop}", "red", "several colours")]
    [DataRow(Drop, "rde", "is not a colour")]
    public void ColorThatCannotBeGivenIsRefused(string svg, string color, string cause) =>
        Assert.Contains(cause, Workspace.Panel("check", Kiosk(svg, Shown, $", \"color\": \"{color}\"")).Error);

    private string Kiosk(string svg, string widgets, string keys = "")
    {
        _work.Write("p.svg", SvgTests.Document(svg, "viewBox='0 0 30 30'"));
        _work.Write("white.svg", SvgTests.Document($"<g fill='white'>{Drop}</g>", "viewBox='0 0 30 30'"));
        return _work.Write("kiosk.json", $$"""
            { "theme": { "background": "black", "accent": "lime" },
              "pictures": [{ "id": "p", "file": "p.svg", "width": 60{{keys}} }, { "id": "white", "file": "white.svg" }],
              "pages": [{ "id": "home", "widgets": [{{widgets}}] }] }
            """);
    }
}
