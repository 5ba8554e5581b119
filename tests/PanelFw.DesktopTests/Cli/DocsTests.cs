using System.Text.RegularExpressions;

namespace PanelFw.DesktopTests;

/// <summary>Keeps the manual's pictures, examples and links true.</summary>
[TestClass]
public sealed partial class DocsTests : IDisposable
{
    private static readonly string s_docs = Path.Combine(Sources.Root, "docs");
    private readonly Workspace _work = new();

    public static IEnumerable<string> DemoNames => Demos.All.Select(demo => demo.Name);

    internal static IEnumerable<string> Pages =>
    [
        .. Directory.GetFiles(s_docs, "*.md", SearchOption.AllDirectories),
        .. Directory.GetFiles(Path.Combine(Sources.Root, "hardware"), "*.md"),
        Path.Combine(Sources.Root, "README.md"),
    ];

    public void Dispose() => _work.Dispose();

    [TestMethod]
    [DynamicData(nameof(DemoNames))]
    public void PictureShowsItsDemo(string name) =>
        new Frames(320, 240).Same(
            Workspace.ReadPng(Path.Combine(s_docs, "images", $"{name}.png")), _work.Picture("demo", name),
            $"docs/images/{name}.png");

    [TestMethod]
    [DataRow("cafe")]
    [DataRow("starter")]
    [DataRow("widgets")]
    public void PicturesShowTheirKiosk(string name)
    {
        Assert.AreEqual(0, Workspace.Panel("render", Sources.Sample(name), "--out", _work.Folder).ExitCode);
        foreach (string picture in Directory.GetFiles(Path.Combine(s_docs, "images", name)))
        {
            new Frames(320, 240).Same(Workspace.ReadPng(picture), Workspace.ReadPng(_work[Path.GetFileName(picture)]), picture);
        }
    }

    [TestMethod]
    public void ExampleKioskHasNoMistakes() => Assert.Contains(
        "No mistakes",
        Workspace.Panel("check", _work.Write(
            "kiosk.json", File.ReadAllText(Path.Combine(s_docs, "kiosk.md")).Split("```jsonc\n")[1].Split("```")[0])).Output);

    [TestMethod]
    public void ExampleDrawingsDraw()
    {
        Match[] examples = [.. Pages.SelectMany(page => DrawingExample().Matches(File.ReadAllText(page)))];
        Assert.IsNotEmpty(examples);
        foreach (Match example in examples)
        {
            Assert.IsGreaterThan(
                1, _work.Picture("draw", _work.Write("example.draw", example.Groups[1].Value)).Distinct().Count());
        }
    }

    [TestMethod]
    public void EveryDrawingCommandIsListedAsItIsParsed()
    {
        var assembly = typeof(Commands.DisplayList).Assembly;
        var usage = assembly.GetType("PanelFw.Commands.Grammar")
            .GetMethod("Usage", System.Reflection.BindingFlags.NonPublic | System.Reflection.BindingFlags.Static);
        string page = File.ReadAllText(Path.Combine(s_docs, "commands.md"));
        Assert.AreEqual("", string.Join(", ", Enum.GetValues(assembly.GetType("PanelFw.Commands.Op")).Cast<object>()
            .Select(op => (string)usage.Invoke(null, [op])).Where(form => !page.Contains(form, StringComparison.Ordinal))));
    }

    [TestMethod]
    public void LinksLeadToFiles() => Assert.AreEqual("", string.Join(", ", Pages.SelectMany(page =>
        Link().Matches(File.ReadAllText(page)).Select(link => link.Groups[1].Value)
            .Where(target => !Path.Exists(Path.Combine(Path.GetDirectoryName(page), target))))));

    [TestMethod]
    public void LinksLeadToHeadings() => Assert.AreEqual("", string.Join('\n',
        from page in Pages
        from link in LinkToHeading().Matches(File.ReadAllText(page))
        let file = link.Groups[1].Value
        let target = file == "" ? page : Path.Combine(Path.GetDirectoryName(page), file)
        where !AnchorsOf(target).Contains(link.Groups[2].Value)
        select $"{Path.GetFileName(page)}: {file}#{link.Groups[2].Value}"));

    /// <summary>The anchors that GitHub gives a page's headings.</summary>
    private static IEnumerable<string> AnchorsOf(string page) =>
        from line in File.ReadLines(page)
        where line.StartsWith('#')
        select NotInAnchor().Replace(line, "").Trim().Replace(' ', '-').ToLowerInvariant();

    [GeneratedRegex(@"\]\((?!https?:)([^)#]*)#([^)]+)\)")]
    private static partial Regex LinkToHeading();

    [GeneratedRegex(@"\]\([^)]*\)|[^\w -]")]
    private static partial Regex NotInAnchor();

    [GeneratedRegex(@"```text\n(# \w+\.draw\n.*?)```", RegexOptions.Singleline)]
    private static partial Regex DrawingExample();

    [GeneratedRegex(@"\]\((?!https?:)([^)#]+)")]
    private static partial Regex Link();
}
