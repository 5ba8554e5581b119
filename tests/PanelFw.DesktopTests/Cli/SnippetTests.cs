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

    [TestMethod]
    public void EverySnippetInTheManualCompiles()
    {
        MetadataReference[] references = [.. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")).Split(Path.PathSeparator)
            .Where(path => Path.GetFileName(path).Split('.') is ["PanelFw", ..] or ["System", "Private" or "Runtime" or "Console" or "Threading" or "Collections" or "Drawing", ..])
            .Append(typeof(Testing.TestKiosk).Assembly.Location)
            .Select(path => MetadataReference.CreateFromFile(path))];
        SyntaxTree[] thermostat = [.. Directory.GetFiles(Sources.Sample("thermostat"), "*.cs").Select(path => CSharpSyntaxTree.ParseText(File.ReadAllText(path)))];
        static SyntaxTree Tree(string snippet) =>
            CSharpSyntaxTree.ParseText(snippet.Contains(" class ", StringComparison.Ordinal) ? $"{Surroundings}\n{snippet}" : $"{Surroundings}\n{Statements}\n{snippet}}}}}");
        SyntaxTree board = CSharpSyntaxTree.ParseText(Boards.Load("cyd").ToSource("MyBoard"));
        string[] snippets = [.. DocsTests.Pages.SelectMany(page => File.ReadAllText(page).Split("```csharp\n").Skip(1)).Select(rest => rest.Split("```")[0])];
        Assert.IsGreaterThan(5, snippets.Length);
        Assert.AreEqual("", string.Join('\n', snippets.SelectMany(snippet =>
            CSharpCompilation.Create("Snippet", [board, .. thermostat, Tree(snippet)], references, new(OutputKind.DynamicallyLinkedLibrary))
                .GetDiagnostics().Where(problem => problem.Severity == DiagnosticSeverity.Error).Select(problem => $"{snippet.Split('\n')[0]} {problem}"))));
    }
}
