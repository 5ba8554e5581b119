namespace PanelFw.Cli;

/// <summary>What <c>panel check</c> prints of a drawing program.</summary>
internal sealed class ProgramFigures(BoardFile board, ProgramReport report)
{
    private IEnumerable<(string Id, string What, FrameWork Work)> Frames =>
        from frame in new (string Id, string What, FrameWork? Work)[]
        {
            ("first", "from Main to the first picture", report.First),
            ("dearest", "the dearest frame after it", report.Dearest),
        }
        where frame.Work is not null
        select (frame.Id, frame.What, frame.Work!);

    private int Strips =>
        report.BufferBytes == 0 ? 0 : (int)Math.Ceiling(2.0 * board.Size.Width * board.Size.Height / report.BufferBytes);

    internal object ForJson() => new
    {
        report.Heap,
        Cost = Frames.Select(frame => frame.Work.Cost).DefaultIfEmpty().Max(),
        Frames = Frames.Select(
            frame => new { frame.Id, frame.Work.Cost, frame.Work.Bytes, EstimatedMilliseconds = TimeOf(frame.Work) }),
        report.Warnings,
        BoardHeap = board.SureHeap,
        HeapParts = report.HeapParts.Select(part => new { part.What, part.Bytes }),
        Buffer = report.BufferBytes,
        Strips,
    };

    internal void Print(TextWriter output)
    {
        Table.Print(output,
        [
            ["work", "estimated ms", "cost, millions", "bytes sent"],
            .. from frame in Frames
               let time = TimeOf(frame.Work)
               let millions = frame.Work.Cost / 1e6
               select new[] { frame.What, $"{time.Least} to {time.Most}", $"{millions:F1}", $"{frame.Work.Bytes:N0}" },
        ]);
        output.WriteLine();
        Table.Print(output,
        [
            ["heap at its worst", "bytes"],
            .. report.HeapParts.Select(part => new[] { part.What, $"{part.Bytes:N0}" }),
            ["in all", $"{report.Heap:N0}"],
            ["the board has", $"{board.SureHeap:N0}"],
        ]);
        if (board.Display.Chip.PixelBytes > 2)
        {
            output.WriteLine($"The {board.Display.Controller} takes three bytes a pixel, and widening them is most of that time. "
                + "Invalidate only what changes.");
        }

        if (Strips > 0)
        {
            output.WriteLine(Strips == 1 ? "The buffer holds the whole picture." : $"The whole picture takes {Strips} strips.");
        }
    }

    private StepTime TimeOf(FrameWork work) => StepTime.Of(work.Cost, work.Bytes, board);
}
