using System.Reflection;
using PanelFw.Cli;
using PublicApiGenerator;

namespace PanelFw.DesktopTests;

/// <summary>What users rely on. The files in api/ may gain lines, but lose none; those in Stored/ never change.</summary>
[TestClass]
public class PromiseTests
{
    private static readonly string s_stored = Path.Combine(Sources.Root, "tests", "PanelFw.DesktopTests", "Stored");

    [TestMethod]
    [DataRow("Display")]
    [DataRow("Touch")]
    [DataRow("Geometry")]
    [DataRow("Raster")]
    [DataRow("Commands")]
    [DataRow("Solids")]
    [DataRow("Ui")]
    [DataRow("Kiosk")]
    [DataRow("Esp32.Hardware")]
    [DataRow("VirtualBoard")]
    public void LibraryIsAsRecorded(string name) =>
        IsAsRecorded($"PanelFw.{name}", Assembly.Load($"PanelFw.{name}").GeneratePublicApi(new() { IncludeAssemblyAttributes = false, AllowNamespacePrefixes = ["System"] }));

    [TestMethod]
    public void KioskForTestsIsAsRecorded() => IsAsRecorded("PanelFw.Testing", typeof(Testing.TestKiosk).Assembly.GeneratePublicApi(new() { IncludeAssemblyAttributes = false }));

    [TestMethod]
    public void CommandsAreAsRecorded() => IsAsRecorded("panel", string.Join('\n', Program.Commands().Subcommands.SelectMany(command => (string[])
    [
        $"panel {command.Name} {string.Join(' ', command.Arguments.Select(argument => argument.Arity.MinimumNumberOfValues == 0 ? $"[{argument.Name}]" : argument.Name))}".TrimEnd(),
        .. command.Options.Select(option => $"    {string.Join(' ', option.Aliases.Prepend(option.Name))}"),
    ])));

    [TestMethod]
    [DataRow("v1")]
    [DataRow("v2")]
    public void StoredBundleAndSettingsOpenWhole(string version)
    {
        VirtualBoard.DevBoard board = Simulator.PowerUp(Boards.Load("cyd"));
        Array.ForEach(Directory.GetFiles(Path.Combine(s_stored, version), "*.bin"), file => board.Flash.Files[$"I:\\{Path.GetFileName(file)}"] = File.ReadAllBytes(file));
        VirtualKiosk kiosk = new(board, 90);
        Assert.MatchesRegex("page=controls .*brightness=40 .*trouble=\"\" lastcrash=\"Boom\"", kiosk.Ask("status"));
        Assert.AreEqual(("ok 0", "ok \"PanelFw\"", "ok \"logo\""), (kiosk.Ask("get toggle value"), kiosk.Ask("get qr text"), kiosk.Ask("get picture text")));

        // The stored calibration is that of a screen whose touch is upside down.
        kiosk.Stroke(319 - 80, 239 - 55);
        Assert.Contains("event click button", kiosk.Lines);
        Assert.AreEqual("ok 1", kiosk.Ask("get dialog visible"));
        foreach (string page in new[] { "typing", "drawing", "controls" })
        {
            Assert.AreEqual("ok", kiosk.Ask($"page {page}"));
            if (version == "v1")
            {
                // A later version has stored pictures, which keep the looks of the tool that painted them.
                kiosk.EqualsFullRepaint();
            }
        }

        Assert.DoesNotContain("fault", kiosk.Events());
    }

    [TestMethod]
    public void StoredKioskAndBoardFilesAreAccepted() => Assert.Contains("No mistakes", Workspace.Panel("check", Path.Combine(s_stored, "v1")).Output);

    [TestMethod]
    public void StartersBoardIsWhatPanelWrites() =>
        Assert.AreEqual(Workspace.Panel("boards", "cyd", "--csharp").Output, File.ReadAllText(Path.Combine(KioskCommands.Sample("nfproj"), "MyBoard.cs")));

    private static void IsAsRecorded(string name, string surface)
    {
        string recorded = Path.Combine(Sources.Root, "api", $"{name}.txt"), current = Path.Combine(Sources.Artifacts, "api", $"{name}.txt");
        Directory.CreateDirectory(Path.GetDirectoryName(current));
        File.WriteAllText(current, $"{surface.ReplaceLineEndings("\n").TrimEnd()}\n");
        Assert.AreEqual("", string.Join('\n', File.ReadLines(recorded).Except(File.ReadLines(current))), "This would break users' programs.");
        Assert.AreEqual(File.ReadAllText(recorded), File.ReadAllText(current), $"If nothing is taken away, copy {current} to api/.");
    }
}
