using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using SixLabors.ImageSharp;
using SixLabors.ImageSharp.PixelFormats;
using SixLabors.ImageSharp.Processing;

namespace PanelFw.DesktopTests;

/// <summary>Keeps the pages in docs/widgets true: their types, their keys, their examples and their pictures.</summary>
[TestClass]
public sealed partial class WidgetPageTests : IDisposable
{
    private const int Margin = 12;

    // What kiosk.md says that an example of widgets is pasted into.
    private const string Surroundings = """
        {
          "fonts": [{ "id": "body", "size": 16 }, { "id": "big", "file": "inter-semibold", "size": 30 }],
          "pages": [{ "id": "home", "widgets": [ WIDGETS ] }],
        }
        """;

    private static readonly string s_docs = Path.Combine(Sources.Root, "docs");
    private static readonly string s_index = File.ReadAllText(Path.Combine(s_docs, "kiosk.md"));
    private readonly Workspace _work = new();

    public static IEnumerable<string> Names =>
        Directory.GetFiles(Path.Combine(s_docs, "widgets"), "*.md").Select(Path.GetFileNameWithoutExtension).Order();

    public void Dispose() => _work.Dispose();

    [TestMethod]
    public void EveryTypeHasOnePage() => Assert.AreEqual(Listed(WidgetTypes.All.Names), Listed(Names.SelectMany(TypesOf)));

    [TestMethod]
    public void IndexShowsEveryPageWithItsPicture() => Assert.AreEqual("", Listed(
        Names.Where(name => !s_index.Contains($"(images/types/{name}.png)](widgets/{name}.md)", StringComparison.Ordinal))));

    [TestMethod]
    [DynamicData(nameof(Names))]
    public void PageHasARowForEachKeyThatIsNotCommon(string name)
    {
        IEnumerable<string> keys = TypesOf(name).SelectMany(WidgetTypes.All.KeysOf).Select(key => key.Name);
        Assert.AreEqual(Listed(keys.Except(KeysUnder("Common keys", s_index))), Listed(KeysUnder("Keys", Page(name))));
        Assert.Contains("(../kiosk.md#common-keys)", Page(name));
    }

    [TestMethod]
    public void CommonKeysAreThoseOfEveryWidget() => Assert.AreEqual(
        Listed(
            from key in WidgetTypes.All.KeysOf("label")
            where key.Property.DeclaringType.IsAssignableFrom(typeof(WidgetSection))
            select key.Name),
        Listed(KeysUnder("Common keys", s_index)));

    [TestMethod]
    [DynamicData(nameof(Names))]
    public void ExampleHasNoWarningsAndLooksLikeItsPicture(string name)
    {
        string page = Page(name);
        Assert.AreEqual("", Listed(
            TypesOf(name).Where(type => !Block(page, "jsonc").Contains($"\"type\": \"{type}\"", StringComparison.Ordinal))));
        CompiledKiosk kiosk = Compile(page);

        string current = Path.Combine(Sources.Artifacts, "images", "types", $"{name}.png");
        OutputFiles.Write((current, Trimmed(Render(kiosk, Block(page, "text")))));
        Assert.AreEqual("", Listed(KioskWarnings.Of(kiosk)));

        string shown = Path.Combine(s_docs, "images", "types", $"{name}.png");
        using Image<Rgb24> image = Image.Load<Rgb24>(current);
        new Frames(image.Width, image.Height).Same(
            Workspace.ReadPng(shown), Workspace.ReadPng(current), $"If {current} looks right, copy it to docs/images/types");
        Assert.Contains($"(../images/types/{name}.png)", page);
    }

    private static string Page(string name) => File.ReadAllText(Path.Combine(s_docs, "widgets", $"{name}.md"));

    private static string Listed(IEnumerable<string> words) => string.Join(", ", words.Order(StringComparer.Ordinal));

    /// <summary>The types that a page's title names.</summary>
    private static IEnumerable<string> TypesOf(string name) =>
        CodeWord().Matches(Page(name).Split('\n')[0]).Select(word => word.Groups[1].Value);

