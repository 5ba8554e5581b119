using PanelFw.Display;

namespace PanelFw.Raster;

/// <summary>A fill that takes each pixel from a table of shades, at a position that is linear in x and y.</summary>
internal abstract class LinearFill : Fill
{
    private protected const int Steps = 128;

    /// <summary>The bits of a position that lie below its step.</summary>
    private protected const int Fraction = 32;

    private protected const long Step = 1L << Fraction;
    private protected const long End = (Steps + 1) * Step;

    private protected readonly long Origin;
    private protected readonly long PerX;
    private protected readonly long PerY;

    private const long Endless = 1L << 61;

    // Where a band is at least this many pixels wide, it costs less to repeat its shade than to look each pixel up.
    private const int WideBand = 10;

    private protected LinearFill(int x0, int y0, int color0, int x1, int y1, int color1)
    {
        Limits.CheckPoint(x0, y0);
        Limits.CheckPoint(x1, y1);
        long dx = x1 - x0, dy = y1 - y0, squared = (dx * dx) + (dy * dy);
        if (squared == 0 || (uint)(color0 | color1) > Colors.White)
        {
            throw Limits.Refusal("A gradient needs two different points, and a colour of 24 bits for each.");
        }

        PerX = ((dx * Steps) << Fraction) / squared;
        PerY = ((dy * Steps) << Fraction) / squared;
        Origin = (1L << (Fraction - 1)) - (x0 * PerX) - (y0 * PerY);
    }

    /// <summary>
    /// How many pixels of a run make its first piece. A flat piece lies before the table, or after it, or in one wide band.
    /// Any other is all that lies in the table.
    /// </summary>
    private protected int Piece(long position, int count, out bool isFlat)
    {
        long pace = PerX < 0 ? -PerX : PerX;
        bool inTable = position >= 0 && position < End;
        isFlat = !inTable || pace <= Step / WideBand;
        long low = position < 0 ? -Endless : !inTable ? End : isFlat ? position & -Step : 0;
        long high = position < 0 ? 0 : !inTable ? Endless : isFlat ? low + Step : End;
        long fitting = pace == 0 ? count : ((PerX > 0 ? high - 1 - position : position - low) / pace) + 1;
        return fitting < count ? (int)fitting : count;
    }
}
