using System.Xml.Linq;

namespace PanelFw.DesktopTests;

[TestClass]
public sealed class BoardFileTests : IDisposable
{
    private static readonly string s_hardware = Path.Combine(Sources.Root, "hardware");
    private readonly Workspace _work = new();

    public void Dispose() => _work.Dispose();

    [TestMethod]
    [DataRow("\"dc\": 2", "\"dc\": 14", 9, "GPIO 14 cannot be display DC: it is used twice, being display SCK")]
    [DataRow("\"tx\": 22", "\"tx\": 33", 16, "used twice, being touch CS")]
    [DataRow("\"dc\": 2", "\"dc\": 35", 9, "input only")]
    [DataRow("\"dc\": 2", "\"dc\": 7", 9, "flash chip")]
    [DataRow("\"dc\": 2", "\"dc\": -1", 9, "no such pin")]
    [DataRow("\"bus\": 2", "\"bus\": 1", 13, "Touch cannot be on the display's bus")]
    [DataRow("\"miso\": 12, ", "", 7, "no MISO")]
    [DataRow("\"miso\": 39, ", "", 11, "no MISO")]
    [DataRow("7680", "153600", 6, "heap cannot hold")]
    [DataRow("7680", "600", 6, "less than one row")]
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
    [DataRow("\"cs\": 33", "\"cs\": 33, \"irq\": 36", 13, "this one is polled")]
    [DataRow("\"dc\": 2", "\"dc\": 42", 9, "for an ESP32-S3 set \"runtime\"")]
    public void MistakeIsNamedWithItsLine(string right, string wrong, int line, string cause) => IsRefused("cyd", right, wrong, line, cause);

    [TestMethod]
    [DataRow("cyd-35r", ", \"irq\": 36", "", 13, "Add \"irq\"")]
    [DataRow("cyd-35r", "\"irq\": 36", "\"irq\": 12", 13, "being display MISO already")]
    [DataRow("cyd-35r", "\"irq\": 36", "\"irq\": 36, \"sck\": 25", 13, "with pins of its own")]
    [DataRow("cyd-35r", "\"cs\": 15, ", "", 13, "unless the display has a chip select")]
    [DataRow("cyd-35r", "\"cs\": 15", "\"cs\": 15, \"graphics\": true", 13, "Graphics holds that bus")]
    [DataRow("cyd-35r", "\"cs\": 33, ", "", 11, "no CS")]
    [DataRow("cyd-35r", "480", "480, \"offsetY\": 1", 8, "320x480 of memory")]
    [DataRow("cyd-35r", "ST7796", "SSD1306", 8, "within 128 columns")]
    [DataRow("cyd-35r", "ST7796", "ILI9488", 13, "add \"sdoOpen\": true")]
    [DataRow("devkitc-ili9488", "\"cs\": 27", "\"cs\": 27, \"graphics\": true", 9, "sends 16-bit pixels")]
    [DataRow("cyd-35c", "GT911", "GT912", 12, "GT911")]
    [DataRow("wt32-sc01", "\"rx\": 26", "\"rx\": 16", 16, "belong to the PSRAM")]
    [DataRow("waveshare-s3-169", "\"rx\": 18", "\"rx\": 25", 16, "an ESP32-S3 has no such pin")]
    [DataRow("waveshare-s3-169", "\"rx\": 18", "\"rx\": 20", 16, "USB port")]
    [DataRow("waveshare-s3-169", "\"rx\": 18", "\"rx\": 35", 16, "octal PSRAM")]
    [DataRow("waveshare-s3-169", "ESP32_S3_OCTAL", "ESP32_REV0", 10, "flash chip")]
    public void MistakeIsNamedOnOtherChipsAndBuses(string board, string right, string wrong, int line, string cause) =>
        IsRefused(board, right, wrong, line, cause);

    [TestMethod]
    public void SharedBusMayRepeatTheDisplaysPins()
    {
        string text = Boards.Text("cyd-35r").Replace("\"irq\"", "\"sck\": 14, \"mosi\": 13, \"miso\": 12, \"irq\"", StringComparison.Ordinal);
        Assert.AreEqual(Workspace.Panel("boards", "cyd-35r"), Workspace.Panel("boards", _work.Write("board.json", text)));
    }

    [TestMethod]
    [DataRow("", "The file is empty")]
    [DataRow("{ }", "\"display\" is missing")]
    public void FileIsCheckedBeforeItIsPrinted(string text, string cause)
    {
        string file = _work.Write("EMPTY.json", text);
        Outcome outcome = Workspace.Panel("boards", file, "--json");
        Assert.AreEqual(Workspace.Panel("boards", file), outcome);
        Assert.AreEqual((2, ""), (outcome.ExitCode, outcome.Output));
        Assert.Contains(cause, outcome.Error);
    }

    [TestMethod]
    public void ControllersAreListedWithTheirBuses()
    {
        string list = Workspace.Panel("boards", "--controllers").Output;
        Assert.MatchesRegex("ST7735 +display +SPI, at 26 MHz", list);
        Assert.MatchesRegex("GT911 +touch +I2C at 0x5D or 0x14", list);
    }

    [TestMethod]
    public void ManualsExampleIsBoardThatDraws()
    {
        string example = File.ReadAllText(Path.Combine(s_hardware, "README.md")).Split("```jsonc\n")[1].Split("```")[0];
        Frames frames = new(240, 240);
        frames.Same(frames.Whole(new Esp32.TestCard().Draw), _work.Picture("demo", "testcard", "--board", _work.Write("mine.json", example.Replace("\"shape\": \"round\",", "", StringComparison.Ordinal))));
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
        string[][][] tables = [.. File.ReadAllText(Path.Combine(s_hardware, "README.md")).Split("\n\n")
            .Where(block => block.StartsWith("| GPIO", StringComparison.Ordinal))
            .Select(block => block.Split('\n').Select(line => line.Split('|', StringSplitOptions.TrimEntries)).ToArray())];
        foreach (string name in Boards.Names)
        {
            bool IsOwn(string heading) => heading.Contains($"`{name}`", StringComparison.Ordinal);
            string[][] table = tables.Single(each => each[0].Any(IsOwn));
            int column = Array.FindIndex(table[0], IsOwn);
            CollectionAssert.AreEquivalent(
                Boards.Load(name).Pins().Select(use => $"{use.Name} {use.Pin}").ToArray(),
                table.Skip(2).Where(row => row[column] != "").Select(row => $"{row[1]} {row[column]}").ToArray(),
                name);
        }
    }

    [TestMethod]
    public void WiringDiagramAgreesWithTheFile() => CollectionAssert.AreEquivalent(
        Boards.Load("devkitc-ili9341").Pins().Where(use => use.Name != "display MISO").Select(use => $"{use.Name} GPIO {use.Pin}").ToArray(),
        XDocument.Load(Path.Combine(s_hardware, "devkitc-ili9341.svg")).Descendants().Where(wire => wire.Name.LocalName == "g" && wire.Value.Contains("GPIO", StringComparison.Ordinal))
            .Select(wire => string.Join(' ', wire.Elements().Where(part => part.Name.LocalName == "text").Take(2).Select(part => part.Value))).ToArray());

    private void IsRefused(string board, string right, string wrong, int line, string cause)
    {
        string file = _work.Write("board.json", Boards.Text(board).Replace(right, wrong, StringComparison.Ordinal));
        Outcome outcome = Workspace.Panel("boards", file);
        Assert.AreEqual(2, outcome.ExitCode);
        Assert.StartsWith($"{file}:{line}: ", outcome.Error);
        Assert.Contains(cause, outcome.Error);
    }
}
