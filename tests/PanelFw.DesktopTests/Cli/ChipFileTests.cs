using PanelFw.VirtualBoard;

namespace PanelFw.DesktopTests;

/// <summary>The chip that a board file's runtime stands for, and what a file may ask of an ESP32-C3.</summary>
[TestClass]
public sealed class ChipFileTests
{
    // The targets of nf-interpreter's CMakePresets.json, some that it had before, and some of the community's.
    [TestMethod]
    [DataRow("ESP32", "ESP32_REV0 ESP32_PSRAM_XTAL26_REV0 ESP32_BLE_REV3 ESP32_PICO ESP32_ETHERNET_KIT_1.2 ESP32_WT32_ETH01")]
    [DataRow("ESP32", "ESP32_WESP32 ESP32_OLIMEX_WROVER ESP32_PSRAM_REV3_IPV6 ESP32_PSRAM_BLE_GenericGraphic_REV3 ESP32_LILYGO")]
    [DataRow("ESP32", "ESP_WROVER_KIT M5Core M5Core2 M5Stack M5StickC M5StickCPlus M5StickCPlus2 ESP32_WROOM_32 ESP32")]
    [DataRow("ESP32", "LilygoTWatch2020 LilygoTWatch2021 ESP32_GenericDisplay_REV0")]
    [DataRow("ESP32-S3", "ESP32_S3_OCTAL ESP32_S3_QUAD ESP32_S3 ESP32_S3_ALL_UART AtomS3 M5CoreS3")]
    [DataRow("ESP32-C3", "ESP32_C3 ESP32_C3_BETA ESP32_C3_REV3 XIAO_ESP32C3")]
    public void RuntimeTellsItsChipInAnyCase(string chip, string targets)
    {
        foreach (string target in $"{targets} {targets.ToLowerInvariant()} {targets.ToUpperInvariant()}".Split(' '))
        {
            string board = chip switch { "ESP32" => "cyd", "ESP32-S3" => "waveshare-s3-169", _ => "sunton-round" };
            Assert.AreEqual(chip, Changed(board, Boards.Load(board).Runtime, target).Chip.Series().Name, target);
        }
    }

    [TestMethod]
    [DataRow("ESP32_S2", "is for an ESP32-S2,")]
    [DataRow("FEATHER_S2", "is for an ESP32-S2,")]
    [DataRow("KALUGA_1", "is for an ESP32-S2,")]
    [DataRow("ESP32_C5_THREAD", "is for an ESP32-C5,")]
    [DataRow("esp32_c6_thread", "is for an ESP32-C6,")]
    [DataRow("ESP32_C61", "is for an ESP32-C61,")]
    [DataRow("ESP32_H2_THREAD", "is for an ESP32-H2,")]
    [DataRow("ESP32_P4_REV_LESS3", "is for an ESP32-P4,")]
    [DataRow("ESP32_S31", "is for an ESP32-S31,")]
    [DataRow("ESP32_E22", "is for an ESP32-E22,")]
    [DataRow("ST_STM32F769I_DISCOVERY", "does not tell its chip")]
    [DataRow("MyBoard", "does not tell its chip")]
    [DataRow("", "does not tell its chip")]
    public void RuntimeOfAnotherChipIsRefusedByName(string target, string cause) =>
        Assert.StartsWith("cyd:4: ", Refusal("cyd", "ESP32_REV0", target, $"\"{target}\" {cause}"));

    [TestMethod]
    public void C3WithItsOwnPinsIsTakenAndDraws()
    {
        using Workspace work = new();
        string file = C3Kiosks.BoardPath("c3-right-pins");
        Frames frames = new(320, 240);
        frames.Same(frames.Whole(new Esp32.TestCard().Draw), work.Picture("demo", "testcard", "--board", file));
        Assert.AreEqual((54_472, 54_472), (Boards.Load(file).SureHeap, Boards.Load(file).MostHeap));
    }

    [TestMethod]
    public void C3WithAClassicsPinsIsToldOfEach()
    {
        Outcome outcome = Workspace.Panel("boards", C3Kiosks.BoardPath("c3-wrong-pins"));
        Assert.AreEqual(2, outcome.ExitCode);
        Assert.MatchesRegex(
            @"one SPI bus.*\n(.*GPIO 1[2-5] .*flash chip.*\n){4}(.*GPIO (27|32|33) .*ESP32-C3 has no such pin.*\n){3}$",
            outcome.Error);
    }

    [TestMethod]
    [DataRow("\"miso\": 8", "\"miso\": 11", "flash chip")]
    [DataRow("\"miso\": 8", "\"miso\": 17", "flash chip")]
    [DataRow("\"miso\": 8", "\"miso\": 22", "no such pin")]
    [DataRow("\"miso\": 8", "\"miso\": 18", "its USB port. Choose another, or if the board's USB socket is on a serial bridge")]
    [DataRow("\"rotation\": 0", "\"usbBridge\": true", "GPIO 20 cannot be link RX: pins 20 and 21")]
    [DataRow("\"rotation\": 0", "\"psram\": true", "cannot have PSRAM")]
    [DataRow("\"bus\": 1, \"scl\"", "\"bus\": 2, \"scl\"", "one I2C bus")]
    [DataRow("\"dc\": 2", "\"dc\": 2, \"graphics\": true", "No runtime for the ESP32-C3 has nanoFramework.Graphics")]
    [DataRow("\"dc\": 2", "\"dc\": 2, \"frequency\": 80000000", "needs its native pins")]
    public void MistakeOnAC3IsNamed(string right, string wrong, string cause) => Refusal("sunton-round", right, wrong, cause);

    [TestMethod]
    public void BridgeLeavesTheUsbPinsFree() => Assert.AreEqual(
        ChipKind.Esp32C3Bridged,
        Changed("sunton-round", "{ \"rx\": 20, \"tx\": 21 }", "{ \"rx\": 18, \"tx\": 19 }, \"usbBridge\": true").Chip);

    [TestMethod]
    public void OnlyAC3IsAskedAboutItsBridge() => Refusal("cyd", "\"rotation\": 90", "\"usbBridge\": true", "Only an ESP32-C3");

    [TestMethod]
    public void NewKioskKeepsWithinRoundGlassAndItsHeap()
    {
        using Workspace work = new();
        Assert.AreEqual(0, Workspace.Panel("new", work["lamp"], "--board", "sunton-round").ExitCode);
        Assert.MatchesRegex(@"(?s)the board has +54,472.*\nNo mistakes\.\n$", Workspace.Panel("check", work["lamp"]).Output);
    }

    [TestMethod]
    [DataRow("starter")]
    [DataRow("cafe")]
    public void NewKioskFindsItsBoardFile(string sample)
    {
        using Workspace work = new();
        string board = work.Write("mine.json", File.ReadAllText(C3Kiosks.BoardPath("c3-touch")));
        Assert.AreEqual(0, Workspace.Panel("new", work["lamp"], "--from", sample, "--board", board).ExitCode);
        Assert.AreEqual("ESP32_C3", Compiler.Reading.KioskReader.Read(work["lamp"], null)[0].Board.Runtime);
    }

    private static BoardFile Changed(string board, string old, string now) =>
        Boards.Parse(board, Boards.Text(board).Replace(old, now, StringComparison.Ordinal));

    private static string Refusal(string board, string old, string now, string cause)
    {
        string message = Assert.ThrowsExactly<PanelException>(() => Changed(board, old, now)).Message;
        Assert.Contains(cause, message);
        return message;
    }
}
