namespace PanelFw.Simulator;

/// <summary>How long a board is estimated to take over some work, in milliseconds. docs/performance.md has the method.</summary>
internal sealed record StepTime(int Least, int Most)
{
    private const double LeastPerMillion = 10;
    private const double MostPerMillion = 30;

    /// <summary>For a page, which is counted as a whole frame on the wire.</summary>
    internal static StepTime OfPage(long cost, BoardFile board) =>
        Of(cost, (long)board.Display.Chip.PixelBytes * board.Size.Width * board.Size.Height, board);

    internal static StepTime Of(long cost, long bytesSent, BoardFile board)
    {
        double millions = cost / 1e6, wire = bytesSent * 8_000.0 / board.Display.Clock;
        return new(Rough(wire + (LeastPerMillion * millions)), Rough(wire + (MostPerMillion * millions)));
    }

    // An estimate so rough should not look exact.
    private static int Rough(double milliseconds) =>
        (int)(milliseconds < 10 ? Math.Ceiling(milliseconds) : 10 * Math.Ceiling(milliseconds / 10));
}
