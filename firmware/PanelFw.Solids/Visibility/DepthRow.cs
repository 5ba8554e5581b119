using System;
using PanelFw.Raster;

namespace PanelFw.Solids;

/// <summary>The depth buffer. The scanner finishes each row before the next, so one row of the band is all that it need hold.</summary>
internal sealed class DepthRow(Facets facets)
{
    // A pixel's nearness, and below it how early its facet is, which settles a tie.
    private long[] _nearest = new long[0];

    internal void Draw(Plotter plotter, int y, int[] active, int count, Scanner scanner)
    {
        const int RankBits = 18;
        long[] nearest = _nearest = _nearest.Length == plotter.Width ? _nearest : new long[plotter.Width], planes = facets.Planes;
        int[] records = facets.Records;
        Array.Clear(nearest, 0, nearest.Length);
        for (int i = 0; i != count; i++)
        {
            int facet = active[i], plane = facet / Facets.Size * 3, x = records[facet + Facets.Left] >> 16, end = records[facet + Facets.Paint] < 0 ? x : records[facet + Facets.Right] >> 16;
            x = x > plotter.Left ? x : plotter.Left;
            end = end <= plotter.Right ? end : plotter.Right + 1;
            long step = planes[plane + 1] << RankBits, key = (((1L << 32) + planes[plane] + (planes[plane + 1] * x) + (planes[plane + 2] * y)) << RankBits) - facet;
            for (int start; x < end; x++, key += step)
            {
                for (start = x; x != end && key > nearest[x]; key += step)
                {
                    nearest[x++] = key;
                }

                if (x != start)
                {
                    scanner.Resolve(facet, start, x, 0, 0);
                }
            }
        }
    }
}
