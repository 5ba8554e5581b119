using PanelFw.Esp32;
using PanelFw.Meter;
using PanelFw.Raster;
using PanelFw.VirtualBoard;

namespace PanelFw.DesktopTests;

/// <summary>An XPT2046 that takes turns with the display on one SPI bus.</summary>
[TestClass]
public class SharedBusTests
{
    private const string Name = "cyd-24r";

    [TestMethod]
    public void BusIsLeftAloneWhileNobodyTouches() => Run((hardware, canvas, board) =>
    {
        TouchTests.Miss(hardware, board, (100, 100), 90);
        Step(hardware, canvas, paints: true);
        (int, int) before = board.Garbage;
        for (int i = 0; i < 100; i++)
        {
            Step(hardware, canvas, paints: i % 10 == 0);
        }

        Assert.AreEqual(before, board.Garbage);
        Assert.IsLessThanOrEqualTo(2, TouchTests.Miss(hardware, board, (200, 50), 90), "It still wakes.");
    });

    [TestMethod]
    public void IdlePollAllocatesNothing() => Assert.AreEqual(0, CostMeter.Measure(0, static _ =>
    {
        DevBoard board = VirtualBoards.PowerUp(Boards.Load(Name));
        Hardware hardware = null;
        board.Run(() => hardware = new Hardware(FlashedBoard.Create()));
        hardware.Touch.Poll(0);
        return () => hardware.Touch.Poll(10);
    }).AllocatedBytes);

    [TestMethod]
    public void FingerAtRestOpensTheBusOnceAndThePanelHearsNothing() => Run((hardware, canvas, board) =>
    {
        (int openings, long heard) = (board.Garbage.SpiOpenings, board.SpiBytes);
        board.Touch(50, 60, 90);
        for (int i = 0; i < 50; i++)
        {
            Step(hardware, canvas, paints: false);
        }

        Assert.IsTrue(hardware.Touch.IsDown);
        Assert.AreEqual((openings + 1, heard), (board.Garbage.SpiOpenings, board.SpiBytes));
    });

    [TestMethod]
    public void FingerIsFollowedBetweenTheStripsOfAPicture() => Run((hardware, canvas, board) =>
    {
        int x = 0;
        hardware.Screen.Invalidate();
        canvas.Render(strip =>
        {
            x = Math.Min(x + 10, 120);
            board.Touch(x, 60, 90);
            VirtualThread.Sleep(10);
            hardware.Touch.Poll(Hardware.Now);
            new TestCard().Draw(strip);
        });
        Assert.IsInRange(117, 123, hardware.Touch.X);
        Frames frames = new(320, 240);
        frames.Same(frames.Whole(new TestCard().Draw), board.Look(90).Colors);
    });

    [TestMethod]
    [DataRow(null)]
    [DataRow(4)]
    public void BoardRestartsWithItsPanelAsleep(int? reset)
    {
        BoardFile file = Boards.Load(Name);
        DevBoard board = VirtualBoards.PowerUp(file with { Display = file.Display with { Reset = reset } });
        board.Run(() => new Hardware(FlashedBoard.Create()).Screen.Panel.Sleep());
        board.Reset();
        board.Run(() => Assert.IsLessThanOrEqualTo(2, TouchTests.Miss(new Hardware(FlashedBoard.Create()), board, (100, 100), 90)));
    }

    [TestMethod]
    public void ProgramThatLeavesOutTheInterruptIsTold()
    {
        Board firmware = Boards.Load(Name).ToBoard();
        firmware.Touch.Interrupt = Board.NoPin;
        DevBoard board = Modules.PowerUp(Name, firmware);
        Assert.Contains("needs its Interrupt", Assert.ThrowsExactly<ArgumentException>(() => board.Run(() => _ = new Hardware(firmware))).Message);
    }

    [TestMethod]
    public void ChipThatNobodyDeselectsIsNamed()
    {
        DevBoard board = Modules.PowerUp(Name, (Boards.Load(Name) with { Touch = null }).ToBoard());
        Assert.Contains("GPIO 33, floats", Assert.ThrowsExactly<BoardFaultException>(() => board.Run(Esp32.Program.Main)).Message);
    }

    private static void Step(Hardware hardware, Canvas canvas, bool paints)
    {
        VirtualThread.Sleep(10);
        hardware.Touch.Poll(Hardware.Now);
        hardware.Screen.Invalidate(0, 0, paints ? 20 : 0, 20);
        canvas.Render(_ => { });
    }

    private static void Run(Action<Hardware, Canvas, DevBoard> firmware)
    {
        DevBoard board = Modules.PowerUp(Name, Boards.Load(Name).ToBoard());
        board.Run(() =>
        {
            Hardware hardware = new(FlashedBoard.Create());
            Canvas canvas = new(hardware.Screen);
            canvas.Render(_ => { });
            hardware.SetBacklight(100);
            firmware(hardware, canvas, board);
        });
    }
}
