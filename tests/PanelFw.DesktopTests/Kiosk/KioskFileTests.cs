using System.Text;
using PanelFw.Cli;

namespace PanelFw.DesktopTests;

[TestClass]
public sealed class KioskFileTests : IDisposable
{
    private static readonly string s_starter = File.ReadAllText(Path.Combine(KioskCommands.Sample("starter"), "kiosk.json"));
    private readonly Workspace _work = new();

    public void Dispose() => _work.Dispose();

    [TestMethod]
    public void NewKioskChecksAndRenders()
    {
        Assert.AreEqual(0, Workspace.Panel("new", _work["k"]).ExitCode);
        Assert.Contains("exists already", Workspace.Panel("new", _work["k"]).Error);
        Assert.Contains("No mistakes", Workspace.Panel("check", _work["k"]).Output);
        Assert.AreEqual(0, Workspace.Panel("render", _work["k"], "--out", _work["pages"]).ExitCode);
        Assert.Contains(0x2979FF, Workspace.ReadPng(_work["pages/settings.png"]));
        Assert.AreEqual(File.ReadAllText(KioskCommands.Sample("kiosk.schema.json")), File.ReadAllText(_work["k/kiosk.schema.json"]));
    }

    [TestMethod]
    public void EveryMistakeIsListedWithItsLine()
    {
        string file = _work.Write("kiosk.json", """
            { "pictures": [{ "id": "logo", "file": "gone.png" }],
              "pages": [{ "id": "home", "widgets": [
                { "type": "label", "id": "a", "txet": "x" },
                { "type": "label", "id": "a" },
                { "type": "label", "text": "猫" },
                { "type": "button", "x": 300, "width": 40 },
                { "type": "button", "actions": [{ "page": "hom" }] },
                { "type": "slider", "text": "x", "color": "red" },
                { "type": "row", "widgets": [{ "type": "card", "width": 400 }] },
                { "type": "canvas", "draw": ["cirlce 1 2 3"] },
                { "type": "gauge", "value": "9" }
            ] }] }
            """);
        Outcome outcome = Workspace.Panel("check", _work.Folder);
        Assert.AreEqual(2, outcome.ExitCode);
        foreach ((int line, string cause) in new[]
        {
            (1, "gone.png: There is no such file"), (3, "Did you mean \"text\""), (4, "widget \"a\" already"), (5, "no glyph for 猫"), (6, "off the screen"), (7, "Did you mean \"home\""),
            (8, "has no \"text\""), (8, "not a colour"), (9, "do not fit"), (10, "Did you mean 'circle'"), (11, "whole number"),
        })
        {
            Assert.IsTrue(outcome.Error.Split('\n').Any(error => error.StartsWith($"{file}:{line}: ", StringComparison.Ordinal) && error.Contains(cause, StringComparison.Ordinal)), $"{cause}\n{outcome.Error}");
        }
    }

    [TestMethod]
    [DataRow(201, 0, "0 to 200 widgets")]
    [DataRow(150, 0, "bytes of heap")]
    [DataRow(20_000, 0, "longer than 256 KB")]
    [DataRow(1, 9, "nested 8 deep")]
    [DataRow(1, 5000, "MaxDepth")]
    public void LimitsAreKept(int widgets, int depth, string cause)
    {
        string Many(string text, int count) => string.Concat(Enumerable.Repeat(text, count));
        _work.Write("kiosk.json", $$"""{"pages":[{"id":"a","widgets":[{{Many("{\"type\":\"row\",\"widgets\":[", depth)}}{{Many("{\"type\":\"label\"},", widgets)}}{{Many("]}", depth)}}]}]}""");
        Assert.Contains(cause, Workspace.Panel("check", _work.Folder).Error);
    }

    [TestMethod]
    public void EncodingsAndLineEndsDoNotMatter()
    {
        string text = s_starter.Replace("Hello", "Héllo €", StringComparison.Ordinal);
        byte[] plain = KioskCompiler.Compile(_work.Write("kiosk.json", text)).Bundle;
        foreach (Encoding encoding in new[] { Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode })
        {
            File.WriteAllText(_work["kiosk.json"], text.ReplaceLineEndings("\r\n"), encoding);
            CollectionAssert.AreEqual(plain, KioskCompiler.Compile(_work.Folder).Bundle);
        }
    }

    [TestMethod]
    public void GarbageIsRefusedOrRuns()
    {
        Random random = new(4);
        string[] tokens = System.Text.RegularExpressions.Regex.Split(File.ReadAllText(Kiosks.Widgets.File.Path).Replace(", \"ranges\": [\"20-7E\"]", "", StringComparison.Ordinal), @"(""[^""\n]*""|\d+|[{}\[\],:])");
        string[] odd = ["null", "-1", "0", "1", "1e99", "\"\"", "\"\\u0000\"", "\"\\ud800\"", "[]", "{}", "[null]", "true", "2147483647", "\"row\"", "/*", "NaN", "new Date()", .. tokens.Distinct()];
        int compiled = 0;
        for (int i = 0; i < 600; i++)
        {
            string[] spoilt = [.. tokens];
            spoilt[(2 * random.Next(spoilt.Length / 2)) + 1] = odd[random.Next(i % 2 == 0 ? 17 : odd.Length)];
            try
            {
                CompiledKiosk kiosk = KioskCompiler.Compile(_work.Write("kiosk.json", string.Concat(spoilt)));
                Assert.AreEqual("ok", kiosk.Start().Ask("ping"));
                compiled++;
            }
            catch (PanelException problem)
            {
                Assert.MatchesRegex(@"kiosk\.json:\d+: ", problem.Message);
            }
        }

        Assert.IsGreaterThan(10, compiled);
    }

    [TestMethod]
    public void FlashingStoresTheBundleToo() => Assert.EndsWith(
        "nanoff --filedeployment artifacts/panelfw.bin.files.json --serialport COM7", Workspace.Panel("flash", KioskCommands.Sample("cafe"), "--port", "COM7", "--dry-run").Output.TrimEnd());
}
