using System.Device.Gpio;
using System.Device.Spi;
using System.Globalization;
using PanelFw.VirtualBoard;

namespace PanelFw.DesktopTests;

/// <summary>The panel model against its datasheet, driven by scripts in the wire trace's notation and by no driver.</summary>
[TestClass]
public class PanelModelTests
{
    private const string Reset = "W10 R1 W120 ";
    private const string Awake = Reset + "C11 W5 C3A D55 C29 ";
    private const string RedAtTwoOne = "C2A D00020003 C2B D00010002 C2C DF800 ";

    [TestMethod]
    [DataRow("C01", "reset line is low")]
    [DataRow("R1", "less than 10 µs")]
    [DataRow("W10 R1 W4 C3A", "4 ms after a reset")]
    [DataRow("W10 R1 W119 C11", "needs 120 ms")]
    [DataRow(Reset + "C01 W10 C11", "10 ms after a reset")]
    [DataRow(Reset + "C11 C29", "after SLPOUT")]
    [DataRow(Awake + "C10", "needs 120 ms")]
    [DataRow(Awake + "C2A D0000 C2B", "2 of its 4")]
    [DataRow(Awake + "C36 D4848", "got more")]
    [DataRow(Awake + "C2A D00090001", "after its end")]
    [DataRow(Awake + "C2A D012C012C C2C D0000", "outside the panel's memory")]
    [DataRow(Reset + "C2C DF800 C29", "middle of a pixel")]
    [DataRow(Reset + "C3A D53", "no pixel format")]
    public void FaultsAreNamed(string script, string cause) => Assert.Contains(cause, Assert.ThrowsExactly<BoardFaultException>(() => Play(script)).Message);

    [TestMethod]
    [DataRow("48", 2, 1)]
    [DataRow("28", 238, 2)]
    [DataRow("88", 237, 318)]
    [DataRow("E8", 1, 317)]
    [DataRow("08", 237, 1)]
    public void MemoryAccessPlacesThePixel(string madctl, int x, int y) => Assert.AreEqual(0xFF0000, Play($"{Awake}C36 D{madctl} {RedAtTwoOne}")[x, y]);

    [TestMethod]
    [DataRow("C36 D40 " + RedAtTwoOne, 0x0000FF)]
    [DataRow("C36 D48 C21 " + RedAtTwoOne, 0x00FFFF)]
    [DataRow("C36 D48 " + RedAtTwoOne + "C28", 0xFFFFFF)]
    [DataRow("C36 D48 " + RedAtTwoOne + "D0000 D0000 D0000 D07 DE0", 0x00FF00)]
    [DataRow("C36 D48 " + RedAtTwoOne + "C3C D001F", 0xFF0000)]
    [DataRow("C36 D48 " + RedAtTwoOne + "C3A D66 C2C D0080FC", 0x0082FF)]
    public void GlassShowsWhatTheDatasheetSays(string script, int color) => Assert.AreEqual(color, Play(Awake + script)[2, 1]);

    [TestMethod]
    public void MemoryHoldsNoiseAtFirst() => Assert.IsGreaterThan(1000, Play(Awake).Colors.Distinct().Count());

    [TestMethod]
    public void ClockHasLimit() => Assert.Contains("unreliable", Assert.ThrowsExactly<BoardFaultException>(() => Play("", 80_000_000)).Message);

    internal static Picture Play(string script, int frequency = 40_000_000)
    {
        DevBoard board = new(Modules.Cyd with { Reset = 4, Backlight = -1 });
        board.Run(() =>
        {
            GpioController gpio = new();
            GpioPin dataCommand = gpio.OpenPin(2, PinMode.Output), reset = gpio.OpenPin(4, PinMode.Output);
            dataCommand.Write(true);
            SpiDevice spi = ChipTests.Open(frequency: frequency);
            foreach (string step in script.Split(' ', StringSplitOptions.RemoveEmptyEntries))
            {
                switch (step[0])
                {
                    case 'W':
                        VirtualThread.Sleep(int.Parse(step[1..], CultureInfo.InvariantCulture));
                        break;
                    case 'R':
                        reset.Write(step == "R1");
                        break;
                    default:
                        dataCommand.Write(step[0] == 'D');
                        spi.Write(Convert.FromHexString(step[1..]));
                        break;
                }
            }
        });
        return board.Look(0);
    }
}
