using System.Text.RegularExpressions;
using System.Xml.Linq;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace PanelFw.DesktopTests;

/// <summary>Dependencies point one way, between the projects and between the compiler's folders.</summary>
[TestClass]
public sealed partial class DependencyTests
{
    private const string CompilerNamespace = "PanelFw.Compiler";

    private static readonly string s_compiler = Path.Combine(Sources.Root, "tools", CompilerNamespace);

    /// <summary>The compiler's files, by the namespace that their folder stands for.</summary>
    private static readonly ILookup<string, SyntaxNode> s_files = Directory
        .GetFiles(s_compiler, "*.cs", SearchOption.AllDirectories)
        .ToLookup(NamespaceOfFolder, path => CSharpSyntaxTree.ParseText(File.ReadAllText(path)).GetRoot());

    [TestMethod]
    public void EachFolderOfTheCompilerHasItsNamespace()
    {
        Assert.IsGreaterThan(1, s_files.Count);
        foreach (IGrouping<string, SyntaxNode> folder in s_files)
        {
            Assert.AreEqual(folder.Key, Assert.ContainsSingle(folder.Select(DeclaredNamespace).Distinct()));
        }
    }

    // The names in the source count, and not the references in the assembly, which has none to a constant.
    [TestMethod]
    public void NoTwoFoldersOfTheCompilerNeedEachOther()
    {
        ILookup<string, string> needs = (
            from folder in s_files
            let names = folder.SelectMany(NamesUsed).ToHashSet()
            from other in s_files
            where other.Key != folder.Key && other.SelectMany(TypesDeclared).Any(names.Contains)
            select (folder.Key, Needed: other.Key)).ToLookup(each => each.Key, each => each.Needed);
        Assert.Contains($"{CompilerNamespace}.Model", needs[$"{CompilerNamespace}.Widgets"]);
        Assert.AreEqual("", InCycles(needs));
    }

    [TestMethod]
    public void NoTwoProjectsNeedEachOther()
    {
        ILookup<string, string> needs = (
            from Match entry in ProjectPath().Matches(File.ReadAllText(Path.Combine(Sources.Root, "PanelFw.sln")))
            let path = Path.Combine(Sources.Root, entry.Value.Replace('\\', '/'))
            from reference in XDocument.Load(path).Descendants("ProjectReference").Attributes("Include")
            from needed in reference.Value.Split(';')
            select (Project: ProjectName(path), Needed: ProjectName(needed))).ToLookup(each => each.Project, each => each.Needed);
        Assert.Contains("PanelFw.Assets", needs[CompilerNamespace]);
        Assert.AreEqual("", InCycles(needs));
    }

    [TestMethod]
    [DataRow("ab bc ac", "")]
    [DataRow("ab ba", "a, b")]
    [DataRow("ab bc cd db", "b, c, d")]
    public void CyclesOfAnyLengthAreFound(string arrows, string found) =>
        Assert.AreEqual(found, InCycles(arrows.Split(' ').ToLookup(arrow => arrow[..1], arrow => arrow[1..])));

    /// <summary>Those that need themselves, by way of any others.</summary>
    private static string InCycles(ILookup<string, string> needs)
    {
        bool Reaches(string from, string goal, HashSet<string> seen) =>
            needs[from].Any(next => next == goal || (seen.Add(next) && Reaches(next, goal, seen)));
        return string.Join(", ", needs.Select(each => each.Key).Where(each => Reaches(each, each, [])));
    }

    private static string NamespaceOfFolder(string path) =>
        CompilerNamespace + Path.GetDirectoryName(path)[s_compiler.Length..].Replace(Path.DirectorySeparatorChar, '.');

    private static string DeclaredNamespace(SyntaxNode file) =>
        $"{file.ChildNodes().OfType<BaseNamespaceDeclarationSyntax>().Single().Name}";

    private static IEnumerable<string> TypesDeclared(SyntaxNode file) =>
        from type in file.DescendantNodes().OfType<BaseTypeDeclarationSyntax>()
        where type.Parent is BaseNamespaceDeclarationSyntax
        select type.Identifier.Text;

    private static IEnumerable<string> NamesUsed(SyntaxNode file) =>
        file.DescendantNodes().OfType<SimpleNameSyntax>().Select(name => name.Identifier.Text);

    private static string ProjectName(string path) => Path.GetFileNameWithoutExtension(path.Replace('\\', '/'));

    [GeneratedRegex(@"[^""]+\.csproj")]
    private static partial Regex ProjectPath();
}
