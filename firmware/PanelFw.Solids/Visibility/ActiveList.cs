using System;
using PanelFw.Raster;

namespace PanelFw.Solids;

/// <summary>
/// The facets that cross the row being drawn, each with its two edges and a run of its colour to copy spans from.
/// </summary>
internal sealed class ActiveList(Facets facets)
{
    // An entry is three longs. The first is the left edge's column above the right one's, each with 16 bits of fraction,
    // and the second is their steps likewise, so that one addition moves both edges down a row.
    internal const int Steps = 1;
    internal const int LeftShift = 48;

    // The third is its tag: the row on which one of those edges ends, above the facet, above the place of its ink.
    internal const int Tag = 2;
    internal const int UntilShift = 48;
    internal const int FacetShift = 32;
    internal const int Size = 3;

    // After the last entry is one that lies to the right of all and whose tag is 0. Loops stop at it without counting.
    internal readonly long[] Entries = new long[(facets.Capacity + 1) * Size];
    internal int End;

    internal readonly ushort[] Inks = new ushort[facets.Capacity * 8 > LeastInkWords ? facets.Capacity * 8 : LeastInkWords];
    internal int InkLength;

    /// <summary>The row that the edges are on.</summary>
    internal int Row;

    /// <summary>The edge table. For each row, one more than the first facet that starts on it, or 0.</summary>
    internal short[] Starts = new short[0];

    /// <summary>For each facet, the same of the next that starts on its row.</summary>
    internal readonly short[] Next = new short[facets.Capacity];

    // The first row that a facet touches, and the one past the last.
    internal int Top;
    internal int Bottom;

    private const int LeastInkWords = 1600;
    private const long Rightmost = ((long)int.MaxValue << 32) | int.MaxValue;
    private const long BelowUntil = (1L << UntilShift) - 1;

    // The runs of ink that have been given back, by number, and how many have ever been taken.
    private readonly short[] _spareInks = new short[facets.Capacity];
    private int _spareCount;
    private int _takenCount;

    // For each row, how many more facets hold ink on it than on the one above.
    private short[] _growth = new short[0];
    private Plotter _plotter = null!;
    private int _version = -1;

    /// <summary>
    /// Sorts the facets by their first rows, if they have changed, and shares the ink among as many as are ever active at once.
    /// </summary>
    internal void Prepare(Plotter plotter)
    {
        if (_version == facets.Version && _plotter == plotter)
        {
            return;
        }

        int height = plotter.Height, count = facets.Count, first = int.MaxValue, past = -1;
        if (Starts.Length != height)
        {
            Starts = new short[height];
            _growth = new short[height];
        }

        short[] starts = Starts, growth = _growth;
        Array.Clear(starts, 0, height);
        Array.Clear(growth, 0, height);
        for (int facet = 0; facet != count; facet++)
        {
            int top = (facets.Tops[facet] + 255) >> 8, bottom = (facets.Bottoms[facet] + 255) >> 8;
            first = top < first ? top : first;
            past = bottom > past ? bottom : past;
            if (top == bottom || top >= height || bottom <= 0)
            {
                continue;
            }

            if (top >= 0)
            {
                Next[facet] = starts[top];
                starts[top] = (short)(facet + 1);
            }

            // A facet gives its ink back on the row after its last, which may be after others have started there.
            growth[top < 0 ? 0 : top]++;
            if (bottom + 1 < height)
            {
                growth[bottom + 1]--;
            }
        }

        Top = first;
        Bottom = past;
        Row = int.MinValue;
        _plotter = plotter;
        _version = facets.Version;
        int most = count <= SpanCopier.FewFacets ? count : MostAtOnce(first < 0 ? 0 : first, past < height ? past : height);
        int share = Inks.Length / (most == 0 ? 1 : most), useful = plotter.Width + 4;
        InkLength = share < useful ? share : useful;
    }

    /// <summary>Starts afresh, with the facets that reach a row from above it.</summary>
    internal void Enter(int y)
    {
        int[] tops = facets.Tops, bottoms = facets.Bottoms;
        End = _spareCount = _takenCount = 0;
        Entries[0] = Rightmost;
        Entries[Tag] = 0;
        for (int facet = 0, count = facets.Count, height = y << 8, above = height - 256; facet != count; facet++)
        {
            if (tops[facet] <= above && bottoms[facet] > height)
            {
                Append(facet);
            }
        }
    }

    /// <summary>Moves the list to a row, in no order.</summary>
    internal void Advance(int y)
    {
        for (int link = Starts[y]; link != 0; link = Next[link - 1])
        {
            Append(link - 1);
        }

        long[] entries = Entries;
        long lasting = (long)(y + 1) << UntilShift;
        for (int at = End - Size; at >= 0; at -= Size)
        {
            if (entries[at + Tag] >= lasting)
            {
                entries[at] += entries[at + Steps];
            }
            else
            {
                Turn(at, y);
            }
        }

        Row = y;
    }

    /// <summary>
    /// Finds new edges for an entry, one of whose own has ended. If its facet has ended too it is removed, and that gives false.
    /// </summary>
    internal bool Turn(int at, int y)
    {
        long[] entries = Entries;
        long tag = entries[at + Tag];
        int facet = (short)(tag >> FacetShift);
        if (y << 8 < facets.Bottoms[facet])
        {
            entries[at + Tag] = ((long)facets.Cross(facet, y << 8, entries, at) << UntilShift) | (tag & BelowUntil);
            return true;
        }

        _spareInks[_spareCount++] = (short)((int)tag / InkLength);
        Array.Copy(entries, at + Size, entries, at, End - at);
        End -= Size;
        return false;
    }

    /// <summary>Makes a run of a facet's colour, and gives the tag that goes with it, less the row.</summary>
    internal long TakeInk(int facet)
    {
        ushort[] inks = Inks;
        int ink = InkLength * (_spareCount != 0 ? _spareInks[--_spareCount] : _takenCount++);
        inks[ink] = inks[ink + 1] = inks[ink + 2] = inks[ink + 3] = _plotter.Encode(facets.Paints[facet] & 0xFFFFFF);
        Runs.Repeat(inks, ink, 4, InkLength);
        return ((long)facet << FacetShift) + ink;
    }

    internal void Insert(int at, long edges, long steps, long tag)
    {
        long[] entries = Entries;
        End += Size;
        Array.Copy(entries, at, entries, at + Size, End - at);
        entries[at] = edges;
        entries[at + Steps] = steps;
        entries[at + Tag] = tag;
    }

    /// <summary>Moves an entry back past those whose left edges are to the right of its own.</summary>
    internal void SortBack(int at)
    {
        long[] entries = Entries;
        long edges = entries[at];
        int place = at;
        while (place != 0 && entries[place - Size] > edges)
        {
            place -= Size;
        }

        if (place != at)
        {
            long steps = entries[at + Steps], tag = entries[at + Tag];
            Array.Copy(entries, place, entries, place + Size, at - place);
            entries[place] = edges;
            entries[place + Steps] = steps;
            entries[place + Tag] = tag;
        }
    }

    // Its tag says that its edges have ended, so they are found when the list next moves.
    private void Append(int facet) => Insert(End, 0, 0, TakeInk(facet));

    private int MostAtOnce(int top, int bottom)
    {
        short[] growth = _growth;
        int most = 0;
        for (int y = top, active = 0; y < bottom; y++)
        {
            active += growth[y];
            if (active > most)
            {
                most = active;
            }
        }

        return most;
    }
}
