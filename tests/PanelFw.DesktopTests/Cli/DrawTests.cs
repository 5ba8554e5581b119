using System.Text;

namespace PanelFw.DesktopTests;

[TestClass]
public sealed class DrawTests : IDisposable
{
    private const string Drawing = "# café\ncolor #ff0000\nfillrect 1 2 3 4\n";

    private static readonly Frames s_screen = new(320, 240);
    private static readonly int[] s_expected = s_screen.Of((x, y) => x is >= 1 and <= 3 && y is >= 2 and <= 5 ? 0xFF0000 : 0);

    private readonly Workspace _work = new();

    public void Dispose() => _work.Dispose();

    [TestMethod]
    public void EachCommandDrawsItsShape()
    {
        string file = _work.Write("a.draw", """
            color #000080
            clip 10 10 300 220
            clear
            noclip
            color #ffffff
            pixel 1 1
            line 0 5 90 40
            polyline 0 50 20 70 40 50
            rect 50 50 20 10
            fillrect 80 50 20 10
            polygon 0 100 30 100 15 130
            circle 100 100 9
            fillcircle 130 100 9
            ellipse 160 100 12 6
            fillellipse 200 100 12 6
            rule nonzero
            fillpolygon 100 150 130 230 50 180 150 180 70 230
            """);
        s_screen.Same(s_screen.ByTextbook(t =>
        {
            t.SetColor(0x000080);
            t.FillRectangle(10, 10, 300, 220);
            t.SetColor(0xFFFFFF);
            t.DrawLine(1, 1, 1, 1);
            t.DrawLine(0, 5, 90, 40);
            t.DrawLine(0, 50, 20, 70);
            t.DrawLine(20, 70, 40, 50);
            t.DrawRectangle(50, 50, 20, 10);
            t.FillRectangle(80, 50, 20, 10);
            t.DrawPolygon([0, 100, 30, 100, 15, 130]);
            t.DrawCircle(100, 100, 9);
            t.FillCircle(130, 100, 9);
            t.DrawEllipse(160, 100, 12, 6);
            t.FillEllipse(200, 100, 12, 6);
            t.NonZero = true;
            t.FillPolygon([100, 150, 130, 230, 50, 180, 150, 180, 70, 230]);
        }), _work.Picture("draw", file));
    }

    [TestMethod]
    [DataRow("utf-8", true, "\n")]
    [DataRow("utf-8", false, "\r\n")]
    [DataRow("utf-8", false, "\r")]
    [DataRow("utf-16", true, "\r\n")]
    [DataRow("utf-16", true, "\n")]
    [DataRow("utf-16BE", true, "\n")]
    [DataRow("utf-32", true, "\n")]
    public void EncodingsAndLineEndsReadTheSame(string name, bool mark, string lineEnd)
    {
        Encoding encoding = Encoding.GetEncoding(name);
        File.WriteAllBytes(_work["a.draw"], [.. mark ? encoding.GetPreamble() : [], .. encoding.GetBytes(Drawing.ReplaceLineEndings(lineEnd))]);
        s_screen.Same(s_expected, _work.Picture("draw", _work["a.draw"]));
    }

