using PanelFw.Benchmark;
using PanelFw.Esp32;

namespace PanelFw.DesktopTests;

[TestClass]
public class BenchTests
{
    [TestMethod]
    public void StatsShowTheCostOfUsersDrawing()
    {
        using Workspace work = new();
        string file = work.Write("a.draw", "fillcircle 100 100 50");
        string stats = Workspace.Panel("draw", file, "--out", work["a.png"], "--stats").Output;
        Assert.MatchesRegex(@"SPI calls +21\n+SPI bytes +153,601\n+wire ms +30.7", stats.ReplaceLineEndings("\n"));
        Assert.AreEqual(stats, Workspace.Panel("draw", file, "--out", work["a.png"], "--stats").Output);
    }

    // The virtual board's clock moves only with the wire: 153,600 bytes at 40 MHz.
    [TestMethod]
    [DoNotParallelize]
    public void BoardsPrintedTimesAreRead()
    {
        TextWriter console = Console.Out;
        using StringWriter printed = new();
        Console.SetOut(printed);
        try
        {
            VirtualBoards.PowerUp(Boards.Load("cyd")).Run(BenchmarkProgram.Main);
        }
        finally
        {
            Console.SetOut(console);
        }

        var times = BoardTimes.Read(new ToolResult($"boot noise\r\n{printed}", 0));
        Assert.HasCount(Workload.Rows().Length + 1, times);
        Assert.AreEqual(30.72, times[1].Milliseconds, 0.01);
        Assert.AreEqual(30.72 * Workload.Rows().Length, times[^1].Milliseconds, 0.1);
    }

    [TestMethod]
    public void MissingTimeIsFailure() =>
        Assert.Contains("reset button", Assert.ThrowsExactly<PanelException>(
            () => BoardTimes.Read(new ToolResult("Timed,fills,100\n", null))).Message);

    [TestMethod]
    public void CountsAreTotalledBeforeTheProbesAndCheckTheMeter()
    {
        static (string, Way, long) Twice(string row, Way way) => (row, way, 2 * BenchRow.Count(row, way).Total);
        IReadOnlyList<CountedRow> rows =
            CountedRow.From([Twice("rects", Way.Tuned), Twice("grid", Way.Tuned), Twice("chart", Way.Tuned)]);
        Assert.AreEqual("rects grid total chart", string.Join(' ', rows.Select(row => row.Name)));
        Assert.AreEqual(rows[0].Tuned + rows[1].Tuned, rows[2].Tuned);
        Assert.AreEqual(-0.5, rows[2].MeterError);
    }
}
