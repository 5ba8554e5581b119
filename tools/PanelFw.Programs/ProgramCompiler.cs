using System.Globalization;
using System.Runtime.InteropServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Emit;

namespace PanelFw.Programs;

/// <summary>Compiles a program in this process, for the virtual board or for the device. It needs no project file.</summary>
internal sealed class ProgramCompiler(ProgramFolder program, IEnumerable<SyntaxTree> trees)
{
    // build/Device.props has the same features, and says why.
    internal static readonly CSharpParseOptions Language = new CSharpParseOptions(LanguageVersion.CSharp14)
        .WithFeatures([new("noRefSafetyRulesAttribute", "true"), new("nullablePublicOnly", "true")]);

    /// <summary>What makes a program sleep and print on the virtual board, and has the meter count it.</summary>
    internal const string OnVirtualBoard = """
        global using Console = PanelFw.VirtualBoard.VirtualConsole;
        global using Thread = PanelFw.VirtualBoard.VirtualThread;
        [assembly: System.Reflection.AssemblyMetadata("RunsOnDevice", "true")]

        """;

    private const string NoMain = "CS5001";

    private static readonly Lazy<MetadataReference[]> s_desktop = new(() => References(
    [
        .. Directory.GetFiles(RuntimeEnvironment.GetRuntimeDirectory(), "System*.dll")
            .Where(path => !path.EndsWith(".Native.dll", StringComparison.Ordinal)),
        .. Libraries,
    ]));

    /// <summary>The tool's copies of the libraries that a program may use.</summary>
    internal static IEnumerable<string> Libraries =>
        DeviceReferences.Libraries.Where(path => path != typeof(Kiosk.KioskCode).Assembly.Location);

    /// <summary>The class whose Main to start, if the source has several.</summary>
    internal string? MainClass { get; init; }

    internal byte[] ForVirtualBoard() =>
        Emit(Compilation([.. trees, ProgramSource.Parse(OnVirtualBoard, "VirtualBoard.g.cs")], s_desktop.Value), Explain);

    /// <summary>Compiles it against nanoFramework's libraries, and refuses what would then break on the device.</summary>
    /// <param name="libraries">Those libraries and PanelFw's, or their signatures.</param>
    /// <param name="path">Where to write the assembly.</param>
    internal void ForDevice(string[] libraries, string path)
    {
        CSharpCompilation compilation = Compilation(trees, References(libraries));

        // Optimised code copies a struct with `dup`, which on the device gives two names for the one struct.
        if (trees.Any(tree => tree.GetRoot().DescendantNodes().Any(node => node is StructDeclarationSyntax)))
        {
            compilation = compilation.WithOptions(compilation.Options.WithOptimizationLevel(OptimizationLevel.Debug));
        }

        File.WriteAllBytes(path, Emit(compilation, error => IsInTests(error) ? Explain(error) : ExplainLack(error)));
        CodeBuild.RefuseUnportable(program.Places, path, libraries);
    }

    internal static MetadataReference[] References(IEnumerable<string> paths) =>
        [.. paths.Select(path => MetadataReference.CreateFromFile(path))];

    private static string Explain(Diagnostic error) => error.Id == NoMain
        ? "The program has no Main. Give a class this method: public static void Main()"
        : CodeBuild.Reworded(error.GetMessage(CultureInfo.InvariantCulture));

    private static string ExplainLack(Diagnostic error) => $"nanoFramework lacks something that this uses. {Explain(error)}";

    // They are compiled for the device alone, so any error in them comes here.
    private bool IsInTests(Diagnostic error) =>
        program.Tests.Select(Path.GetFullPath).Contains(error.Location.SourceTree?.FilePath);

    private CSharpCompilation Compilation(IEnumerable<SyntaxTree> source, MetadataReference[] references) =>
        CSharpCompilation.Create(CodeProject.AssemblyName, source, references, new(
            OutputKind.ConsoleApplication,
            mainTypeName: MainClass,
            optimizationLevel: OptimizationLevel.Release,
            deterministic: true,
            nullableContextOptions: NullableContextOptions.Annotations));

    private byte[] Emit(CSharpCompilation compilation, Func<Diagnostic, string> explain)
    {
        string PlaceOf(Diagnostic error) =>
            error.Location.GetLineSpan() is { IsValid: true } span && !SourcePlaces.IsGenerated(span.Path)
                ? program.Places.Of(span.Path, span.StartLinePosition.Line + 1)
                : program.Places.Start;

        using MemoryStream image = new();
        EmitOptions options = new(debugInformationFormat: DebugInformationFormat.Embedded, runtimeMetadataVersion: "v4.0.30319");
        EmitResult result = compilation.Emit(image, options: options);
        return result.Success ? image.ToArray() : throw PanelException.BadInput(result.Diagnostics
            .Where(each => each.Severity == DiagnosticSeverity.Error)
            .Select(error => $"{PlaceOf(error)}: {explain(error)}").Distinct());
    }
}
