using System.Numerics;
using PanelFw.Kiosk;

namespace PanelFw.Compiler.Writing;

/// <summary>Pixels that go to a position in the band: from another position in it, or with none from the bundle.</summary>
internal readonly record struct BandCopy(int? From, int To, int Length);

/// <summary>
/// Finds the cheapest copies that turn one band into the next. They are made from left to right, so when one is made at a
/// position the band is new before it and old from it on, whatever copies came before. That lets the costs be worked out
/// from the end backward.
/// </summary>
internal static class BandPlanner
{
    // A fill starts with so many new pixels, and doubles those.
    private const int FillSeed = 8;

    /// <summary>What some copies cost, in bytes of the bundle.</summary>
    internal static int CostOf(IEnumerable<BandCopy> copies, int copyCost, int pixelBytes) =>
        copies.Sum(copy => copyCost + (copy.From is null ? pixelBytes * copy.Length : 0));

    /// <summary>The copies that fill a band with one colour.</summary>
    internal static List<BandCopy> Fill(int count)
    {
        List<BandCopy> copies = [new(null, 0, Math.Min(FillSeed, count))];
        for (int at = FillSeed; at < count; at += copies[^1].Length)
        {
            copies.Add(new(0, at, Math.Min(Math.Min(at, count - at), PictureStream.LongestCopy)));
        }

        return copies;
    }

    /// <summary>Plans a band.</summary>
    /// <param name="old">What it holds, with a negative number for a pixel that is not known.</param>
    /// <param name="wanted">What it should hold.</param>
    /// <param name="copyCost">What a copy costs, in bytes of the bundle.</param>
    /// <param name="pixelBytes">What a new pixel costs.</param>
    internal static List<BandCopy> Plan(ReadOnlySpan<int> old, ReadOnlySpan<int> wanted, int copyCost, int pixelBytes)
    {
        int count = wanted.Length;
        int[] longest = LongestMatches(old[..count], wanted), costs = new int[count + 1], literalEnds = new int[count + 1];
        for (int at = count - 1, literal = int.MaxValue / 2; at >= 0; at--)
        {
            // The cheapest run of new pixels from here either is one pixel, or goes on as that from the next does.
            literalEnds[at] = costs[at + 1] <= literal ? at + 1 : literalEnds[at + 1];
            literal = pixelBytes + Math.Min(costs[at + 1], literal);
            int afterMatch = longest[at] == 0 ? literal : costs[at + longest[at]];
            costs[at] = old[at] == wanted[at] ? costs[at + 1] : copyCost + Math.Min(literal, afterMatch);
        }

        List<BandCopy> copies = [];
        for (int at = 0; at < count;)
        {
            if (old[at] == wanted[at])
            {
                at++;
                continue;
            }

            bool matches = longest[at] != 0 && costs[at] == copyCost + costs[at + longest[at]];
            ReadOnlySpan<int> run = wanted[at..(matches ? at + longest[at] : literalEnds[at])];
            int earlier = wanted[..at].IndexOf(run);
            copies.Add(new(!matches ? null : earlier >= 0 ? earlier : at + old[at..count].IndexOf(run), at, run.Length));
            at += run.Length;
        }

        return copies;
    }

    /// <summary>
    /// For each position, the longest run from there that the band has: wholly before it, or wholly from it on.
    /// </summary>
    private static int[] LongestMatches(ReadOnlySpan<int> old, ReadOnlySpan<int> wanted)
    {
        int count = wanted.Length, lanes = Vector<int>.Count;
        int[] longest = new int[count], runs = new int[count + lanes + 1];
        int[] band = [.. wanted, .. Enumerable.Repeat(-1, lanes)];
        int[] limits = [.. Enumerable.Range(0, count).Select(i => count - i), .. Enumerable.Repeat(count, count + lanes)];
        for (int at = count - 1; at >= 0; at--)
        {
            // A run from a source is one longer than the run from the next source was at the next position.
            band[at] = old[at];
            Vector<int> pixel = new(wanted[at]), best = Vector<int>.Zero;
            for (int source = 0; source < count; source += lanes)
            {
                Vector<int> limit = new(limits, count - at + source);
                Vector<int> longer = Vector.Min(new Vector<int>(runs, source + 1) + Vector<int>.One, limit);
                Vector<int> run = longer & Vector.Equals(new Vector<int>(band, source), pixel);
                run.CopyTo(runs, source);
                best = Vector.Max(best, run);
            }

            for (int lane = 0; lane < lanes; lane++)
            {
                longest[at] = Math.Clamp(best[lane], longest[at], PictureStream.LongestCopy);
            }
        }

        return longest;
    }
}
