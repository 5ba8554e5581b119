using PanelFw.Display;
using PanelFw.Esp32;
using PanelFw.VirtualBoard;

namespace PanelFw.DesktopTests;

/// <summary>The driver that widens each pixel to three bytes, and the model of its chip.</summary>
[TestClass]
public class Ili9488Tests
{
    private static readonly BoardFile s_board = Boards.Load("devkitc-ili9488");

    [TestMethod]
    public void EveryColourKeepsItsLevels() =>
        SendsTruly([.. Enumerable.Range(0, 1 << 16).Select(word => (ushort)word)], 0, 1 << 16);

    // Some colours are the complements of others, which is what the kernel ends its runs with.
    [TestMethod]
    public void RunsOfAnyLengthAreSentTrulyAndLeftAsTheyWere()
    {
        for (int seed = 0; seed < 3000; seed++)
        {
            Random random = new(seed);
            ushort[] colors = [0, 0xFFFF, 0x1234, 0xEDCB, (ushort)random.Next(1 << 16)];
            int longest = random.GetItems([1, 2, 4, 30, 900], 1)[0];
            IEnumerable<ushort> Run(int _) => Enumerable.Repeat(random.GetItems(colors, 1)[0], 1 + random.Next(longest));
            ushort[] pixels = [.. Enumerable.Range(0, 900).SelectMany(Run).Take(900)];
            SendsTruly(pixels, random.Next(50), random.GetItems([0, 1, 2, 3, 400, 401, 402, random.Next(850)], 1)[0]);
        }
    }

    [TestMethod]
    [DataRow(0, 960)]
    [DataRow(90, 7680)]
    [DataRow(180, 30_000)]
    [DataRow(270, 480 * 320 * 2)]
    public void TestCardLooksAsOnAnSt7796(int rotation, int buffer)
    {
        Picture Card(string controller)
        {
            DisplaySection display = s_board.Display with { Controller = controller };
            BoardFile board = s_board with { Display = display, Rotation = rotation, Buffer = buffer };
            return VirtualBoards.Show(board, new TestCard().Draw);
        }

        Picture card = Card("ST7796");
        new Frames(card.Width, card.Height).Same([.. card.Colors], Card("ILI9488").Colors);
    }

    [TestMethod]
    public void PixelsBeforeTheStartAreRefused() => Assert.ThrowsExactly<InvalidOperationException>(
        () => new Ili9488(new Recorder(), new(320, 480), Rotation.None).Write([0], 0, 1));

    [TestMethod]
    public void FortyMegahertzIsTooFast() => Assert.Contains("at most 27000000 Hz", Assert.ThrowsExactly<BoardFaultException>(
        () => VirtualBoards.Show(s_board with { Display = s_board.Display with { Frequency = 40_000_000 } }, _ => { })).Message);

    [TestMethod]
    public void TouchOnItsBusWorksOnlyWithSdoOpen()
    {
        BoardFile shared = Boards.Load("cyd-35r");
        string Tap(bool isOpen)
        {
            using Workspace work = new();
            Kiosks.Write(work, """{"pages":[{"id":"a","widgets":[{"type":"toggle","id":"t","width":60,"height":40}]}]}""");
            DisplaySection display = shared.Display with { Controller = "ILI9488", SdoOpen = isOpen };
            VirtualKiosk kiosk = KioskCompiler.Compile(work.Folder, _ => shared with { Display = display }).Start();
            kiosk.Tap("t");
            return kiosk.Ask("get t value");
        }

        Assert.AreEqual("ok 1", Tap(isOpen: true));
        Assert.Contains("Leave SDO open", Assert.ThrowsExactly<BoardFaultException>(() => Tap(isOpen: false)).Message);
    }

    /// <summary>A level of five bits must become the nearest of six, and only each byte's top six bits count.</summary>
    private static void SendsTruly(ushort[] pixels, int start, int count)
    {
        static int Six(int five) => (int)Math.Round(five * 63 / 31.0);
        static int[] Levels(int rgb565) => [Six(rgb565 >> 11), (rgb565 >> 5) & 63, Six(rgb565 & 31)];
        ushort[] before = [.. pixels];
        Recorder bus = new();
        Ili9488 panel = new(bus, new(320, 480), Rotation.None);
        panel.Start(pixels.Length);
        panel.OpenWindow(0, 0, 320, 480);
        panel.Write(pixels, start, count);
        panel.CloseWindow();
        IEnumerable<int> wanted = before.Skip(start).Take(count).SelectMany(word => Levels((ushort)((word << 8) | (word >> 8))));
        Assert.IsTrue(wanted.SequenceEqual(bus.Data.Select(level => level >> 2)));
        Assert.IsTrue(before.SequenceEqual(pixels));
    }

    /// <summary>Keeps the data that follows the last command.</summary>
    private sealed class Recorder : IPanelBus
    {
        public bool HasResetLine => false;

        internal List<byte> Data { get; } = [];

        public void SetResetLine(bool high) => throw new InvalidOperationException();

        public void Command(byte command) => Data.Clear();

        public void Write(byte[] data, int start, int count) => Data.AddRange(data.AsSpan(start, count));

        public void Write(ushort[] data) => Data.AddRange(System.Runtime.InteropServices.MemoryMarshal.AsBytes<ushort>(data));

        public void Wait(int milliseconds)
        {
        }
    }
}
