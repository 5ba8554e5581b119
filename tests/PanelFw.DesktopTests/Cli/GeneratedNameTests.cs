using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace PanelFw.DesktopTests;

/// <summary>A file's name never becomes code. The C# compiler's own parser is the judge.</summary>
[TestClass]
[OSCondition(ConditionMode.Exclude, OperatingSystems.Windows)]
public sealed class GeneratedNameTests : IDisposable
{
    private readonly Workspace _work = new();

    public void Dispose() => _work.Dispose();

    [TestMethod]
    [DataRow("image", '\n')]
    [DataRow("image", '\r')]
    [DataRow("font", '\u0085')]
    [DataRow("font", '\u2028')]
    [DataRow("mesh", '\u2029')]
    public void InputsNameStaysInItsComment(string command, char newline)
    {
        string input = _work[$"a{newline}class Other {{ }} {newline}b"];
        File.WriteAllBytes(input, command switch
        {
            "image" => System.Text.Encoding.UTF8.GetBytes(SvgTests.Document("<rect width='9' height='9'/>")),
            "font" => Inter.Find("inter"),
            _ => "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n"u8.ToArray(),
        });
        Assert.AreEqual("Made", ClassOf("Made.cs", command, input));
    }

    [TestMethod]
    [DataRow("a\n{}.cs", "a___")]
    [DataRow("9 lives.cs", "_9_lives")]
    [DataRow("\u0301a.cs", "_\u0301a")]
    [DataRow("class.cs", "class")]
    [DataRow("Create.cs", "Create_")]
    public void OutputsNameMakesOneClassName(string file, string name) => Assert.AreEqual(name, ClassOf(file, "icon", "home"));

    private string ClassOf(string file, params string[] command)
    {
        Assert.AreEqual("", Workspace.Panel([.. command, "--out", _work[file]]).Error);
        SyntaxTree tree = CSharpSyntaxTree.ParseText(File.ReadAllText(_work[file]));
        Assert.IsEmpty(tree.GetDiagnostics());
        return tree.GetRoot().DescendantNodes().OfType<ClassDeclarationSyntax>().Single().Identifier.ValueText;
    }
}
