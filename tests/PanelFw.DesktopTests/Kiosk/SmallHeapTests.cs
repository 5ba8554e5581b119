using PanelFw.Kiosk;

namespace PanelFw.DesktopTests;

/// <summary>What a kiosk gives up on a board with a small heap, and what it keeps.</summary>
[TestClass]
public class SmallHeapTests
{
    // A block that the scratch array cannot hold counts as damage, and has every page painted live from then on.
    [TestMethod, Slow]
    [DataRow("machine")]
    [DataRow("plate")]
    [DataRow("shop")]
    public void StoredPagesAreAsWithALargeHeap(string name)
    {
        CompiledKiosk large = KioskBudgets.Named(name);
        CompiledKiosk small = KioskCompiler.Compile(Sources.Sample(name), own => own with { Heap = 60_000, Buffer = 1920 });
        string[] script = [.. new KioskScript(large.Content).ChangedPages()];
        long Dearest(CompiledKiosk kiosk) =>
            MeteredKiosk.Play(kiosk.Board, kiosk.Bundle, script).Max(each => each.CostliestStep.Total);
        Assert.IsLessThanOrEqualTo(2 * Dearest(large), Dearest(small));

        (VirtualKiosk one, VirtualKiosk other) = (large.Start(), small.Start());
        foreach (string line in script.Where(line => line.StartsWith("send ", StringComparison.Ordinal)))
        {
            Assert.AreEqual(one.Ask(line["send ".Length..]), other.Ask(line["send ".Length..]));
            Assert.IsTrue(one.Board.Look(0).Colors.SequenceEqual(other.Board.Look(0).Colors), line);
        }
    }

    [TestMethod]
    [DataRow(65_535, 1920, "checkbox")]
    [DataRow(65_536, 7680, "")]
    public void BoardsHeapChoosesTheBufferAndTheWidgets(int heap, int buffer, string leftOut)
    {
        BoardFile board = Boards.Load("sunton-round") with { Heap = heap };
        int kinds = Omissions.AllKinds & ~WidgetKinds.BitOf(WidgetKind.Checkbox) & ~WidgetKinds.BitOf(WidgetKind.Label);
        Assert.AreEqual((buffer, leftOut), (board.Buffer, WidgetKinds.NamesOf(Omissions.For(board, kinds, false).Kinds)));
    }
}
