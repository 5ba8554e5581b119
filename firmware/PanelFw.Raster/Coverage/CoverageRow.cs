using System;

namespace PanelFw.Raster;

/// <summary>
/// Adds up how much of each pixel of one row a shape covers, and paints the row. Only pixels that an edge crosses are visited.
/// </summary>
/// <remarks>
/// A left edge adds the area to its right, and a right edge takes it away. A pixel's share of an edge is worked out from the edge
/// alone, never from the pixel before, so a clip changes none. Areas are in 16,384ths of a pixel, so that a short holds one.
/// </remarks>
internal sealed class CoverageRow(Plotter plotter)
{
    private const int Bits = Subpixel.Bits;
    private const int One = Subpixel.One;
    private const int Twice = Blend.Twice;
    private const int Spaced = Blend.Spaced;
    private const int AlphaStep = SmoothEdge.AlphaStep;

    // From square subpixels to an area, from that to an alpha, and what rounds the alpha.
    private const int AreaShift = 2;
    private const int AlphaShift = 9;
    private const int HalfStep = 1 << (AlphaShift - 1);

    // A row with more runs than this is visited from end to end.
    private const int MostRuns = 15;

    // How much more of each pixel is covered than of the one before it. All are 0 between rows.
    private readonly short[] _rises = new short[plotter.Width + 1];

    // The runs of pixels that edges cross, each first << 16 | last, in order from index 1. Index 0 stays 0, and stops the
    // sorting.
    private readonly int[] _runs = new int[MostRuns + 1];
    private int _runCount;

    /// <summary>
    /// Paints a row that is all one slab. Its sides are left and right by turns, each given as its least and its greatest x.
    /// </summary>
    /// <remarks>
    /// Most of a smooth fill's cost is here. A pair of sides that shares no pixel with another needs no adding up, so for a
    /// display's pixels it is painted at once, with the same shares as <see cref="Add"/> gives and with <see cref="Blend.Mix"/>
    /// spelled out.
    /// </remarks>
    internal void PaintWhole(int y, int[] ends, int length)
    {
        Plotter target = plotter;
        if (!target.Direct || !target.SwapsBytes)
        {
            Add(ends, 0, length, One);
            Paint(y);
            return;
        }

        ushort[] pixels = target.Pixels;
        int row = target.Origin + (y * target.Stride);
        int ink = ((target.Ink * Twice) >> 3) & Spaced, allInk = (ink * Blend.Opaque) + Blend.SpacedHalves;
        int left = target.Left, right = target.Right, before = left - 1;
        bool added = false;
        for (int pair = 0; pair != length; pair += 4)
        {
            int from = ends[pair], to = ends[pair + 1], rightFrom = ends[pair + 2], rightTo = ends[pair + 3];
            int first = from >> Bits, last = rightTo >> Bits, solid = (to >> Bits) + 1, solidCount = (rightFrom >> Bits) - solid;
            int next = pair + 4 == length ? last + 1 : ends[pair + 4] >> Bits;
            bool isAlone = ((first - before - 1) | (first - left) | solidCount | (next - last - 1) | (right - last)) >= 0;
            before = last;
            if (!isAlone)
            {
                Add(ends, pair, pair + 4, One);
                added = true;
                continue;
            }

            Array.Copy(
                solidCount > target.InkLength ? target.InkFor(solidCount) : target.InkRow, 0, pixels, row + solid, solidCount);

            // What lies right of the left side is covered, and what lies right of the right side is bare. The bias rounds both.
            for (int sign = -1, bias = One + (AlphaStep / 2) - 1; sign <= 1;
                sign += 2, bias -= One, from = rightFrom, to = rightTo)
            {
                int extent = to - from, reach = One - (from & (One - 1)), widthBefore = 0;
                for (int address = row + (from >> Bits), end = row + (to >> Bits); address <= end; address++, reach += One)
                {
                    int width = address == end ? reach - (extent >> 1) : (int)((long)reach * reach / extent) >> 1;
                    int bare = (bias + (sign * (width - widthBefore))) / AlphaStep;
                    int mixed = (((((pixels[address] * Twice) >> 3) & Spaced) - ink) * bare) + allInk;
                    pixels[address] = (ushort)((((mixed >> 2) & Blend.Packed) * Twice) >> 16);
                    widthBefore = width;
                }
            }
        }

        if (added)
        {
            Paint(y);
        }
    }

