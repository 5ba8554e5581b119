namespace PanelFw.DesktopTests;

/// <summary>How a link on the USB cable, and the erasing that undoes one, are asked for.</summary>
[TestClass]
public sealed class UsbOptionTests
{
    [TestMethod]
    public void BoardFileMaySaySo() => Assert.IsTrue(WithLink("cyd", """ "rx": 3, "tx": 1 """).HasUsbLink());

    [TestMethod]
    public void OnAnS3ThoseArePinsLikeAnyOther() => Assert.IsFalse(WithLink("waveshare-s3-169", """ "rx": 3, "tx": 1, "baud": 9600 """).HasUsbLink());

    [TestMethod]
    [DataRow("cyd", """ "rx": 1, "tx": 3 """, "set \"rx\" to 3 and \"tx\" to 1")]
    [DataRow("cyd", """ "rx": 3, "tx": 22 """, "carry the USB serial port")]
    [DataRow("cyd", """ "rx": 3, "tx": 1, "baud": 9600 """, "runs at 115200 baud")]
    public void MistakenLinkIsRefused(string board, string link, string cause) =>
        Assert.Contains(cause, Assert.ThrowsExactly<PanelException>(() => WithLink(board, link)).Message);

    [TestMethod]
    [DataRow("ESP32_PSRAM_REV3", true)]
    [DataRow("M5StickCPlus", true)]
    [DataRow("M5Core2", true)]
    [DataRow("XIAO_ESP32C3", false)]
    [DataRow("ESP32_C6_THREAD", false)]
    [DataRow("FEATHER_S2", false)]
    public void RuntimeTellsTheChip(string runtime, bool isClassic) =>
        Assert.AreEqual(isClassic, UsbLinkRules.ChipTrouble(Boards.Load("cyd") with { Runtime = runtime }) is null);

    [TestMethod]
    [DataRow("--board waveshare-s3-169 --usb-link", "native USB. Leave out --usb-link")]
    [DataRow("--erase", "Add --runtime")]
    public void BadCallIsNamed(string options, string cause)
    {
        Outcome outcome = Workspace.Panel(["flash", "--port", "COM7", .. options.Split(' ')]);
        Assert.AreEqual(2, outcome.ExitCode);
        Assert.Contains(cause, outcome.Error);
    }

    [TestMethod]
    public void DryRunHandsBothOn() => Assert.MatchesRegex(
        "(?s)panel build --usb-link .*nanoff --update [^\n]*--masserase",
        Workspace.Panel("flash", "--usb-link", "--runtime", "--erase", "--port", "COM7", "--dry-run").Output);

    private static BoardFile WithLink(string board, string link)
    {
        LinkSection own = Boards.Load(board).Link;
        return Boards.Parse(board, Boards.Text(board).Replace($"\"rx\": {own.Rx}, \"tx\": {own.Tx}", link, StringComparison.Ordinal));
    }
}
