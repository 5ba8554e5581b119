namespace PanelFw.Device;

/// <summary>The frame buffer of a program that only draws. It has no kiosk to carry, so it can paint in fewer strips.</summary>
internal static class ProgramBuffer
{
    // The runtime, the drivers and a canvas take 26 to 36 KB. The rest is for the program's own data. A small heap cannot
    // spare so much, and gives the buffer a share.
    private const int HeapBesideBuffer = 48 * 1024;
    private const int LeastPercent = 30;

    /// <summary>
    /// The bytes of the fewest strips that the board's least heap allows, with the rows shared evenly among them.
    /// </summary>
    internal static int Largest(BoardFile board) =>
        Within(board, Math.Max(board.SureHeap - HeapBesideBuffer, board.SureHeap / 100 * LeastPercent));

    /// <summary>The same within so many bytes. It is never less than a row.</summary>
    internal static int Within(BoardFile board, int bytes)
    {
        (int width, int height) = board.Size;
        int mostRows = Math.Clamp(bytes / (2 * width), 1, height);
        int strips = (height + mostRows - 1) / mostRows;
        return 2 * width * ((height + strips - 1) / strips);
    }
}
