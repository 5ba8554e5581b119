using System.Xml.Linq;
using PanelFw.Cli;

namespace PanelFw.DesktopTests;

[TestClass]
public sealed class BoardFileTests : IDisposable
{
    private static readonly string s_hardware = Path.Combine(Sources.Root, "hardware");
    private readonly Workspace _work = new();

    public void Dispose() => _work.Dispose();

    [TestMethod]
    [DataRow("\"dc\": 2", "\"dc\": 14", 9, "GPIO 14 cannot be display DC: it is used twice, being display SCK")]
    [DataRow("\"tx\": 22", "\"tx\": 33", 15, "used twice, being touch CS")]
    [DataRow("\"dc\": 2", "\"dc\": 35", 9, "input only")]
    [DataRow("\"dc\": 2", "\"dc\": 7", 9, "flash chip")]
    [DataRow("\"dc\": 2", "\"dc\": -1", 9, "no such pin")]
    [DataRow("\"bus\": 2", "\"bus\": 1", 13, "Touch cannot be on the display's bus")]
    [DataRow("\"miso\": 12, ", "", 7, "no MISO")]
    [DataRow("\"miso\": 39, ", "", 11, "no MISO")]
    [DataRow("7680", "153600", 6, "heap cannot hold")]
    [DataRow("7680", "600", 6, "less than one row")]
    [DataRow("ILI9341", "ili9488", 8, "18-bit")]
    [DataRow("ILI9341", "ST7798", 8, "ST7796")]
    [DataRow("\"width\": 240", "\"width\": 320", 8, "does not fit")]
    [DataRow("\"backlight\"", "\"backlite\"", 9, "Did you mean \"backlight\"?")]
    [DataRow("\"sck\": 14, ", "", 7, "\"sck\" is missing")]
    [DataRow("\"sck\": 14", "\"sck\": \"14\"", 9, "must be a whole number, not \"14\"")]
    [DataRow("\"sck\": 14", "\"sck\": 99999999999999999999", 9, "must be a whole number")]
    [DataRow("\"cs\": 15", "\"cs\": 15, \"cs\": 4", 9, "'cs' already exists")]
    [DataRow("90,", "90", 6, "not valid JSON")]
    [DataRow("90,", "45,", 5, "0, 90, 180, 270")]
    [DataRow("250", "3800", 11, "same reading")]
    public void MistakeIsNamedWithItsLine(string right, string wrong, int line, string cause)
    {
        string file = _work.Write("board.json", Boards.Text("cyd").Replace(right, wrong, StringComparison.Ordinal));
        Outcome outcome = Workspace.Panel("boards", file);
        Assert.AreEqual(2, outcome.ExitCode);
        Assert.StartsWith($"{file}:{line}: ", outcome.Error);
        Assert.Contains(cause, outcome.Error);
    }

    [TestMethod]
    public void ManualsExampleIsBoardThatDraws()
    {
        string example = File.ReadAllText(Path.Combine(s_hardware, "README.md")).Split("```jsonc\n")[1].Split("```")[0];
        Frames frames = new(240, 240);
        frames.Same(frames.Whole(new Esp32.TestCard().Draw), _work.Picture("demo", "testcard", "--board", _work.Write("mine.json", example)));
    }

    [TestMethod]
    [DataRow("build")]
    [DataRow("flash")]
    public void DeviceGetsNoBufferBeyondItsHeap(string command) => Assert.Contains("heap cannot hold", Workspace.Panel(command, "--buffer", "full").Error);

    [TestMethod]
    public void SchemaIsCurrent() => Assert.AreEqual(Workspace.Panel("boards", "--schema").Output, File.ReadAllText(Path.Combine(s_hardware, "board.schema.json")));

    [TestMethod]
    public void PinTableAgreesWithTheFiles()
    {
        string[][] table = [.. File.ReadLines(Path.Combine(s_hardware, "README.md")).SkipWhile(line => !line.StartsWith("| GPIO", StringComparison.Ordinal))
            .TakeWhile(line => line.StartsWith('|')).Select(line => line.Split('|', StringSplitOptions.TrimEntries))];
        foreach (string name in Boards.Names)
        {
            int column = Array.FindIndex(table[0], heading => heading.Contains($"`{name}`", StringComparison.Ordinal));
            CollectionAssert.AreEquivalent(
                Boards.Load(name).Pins().Select(use => $"{use.Name} {use.Pin}").ToArray(),
                table.Skip(2).Where(row => row[column] != "").Select(row => $"{row[1]} {row[column]}").ToArray());
        }
    }

    [TestMethod]
    public void WiringDiagramAgreesWithTheFile() => CollectionAssert.AreEquivalent(
        Boards.Load("devkitc-ili9341").Pins().Where(use => use.Name != "display MISO").Select(use => $"{use.Name} GPIO {use.Pin}").ToArray(),
        XDocument.Load(Path.Combine(s_hardware, "devkitc-ili9341.svg")).Descendants().Where(wire => wire.Name.LocalName == "g" && wire.Value.Contains("GPIO", StringComparison.Ordinal))
            .Select(wire => string.Join(' ', wire.Elements().Where(part => part.Name.LocalName == "text").Take(2).Select(part => part.Value))).ToArray());
}
