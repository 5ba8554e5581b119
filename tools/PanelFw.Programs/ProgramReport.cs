namespace PanelFw.Programs;

/// <summary>The work between two sleeps of a program, and the bytes that it sent to the panel.</summary>
internal sealed record FrameWork(long Cost, long Bytes);

/// <summary>What a trial has found out about a program.</summary>
/// <param name="HeapParts">The whole heap at its worst, by what takes it.</param>
/// <param name="BufferBytes">The frame buffer that it made.</param>
/// <param name="First">All the work up to its first picture, or null if it showed none.</param>
/// <param name="Dearest">Its dearest later frame, or null if it had none.</param>
/// <param name="Screen">The glass, a second after its first picture.</param>
internal sealed record ProgramReport(
    (string What, long Bytes)[] HeapParts, int BufferBytes, FrameWork? First, FrameWork? Dearest, VirtualBoard.Picture Screen)
{
    internal long Heap => HeapParts.Sum(part => part.Bytes);

    /// <summary>Each as <c>FILE:LINE: message</c>.</summary>
    internal string[] Warnings { get; init; } = [];

    /// <summary>The exception that ended it before <see cref="Screen"/> was seen, with its place; or null.</summary>
    internal string? EarlyCrash { get; init; }

    /// <summary>An exception that would end it on a board too, with its place; or null.</summary>
    internal string? Crash { get; init; }

    /// <summary>This, unless the program has such a crash. Only the simulator and its tests run a program that has.</summary>
    internal ProgramReport WithoutCrash() =>
        Crash is null ? this : throw PanelException.BadInput([$"{Crash} That restarts the board."]);

    /// <summary>Throws if no board of its kind has the heap, and adds a warning if some have not.</summary>
    internal ProgramReport HeldTo(BuiltProgram program)
    {
        BoardFile board = program.Board;
        long fitting = BufferBytes - (Heap - board.SureHeap);
        string need = $"{program.Folder.Places.Start}: The program needs {Heap:N0} bytes of heap";
        string advice = fitting >= 2 * board.Size.Width
            ? $"Give it a buffer of at most {fitting:N0} bytes, or leave the buffer's size to the tool."
            : "Keep fewer or smaller fonts, pictures and arrays, or use a board with PSRAM.";
        if (Heap > board.MostHeap)
        {
            IEnumerable<string> parts =
                from part in HeapParts orderby part.Bytes descending select $"{part.What}, {part.Bytes:N0}";
            throw PanelException.BadInput(
                [$"{need}, and the board has {board.MostHeap:N0} at most. It goes to: {string.Join("; ", parts)}. {advice}"]);
        }

        string tight = $"{need}, and boards like this have from {board.SureHeap:N0} to {board.MostHeap:N0}. {advice}";
        return Heap > board.SureHeap ? this with { Warnings = [.. Warnings, tight] } : this;
    }
}
