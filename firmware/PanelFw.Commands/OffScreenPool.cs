namespace PanelFw.Commands;

/// <summary>
/// The buffers of a list's <c>buffer</c> commands.
/// Only the latest can be drawn in or stamped, so all of one size and depth share one.
/// </summary>
internal sealed class OffScreenPool
{
    // A list with no more kinds than this allocates nothing as it plays. Further kinds take turns in the last place.
    private const int MostKept = 8;

    private readonly OffScreen?[] _kept = new OffScreen[MostKept];

    internal OffScreen Get(int width, int height, int bits)
    {
        int place = 0;
        for (; place < MostKept && _kept[place] is { } kept; place++)
        {
            if (kept.Is(width, height, bits))
            {
                return kept;
            }
        }

        return _kept[place == MostKept ? MostKept - 1 : place] = new OffScreen(width, height, bits);
    }
}
