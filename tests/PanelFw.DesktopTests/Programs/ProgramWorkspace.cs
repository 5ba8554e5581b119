using System.Text.Json.Nodes;

namespace PanelFw.DesktopTests;

/// <summary>A drawing program's folder, whose name is one that tools trip over.</summary>
internal sealed class ProgramWorkspace : IDisposable
{
    /// <summary>How most programs begin, on one line.</summary>
    internal const string Start = "Hardware hardware = new(MyBoard.Create()); Canvas canvas = new(hardware.Screen); ";

    private readonly Workspace _work = new();

    internal string Folder => _work["Jo's café; (2)"];

    internal string this[string name] => Path.Combine(Folder, name);

    public void Dispose() => _work.Dispose();

    internal void Write(string name, string text)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(this[name]));
        File.WriteAllText(this[name], text);
    }

    /// <summary>Writes a Main that shows a scene, with statements before and after.</summary>
    internal void Show(string scene, string before = "", string after = "") =>
        Write("Program.cs", $"{Start}{before}\ncanvas.Render(c => {{ {scene} }}); hardware.SetBacklight(100);\n{after}");

    internal Outcome Panel(string command, params string[] options) => Workspace.Panel([command, Folder, .. options]);

    internal JsonNode Check(params string[] options)
    {
        Outcome outcome = Panel("check", ["--json", .. options]);
        Assert.AreEqual(0, outcome.ExitCode, outcome.Error);
        return JsonNode.Parse(outcome.Output);
    }

    internal string Warnings() => string.Join('\n', Check()["warnings"].AsArray().Select(warning => (string)warning));

    internal string Refusal(string command = "check", params string[] options)
    {
        Outcome outcome = Panel(command, options);
        Assert.AreEqual(2, outcome.ExitCode, outcome.Output + outcome.Error);
        return outcome.Error.ReplaceLineEndings("\n").TrimEnd();
    }

    internal int[] Render(params string[] options)
    {
        Outcome outcome = Panel("render", options);
        Assert.AreEqual(0, outcome.ExitCode, outcome.Error);
        return Workspace.ReadPng(this["screen.png"]);
    }
}
