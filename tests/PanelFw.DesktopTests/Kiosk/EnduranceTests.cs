using System.Text;
using PanelFw.Kiosk;
using PanelFw.Meter;

namespace PanelFw.DesktopTests;

[TestClass]
public class EnduranceTests
{
    private static readonly string[] s_commands =
    [
        "set label text word #", "set slider value #", "add gauge #", "set chart value #", "set list value 2", "get list text", "set button enabled ?", "set toggle visible ?",
        "set card color #102030", "set keyboard text k#", "draw canvas line # # 9 #", "draw canvas text # # \"#\"", "erase canvas", "status", "ping", "set pad text 7", "dim 5#",
    ];

    private static readonly string[] s_rare = ["page controls", "page typing", "page drawing", "set dialog visible ?", "set qr text q#", "set list text \"a\\nb#\""];

    [TestMethod, Slow]
    public void HundredThousandCommandsAndTouchesLeaveThePictureRightAndLoseNothing()
    {
        VirtualKiosk kiosk = Kiosks.Widgets.Start();
        int presses = 0;
        for (int round = 0; round < 100; round++)
        {
            presses += Exercise(kiosk, round, 1000);
            kiosk.EqualsFullRepaint();
        }

        // Only the masked pad's presses go untold, and Exercise counts none of those.
        Assert.AreEqual(presses, kiosk.Lines.Count(line => line.StartsWith("event press ", StringComparison.Ordinal)));
        Assert.AreEqual(presses, kiosk.Lines.Count(line => line.StartsWith("event release ", StringComparison.Ordinal)));
        Assert.IsEmpty(kiosk.Lines.Where(line => line.Split(' ') is ["event", "lost" or "fault" or "restart", ..]));
        Assert.AreEqual(0, kiosk.Board.Uart.Overruns);
    }

    [TestMethod, Slow]
    public void TheyLeaveTheHeapNoLarger()
    {
        static long HeapAfter(int steps) => CostMeter.Measure((Kiosks.Widgets.Bundle, steps), static given =>
        {
            VirtualKiosk kiosk = new(Boards.Load("cyd"), given.Bundle);
            Exercise(kiosk, 1, given.steps);

            // The same texts, changes and cached corners at the end, since their sizes differ.
            string[] ending =
            [
                "page controls", .. Enumerable.Range(1, 12).Select(value => $"set progress value {value}"),
                "page drawing", "draw canvas circle 9 9 5", "erase canvas", "set qr text q", "set label text w", "set list text a", "set gauge value 0", "set keyboard text k", "set pad text 1",
                "set slider value 0", "set button enabled 0", "set toggle visible 0", "set card visible 0", "page controls", "set dialog visible 0",
            ];
            Array.ForEach(ending, line => kiosk.Ask(line));
            kiosk.Stroke(300, 236);
            KioskApp app = kiosk.App;
            return () => GC.KeepAlive(app);
        }).HeapBytes;

        // By the first of these, every tool that is made on first use has been made.
        Assert.IsLessThanOrEqualTo(HeapAfter(10_000), HeapAfter(100_000));
    }

    [TestMethod]
    public void GarbageOnTheLinkCrashesNothing()
    {
        VirtualKiosk kiosk = Kiosks.Widgets.Start("page drawing");
        Random random = new(2);
        string[] words = [.. s_commands.Concat(s_rare).SelectMany(line => line.Split(' ')), .. "when upload data commit event -1 2147483647 \" \\ é min max 00ff theme".Split(' ')];
        string[] drawing = "circle arc fillpie width dash rotate scale save restore clip exclude opacity fillpolygon invert use define stamp image font textheight view shear pen".Split(' ');
        for (int i = 0; i < 6000; i++)
        {
            byte[] noise = new byte[random.Next(60)];
            random.NextBytes(noise);
            kiosk.Board.Uart.Send(i % 3 == 0 ? [.. noise, (byte)'\n'] : Encoding.UTF8.GetBytes(i % 3 == 1 ? $"{string.Join(' ', random.GetItems(words, random.Next(1, 6)))}\n"
                : $"{(i % 20 == 2 ? "erase canvas\n" : "")}draw canvas {random.GetItems(drawing, 1)[0]} {string.Join(' ', random.GetItems([0, 1, -1, 7, 90, 500, 32767, 99999], random.Next(7)))}\n"));
            kiosk.Step();
        }

        kiosk.Wait(1);
        Assert.EndsWith("lastcrash=\"\"", kiosk.Ask("status"));
    }

    [TestMethod]
    public void GarbageInABundleCrashesNothing()
    {
        Random random = new(3);
        int refused = 0;
        for (int i = 0; i < 200; i++)
        {
            // The checksum is made right again, so that the garbage gets past it.
            CompiledKiosk sample = i % 2 == 0 ? Kiosks.Cafe : Kiosks.Widgets;
            byte[] body = sample.Bundle[..^4];
            for (int spoilt = random.Next(1, 4); spoilt > 0; spoilt--)
            {
                body[i % 4 < 2 ? random.Next(body.Length) : body.Length - random.Next(1, 1500)] = (byte)random.Next(256);
            }

            VirtualKiosk kiosk = new(sample.Board, BlockFile.Sealed(body));
            foreach (PageSection page in sample.Pages.Take(kiosk.App.Trouble is null ? 9 : 0))
            {
                kiosk.Ask($"page {page.Id}");
                kiosk.Stroke(random.Next(320), random.Next(240));
            }

            Assert.AreEqual("ok", kiosk.Ask("ping"));
            refused += kiosk.App.Trouble is not null || kiosk.Lines.Any(line => line.StartsWith("event fault", StringComparison.Ordinal)) ? 1 : 0;
        }

        Assert.IsGreaterThan(20, refused);
    }

    /// <summary>Does so many things, one in five a touch, and says how many presses the host must have heard of.</summary>
    private static int Exercise(VirtualKiosk kiosk, int seed, int steps)
    {
        Random random = new(seed);
        int presses = 0;
        for (int i = 0; i < steps; i++)
        {
            if (i % 5 == 0)
            {
                (int x, int y) = (random.Next(320), random.Next(240));
                x = kiosk.App.Stage.Page.Id == "drawing" ? x % 170 : x;

                // A tap lasts two touches. The sensor's noise spoils one touch in some 20,000.
                kiosk.Stroke(i % 50 == 0 ? [x, y, Math.Min(x + 30, 319), random.Next(240)] : [x, y, x, y]);
                presses++;
                continue;
            }

            string line = random.GetItems(random.Next(100) == 0 ? s_rare : s_commands, 1)[0];
            kiosk.Ask(line.Contains("color", StringComparison.Ordinal) ? line : string.Concat(line.Select(c => c == '#' ? $"{random.Next(100)}" : c == '?' ? $"{random.Next(2)}" : $"{c}")));
        }

        return presses;
    }
}
