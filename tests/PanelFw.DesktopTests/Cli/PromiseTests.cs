using System.Reflection;
using System.Text.RegularExpressions;
using PublicApiGenerator;

namespace PanelFw.DesktopTests;

/// <summary>
/// A program that follows the manual keeps working. api/promised.txt lists what the manual has shown, and the other files there
/// record the whole public surface, so that a change to it is seen.
/// </summary>
[TestClass]
public partial class PromiseTests
{
    private const string Promised = "promised";

    private static readonly string[] s_libraries =
    [
        "Display", "Touch", "Geometry", "Paint", "Text", "Raster", "Commands", "Solids", "Ui", "Kiosk",
        "Esp32.Hardware", "VirtualBoard",
    ];

    private static readonly Dictionary<string, string> s_surfaces = new(s_libraries
        .Select(name => KeyValuePair.Create($"PanelFw.{name}", SurfaceOf(Assembly.Load($"PanelFw.{name}")))))
    {
        ["PanelFw.Testing"] = SurfaceOf(typeof(Testing.TestKiosk).Assembly),
        ["panel"] = string.Join('\n', Program.Commands().Subcommands.SelectMany(Usage)),
    };

    public static IEnumerable<string> Surfaces => s_surfaces.Keys;

    [TestMethod]
    [DynamicData(nameof(Surfaces))]
    public void SurfaceIsAsRecorded(string name) => IsAsRecorded(name, s_surfaces[name]);

    [TestMethod]
    public void WhatTheManualHasShownIsThereOrTheChangelogNamesIt()
    {
        HashSet<string> upgrades = WordsOfCode([Path.Combine(Sources.Root, "CHANGELOG.md")]);
        IEnumerable<Member> gone = File.ReadLines(Recorded(Promised)).Select(Member.Parse).Except(Members());
        Assert.AreEqual("", string.Join('\n', gone.Where(member => !upgrades.Contains(member.Name))));
    }

    [TestMethod]
    public void WhatTheManualShowsIsPromised()
    {
        HashSet<string> shown = WordsOfCode(DocsTests.Pages);
        IEnumerable<Member> members = Members().Where(member => shown.Contains(member.OwnerName) && shown.Contains(member.Name));
        IEnumerable<string> lines = members.Select(member => member.ToString()).Union(File.ReadLines(Recorded(Promised)));
        IsAsRecorded(Promised, string.Join('\n', lines.Order(StringComparer.Ordinal)));
    }

    [TestMethod]
    public void StartersBoardIsWhatPanelWrites() => Assert.AreEqual(
        Workspace.Panel("boards", "cyd", "--csharp").Output, File.ReadAllText(Path.Combine(Sources.Sample("nfproj"), "MyBoard.cs")));

    private static string SurfaceOf(Assembly assembly) =>
        assembly.GeneratePublicApi(new() { IncludeAssemblyAttributes = false, AllowNamespacePrefixes = ["System"] }).ReplaceLineEndings("\n");

    private static IEnumerable<string> Usage(System.CommandLine.Command command)
    {
        IEnumerable<string> arguments = command.Arguments.Select(each => each.Arity.MinimumNumberOfValues == 0 ? $"[{each.Name}]" : each.Name);
        IEnumerable<string> options = command.Options.Select(option => $"    {string.Join(' ', option.Aliases.Prepend(option.Name))}");
        return options.Prepend(string.Join(' ', ["panel", command.Name, .. arguments]));
    }

    /// <summary>Each public type and member, whichever assembly has it, and each command and option.</summary>
    private static IEnumerable<Member> Members()
    {
        (string space, string owner) = ("", "");
        foreach (string line in s_surfaces.Values.SelectMany(surface => surface.Split('\n')).Select(line => line.Trim()))
        {
            if (line.Split(' ') is ["namespace", var name])
            {
                space = name;
            }
            else if (line.Split(' ') is ["panel", var command, ..])
            {
                yield return new(owner = $"panel {command}", command);
            }
            else if (TypeDeclaration().Match(line) is { Success: true } type)
            {
                yield return new(owner = $"{space}.{type.Groups[1].Value}", type.Groups[1].Value);
            }
            else if (line.Length > 1 && line[0] != '[')
            {
                yield return new(owner, line.Replace(" { }", "", StringComparison.Ordinal));
            }
        }
    }

    private static HashSet<string> WordsOfCode(IEnumerable<string> pages) =>
    [
        .. pages.SelectMany(page => Code().Matches(File.ReadAllText(page))).SelectMany(code => Word().Matches(code.Value)).Select(word => word.Value),
    ];

    private static string Recorded(string name) => Path.Combine(Sources.Root, "api", $"{name}.txt");

    private static void IsAsRecorded(string name, string text)
    {
        string current = Path.Combine(Sources.Artifacts, "api", $"{name}.txt");
        Directory.CreateDirectory(Path.GetDirectoryName(current));
        File.WriteAllText(current, $"{text.TrimEnd()}\n");
        Assert.AreEqual(File.ReadAllText(Recorded(name)), File.ReadAllText(current), $"If the change is meant, copy {current} to api/.");
    }

    [GeneratedRegex(@"\b(?:class|interface|enum|struct|record|delegate \S+) (\w+)")]
    private static partial Regex TypeDeclaration();

    [GeneratedRegex("```.*?```|`[^`\n]+`", RegexOptions.Singleline)]
    private static partial Regex Code();

    [GeneratedRegex(@"--[\w-]+|\w+")]
    private static partial Regex Word();

    [GeneratedRegex(@"^--[\w-]+|\w+(?=\(|\[\w| \{| =|;|$)")]
    private static partial Regex DeclaredName();

    private sealed record Member(string Owner, string Declaration)
    {
        internal string OwnerName => Owner.Split('.', ' ')[^1];

        internal string Name => DeclaredName().Match(Declaration).Value;

        public override string ToString() => $"{Owner}: {Declaration}";

        internal static Member Parse(string line) => line.Split(": ", 2) is [var owner, var declaration] ? new(owner, declaration) : null;
    }
}
