using CsCheck;
using PanelFw.Display;
using PanelFw.Esp32;
using PanelFw.Raster;
using PanelFw.Samples;
using PanelFw.VirtualBoard;

namespace PanelFw.DesktopTests;

/// <summary>From the firmware, over the wire, to the glass.</summary>
[TestClass]
public class FirmwareTests
{
    [TestMethod]
    public void MainShowsTheTestCard()
    {
        DevBoard board = new(Modules.Cyd) { Flashed = Boards.Load("cyd").ToBoard() };
        board.Run(Esp32.Program.Main);
        Picture glass = board.Look(90);

        Assert.AreEqual((320, 240), (glass.Width, glass.Height));
        Assert.IsTrue(Enumerable.Range(0, 320).All(x => (glass[x, 0] & glass[x, 239] & glass[0, x % 240] & glass[319, x % 240]) == 0xFFFFFF), "border");
        Assert.AreEqual((0xFFFF00, 0, 0, 0), (glass[2, 2], glass[317, 2], glass[2, 237], glass[317, 237]), "corners");
        CollectionAssert.AreEqual(
            new[] { 0xFF0000, 0x00FF00, 0x0000FF, 0x00FFFF, 0xFF00FF, 0xFFFF00, 0xFFFFFF, 0x848284 },
            Enumerable.Range(45, 270).Select(x => glass[x, 20]).Where(color => color != 0).Distinct().ToArray());
    }

    [TestMethod]
    public void EveryRotationAndBufferShowsTheSamePicture()
    {
        foreach (Rotation rotation in Enum.GetValues<Rotation>())
        {
            Frames frames = (int)rotation % 180 == 0 ? new(240, 320) : new(320, 240);
            foreach (int bytes in new[] { 640, 700, 5001, 5003, 16_384, 20_000, 100_000, Screen.WholeFrame })
            {
                BoardFile board = Boards.Load(bytes is 640 or 5001 ? "cyd-graphics" : "cyd") with { Rotation = (int)rotation, Buffer = bytes };
                frames.Same(frames.Whole(new TestCard().Draw), VirtualBoards.Show(board, new TestCard().Draw).Colors, $"{rotation}, {bytes} bytes");
            }
        }
    }

    [TestMethod]
    public void RepaintingWhatChangedEqualsRepaintingAll()
    {
        Gen<int> place = Gen.Int[-20, 320], size = Gen.OneOf(Gen.Int[0, 30], Gen.Int[0, 200]);
        Gen.Select(Gen.OneOf(640, 15_360, 40_000, Screen.WholeFrame), Gen.Select(place, place, size, size, Gen.Int[0, 0xFFFFFF], Gen.Int[0, 15]).Array[1, 40]).Check(30, v =>
        {
            int shown = 0;
            void Scene(Canvas canvas)
            {
                foreach ((int x, int y, int w, int h, int color, _) in v.Item2.Take(shown))
                {
                    canvas.Color = color;
                    canvas.FillRectangle(x, y, w, h);
                }
            }

            Picture glass = OnCyd(v.Item1, (screen, canvas, _) =>
            {
                foreach ((int x, int y, int w, int h, int _, int pause) in v.Item2)
                {
                    shown++;
                    screen.Invalidate(x, y, w, h);
                    if (pause == 0 || shown == v.Item2.Length)
                    {
                        canvas.Render(Scene);
                    }
                }
            });
            Frames frames = new(320, 240);
            frames.Same(frames.Whole(Scene), glass.Colors);
        });
    }

    [TestMethod]
    [DataRow(7_680)]
    [DataRow(16_384)]
    [DataRow(Screen.WholeFrame)]
    public void LittleMoreThanThePixelsIsSent(int bufferBytes) => OnCyd(bufferBytes, (screen, canvas, board) =>
    {
        (long Calls, long Bytes) Sent(int x, int y, int width, int height)
        {
            (long calls, long bytes) = (board.SpiCalls, board.SpiBytes);
            screen.Invalidate(x, y, width, height);
            canvas.Render(c => c.Clear());
            return (board.SpiCalls - calls, board.SpiBytes - bytes);
        }

        Assert.IsInRange(800, 999, Sent(100, 110, 20, 20).Bytes);
        (long calls, long bytes) = Sent(0, 0, 320, 240);
        Assert.IsInRange(153_600, 153_600 + 1_536, bytes);
        Assert.IsLessThanOrEqualTo(40, calls);
        Assert.AreEqual((0, 0), Sent(0, 0, 0, 0));
    });

    [TestMethod]
    public void ClocksTickSendsOnlyWhatMoved()
    {
        Clock clock = new(160, 120, 110) { Seconds = 3540 };
        Picture glass = OnCyd(Boards.Load("cyd").Buffer, (screen, canvas, board) =>
        {
            screen.Invalidate();
            canvas.Render(clock.Draw);
            for (int i = 0; i < 75; i++)
            {
                long before = board.SpiBytes;
                clock.Tick(screen);
                canvas.Render(clock.Draw);
                Assert.IsInRange(1, 153_600 / (clock.Seconds % 10 == 0 ? 8 : 16), board.SpiBytes - before);
            }
        });
        new Frames(320, 240).Same(new Frames(320, 240).Whole(clock.Draw), glass.Colors);
    }

    private static Picture OnCyd(int bufferBytes, Action<Screen, Canvas, DevBoard> firmware)
    {
        DevBoard board = VirtualBoards.PowerUp(Boards.Load("cyd") with { Buffer = bufferBytes });
        board.Run(() =>
        {
            Hardware hardware = new(FlashedBoard.Create());
            Canvas canvas = new(hardware.Screen);
            canvas.Render(_ => { });
            hardware.SetBacklight(100);
            firmware(hardware.Screen, canvas, board);
        });
        return board.Look(90);
    }
}
