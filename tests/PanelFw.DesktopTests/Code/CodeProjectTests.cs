using System.Text.Json.Nodes;

namespace PanelFw.DesktopTests;

/// <summary>`panel` on a kiosk with C#, which it builds with the SDK. The folder's name is one that MSBuild would trip over.</summary>
[TestClass]
public sealed class CodeProjectTests : IDisposable
{
    private readonly Workspace _work = new();

    private string Folder => _work["Jo's café (2)"];

    public void Dispose() => _work.Dispose();

    [TestMethod, Slow]
    public void StarterIsCheckedAndRenderedWithItsCodeAndItsStaticsAreCounted()
    {
        Assert.AreEqual(0, Workspace.Panel("new", Folder, "--csharp").ExitCode);
        long Heap() => Workspace.Panel("check", Folder, "--json") is var outcome && JsonNode.Parse(outcome.Output + outcome.Error) is var figures && figures["warnings"].AsArray().Count == 0
            ? (long)figures["heap"] : throw new AssertFailedException(outcome.Output);
        long before = Heap();
        Assert.AreEqual(0, Workspace.Panel("render", Folder, "--out", _work["pages"]).ExitCode);
        VirtualKiosk plain = KioskCompiler.Compile(Sources.Sample("starter")).Start("set message text The lamp has been on for 0 s");
        new Frames(320, 240).Same([.. plain.Look().Colors], Workspace.ReadPng(Path.Combine(_work["pages"], "home.png")));

        // On the device a boxed number takes 24 bytes, and 12 in its list.
        Write("More.cs", """
            static class More
            {
                internal static readonly int[] Table = new int[500];
                internal static readonly System.Collections.ArrayList Log = new() { Capacity = 100 };
                static More() { for (int i = 0; i < 100; i++) { Log.Add(i); } }
            }
            """);
        Assert.IsInRange(2000 + 3600, 2300 + 3600, Heap() - before);
    }

    [TestMethod, Slow]
    public void WrongIdAndWrongClassDoNotCompile()
    {
        Workspace.Panel("new", Folder, "--csharp");
        Write("App.cs", "public sealed class App : Kiosk\n{\n    protected override void Start() => Widgets.Lamb.Value = 1;\n}");
        Assert.MatchesRegex(@"App\.cs:3: .*'Lamb'\.$", Refusal());
        Write("kiosk.json", "{ \"pages\": [{ \"id\": \"home\", \"widgets\": [{ \"type\": \"custom\", \"id\": \"lamb\",\n\"class\": \"Missing\" }] }] }");
        Assert.StartsWith($"{Path.Combine(Folder, "kiosk.json")}:2: The type or namespace name 'Missing'", Refusal());
    }

    [TestMethod, Slow]
    public void WhatNanoFrameworkLacksIsRefusedWithItsMethod() => Assert.MatchesRegex(
        @"App\.cs:5: App\.Start uses what nanoFramework lacks.*List<>.*\n.*App\.cs:6: App\.Tick uses what nanoFramework lacks.*'Replace'",
        Refusal("""
            using System.Collections.Generic;
            using System.Linq;
            public sealed class App : Kiosk
            {
                protected override void Start() => Page = new List<string>()[0];
                protected override void Tick() => Page = $"{System.Math.Log(Now)}".Replace("a", "b");
            }
            """));

    [TestMethod, Slow]
    public void WhatCompilesAndThenBreaksIsRefusedWithItsMethod() => CollectionAssert.AreEquivalent(
        new[]
        {
            "3: App.Same would break on the device. It has generics.",
            "4: App.Grid would break on the device. It has a multi-dimensional array.",
            "5: App.Sum would break on the device. It has checked arithmetic, which detects nothing.",
            "6: App.Later would break on the device. It has a NUL, which ends the string.",
            "8: App.Two would break on the device. It has the format \"00\". The device has only D, E, F, G, N and X, as in D2 or F1.",
            "9: App.Tenths would break on the device. It has the format \"0.0\". The device has only D, E, F, G, N and X, as in D2 or F1.",
            "10: App.Every would break on the device. It has a thread or a timer of its own, and your code has one thread. "
                + "Do that work in Tick, or in Main's loop.",
            "15: Pad.Clear would break on the device. It has a name that a method of Widget has, in whose place the device would call it. Rename it.",
        },
        Refusal("""
            public sealed class App : Kiosk
            {
                static T Same<T>(T value) => value;
                static object Grid() => new int[2, 2];
                static int Sum(int value) => checked(value + 1);
                static System.Threading.ThreadStart Later() => () => Use("a\0b");
                static int Use(string text) => (int)(text.Length * 0.5);
                static string Two(int minute) => minute.ToString("00") + minute.ToString("D2");
                static string Tenths(double heat) => $"{heat:F1} {heat,5:0.0}";
                static object Every() => new System.Threading.Timer(_ => { }, null, 0, 1000);
            }
            sealed class Pad : PanelFw.Ui.CustomWidget
            {
                protected override void Paint(PanelFw.Raster.Canvas canvas) => Clear();
                void Clear() => Invalidate();
            }
            """).Split('\n').Select(line => line.Split("App.cs:")[1]).ToArray());

    [TestMethod, Slow]
    public void PinOfTheBoardsIsRefusedEvenIfOnlyATapOpensIt() => Assert.EndsWith("App.cs:6: GPIO 2 cannot be an output: the board uses it as display DC.", Refusal("""
        using System.Device.Gpio;
        public sealed class App : Kiosk
        {
            protected override void OnInput(PanelFw.Ui.InputEvents input)
            {
                if (input.Widget == Widgets.Lamp) { new GpioController().OpenPin(2, PinMode.Output); }
            }
        }
        """));