    /// <summary>Adds some pairs of sides, of a slab that is so many subpixels high.</summary>
    internal void Add(int[] ends, int start, int stop, int slabHeight)
    {
        short[] rises = _rises;
        int[] runs = _runs;
        int left = plotter.Left, right = plotter.Right, runCount = _runCount;
        for (int side = start, height = slabHeight; side != stop; side += 2, height = -height)
        {
            int from = ends[side], to = ends[side + 1];
            int column = from >> Bits, last = to >> Bits;

            // Between the edge and an upright line d past its left end lies a triangle, of a mean width d² / 2 (to - from).
            // A pixel's share is that width at its right side, less that at its left.
            int widthBefore = 0, shareBefore = 0;
            if (column < left)
            {
                if (last < left)
                {
                    rises[left] += (short)(height << (Bits - AreaShift));
                    continue;
                }

                long hidden = (left << Bits) - from;
                widthBefore = (int)(hidden * hidden / (to - from)) >> 1;
                column = left;
            }
            else if (column > right)
            {
                continue;
            }

            if (runCount != MostRuns)
            {
                int run = (column << 16) | (last < right ? last : right), place = runCount++;
                for (; runs[place] > run; place--)
                {
                    runs[place + 1] = runs[place];
                }

                runs[place + 1] = run;
            }

            for (int end = last > right ? right + 1 : last; column != end; column++)
            {
                long reach = (column << Bits) + One - from;
                int width = (int)(reach * reach / (to - from)) >> 1, share = ((width - widthBefore) * height) >> AreaShift;
                rises[column] += (short)(share - shareBefore);
                widthBefore = width;
                shareBefore = share;
            }

            if (last <= right)
            {
                // Past the edge's right end, the mean width is the distance from its middle.
                int share = (((last << Bits) + One - ((from + to) >> 1) - widthBefore) * height) >> AreaShift;
                rises[last] += (short)(share - shareBefore);
                rises[last + 1] += (short)((height << (Bits - AreaShift)) - share);
            }
        }

        _runCount = runCount;
    }

    /// <summary>
    /// Paints what has been added, and empties the row. For a display's pixels, <see cref="Blend.Mix"/> is spelled out.
    /// </summary>
    internal void Paint(int y)
    {
        Plotter target = plotter;
        short[] rises = _rises;
        int[] runs = _runs;
        ushort[] pixels = target.Pixels;
        int row = target.Origin + (y * target.Stride);
        int ink = ((target.Ink * Twice) >> 3) & Spaced, allInk = (ink * Blend.Opaque) + Blend.SpacedHalves;
        bool stores = target.Direct && target.SwapsBytes;
        int x = target.Left, area = HalfStep + rises[x], runCount = _runCount;
        rises[x] = 0;
        _runCount = 0;
        if (runCount == MostRuns)
        {
            runs[1] = (x << 16) | target.Right;
            runCount = 1;
        }

        // The area is always that of pixel x, rounded, but for a rise that is still in the array.
        for (int index = 1; index <= runCount; index++)
        {
            int first = runs[index] >> 16, last = runs[index] & 0xFFFF;
            if (first > x)
            {
                if (area >> AlphaShift > 0)
                {
                    Between(y, x, first - x, area >> AlphaShift);
                }

                x = first;
            }

            for (; x <= last; x++)
            {
                area += rises[x];
                rises[x] = 0;
                int alpha = area >> AlphaShift;
                if ((uint)alpha > Blend.Opaque)
                {
                    alpha = alpha < 0 ? 0 : Blend.Opaque;
                }

                if (stores)
                {
                    int mixed = (((((pixels[row + x] * Twice) >> 3) & Spaced) - ink) * (Blend.Opaque - alpha)) + allInk;
                    pixels[row + x] = (ushort)((((mixed >> 2) & Blend.Packed) * Twice) >> 16);
                }
                else
                {
                    target.Dot(x, y, alpha);
                }
            }

            area += rises[x];
            rises[x] = 0;
        }

        if (area >> AlphaShift > 0 && x <= target.Right)
        {
            Between(y, x, target.Right + 1 - x, area >> AlphaShift);
        }
    }

    /// <summary>Paints pixels that no side crosses. They are solid, unless a level edge passes through the row.</summary>
    private void Between(int y, int x, int count, int alpha)
    {
        Plotter target = plotter;
        if (alpha < Blend.Opaque)
        {
            target.Painter.Box(x, y, count, 1, alpha);
        }
        else if (target.Direct && count <= target.InkLength)
        {
            Array.Copy(target.InkRow, 0, target.Pixels, target.Origin + (y * target.Stride) + x, count);
        }
        else
        {
            target.Span(y, x, x + count - 1);
        }
    }
}
