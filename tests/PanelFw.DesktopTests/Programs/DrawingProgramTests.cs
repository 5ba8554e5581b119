using System.Text.Json.Nodes;
using PanelFw.Raster;

namespace PanelFw.DesktopTests;

/// <summary>`panel` on a folder that has a Program.cs and no kiosk.</summary>
[TestClass]
public sealed class DrawingProgramTests : IDisposable
{
    private static readonly string s_docs = Path.Combine(Sources.Root, "docs");

    private readonly ProgramWorkspace _program = new();

    public static IEnumerable<string> Snippets => File.ReadAllText(Path.Combine(s_docs, "drawing.md"))
        .Split("```csharp\n").Skip(1).Select(rest => rest.Split("```")[0]);

    public void Dispose() => _program.Dispose();

    [TestMethod]
    public void NewProgramIsTheManualsAndShowsItsPicture()
    {
        Assert.AreEqual(0, _program.Panel("new", "--draw").ExitCode);

        Assert.IsLessThanOrEqualTo(30, File.ReadAllLines(_program["Program.cs"]).Length);
        string manual = File.ReadAllText(Path.Combine(s_docs, "first-drawing.md"));
        Assert.Contains(File.ReadAllText(_program["Program.cs"]), manual);
        Assert.Contains(File.ReadAllText(_program["tests/ProgramTests.cs"]), manual);
        new Frames(320, 240).Same(Workspace.ReadPng(Path.Combine(s_docs, "images", "drawing", "screen.png")), _program.Render());
        Assert.Contains("exists already", _program.Refusal("new", "--draw"));
    }

    [TestMethod]
    public void NewProgramFitsTheRoundBoardAndFollowsTheFinger()
    {
        _program.Panel("new", "--draw", "--board", "sunton-round");

        JsonNode figures = _program.Check();

        Assert.AreEqual(54_472, (int)figures["boardHeap"]);
        Assert.IsLessThan(54_472, (int)figures["heap"]);
        Assert.IsEmpty(figures["warnings"].AsArray());
        Assert.IsInRange(2 * 240 * 240, (2 * 240 * 240) + 11, (int)figures["frames"][1]["bytes"]);
    }

    [TestMethod]
    [DynamicData(nameof(Snippets))]
    public void SnippetOfTheManualRunsAsMain(string snippet)
    {
        _program.Write("Program.cs", $"class Program {{ static void Main() {{\n{snippet}\n}} }}");

        Assert.IsGreaterThan(1, _program.Render().Distinct().Count());
    }

    [TestMethod]
    public void PictureIsWhatTheSameSceneGivesOnAnyBuffer()
    {
        static void Scene(Canvas c) => c.FillEllipse(100, 90, 80, 70);
        int[] expected = [.. VirtualBoards.Show(Boards.Load("cyd"), Scene).Colors];
        _program.Show("c.FillEllipse(100, 90, 80, 70);", after: "Thread.Sleep(Timeout.Infinite); canvas.Clear();");

        new Frames(320, 240).Same(expected, _program.Render());
        new Frames(320, 240).Same(expected, _program.Render("--buffer", "640"));
    }

    [TestMethod]
    [DataRow("cyd", 5)]
    [DataRow("sunton-round", 8)]
    [DataRow("wt32-sc01", 1)]
    public void BufferIsTheFewestStripsThatTheHeapAllows(string name, int strips)
    {
        BoardFile board = Boards.Load(name);

        Assert.AreEqual(2 * board.Size.Width * board.Size.Height / strips, ProgramBuffer.Largest(board));
    }

    [TestMethod]
    [DataRow("cyd")]
    [DataRow("sunton-round")]
    public void CopyOfABoardGetsTheSameBuffer(string name)
    {
        _program.Show("");
        _program.Write("mine.json", Boards.Text(name));
        int Buffer(string board) => (int)_program.Check("--board", board)["buffer"];

        Assert.AreEqual(Buffer(name), Buffer(Path.Combine(_program.Folder, "mine.json")));
    }

    [TestMethod]
    public void BufferGivesWayToTheProgramsOwnDataUnlessItWasChosen()
    {
        _program.Show("");
        JsonNode bare = _program.Check();
        _program.Show("", before: "byte[] data = new byte[20000];", after: "while (data[0] == 0) { Thread.Sleep(100); }");
        JsonNode fitted = _program.Check();
        _program.Write("program.json", """{ "buffer": 30720 }""");
        JsonNode chosen = _program.Check();

        Assert.AreEqual((30_720, 30_720), ((int)bare["buffer"], (int)chosen["buffer"]));
        Assert.IsInRange(20_000, 20_600, (int)chosen["heap"] - (int)bare["heap"]);
        Assert.Contains("boards like this have from 80,896", (string)chosen["warnings"][0]);
        Assert.IsLessThan(80_896 - (6 * 1024), (int)fitted["heap"]);
        Assert.IsEmpty(fitted["warnings"].AsArray());
        Assert.Contains("at most. It goes to: the frame buffer, 153,600;", _program.Refusal("check", "--buffer", "full"));
    }

