using PanelFw.Raster;

namespace PanelFw.Solids;

/// <summary>
/// The A-buffer, a row at a time. A pixel's fragments each have a nearness and a mask of four samples, and are laid front
/// to back. A run of pixels with the same masks in the same order is worked out once.
/// </summary>
internal sealed class FragmentRow(Facets facets)
{
    private const int Samples = 4;

    // A face on this row: its place, and for each sample the first column that it covers and the one past the last.
    private const int Size = 1 + (2 * Samples);

    private readonly long[] _crossing = new long[2];
    private readonly int[] _through = new int[Samples];
    private int[] _faces = new int[8 * Size];

    // A pixel's fragments, nearest first: the facet above its mask.
    private int[] _fragments = new int[8];
    private int _y;

    internal void Draw(Plotter plotter, int y)
    {
        _y = y;
        int length = Gather(y);
        int[] faces = _faces, fragments = _fragments;
        for (int x = plotter.Left, end; x <= plotter.Right; x = end)
        {
            int count = 0;
            end = plotter.Right + 1;
            for (int at = 0; at != length; at += Size)
            {
                int mask = 0, place;
                for (int sample = 0; sample != Samples; sample++)
                {
                    int first = faces[at + 1 + sample + sample];
                    int past = faces[at + 2 + sample + sample];
                    int change = x < first ? first : past;
                    mask |= x >= first && x < past ? 1 << sample : 0;
                    end = change > x && change < end ? change : end;
                }

                int fragment = (faces[at] << Samples) | mask;
                for (place = count; mask != 0 && place != 0 && IsNearer(fragment, fragments[place - 1], x); place--)
                {
                    fragments[place] = fragments[place - 1];
                }

                if (mask != 0)
                {
                    fragments[place] = (faces[at] << Samples) | mask;
                    count++;
                }
            }

            // Where faces cut through each other the run is halved until their order holds to its end.
            for (int i = 1; i < count; i++)
            {
                while (!IsNearer(fragments[i - 1], fragments[i], end - 1) && end - x > 1)
                {
                    end = (x + end) >> 1;
                }
            }

            Composite(plotter, x, end, count);
        }
    }

    /// <summary>
    /// The samples lie on a turned grid, in eighths of a pixel: -3, -1, 1 and 3 down, and -1, 3, -3 and 1 across.
    /// </summary>
    private static int SampleOffsetX(int sample) => (((0x2031 >> (4 * sample)) & 15) << 1) - 3;

    private int Gather(int y)
    {
        int[] tops = facets.Tops, bottoms = facets.Bottoms;
        long[] crossing = _crossing;
        int length = 0, firstHeight = (y << 8) - 96, lastHeight = (y << 8) + 96;
        for (int facet = 0, end = facets.Count; facet != end; facet++)
        {
            if (tops[facet] > lastHeight || bottoms[facet] <= firstHeight || facets.Paints[facet] < 0)
            {
                continue;
            }

            if (length == _faces.Length)
            {
                int[] longer = new int[length + length];
                System.Array.Copy(_faces, longer, length);
                _faces = longer;
                _fragments = new int[longer.Length / Size];
            }

            _faces[length++] = facet;
            for (int sample = 0; sample != Samples; sample++)
            {
                int shift = SampleOffsetX(sample) << 13, height = firstHeight + (64 * sample);
                bool crossed = height >= tops[facet] && height < bottoms[facet];
                if (crossed)
                {
                    facets.Cross(facet, height, crossing, 0);
                }

                _faces[length++] = crossed ? ((int)(crossing[0] >> 32) - shift) >> 16 : 0;
                _faces[length++] = crossed ? ((int)crossing[0] - shift) >> 16 : 0;
            }
        }

        return length;
    }

    private bool IsNearer(int fragment, int other, int x) =>
        Nearness(fragment, x) - Nearness(other, x) + (fragment < other ? 1 : 0) > 0;

    // One that covers part of a pixel is measured at a sample of its own: beyond its edge,
    // a steep face could seem to be in front.
    private long Nearness(int fragment, int x)
    {
        int facet = fragment >> Samples, sample = (fragment & 2) != 0 ? 1 : (fragment & 4) != 0 ? 2 : (fragment & 1) != 0 ? 0 : 3;
        long across = facets.SlopesX[facet], down = facets.SlopesY[facet];
        return facets.Origins[facet] + (across * x) + (down * _y)
            + ((fragment & 15) == 15 ? 0 : ((across * SampleOffsetX(sample)) + (down * (sample + sample - 3))) >> 3);
    }

    private void Composite(Plotter plotter, int x, int end, int count)
    {
        // How much of what is behind still shows at each sample, of 1024.
        int[] through = _through;
        through[0] = through[1] = through[2] = through[3] = 1024;
        int red = 0, green = 0, blue = 0, covered = 0;
        for (int i = 0; i != count && covered != Samples * 1024; i++)
        {
            int paint = facets.Paints[_fragments[i] >> Samples], weight = 0;
            for (int sample = 0; sample != Samples; sample++)
            {
                int taken = ((_fragments[i] >> sample) & 1) * ((through[sample] * (paint >> Facets.AlphaShift)) >> 5);
                through[sample] -= taken;
                weight += taken;
            }

            red += weight * ((paint >> 16) & 0xFF);
            green += weight * ((paint >> 8) & 0xFF);
            blue += weight * (paint & 0xFF);
            covered += weight;
        }

        if (covered != 0)
        {
            plotter.SetInk(((red / covered) << 16) | ((green / covered) << 8) | (blue / covered));
            for (int alpha = (covered + 64) >> 7; alpha != Blend.Opaque && x != end; x++)
            {
                plotter.Dot(x, _y, alpha);
            }

            plotter.Span(_y, x, end - 1);
        }
    }
}
