using System;
using PanelFw.Raster;

namespace PanelFw.Solids;

/// <summary>
/// The depth buffer. The scanner finishes each row before the next, so one row of the band is all that it need hold.
/// </summary>
internal sealed class DepthRow(Facets facets)
{
    // A pixel's nearness, and below it how early its facet is, which settles a tie.
    private long[] _nearest = new long[0];

    internal void Draw(Plotter plotter, ActiveList active, Scanner scanner)
    {
        const int RankBits = 18;
        long[] nearest = _nearest = _nearest.Length == plotter.Width ? _nearest : new long[plotter.Width];
        long[] entries = active.Entries;
        Array.Clear(nearest, 0, nearest.Length);
        for (int at = 0; at != active.End; at += ActiveList.Size)
        {
            long tag = entries[at + ActiveList.Tag];
            int facet = (short)(tag >> ActiveList.FacetShift);
            int x = (int)(entries[at] >> ActiveList.LeftShift), end = facets.Paints[facet] < 0 ? x : (int)entries[at] >> 16;
            x = x > plotter.Left ? x : plotter.Left;
            end = end <= plotter.Right ? end : plotter.Right + 1;
            long across = facets.SlopesX[facet], step = across << RankBits;
            long nearness = (1L << 32) + facets.Origins[facet] + (across * x) + (facets.SlopesY[facet] * active.Row);
            long key = (nearness << RankBits) - facet;
            for (int start; x < end; x++, key += step)
            {
                for (start = x; x != end && key > nearest[x]; key += step)
                {
                    nearest[x++] = key;
                }

                if (x != start)
                {
                    scanner.Resolve(tag, start, x, 0, 0);
                }
            }
        }
    }
}
