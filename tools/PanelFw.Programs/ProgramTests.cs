using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace PanelFw.Programs;

/// <summary>
/// A program's own tests as firmware. nanoFramework's launcher finds tests by reflection, which rules out linking and takes more
/// heap than a small board has. So this writes a Main that calls each test, and prints what the launcher would.
/// </summary>
internal static partial class ProgramTests
{
    private const string Runner = "PanelTestRunner";
    private const string Usings = "global using nanoFramework.TestFramework;";

    internal static DeviceProgram Firmware(BuiltProgram program)
    {
        ProgramFolder folder = program.Folder;
        if (folder.Tests.Length == 0)
        {
            throw PanelException.BadCall($"There are no tests in {Path.Combine(folder.Folder, ProgramFolder.TestsName)}.");
        }

        SyntaxTree[] trees = new ProgramSource(folder, [.. folder.Sources, .. folder.Tests]).Trees(program.Board);
        SyntaxTree main = ProgramSource.Parse(MainSource(trees), "Tests.g.cs");
        ProgramCompiler compiler = new(folder, [.. trees.Select(WithoutTopLevelStatements), main]) { MainClass = Runner };
        return DeviceBuild.Drawing(program.Board, compiler.ForDevice) with { Entry = DeviceBuild.OwnTests };
    }

    /// <summary>Adds what the runtime cannot say of a failure: the line of its test, and its numbers as colours.</summary>
    internal static TestResult Explained(TestResult result, ProgramFolder folder)
    {
        static string AsColor(Match number) => $"{number.Value} (0x{int.Parse(number.ValueSpan, provider: null):X6})";
        IEnumerable<string> places =
            from file in folder.Tests
            let root = ProgramSource.Parse(InputFile.ReadText(file), file).GetRoot()
            from method in root.DescendantNodes().OfType<MethodDeclarationSyntax>()
            where method.Identifier.ValueText == result.Name.Split('[')[0]
            where (method.Parent as TypeDeclarationSyntax)?.Identifier.ValueText == result.Group.Split('.')[^1]
            select $"{file}:{method.Identifier.GetLocation().GetLineSpan().StartLinePosition.Line + 1}: ";
        return result.Outcome == TestResult.Failed
            ? result with { Detail = places.FirstOrDefault() + ComparedNumber().Replace(result.Detail, AsColor) }
            : result;
    }

    /// <summary>The class that runs the tests that some source has.</summary>
    internal static string MainSource(SyntaxTree[] trees)
    {
        IEnumerable<ISymbol> types = CSharpCompilation.Create(null, trees).GetSymbolsWithName(_ => true, SymbolFilter.Type);
        IEnumerable<string> calls =
            from type in types.OfType<ITypeSymbol>()
            where Marks(type, "TestClass").Any()
            orderby type.ToDisplayString()
            from call in CallsOf(type)
            select $"            {call}\n";
        return $$"""
            {{Usings}}

            internal static class {{Runner}}
            {
                private delegate void Test();

                private static void Main()
                {
            {{string.Concat(calls)}}
                }

                private static bool Run(string name, Test test)
                {
                    try
                    {
                        test();
                        Console.WriteLine("Test passed," + name + ",0");
                        return true;
                    }
                    catch (Exception problem)
                    {
                        string outcome = problem is SkipTestException ? "Test skipped," : "Test failed,";
                        Console.WriteLine(outcome + name + "," + problem.Message);
                        return false;
                    }
                }
            }
            """;
    }

    [GeneratedRegex("(?<=:<)[0-9]{3,8}(?=>)")]
    private static partial Regex ComparedNumber();

    // Those statements would be the Main. Blanks take their place, so that every line keeps its number.
    private static SyntaxTree WithoutTopLevelStatements(SyntaxTree tree) => tree.WithChangedText(tree.GetText().WithChanges(
        from statement in tree.GetRoot().ChildNodes().OfType<GlobalStatementSyntax>()
        select new Microsoft.CodeAnalysis.Text.TextChange(statement.Span, new('\n', $"{statement}".Count('\n')))));

    private static IEnumerable<AttributeSyntax> Marks(ISymbol symbol, string name) =>
        from attribute in symbol.GetAttributes()
        let syntax = (AttributeSyntax)attribute.ApplicationSyntaxReference!.GetSyntax()
        let given = syntax.Name.GetLastToken().ValueText
        where given == name || given == $"{name}Attribute"
        select syntax;

    /// <summary>As the launcher has it: the set-up, and if that passes the tests and the clean-up.</summary>
    private static IEnumerable<string> CallsOf(ITypeSymbol type)
    {
        string owner = type.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat);
        IMethodSymbol[] methods = [.. type.GetMembers().OfType<IMethodSymbol>()];
        IEnumerable<IMethodSymbol> Marked(string name) => methods.Where(method => Marks(method, name).Any());
        string Call(IMethodSymbol method, string arguments = "()", string row = "")
        {
            string name = SymbolDisplay.FormatLiteral($"{type.ToDisplayString()}.{method.Name}{row}", quote: true);
            return $"Run({name}, () => {(method.IsStatic ? owner : "tests")}.@{method.Name}{arguments})";
        }

        IEnumerable<string> rows =
            from method in methods
            from row in Marks(method, "DataRow").Index()
            select Call(method, $"{row.Item.ArgumentList}", $"[{row.Index + 1}]");
        IEnumerable<string> tests = Marked("TestMethod").Except(Marked("DataRow")).Select(method => Call(method));
        return
        [
            "{",
            type.IsStatic ? "" : $"{owner} tests = new();",
            $"if ({string.Join(" && ", Marked("Setup").Select(method => Call(method)).DefaultIfEmpty("true"))})",
            "{",
            .. tests.Concat(rows).Concat(Marked("Cleanup").Select(method => Call(method))).Select(call => $"{call};"),
            "}",
            "}",
        ];
    }
}
