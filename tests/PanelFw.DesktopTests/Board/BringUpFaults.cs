using System.Device.Gpio;
using System.Device.Spi;
using PanelFw.Esp32;
using PanelFw.VirtualBoard;

namespace PanelFw.DesktopTests;

/// <summary>Firmware that does not suit the module, and the symptom that hardware/troubleshooting.md gives for it.</summary>
[TestClass]
public class BringUpFaults
{
    private static readonly Frames s_frames = new(320, 240);
    private static readonly int[] s_card = new Frames(320, 240).Whole(new TestCard(Boards.Load("cyd").ToBoard()).Draw);

    [TestMethod]
    public void WrongPinsLeaveItWhite() => Assert.IsTrue(Show(Modules.Cyd with { ChipSelect = 5 }).Colors.All(color => color == 0xFFFFFF));

    [TestMethod]
    public void FloatingResetIsNamed() =>
        Assert.Contains("reset line, GPIO 4, is floating", Assert.ThrowsExactly<BoardFaultException>(() => Show(Modules.Cyd with { Reset = 4 })).Message);

    [TestMethod]
    public void WrongBacklightLeavesItDark() => Assert.IsTrue(Show(Modules.Cyd with { BacklightActiveLow = true }).Colors.All(color => color == 0));

    [TestMethod]
    public void PanelWithNoChipSelectNeedsMode3()
    {
        BoardFile file = Boards.Load("t-display");
        Board board = (file with { Display = file.Display with { Cs = null } }).ToBoard();
        DisplayModule module = Modules.ByBoard["t-display"] with { ChipSelect = -1 };
        Assert.Contains(0xFF0000, Show(module, board).Colors);
        board.Display.Mode = 0;
        Assert.IsTrue(Show(module, board).Colors.All(color => color == 0));
    }

    [TestMethod]
    [DataRow(true, 0xFF0000)]
    [DataRow(false, 0xFFFFFF)]
    public void PanelWithNoChipSelectNeedsItsClockHighBeforeResetEnds(bool sendsInReset, int shown)
    {
        DevBoard board = new(new DisplayModule("ST7789", 240, 320, 14, 13, -1, 2) { Reset = 4 });
        board.Run(() =>
        {
            GpioController gpio = new();
            GpioPin dataCommand = gpio.OpenPin(2, PinMode.Output), reset = gpio.OpenPin(4, PinMode.Output);
            SpiDevice spi = ChipTests.OpenWith(new(1) { Mode = SpiMode.Mode3, Configuration = SpiBusConfiguration.HalfDuplex });
            void Send(bool isData, params byte[] bytes)
            {
                dataCommand.Write(isData);
                spi.Write(bytes);
                VirtualThread.Sleep(120);
            }

            if (sendsInReset)
            {
                Send(true, 0);
            }

            VirtualThread.Sleep(10);
            reset.Write(true);
            VirtualThread.Sleep(120);
            Array.ForEach<byte>([0x11, 0x29, 0x2C], command => Send(false, command));
            Send(true, 0xFC, 0, 0);
        });
        Assert.AreEqual(shown, board.Look(0)[0, 0]);
    }

    [TestMethod]
    public void OtherGlassMirrors() => s_frames.Same(s_frames.Of((x, y) => s_card[((239 - y) * 320) + x]), Show(Modules.Cyd with { Mirrored = false }).Colors);

    [TestMethod]
    public void OtherFiltersSwapRedAndBlue() =>
        s_frames.Same([.. s_card.Select(color => (color >> 16) | (color & 0xFF00) | ((color & 0xFF) << 16))], Show(Modules.Cyd with { BlueFirst = false }).Colors);

    [TestMethod]
    public void IpsGlassShowsNegative() => s_frames.Same([.. s_card.Select(color => color ^ 0xFFFFFF)], Show(Modules.Cyd with { Inverted = true }).Colors);

    [TestMethod]
    public void MissingOffsetShiftsThePictureAndShowsNoise()
    {
        Board board = Boards.Load("t-display").ToBoard();
        board.Glass.OffsetY = 0;
        Picture glass = Show(Modules.ByBoard["t-display"], board);
        Assert.IsTrue(Enumerable.Range(0, 135).All(y => glass[199, y] == 0xFFFFFF), "The right border is 40 pixels early.");
        Assert.IsGreaterThan(100, Enumerable.Range(0, 135).Select(y => glass[220, y]).Distinct().Count());
    }

    [TestMethod]
    public void LowByteFirstTurnsRedGreenBlueIntoBlueRedGreen()
    {
        Picture glass = PanelModelTests.Play("W10 R1 W120 C11 W5 C3A D55 C29 C36 D48 C2C D00F8E0071F00");
        static int Strongest(int color) => Enumerable.Range(0, 3).MaxBy(channel => (color >> (16 - (8 * channel))) & 0xFF);
        Assert.AreEqual("BRG", string.Concat(Enumerable.Range(0, 3).Select(x => "RGB"[Strongest(glass[x, 0])])));
    }

    [TestMethod]
    public void Ili9488TakesNo16BitPixels() => Assert.Contains(
        "ILI9488", Assert.ThrowsExactly<BoardFaultException>(() => Show(Modules.Cyd with { Controller = "ILI9488", Width = 320, Height = 480 })).Message);

    [TestMethod]
    public void GraphicsNeedTheirRuntime() =>
        Assert.Contains("raphics", Assert.ThrowsExactly<BoardFaultException>(() => Show(Modules.Cyd, Boards.Load("cyd-graphics").ToBoard())).Message);

    private static Picture Show(DisplayModule module, Board firmware = null)
    {
        DevBoard board = new(module) { Flashed = firmware ?? Boards.Load("cyd").ToBoard() };
        board.Run(Esp32.Program.Main);
        return board.Look(90);
    }
}
