using PanelFw.Display;
using PanelFw.Esp32;
using PanelFw.Raster;
using PanelFw.VirtualBoard;

namespace PanelFw.DesktopTests;

/// <summary>Every board and controller, from its driver to its model.</summary>
[TestClass]
public class PanelTests
{
    private static readonly int[] s_rotations = [0, 90, 180, 270];

    public static IEnumerable<string> BoardNames => Boards.Names;

    public static IEnumerable<string> ControllerNames => Controllers.Displays.Select(chip => chip.Name);

    [TestMethod, Slow]
    [DynamicData(nameof(BoardNames))]
    public void BoardShowsTheSameDrawingAtEveryRotation(string name)
    {
        using Workspace work = new();
        string drawing = work.Write("a.draw", "color #ff0000\nfillrect 0 0 30 10\ncolor #00ff00\nfillrect 0 10 5 20\ncolor #0000ff\npixel 134 133");
        foreach (int rotation in s_rotations)
        {
            DisplayModule module = Modules.ByBoard[name];
            Frames frames = rotation % 180 == 0 ? new(module.Width, module.Height) : new(module.Height, module.Width);

            // The corner is off round glass, so there only the test card below shows that it is right.
            bool showsCorner = name != "sunton-round";
            frames.Same(
                frames.Of((x, y) => (x, y) == (134, 133) ? 0x0000FF
                    : !showsCorner ? 0
                    : x < 30 && y < 10 ? 0xFF0000 : x < 5 && y < 30 ? 0x00FF00 : 0),
                work.Picture("draw", drawing, "--board", name, "--rotation", $"{rotation}"));

            Board firmware = (Boards.Load(name) with { Rotation = rotation }).ToBoard();
            DevBoard real = Modules.PowerUp(name, firmware);
            real.Run(Esp32.Program.Main);
            frames.Same(frames.Whole(new TestCard(firmware).Draw), real.Look(rotation).Colors, $"{rotation} degrees");
        }
    }

    [TestMethod]
    [DynamicData(nameof(ControllerNames))]
    public void EveryControllerDrawsOnItsModel(string controller)
    {
        Frames frames = new(128, 64);
        Picture glass = VirtualBoards.Show(With(controller, 128, 64), canvas => canvas.FillRectangle(1, 2, 20, 11));
        frames.Same(frames.Of((x, y) => x is >= 1 and < 21 && y is >= 2 and < 13 ? 0xFFFFFF : 0), glass.Colors);
    }

    [TestMethod]
    [DynamicData(nameof(ControllerNames))]
    public void EveryControllerTakesPixelsInAnyPieces(string controller) => TakesPixelsInAnyPieces(With(controller, 128, 64));

    [TestMethod]
    public void NativeGraphicsTakePixelsInAnyPieces() => TakesPixelsInAnyPieces(Boards.Load("cyd-graphics"));

    // The offsets at 0, 90, 180 and 270 degrees are those that TFT_eSPI and Adafruit's libraries list.
    [TestMethod]
    [DataRow("ST7789", 240, 240, 0, "0,0 0,0 0,80 80,0")]
    [DataRow("ST7789", 135, 240, 0, "52,40 40,53 53,40 40,52")]
    [DataRow("ST7789", 240, 280, 0, "0,20 20,0 0,20 20,0")]
    [DataRow("ST7789", 170, 320, 0, "35,0 0,35 35,0 0,35")]
    [DataRow("ST7735", 128, 160, 0, "2,1 1,2 2,1 1,2")]
    [DataRow("ST7735", 128, 128, 132, "2,1 1,2 2,3 3,2")]
    [DataRow("ST7735", 80, 160, 0, "26,1 1,26 26,1 1,26")]
    [DataRow("ST7796", 320, 480, 0, "0,0 0,0 0,0 0,0")]
    [DataRow("GC9A01", 240, 240, 0, "0,0 0,0 0,0 0,0")]
    public void GlassIsFoundInMemory(string controller, int width, int height, int memory, string offsets)
    {
        int[] first = [.. offsets.Split(' ')[0].Split(',').Select(int.Parse)];
        bool mirrored = controller is "ST7796" or "GC9A01";
        BoardFile file = With(controller, width, height);
        file = file with { Display = file.Display with { OffsetX = first[0], OffsetY = first[1], MemoryWidth = memory, MemoryHeight = memory, Mirrored = mirrored, Inverted = true } };
        foreach (int rotation in s_rotations)
        {
            BoardFile turned = file with { Rotation = rotation };
            DcsPanel panel = (DcsPanel)Hardware.CreatePanel(turned.ToBoard(), null);
            Assert.AreEqual(offsets.Split(' ')[rotation / 90], $"{panel.OffsetX},{panel.OffsetY}");
            Frames frames = new(turned.Size.Width, turned.Size.Height);
            frames.Same(frames.Whole(new TestCard().Draw), VirtualBoards.Show(turned, new TestCard().Draw).Colors);
        }
    }

