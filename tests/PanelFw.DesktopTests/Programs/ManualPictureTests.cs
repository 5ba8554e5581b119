using System.Text.RegularExpressions;

namespace PanelFw.DesktopTests;

/// <summary>The picture that opens a page of the manual is what the example above it draws.</summary>
[TestClass]
public sealed partial class ManualPictureTests
{
    private static readonly string s_docs = Path.Combine(Sources.Root, "docs");
    private static readonly string s_examples = Path.Combine(s_docs, "images", "examples");

    [TestMethod]
    [DataRow("drawing")]
    [DataRow("attributes")]
    [DataRow("text")]
    [DataRow("pictures", "sunset.svg")]
    [DataRow("geometry")]
    [DataRow("solids")]
    [DataRow("widgets")]
    [DataRow("drivers")]
    public void ProgramDrawsItsPicture(string page, string file = null)
    {
        using ProgramWorkspace program = new();
        Dictionary<string, string> blocks = BlocksAboveThePicture(page);
        program.Write("Program.cs", blocks["csharp"]);
        if (blocks.TryGetValue("json", out string settings))
        {
            program.Write("program.json", settings);
        }

        if (file != null)
        {
            File.Copy(Path.Combine(s_examples, file), program[file]);
        }

        IsThePicture(page, program.Render());
    }

    [TestMethod]
    public void CommandsDrawTheirPicture()
    {
        using Workspace work = new();

        IsThePicture("commands", work.Picture("draw", work.Write("face.draw", BlocksAboveThePicture("commands")["text"])));
    }

    /// <summary>The page's blocks of code before its picture, by their language.</summary>
    private static Dictionary<string, string> BlocksAboveThePicture(string page)
    {
        string[] parts = File.ReadAllText(Path.Combine(s_docs, $"{page}.md")).Split($"](images/examples/{page}.png)");
        Assert.HasCount(2, parts, $"{page}.md must show its picture once.");
        return Block().Matches(parts[0]).ToDictionary(block => block.Groups[1].Value, block => block.Groups[2].Value);
    }

    private static void IsThePicture(string page, int[] drawn) =>
        new Frames(320, 240).Same(Workspace.ReadPng(Path.Combine(s_examples, $"{page}.png")), drawn, $"The picture of {page}.md");

    [GeneratedRegex(@"```(\w+)\n(.*?)```", RegexOptions.Singleline)]
    private static partial Regex Block();
}
