namespace PanelFw.Cli;

/// <summary>How long a board is estimated to take over a page, in milliseconds. docs/performance.md has the method.</summary>
internal sealed record PageTime(int Least, int Most)
{
    private const double LeastPerMillion = 10;
    private const double MostPerMillion = 30;

    internal static PageTime Of(PageCost page, BoardFile board) => Of(page.Cost, 2L * board.Size.Width * board.Size.Height, board);

    internal static PageTime Of(long cost, long bytesSent, BoardFile board)
    {
        double millions = cost / 1e6, wire = FrameCost.WireMilliseconds(bytesSent, board);
        return new(Tens(wire + (LeastPerMillion * millions)), Tens(wire + (MostPerMillion * millions)));
    }

    // An estimate so rough should not look exact.
    private static int Tens(double milliseconds) => 10 * (int)Math.Ceiling(milliseconds / 10);
}
