using PanelFw.Esp32;
using PanelFw.Meter;
using PanelFw.VirtualBoard;

namespace PanelFw.DesktopTests;

/// <summary>The test card of each kind of Cheap Yellow Display, on each kind, read as its owner would.</summary>
[TestClass]
public class LookAlikeTests
{
    private const int Blue = 0x0000FF;
    private const int White = 0xFFFFFF;
    private const int Gap = 10;

    private static readonly string[] s_kinds = ["cyd", "cyd-st7789", "cyd-usbc"];

    public static IEnumerable<(string, string)> Pairs => s_kinds.SelectMany(flashed => s_kinds.Select(real => (flashed, real)));

    [TestMethod]
    [DynamicData(nameof(Pairs))]
    public void OnlyTheOwnersKindIsWrittenOnBlue(string flashed, string real)
    {
        foreach (int rotation in new[] { 0, 90, 180, 270 })
        {
            Picture glass = Show(flashed, real, rotation);
            Assert.AreEqual(real, string.Join(' ', s_kinds.Where(kind => ReadsOnBlue(glass, kind))), $"{rotation} degrees");

            // The colour alone tells too: nothing else blue is as wide as half the glass.
            int[] rows = [.. Enumerable.Range(0, glass.Height).Where(y => Enumerable.Range(0, glass.Width).Count(x => glass[x, y] == Blue) > 160)];
            Assert.IsLessThan(24, rows[^1] - rows[0]);
        }
    }

    [TestMethod]
    public void OtherBoardsHaveNoPlates() => Assert.AreEqual(
        "cyd cyd-graphics cyd-st7789 cyd-usbc",
        string.Join(' ', Boards.Names.Where(name => NamePlates.AreNeededFor(Boards.Load(name).ToBoard()))));

    [TestMethod]
    public void CardWithPlatesFitsBesideTheRuntime() =>
        Assert.IsTrue(CostMeter.Fits(32 * 1024, 0, static _ => VirtualBoards.PowerUp(Boards.Load("cyd")).Run(Esp32.Program.Main)));

    [TestMethod]
    public void ManualsPictureIsTheDefaultFirmwareOnEachKind()
    {
        Picture[] shown = [.. s_kinds.Select(real => Show("cyd", real, 90))];
        Picture sheet = new((3 * (320 + Gap)) - Gap, 240, (x, y) => x % (320 + Gap) < 320 ? shown[x / (320 + Gap)][x % (320 + Gap), y] : 0x808080);
        string current = Path.Combine(Sources.Artifacts, "which-cyd.png");
        OutputFiles.Write((current, Png.Encode(sheet)));
        int[] printed = Workspace.ReadPng(Path.Combine(Sources.Root, "hardware", "which-cyd.png"));
        new Frames(sheet.Width, sheet.Height).Same(sheet.Colors, printed, $"If the card has changed, copy {current} to hardware/");
    }

    private static Picture Show(string flashed, string real, int rotation)
    {
        DevBoard board = Modules.PowerUp(real, (Boards.Load(flashed) with { Rotation = rotation }).ToBoard());
        board.Run(Esp32.Program.Main);
        return board.Look(rotation);
    }

    /// <summary>Whether the word, with a space after it, stands anywhere in large white letters on blue.</summary>
    private static bool ReadsOnBlue(Picture glass, string word)
    {
        Frames box = new((12 * word.Length) + 6, 16);
        int[] letters = box.Whole(canvas =>
        {
            canvas.TextHeight = 16;
            canvas.DrawText(0, 0, word);
        });
        bool IsAt(int left, int top) =>
            Enumerable.Range(0, letters.Length).All(i => glass[left + (i % box.Width), top + (i / box.Width)] == (letters[i] == 0 ? Blue : White));
        return Enumerable.Range(0, glass.Height - box.Height).Any(y => Enumerable.Range(0, glass.Width - box.Width).Any(x => IsAt(x, y)));
    }
}