    [TestMethod]
    public void GarbageIsNotCountedAsHeap()
    {
        const string Loop =
            "for (int i = 0; ; i++) { for (int j = 0; j < N; j++) { text = (j % 300).ToString() + i; } Thread.Sleep(10); }";
        long Heap(int texts)
        {
            _program.Show("", before: "string text;", after: Loop.Replace("N", $"{texts}", StringComparison.Ordinal));
            return (long)_program.Check()["heap"];
        }

        Assert.IsInRange(-100, 200, Heap(400) - Heap(1));
    }

    [TestMethod]
    [DataRow("int[,] grid = new int[2, 2]; grid[0, 0] = 1;",
        "Program.cs:1: Program.Main would break on the device. It has a multi-")]
    [DataRow("\"a\".Replace(\"a\", \"b\");", "Program.cs:1: nanoFramework lacks something that this uses. 'string' does not")]
    [DataRow("new Thread(() => { }).Start();", "Program.cs:1: Your code has one thread")]
    [DataRow("hardware.Buttons[0].Poll(0);", "Program.cs:1: IndexOutOfRangeException")]
    [DataRow("canvas.Drow();", "Program.cs:1: 'Canvas' does not contain a definition for 'Drow'.")]
    [DataRow("new System.Device.Gpio.GpioController().OpenPin(7);", "Program.cs:1: GPIO 7 cannot be")]
    public void MistakeIsRefusedAtItsLine(string statement, string message)
    {
        _program.Show("", before: statement);

        Assert.Contains(message, _program.Refusal());
    }

    [TestMethod]
    [DataRow("", "It sends no picture")]
    [DataRow("canvas.Render(c => { });", "The backlight stays off")]
    [DataRow("canvas.Render(c => { }); hardware.SetBacklight(9); for (;;) { try { canvas.Clear(); } catch { } }",
        "It never sleeps")]
    [DataRow("\nSystem.Device.I2c.I2cDevice chip = null; chip.ReadByte();", "Program.cs:2: NullReferenceException")]
    public void ProgramThatShowsNothingOrThrowsIsWarnedOf(string statements, string warning)
    {
        _program.Write("Program.cs", ProgramWorkspace.Start + statements);

        Assert.Contains(warning, _program.Warnings());
    }

    [TestMethod]
    public void ExceptionBeforeThePictureLeavesNoScreenshot()
    {
        _program.Show("c.DrawCircle(0, 0, -1);");

        Assert.Contains("Program.cs:2: ArgumentOutOfRangeException: The radius", _program.Refusal("render"));
        Assert.IsFalse(File.Exists(_program["screen.png"]));
    }

    [TestMethod]
    public void KiosksCommandsAndOptionsSayThatItIsNoKiosk()
    {
        _program.Show("");

        string refusal = _program.Refusal("upload", "--port", "socket://127.0.0.1:1");
        Assert.Contains("has a drawing program, and this needs a kiosk", refusal);
        Assert.Contains("no broker", _program.Refusal("check", "--broker", "mqtt://127.0.0.1"));
        Assert.Contains("no tests", _program.Refusal("test"));
    }

    [TestMethod]
    public void ProgramIsFlashedAndItsTestsRunOnABoard()
    {
        if (!OperatingSystem.IsLinux())
        {
            Assert.Inconclusive("Skipped: the stand-in board needs a pseudo-terminal.");
        }

        using FlashRig rig = new();
        _program.Panel("new", "--draw");

        Assert.Contains(FlashRig.Started, rig.Succeeds("flash", _program.Folder, "--runtime"));
        rig.Boot = () => FlashRig.Printing("Test passed,ProgramTests.TriangleIsUnderTheFinger,0", "Done.");

        // The rig's board starts again and again, so its one test may be heard many times.
        Assert.MatchesRegex(@"\b[1-9]\d* passed, 0 failed", rig.Succeeds("test", _program.Folder));
        rig.Boot = () =>
            FlashRig.Printing("Test failed,ProgramTests.TriangleIsUnderTheFinger,Expected:<65280>. Actual:<0>.", "Done.");
        Assert.Contains("ProgramTests.cs:5: Expected:<65280 (0x00FF00)>. Actual:<0>.", rig.Panel("test", _program.Folder).Output);
    }
}