    [TestMethod]
    [DataRow(64, 256)]
    [DataRow(32, 5000)]
    public void MonochromePanelTurnsAndRepaintsAnyArea(int height, int buffer)
    {
        foreach (int rotation in s_rotations)
        {
            BoardFile file = With("SSD1306", 128, height) with { Rotation = rotation, Buffer = buffer };
            Picture glass = Run(file, (hardware, canvas, _) =>
            {
                canvas.Render(c => c.FillRectangle(1, 2, 20, 11));
                hardware.Screen.Invalidate(5, 5, 3, 2);
                canvas.Render(_ => { });
            });
            Frames frames = new(file.Size.Width, file.Size.Height);
            frames.Same(frames.Of((x, y) => x is >= 1 and < 21 && y is >= 2 and < 13 && !(x is >= 5 and < 8 && y is 5 or 6) ? 0xFFFFFF : 0), glass.Colors);
        }
    }

    [TestMethod]
    [DataRow("cyd")]
    [DataRow("t-display")]
    public void ScrollingMovesWhatIsBetweenTheMargins(string name)
    {
        foreach (int rotation in s_rotations)
        {
            BoardFile file = Boards.Load(name) with { Rotation = rotation };
            Frames frames = new(file.Size.Width, file.Size.Height);
            int[] card = frames.Whole(new TestCard().Draw);
            int Source(int line) => line < 10 || line >= file.Display.Height - 30 ? line : 10 + ((line - 10 + 25) % (file.Display.Height - 40));
            Picture glass = Run(file, (hardware, canvas, _) =>
            {
                canvas.Render(new TestCard().Draw);
                ((DcsPanel)hardware.Screen.Panel).Scroll(10, 30, 25);
            });
            frames.Same(frames.Of((x, y) => rotation % 180 == 0 ? card[(Source(y) * glass.Width) + x] : card[(y * glass.Width) + Source(x)]), glass.Colors, $"{rotation} degrees");
        }
    }

    [TestMethod]
    [DataRow("ILI9341", 240, 320)]
    [DataRow("ST7735", 128, 160)]
    [DataRow("GC9A01", 240, 240)]
    [DataRow("SSD1306", 128, 64)]
    public void WakingRestoresThePictureAfterSleepOrLossOfSetUp(string controller, int width, int height) => Run(With(controller, width, height), (hardware, canvas, board) =>
    {
        canvas.Render(new TestCard().Draw);
        int[] shown = [.. board.Look(0).Colors];
        hardware.Screen.Panel.Sleep();
        Assert.HasCount(1, board.Look(0).Colors.Distinct());
        hardware.Screen.Panel.Wake();
        CollectionAssert.AreEqual(shown, board.Look(0).Colors.ToArray());

        board.Glitch();
        VirtualThread.Sleep(1000);
        hardware.Screen.Panel.Wake();
        hardware.Screen.Invalidate();
        canvas.Render(new TestCard().Draw);
        CollectionAssert.AreEqual(shown, board.Look(0).Colors.ToArray());
    });

    [TestMethod]
    [DataRow("cyd")]
    [DataRow("wrover-kit")]
    public void BacklightDims(string name) => Run(Boards.Load(name), (hardware, _, board) =>
    {
        hardware.SetBacklight(30);
        Assert.AreEqual(0.3, board.Brightness, 0.001);
        Assert.ThrowsExactly<ArgumentException>(() => hardware.SetBacklight(101));
    });

    private static void TakesPixelsInAnyPieces(BoardFile board)
    {
        static bool IsLit(int x, int y) => ((x * x) + (3 * y)) % 5 < 2;
        ushort[] window = [.. Enumerable.Range(0, 20 * 11).Select(at => (ushort)(IsLit(at % 20, at / 20) ? 0xFFFF : 0))];
        foreach (BoardFile file in s_rotations.Select(rotation => board with { Rotation = rotation }))
        {
            Picture glass = Run(file, (hardware, canvas, _) =>
            {
                canvas.Render(_ => { });
                IPanel panel = hardware.Screen.Panel;

                // One window that is closed with nothing in it, and one that is abandoned within a row.
                panel.OpenWindow(0, 0, 8, 8);
                panel.CloseWindow();
                panel.OpenWindow(3, 5, 9, 2);
                panel.Write(window, 0, 4);

                panel.OpenWindow(3, 5, 20, 11);
                int at = 0;
                foreach ((int turn, int count) in ((int[])[10, 10, 47, 1, 0, 5, 45, 2, 40, 59, 1]).Index())
                {
                    // By turns from the start of an array and from within one.
                    panel.Write(turn % 2 == 0 ? window[at..(at + count)] : window, turn % 2 == 0 ? 0 : at, count);
                    at += count;
                }

                panel.CloseWindow();
            });
            Frames frames = new(file.Size.Width, file.Size.Height);
            frames.Same(frames.Of((x, y) => x is >= 3 and < 23 && y is >= 5 and < 16 && IsLit(x - 3, y - 5) ? 0xFFFFFF : 0), glass.Colors, $"{file.Rotation} degrees");
        }
    }

    private static BoardFile With(string controller, int width, int height) => new()
    {
        Display = new() { Controller = controller, Width = width, Height = height, Bus = 2, Sck = 18, Mosi = 23, Miso = 19, Cs = 5, Dc = 2, Reset = 4 },
    };

    private static Picture Run(BoardFile file, Action<Hardware, Canvas, DevBoard> firmware)
    {
        DevBoard board = VirtualBoards.PowerUp(file);
        board.Run(() =>
        {
            Hardware hardware = new(FlashedBoard.Create());
            hardware.SetBacklight(100);
            firmware(hardware, new Canvas(hardware.Screen), board);
        });
        return board.Look(file.Rotation);
    }
}
