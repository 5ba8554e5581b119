using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace PanelFw.DesktopTests;

[TestClass]
public class SnippetTests
{
    // What a snippet may take for granted.
    private const string Surroundings = """
        using System;
        using System.Device.Gpio;
        using System.Threading;
        using PanelFw.Commands;
        using PanelFw.Display;
        using PanelFw.Esp32;
        using PanelFw.Geometry;
        using PanelFw.Raster;
        using PanelFw.Solids;
        using PanelFw.Testing;
        using PanelFw.Touch;
        using PanelFw.Ui;
        using PanelFw.VirtualBoard;
        """;

    private const string Statements = """
        class Snippet
        {
            Canvas canvas;
            Screen screen;
            void Run()
            {
        """;

    // The classes that the tool makes of the fonts and the picture in the manual's drawing programs.
    private const string Assets = """
        static class Big { public static Font Create() => null; }
        static class Body { public static Font Create() => null; }
        static class Sunset { public static Bitmap Create() => null; }
        """;

    [TestMethod]
    public void EverySnippetInTheManualCompiles()
    {
        MetadataReference[] references = [.. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")).Split(Path.PathSeparator)
            .Where(IsAvailable)
            .Append(typeof(Testing.TestKiosk).Assembly.Location)
            .Select(path => MetadataReference.CreateFromFile(path))];
        SyntaxTree[] others =
        [
            .. Directory.GetFiles(Sources.Sample("thermostat"), "*.cs").Select(path => Parse(File.ReadAllText(path))),
            Parse(Boards.Load("cyd").ToSource("MyBoard")),
            Tree(Assets),
        ];
        string[] snippets = [.. DocsTests.Pages
            .SelectMany(page => File.ReadAllText(page).Split("```csharp\n").Skip(1))
            .Select(rest => rest.Split("```")[0])];

        IEnumerable<string> errors = snippets.SelectMany(snippet => CSharpCompilation
            .Create("Snippet", [.. others, Tree(snippet)], references, new(OutputKind.DynamicallyLinkedLibrary))
            .GetDiagnostics()
            .Where(problem => problem.Severity == DiagnosticSeverity.Error)
            .Select(problem => $"{snippet.Split('\n')[0]} {problem}"));

        Assert.IsGreaterThan(5, snippets.Length);
        Assert.AreEqual("", string.Join('\n', errors));
    }

    private static bool IsAvailable(string assembly) => Path.GetFileName(assembly).Split('.') is
        ["PanelFw", ..] or ["System", "Private" or "Runtime" or "Console" or "Threading" or "Collections" or "Drawing", ..];

    private static SyntaxTree Tree(string snippet) => Parse(snippet.Contains(" class ", StringComparison.Ordinal)
        ? $"{Surroundings}\n{snippet}"
        : $"{Surroundings}\n{Statements}\n{snippet}}}}}");

    private static SyntaxTree Parse(string source) => CSharpSyntaxTree.ParseText(source);
}
