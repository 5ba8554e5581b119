using System;

namespace PanelFw.Solids;

/// <summary>
/// A frame's convex polygons on the screen, with the planes of their nearness. A line is one that is a pixel thick.
/// </summary>
internal sealed class Facets(int capacity)
{
    // Above a colour are a face's alpha, 0 to 32, or a line's flags.
    internal const int AlphaShift = 24;
    internal const int Line = int.MinValue;
    internal const int Dashed = 1 << 24;
    internal const int Steep = 1 << 25;

    internal readonly int Capacity = capacity;
    internal int Count;

    // For each facet its least and greatest height, in 256ths of a row, and its colour and kind.
    internal readonly int[] Tops = new int[capacity];
    internal readonly int[] Bottoms = new int[capacity];
    internal readonly int[] Paints = new int[capacity];

    // And its nearness at the screen's origin, and how that grows by a column and by a row.
    internal readonly long[] Origins = new long[capacity];
    internal readonly long[] SlopesX = new long[capacity];
    internal readonly long[] SlopesY = new long[capacity];

    // Counts the changes, so that the scanner knows when to sort again.
    internal int Version;

    // Of the lines.
    internal int LeastNearness = int.MaxValue;
    internal int MostNearness;
    internal bool HasLines;

    // A first corner at a place above this, or below 0, may be far from all that shows of its facet.
    internal const int FarOut = 512 << 8;

    // The slopes of a facet with less than this for twice its area mean nothing.
    internal const int LeastDoubleArea = 64;

    // The column and the row of each corner. A facet's run from its own start to the next one's.
    private readonly int[] _cornerStarts = new int[capacity + 1];
    private int[] _corners = new int[(capacity * 8) + 64];

    /// <summary>Twice the area on the screen, negative for a polygon that is seen anticlockwise.</summary>
    internal static long Area(Polygon polygon)
    {
        int[] corners = polygon.Corners;
        long area = 0;
        long x = corners[polygon.End - Polygon.Size + Polygon.Column];
        long y = corners[polygon.End - Polygon.Size + Polygon.Row];
        for (int at = Polygon.Column, end = polygon.End; at < end; at += Polygon.Size)
        {
            area += (x * corners[at + 1]) - ((x = corners[at]) * y);
            y = corners[at + 1];
        }

        return area;
    }

    internal void Clear()
    {
        Count = MostNearness = 0;
        LeastNearness = int.MaxValue;
        HasLines = false;
        Version++;
    }

    internal void Add(Polygon polygon, long area, int color, int kind)
    {
        int facet = Count < Capacity ? Count : throw Full();
        int used = _cornerStarts[facet];
        int top = int.MaxValue;
        int bottom = int.MinValue;
        int[] from = polygon.Corners, corners = GrowCorners(used, 2 * polygon.End / Polygon.Size);
        long firstX = from[Polygon.Column], firstY = from[Polygon.Row];
        long first = from[Polygon.Nearness], x = 0, y = 0, depth = 0, across = 0, down = 0;
        for (int at = Polygon.Column, end = polygon.End, row; at < end; at += Polygon.Size)
        {
            long nextX = (corners[used++] = from[at]) - firstX;
            long nextY = (corners[used++] = row = from[at + 1]) - firstY, next = from[at + 2] - first;
            across += (depth * nextY) - (next * y);
            down += (x * next) - (nextX * depth);
            x = nextX;
            y = nextY;
            depth = next;
            top = row < top ? row : top;
            bottom = row > bottom ? row : bottom;
        }

        // The sums may wrap round, and come right again on the facet.
        if (area is > -LeastDoubleArea and < LeastDoubleArea)
        {
            across = down = 0;
            area = 1;
        }
        else if ((ulong)(firstX | firstY) >= FarOut)
        {
            first += RoundingLoss(polygon, Polygon.Column, polygon.CenterX, across, area)
                + RoundingLoss(polygon, Polygon.Row, polygon.CenterY, down, area);
        }

        SlopesX[facet] = across = (across << 8) / area;
        SlopesY[facet] = down = (down << 8) / area;
        long wholePixels = (across * (firstX >> 8)) + (down * (firstY >> 8));
        Origins[facet] = first - wholePixels - (((across * (firstX & 255)) + (down * (firstY & 255))) >> 8);
        Tops[facet] = top;
        Bottoms[facet] = bottom;
        Paints[facet] = color | (kind << AlphaShift);
        Count = facet + 1;
        _cornerStarts[facet + 1] = used;
        Version++;
    }