    /// <summary>The keys that have a row in the tables of a section.</summary>
    private static IEnumerable<string> KeysUnder(string heading, string page) =>
        KeyRow().Matches(page.Split($"\n## {heading}\n")[1].Split("\n## ")[0]).Select(row => row.Groups[1].Value);

    /// <summary>A page's first block of code in a language, or null.</summary>
    private static string Block(string page, string language) =>
        page.Split($"```{language}\n").ElementAtOrDefault(1)?.Split("```")[0];

    /// <summary>What <c>panel render</c> gives; or, if the page has lines from a host, the glass after those.</summary>
    private static byte[] Render(CompiledKiosk kiosk, string hostLines)
    {
        if (hostLines is null)
        {
            return PageSnapshot.Take(kiosk, "home");
        }

        VirtualKiosk running = new(kiosk.Board, kiosk.Bundle);
        foreach (string line in hostLines.TrimEnd().Split('\n'))
        {
            Assert.AreEqual("ok", running.Ask(line), line);
        }

        running.Settle();
        return Png.Encode(running.Look());
    }

    /// <summary>Cuts a picture to what is drawn on it, and a margin. Its last pixel is taken for the background.</summary>
    private static byte[] Trimmed(byte[] png)
    {
        using Image<Rgb24> image = Image.Load<Rgb24>(png);
        Rgb24 background = image[image.Width - 1, image.Height - 1];
        Rectangle drawn = (
            from y in Enumerable.Range(0, image.Height)
            from x in Enumerable.Range(0, image.Width)
            where image[x, y] != background
            select new Rectangle(x, y, 1, 1)).Aggregate((first, second) => Rectangle.Union(first, second));
        drawn.Inflate(Margin, Margin);
        image.Mutate(picture => picture.Crop(Rectangle.Intersect(drawn, new(0, 0, image.Width, image.Height))));
        using MemoryStream trimmed = new();
        image.SaveAsPng(trimmed);
        return trimmed.ToArray();
    }

    /// <summary>Builds a custom widget's class in this process, which is much quicker than building a project.</summary>
    private static BuiltCode Build(CompiledKiosk kiosk, string source)
    {
        string widget = kiosk.Content.Widgets.Select(each => each.Section).OfType<CustomSection>().Single().Class;
        SyntaxTree tree = CSharpSyntaxTree.ParseText($$"""
            using PanelFw.Raster;
            using PanelFw.Ui;
            {{source}}
            public sealed class App : PanelFw.Kiosk.KioskCode
            {
                protected override CustomWidget CreateWidget(string name) => new {{widget}}();
            }
            """);
        IEnumerable<MetadataReference> references =
            from path in ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")).Split(Path.PathSeparator)
            where Path.GetFileName(path).Split('.') is ["PanelFw", ..] or ["System", "Private" or "Runtime", ..]
            select MetadataReference.CreateFromFile(path);
        using MemoryStream image = new();
        var result = CSharpCompilation.Create("App", [tree], references, new(OutputKind.DynamicallyLinkedLibrary)).Emit(image);
        Assert.IsTrue(result.Success, string.Join('\n', result.Diagnostics));
        return new(kiosk.Project, "App.dll", image.ToArray(), "App", "");
    }

    [GeneratedRegex(@"`(\w+)`")]
    private static partial Regex CodeWord();

    [GeneratedRegex(@"^\| `(\w+)` \|", RegexOptions.Multiline)]
    private static partial Regex KeyRow();

    private CompiledKiosk Compile(string page)
    {
        string example = Block(page, "jsonc"), code = Block(page, "csharp");
        bool isWholeFile = example.Contains("\"pages\"", StringComparison.Ordinal);
        _work.Write("kiosk.json", isWholeFile ? example : Surroundings.Replace("WIDGETS", example, StringComparison.Ordinal));
        File.Copy(Path.Combine(Sources.Sample("cafe"), "cup.png"), _work["cup.png"]);
        if (code is null)
        {
            return KioskCompiler.Compile(_work.Folder);
        }

        _work.Write("App.csproj", "$(KioskCode)");
        CompiledKiosk kiosk = KioskCompiler.Compile(_work.Folder);
        return kiosk with { Code = Build(kiosk, code) };
    }
}
