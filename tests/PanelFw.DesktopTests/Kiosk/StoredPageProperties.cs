using System.Text;
using PanelFw.Kiosk;
using PanelFw.Ui;
using PanelFw.VirtualBoard;

namespace PanelFw.DesktopTests;

/// <summary>Whatever is stored, streamed, made late or let go, a kiosk must look and answer as one that keeps everything and paints it all.</summary>
[TestClass]
public class StoredPageProperties
{
    private const int Steps = 120;

    public static IEnumerable<int> FurtherSeeds => [0, 12, 24, 36, 112, 124, 136, 148, 160, 200, 212, 224, 236, 312, 324, 336, 348, 400];

    private static bool HasCode(int seed) => seed / 100 is 2 or 4;

    [TestMethod]
    [DataRow(100)]
    [DataRow(300)]
    public void GlassAlwaysEqualsPaintingEverythingLive(int first)
    {
        for (int seed = first; seed < first + 12; seed++)
        {
            Compare(seed);
        }
    }

    [TestMethod, Slow]
    [DynamicData(nameof(FurtherSeeds))]
    public void SoItDoesOnManyMoreKiosks(int first) => GlassAlwaysEqualsPaintingEverythingLive(first);

    [TestMethod]
    [DataRow(100)]
    [DataRow(300)]
    public void SoItDoesWithASmallHeapsBuffers(int first)
    {
        for (int seed = first; seed < first + 4; seed++)
        {
            Compare(seed, heap: BoardFile.HeapOfC3);
        }
    }

    // The twin that paints live has a panel of 16 bits, so this also holds both kinds of panel to one picture.
    [TestMethod]
    [DataRow(100)]
    public void SoItDoesAtThreeBytesAPixel(int first)
    {
        for (int seed = first; seed < first + 12; seed++)
        {
            Compare(seed, "ILI9488");
        }
    }

    [TestMethod, Slow]
    [DataRow(0)]
    [DataRow(124)]
    [DataRow(212)]
    [DataRow(300)]
    [DataRow(324)]
    [DataRow(400)]
    public void SoItDoesOnMoreKiosksAtThreeBytesAPixel(int first) => SoItDoesAtThreeBytesAPixel(first);

    [TestMethod]
    public void SoItDoesAtThreeBytesAPixelOnASmallHeap() =>
        Array.ForEach([100, 101, 300, 301], seed => Compare(seed, "ILI9488", BoardFile.HeapOfC3));

    private static void Compare(int seed, string controller = null, int? heap = null)
    {
        using Workspace work = new();
        Random random = new(seed);
        RandomKiosk source = new(random, modern: seed >= 100, custom: HasCode(seed), formulas: seed >= 300);
        source.Write(work);
        CompiledKiosk kiosk =
            KioskCompiler.Compile(work.Folder, _ => RandomKiosk.Board(source.Any(640, 1920, 7680)) with { Heap = heap });

        CompiledKiosk plain = kiosk;
        if (controller is not null)
        {
            DisplaySection display = plain.Board.Display with { Controller = controller };
            kiosk = KioskCompiler.Compile(work.Folder, _ => plain.Board with { Display = display });
        }

        // Now and then there is room for only some of the pictures.
        byte[] bundle = seed % 5 != 4 ? kiosk.Bundle : kiosk.Plan.Fit((kiosk.Plan.Unpainted.Length + kiosk.Bundle.Length) / 2).Bytes;
        Holder holder = new([.. source.Ids.Where(_ => HasCode(seed) && random.Next(4) != 0)]);
        Twins twins = new(
            new(kiosk.Board, bundle, HasCode(seed) ? () => new CodeHost(() => holder, "") : null),
            new(plain.Board, plain.Plan.Unpainted, HasCode(seed) ? () => new CodeHost(() => new Holder([]), "") : null));
        for (int step = 0; step < Steps; step++)
        {
            (int x, int y, int pin) = (random.Next(RandomKiosk.Width), random.Next(RandomKiosk.Height), source.Any(kiosk.Board.Buttons));
            (string line, bool held) = (source.Command(), random.Next(2) == 0);
            (string what, Action<DevBoard> act, int pause) = random.Next(20) switch
            {
                < 9 when line.Split(' ', 4) is ["set", var id, var name, var value] && holder.Has(id) => ($"in code, {line}", board => twins.Set(board, holder[id], name, value), 10),
                < 9 => (line, board => board.Uart.Send(Encoding.UTF8.GetBytes($"{line}\n")), 10),
                < 14 => ($"touch {x} {y}", board => board.Touch(x, y, 90), 10),
                < 17 => ("lift", board => board.Lift(), 10),
                < 19 => ($"button {pin} {held}", board => board.SetButton(pin, held && seed % 3 == 0), 10),
                _ => ("wait", new Action<DevBoard>(_ => { }), source.Any(200, 4000, 11_000)),
            };
            twins.Do(act, pause, $"Seed {seed}, step {step}, {what}");
        }
    }