    /// <summary>
    /// The same for four of a mesh's vertices, or three with the last given twice, that are no sliver and not far out.
    /// The sums round a quadrilateral come to one cross product, of its diagonals.
    /// </summary>
    internal void AddQuad(int[] vertices, int a, int b, int c, int d, long area, int paint)
    {
        int facet = Count < Capacity ? Count : throw Full(), used = _cornerStarts[facet];
        int ax = vertices[a + Polygon.Column], bx = vertices[b + Polygon.Column];
        int cx = vertices[c + Polygon.Column], dx = vertices[d + Polygon.Column];
        int ay = vertices[a + Polygon.Row], by = vertices[b + Polygon.Row];
        int cy = vertices[c + Polygon.Row], dy = vertices[d + Polygon.Row];
        long first = vertices[a + Polygon.Nearness], riseToC = vertices[c + Polygon.Nearness] - first;
        long riseToD = vertices[d + Polygon.Nearness] - vertices[b + Polygon.Nearness];
        long across = (((riseToC * (dy - by)) - (riseToD * (cy - ay))) << 8) / area;
        long down = (((riseToD * (cx - ax)) - (riseToC * (dx - bx))) << 8) / area;
        SlopesX[facet] = across;
        SlopesY[facet] = down;
        Origins[facet] = first - (across * (ax >> 8)) - (down * (ay >> 8)) - (((across * (ax & 255)) + (down * (ay & 255))) >> 8);

        int[] corners = used + 8 <= _corners.Length ? _corners : GrowCorners(used, 8);
        corners[used] = ax;
        corners[used + 1] = ay;
        corners[used + 2] = bx;
        corners[used + 3] = by;
        corners[used + 4] = cx;
        corners[used + 5] = cy;
        corners[used + 6] = dx;
        corners[used + 7] = dy;

        int upperOfAb = ay < by ? ay : by, upperOfCd = cy < dy ? cy : dy;
        int lowerOfAb = ay + by - upperOfAb, lowerOfCd = cy + dy - upperOfCd;
        Tops[facet] = upperOfAb < upperOfCd ? upperOfAb : upperOfCd;
        Bottoms[facet] = lowerOfAb > lowerOfCd ? lowerOfAb : lowerOfCd;
        Paints[facet] = paint;
        Count = facet + 1;
        _cornerStarts[facet + 1] = used + (c == d ? 6 : 8);
        Version++;
    }

    /// <summary>Widens a polygon of two corners to a band with one pixel in each column, or if it is steep in each row.</summary>
    internal void AddLine(Polygon line, int color, bool dashed)
    {
        const int Half = 128, Second = Polygon.Size;
        int[] corners = line.Corners;
        long width = corners[Second + Polygon.Column] - corners[Polygon.Column];
        long height = corners[Second + Polygon.Row] - corners[Polygon.Row];
        bool steep = height * height > width * width;
        int major = steep ? Polygon.Row : Polygon.Column, minor = steep ? Polygon.Column : Polygon.Row;
        long length = steep ? height : width, size = length < 0 ? -length : length;
        int along = length < 0 ? -Half : Half, aside = size == 0 ? 0 : (int)((steep ? width : height) * Half / size);
        for (int end = 0, way = -1; end <= Second; end += Second, way = 1)
        {
            int nearness = corners[end + Polygon.Nearness];
            LeastNearness = nearness < LeastNearness ? nearness : LeastNearness;
            MostNearness = nearness > MostNearness ? nearness : MostNearness;
            corners[end + major] += way * along;
            corners[end + minor] += (way * aside) - Half;
            Array.Copy(corners, end, corners, (3 * Second) - end, Second);
            corners[(3 * Second) - end + minor] += Half + Half;
        }

        HasLines = true;
        line.End = 4 * Second;
        Add(line, Area(line), color, (Line | (dashed ? Dashed : 0) | (steep ? Steep : 0)) >> AlphaShift);
    }