    [TestMethod, Slow]
    [DataRow("while (Now >= 0) { System.Threading.Thread.Sleep(100); }", "The code does not return")]
    [DataRow("while (Now >= 0) { try { System.Threading.Thread.Sleep(100); } catch (System.Exception) { } }", "The code does not return")]
    [DataRow("Start(); TickPeriod = 5;", "The code calls itself without end")]
    public void CodeThatNeverReturnsIsRefused(string statements, string cause) => Assert.Contains($"App.cs:3: {cause}", Refusal($$"""
        public sealed class App : Kiosk
        {
            protected override void Start() { {{statements}} }
        }
        """));

    [TestMethod, Slow]
    public void ExceptionIsAWarningSinceASensorMayBeMissingOnlyHere()
    {
        Workspace.Panel("new", Folder, "--csharp");
        Write("App.cs", "public sealed class App : Kiosk\n{\n    static readonly int s_id = Probe();\n    static int Probe() => (new int[1])[s_id + 1];\n}");
        Outcome outcome = Workspace.Panel("check", Folder);
        Assert.AreEqual(0, outcome.ExitCode, outcome.Error);
        Assert.MatchesRegex(@"App\.cs:4: IndexOutOfRangeException: .* Called from .*App\.cs:3\. That restarts the kiosk", outcome.Output);
    }

    [TestMethod, Slow]
    public async Task ThermostatsOwnTestsPass()
    {
        Workspace.Panel("new", Folder, "--from", "thermostat");
        ToolResult result = await ExternalTool.Dotnet.RunAsync(
            ["test", Path.Combine(Folder, "tests"), "--disable-build-servers", "--filter", "RelayOpens"], TimeSpan.FromMinutes(10), CancellationToken.None);
        Assert.MatchesRegex(@"Failed: +0, Passed: +1,", result.Output);
    }

    [TestMethod]
    public void CodeIsAddedToAKioskThatIsThereButOnlyOnce()
    {
        Workspace.Panel("new", Folder, "--from", "plate");
        Write("Host.csproj", "<Project Sdk=\"Microsoft.NET.Sdk\" />");
        byte[] before = File.ReadAllBytes(Path.Combine(Folder, "kiosk.json"));
        Assert.IsNull(KioskCompiler.Compile(Folder).Project);
        Assert.AreEqual(0, Workspace.Panel("new", Folder, "--csharp").ExitCode);
        CollectionAssert.AreEqual(before, File.ReadAllBytes(Path.Combine(Folder, "kiosk.json")));
        Assert.Contains("global::PanelFw.Ui.Arc Target =>", File.ReadAllText(Path.Combine(Folder, CodeProject.NamesFile)));
        Assert.Contains("exists already", Workspace.Panel("new", Folder, "--csharp").Error);
    }

    [TestMethod]
    public void CustomWidgetNeedsAClassAndAProject() => Assert.MatchesRegex(
        "needs the name of its \"class\"[^$]*this kiosk has none", Kiosks.Checked("""{"pages":[{"id":"home","widgets":[{"type":"custom"}]}]}"""));

    [TestMethod]
    public void TextOfACustomWidgetIsLeftToItsCode()
    {
        _work.Write("App.csproj", "$(KioskCode)");
        _work.Write("kiosk.json", """{"pages":[{"id":"home","widgets":[{"type":"custom","class":"Fan","text":"Fan","height":20}]}]}""");
        Assert.IsEmpty(KioskWarnings.Of(KioskCompiler.Compile(_work.Folder)));
    }

    [TestMethod]
    public void IdsThatWouldHaveOneNameAreToldApart()
    {
        JsonFile file = new("kiosk.json");
        string source = NamesSource.Of(file, KioskReader.Parse(file, """
            {"pages":[{"id":"pages","widgets":[{"type":"label","id":"set-point"},{"type":"label","id":"set_point"},{"type":"label","id":"to-string"},{"type":"label","id":"Bad!"}]}]}
            """));
        Assert.MatchesRegex("(?s)SetPoint =>.*\"set-point\".*SetPoint_ =>.*\"set_point\".*ToString_ =>.*Pages_ = \"pages\"", source);
        Assert.DoesNotContain("Bad", source);
    }

    [TestMethod, Slow]
    public void SamplesNamesAndPictureAreAsPanelWritesThem()
    {
        Workspace.Panel("new", Folder, "--from", "thermostat");
        Workspace.Panel("render", Folder, "--out", _work.Folder);
        new Frames(320, 240).Same(Workspace.ReadPng(Path.Combine(Sources.Root, "docs", "images", "thermostat", "home.png")), Workspace.ReadPng(_work["home.png"]));
        Assert.AreEqual(File.ReadAllText(Path.Combine(Folder, CodeProject.NamesFile)), File.ReadAllText(Path.Combine(Sources.Sample("thermostat"), CodeProject.NamesFile)));
    }

    private void Write(string name, string text) => File.WriteAllText(Path.Combine(Folder, name), text);

    /// <summary>What `panel check` says against the starter, with other code if that is given.</summary>
    private string Refusal(string code = null)
    {
        if (code is not null)
        {
            Workspace.Panel("new", Folder, "--csharp");
            Write("App.cs", code);
        }

        Outcome outcome = Workspace.Panel("check", Folder);
        Assert.AreEqual(2, outcome.ExitCode, outcome.Output + outcome.Error);
        return outcome.Error.ReplaceLineEndings("\n").TrimEnd();
    }
}