    private sealed class Holder(string[] ids) : KioskCode
    {
        private readonly Dictionary<string, Widget> _held = [];

        internal Widget this[string id] => _held[id];

        // A series' id stands for its chart only for the link.
        internal bool Has(string id) => _held.TryGetValue(id, out Widget widget) && widget is not Chart;

        protected internal override void Start() => Array.ForEach(ids, id => _held[id] = Find(id));

        protected internal override CustomWidget CreateWidget(string name) => new Blot();
    }

    private sealed class Blot : CustomWidget
    {
        internal Blot() => IsInteractive = true;

        protected override void Paint(Raster.Canvas canvas)
        {
            canvas.FillCircle(Width / 2, Height / 2, IsPressed ? 40 : 5 + (Value / 4));
            canvas.Color = Theme.Text;
            canvas.DrawText(1, 1, Text);
        }

        protected override bool OnTouch(int x, int y)
        {
            ReportValue(x);
            return y < 20;
        }
    }

    /// <summary>The kiosk, and the same from a bundle with no stored pictures, with no cache of glyphs and repainted whole. They go by one clock.</summary>
    private sealed class Twins(VirtualKiosk stored, VirtualKiosk live)
    {
        private long _now = 1000;

        /// <summary>Changes a widget as code does that holds it, and in the twin as the host does.</summary>
        internal void Set(DevBoard board, Widget held, string name, string value) => board.Run(() =>
        {
            try
            {
                Bundle bundle = (board == stored.Board ? stored : live).App.Bundle;
                Slot slot = bundle.FindSlot(held.Id);
                Arguments rest = new(value, null);
                switch (board == stored.Board ? Properties.Checked(slot, name, bundle.Values) : "")
                {
                    case "text": held.Text = rest.Text(); break;
                    case "value": held.Value = rest.LastValue("", held.Decimals, held.Minimum, held.Maximum, slot.Has(SlotTraits.Clamps)); break;
                    case "visible": held.Visible = value == "1"; break;
                    case "enabled": held.Enabled = value == "1"; break;
                    case "color": held.Color = rest.LastColor(); break;
                    default: Properties.Set(slot, name, rest, bundle); break;
                }
            }
            catch (Exception problem) when (problem is FormatException or ArgumentException or InvalidOperationException)
            {
                // The twins must still agree.
            }
        });

        internal void Do(Action<DevBoard> act, int pause, string when)
        {
            live.App.Stage.Skin.Text.Smooth.FixCache(0);
            foreach (VirtualKiosk kiosk in new[] { stored, live })
            {
                act(kiosk.Board);
                for (int i = 1; i <= 6; i++)
                {
                    kiosk.Board.Run(() =>
                    {
                        VirtualThread.Sleep(10);
                        kiosk.App.Step(_now + (i * pause));
                    });
                }
            }

            _now += 6 * pause;
            CollectionAssert.AreEqual(live.Lines, stored.Lines, $"{when}: {live.Lines.LastOrDefault()} / {stored.Lines.LastOrDefault()}");
            if (live.Board.Brightness > 0)
            {
                live.RepaintLive();
            }

            new Frames(RandomKiosk.Width, RandomKiosk.Height).Same([.. live.Look().Colors], stored.Look().Colors, when);
        }
    }
}