    /// <summary>
    /// Finds a facet's two edges at a height from its top to just above its bottom. It writes their columns and steps as the
    /// <see cref="ActiveList"/> holds them, and gives the row on which one ends. Each edge is measured from its upper end,
    /// so neighbours meet, and a strip that starts half-way down agrees with one that stepped there.
    /// </summary>
    internal int Cross(int facet, int height, long[] into, int at)
    {
        // These are places of corners' rows. Going round from the last corner, one edge falls past the height and one rises.
        int[] corners = _corners;
        int first = _cornerStarts[facet] + 1, last = _cornerStarts[facet + 1] - 1, fallFrom, fallTo, riseFrom, riseTo;
        if (corners[last] <= height)
        {
            fallTo = first;
            while (corners[fallTo] <= height)
            {
                fallTo += 2;
            }

            riseTo = fallTo + 2;
            while (corners[riseTo] > height)
            {
                riseTo += 2;
            }

            fallFrom = fallTo == first ? last : fallTo - 2;
            riseFrom = riseTo - 2;
        }
        else
        {
            riseTo = first;
            while (corners[riseTo] > height)
            {
                riseTo += 2;
            }

            fallTo = riseTo + 2;
            while (corners[fallTo] <= height)
            {
                fallTo += 2;
            }

            riseFrom = riseTo == first ? last : riseTo - 2;
            fallFrom = fallTo - 2;
        }

        int fallX = corners[fallFrom - 1], fallTop = corners[fallFrom], fallBottom = corners[fallTo];
        int riseX = corners[riseTo - 1], riseTop = corners[riseTo], riseBottom = corners[riseFrom];
        long fallStep = ((long)(corners[fallTo - 1] - fallX) << 16) / (fallBottom - fallTop);
        long riseStep = ((long)(corners[riseFrom - 1] - riseX) << 16) / (riseBottom - riseTop);
        long fall = (fallX << 8) + 0xFFFF + ((fallStep * (height - fallTop)) >> 8);
        long rise = (riseX << 8) + 0xFFFF + ((riseStep * (height - riseTop)) >> 8);
        if (fall < rise || (fall == rise && fallStep < riseStep))
        {
            into[at] = (fall << 32) + rise;
            into[at + ActiveList.Steps] = (fallStep << 32) + riseStep;
        }
        else
        {
            into[at] = (rise << 32) + fall;
            into[at + ActiveList.Steps] = (riseStep << 32) + fallStep;
        }

        return ((fallBottom < riseBottom ? fallBottom : riseBottom) + 255) >> 8;
    }

    /// <summary>
    /// What rounding a slope loses along one axis, from the first corner to where the polygon comes nearest the camera's centre.
    /// </summary>
    private static long RoundingLoss(Polygon polygon, int axis, int center, long slope, long area)
    {
        int[] corners = polygon.Corners;
        int least = int.MaxValue, most = int.MinValue;
        for (int at = axis; at < polygon.End; at += Polygon.Size)
        {
            least = corners[at] < least ? corners[at] : least;
            most = corners[at] > most ? corners[at] : most;
        }

        return (slope << 8) % area * (((center < least ? least : center > most ? most : center) - corners[axis]) >> 8) / area;
    }

    private InvalidOperationException Full() =>
        new("The world is full. Give it a capacity of more than " + Capacity + " faces and lines.");

    private int[] GrowCorners(int used, int more)
    {
        if (used + more > _corners.Length)
        {
            int[] longer = new int[used + more + (used >> 1)];
            Array.Copy(_corners, longer, used);
            _corners = longer;
        }

        return _corners;
    }
}