    [TestMethod]
    [DataRow("clear\n\nlnie 1 2 3 4", 3, "Did you mean 'line'?")]
    [DataRow("rect 1 2 3", 1, "Write: rect x y w h")]
    [DataRow("# far\nclear\nline 0 0 40000 0", 3, "within -32767 to 32767")]
    [DataRow("clip 0 0 0 0\r\ncircle 5 5 -1", 2, "within 0 to 16383")]
    [DataRow("clear\n# caf\u00e9", 2, "Windows-1252")]
    [DataRow("\u0089PNG\0\0", 1, "not a text file")]
    [DataRow("c\0l\0e\0a\0r\0", 1, "UTF-16 with no byte order mark")]
    [DataRow("\u00ff\u00fe#\0\n\0#\0\0\u00d8#\0", 2, "not UTF-16; the file is damaged")]
    [DataRow("\u00ef\u00bb\u00bfclear\n\n# \u00e2\u0082", 3, "not UTF-8")]
    [DataRow("# \u00ef\u00bf\u00bd is itself UTF-8\nlnie", 2, "Did you mean 'line'?")]
    [DataRow("clear\n Flood 5 5", 2, "Here that is --buffer full.")]
    public void BadFileIsNamedByLineAndLeavesTheOutputAlone(string text, int line, string mend)
    {
        File.WriteAllBytes(_work["bad.draw"], Encoding.Latin1.GetBytes(text));
        Outcome outcome = Workspace.Panel("draw", _work["bad.draw"], "--out", _work.Write("old.png", "old"), "--trace", _work["trace"]);

        Assert.AreEqual(2, outcome.ExitCode);
        Assert.StartsWith($"{_work["bad.draw"]}:{line}: ", outcome.Error);
        Assert.Contains(mend, outcome.Error);
        Assert.AreEqual("old", File.ReadAllText(_work["old.png"]));
        Assert.HasCount(2, Directory.GetFiles(_work.Folder));
    }

    [TestMethod]
    [DataRow("missing.draw", "no such file")]
    [DataRow("", "folder")]
    public void UnreadableFileIsNamed(string name, string mend)
    {
        Outcome outcome = Workspace.Panel("draw", _work[name], "--out", _work["out.png"]);
        Assert.AreEqual(2, outcome.ExitCode);
        Assert.StartsWith($"{_work[name]}:1: ", outcome.Error);
        Assert.Contains(mend, outcome.Error);
        Assert.IsEmpty(Directory.GetFiles(_work.Folder));
    }

    [TestMethod]
    [DataRow("--rotation", "45", "0, 90, 180 or 270")]
    [DataRow("--buffer", "lots", "bytes or 'full'")]
    [DataRow("--buffer", "639", "at least 640")]
    [DataRow("--board", "uno", "cyd")]
    [DataRow("--colour", "red", "panel draw --help")]
    public void WrongCallsExitWithTwo(string option, string value, string mend)
    {
        Outcome outcome = Workspace.Panel("draw", _work.Write("a.draw", Drawing), "--out", _work["out.png"], option, value);
        Assert.AreEqual(2, outcome.ExitCode);
        Assert.Contains(mend, outcome.Error);
    }

    [TestMethod]
    public void InputIsNeverOverwritten()
    {
        Assert.AreEqual(2, Workspace.Panel("draw", _work.Write("a.draw", Drawing), "--out", _work["a.draw"]).ExitCode);
        Assert.AreEqual(Drawing, File.ReadAllText(_work["a.draw"]));
    }

    [TestMethod]
    public void NeitherOutputIsWrittenUnlessBothAre()
    {
        string file = _work.Write("a.draw", Drawing);
        Assert.AreEqual(1, Workspace.Panel("draw", file, "--out", _work.Write("old.png", "old"), "--trace", Path.Combine(file, "trace")).ExitCode);
        Assert.AreEqual("old", File.ReadAllText(_work["old.png"]));
        Assert.HasCount(2, Directory.GetFiles(_work.Folder));
    }

    [TestMethod]
    public void TraceHoldsTheWire()
    {
        _work.Picture("draw", _work.Write("a.draw", "color #ff0000\npixel 0 0"), "--trace", _work["trace"]);
        string trace = File.ReadAllText(_work["trace"]);
        Assert.MatchesRegex(@"\A((C [0-9A-F]{2}|D ([0-9A-F]{2})+|W \d+|R [01])\n)+\z", trace);
        Assert.Contains("C 2A\nD 0000013F\nC 2B\nD 000000EF\nC 2C\nD F8000000", trace);
    }

    [TestMethod]
    public void DemoListsItsSamplesAndRefusesOthers()
    {
        Assert.StartsWith("testcard", Workspace.Panel("demo").Output);
        Assert.AreEqual(2, Workspace.Panel("demo", "nothing", "--out", _work["out.png"]).ExitCode);
    }
}
