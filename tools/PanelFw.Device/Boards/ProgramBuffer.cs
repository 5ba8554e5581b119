namespace PanelFw.Device;

/// <summary>The frame buffer of a program that only draws. It has no kiosk to carry, so it can paint in fewer strips.</summary>
internal static class ProgramBuffer
{
    // The runtime, the drivers and a canvas with every plain shape take about 38 KB. The rest is for the program's own data.
    private const int HeapBesideBuffer = 48 * 1024;

    /// <summary>The bytes of the fewest strips that the board's least heap allows, with the rows shared evenly among them.</summary>
    internal static int Largest(BoardFile board) => Within(board, board.SureHeap - HeapBesideBuffer);

    /// <summary>The same within so many bytes. It is never less than a row.</summary>
    internal static int Within(BoardFile board, int bytes)
    {
        (int width, int height) = board.Size;
        int mostRows = Math.Clamp(bytes / (2 * width), 1, height);
        int strips = (height + mostRows - 1) / mostRows;
        return 2 * width * ((height + strips - 1) / strips);
    }
}
