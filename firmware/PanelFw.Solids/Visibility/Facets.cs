using System;

namespace PanelFw.Solids;

/// <summary>A frame's convex polygons on the screen, with the planes of their nearness. A line is one that is a pixel thick.</summary>
internal sealed class Facets(int capacity)
{
    // A record: its first row and the one past its last, its corners, its colour and kind, and the next that starts on its row.
    internal const int Bottom = 1;
    internal const int FirstCorner = 2;
    internal const int EndCorner = 3;
    internal const int Paint = 4;
    internal const int Next = 5;

    // And its two active edges: the row on which one of them ends, and each one's column and step, with 16 bits of fraction.
    internal const int Until = 6;
    internal const int Left = 7;
    internal const int LeftStep = 8;
    internal const int Right = 9;
    internal const int RightStep = 10;
    internal const int Size = 11;

    // Above a colour are a face's alpha, 0 to 32, or a line's flags.
    internal const int AlphaShift = 24;
    internal const int Line = int.MinValue;
    internal const int Dashed = 1 << 24;
    internal const int Steep = 1 << 25;

    internal readonly int Capacity = capacity;
    internal readonly int[] Records = new int[capacity * Size];
    internal int End;

    // For each facet its nearness at the screen's origin, and how that grows by a column and by a row.
    internal readonly long[] Planes = new long[capacity * 3];

    // Counts the changes, so that the scanner knows when to sort again.
    internal int Version;

    // Of the lines.
    internal int LeastNearness = int.MaxValue;
    internal int MostNearness;
    internal bool HasLines;

    // A first corner at a place above this, or below 0, may be far from all that shows of its facet.
    private const int FarOut = 512 << 8;

    private int[] _corners = new int[(capacity * 8) + 64];
    private int _used;

    /// <summary>Twice the area on the screen, negative for a polygon that is seen anticlockwise.</summary>
    internal static long Area(Polygon polygon)
    {
        int[] corners = polygon.Corners;
        long area = 0, x = corners[polygon.End - Polygon.Size + Polygon.Column], y = corners[polygon.End - Polygon.Size + Polygon.Row];
        for (int at = Polygon.Column, end = polygon.End; at < end; at += Polygon.Size)
        {
            area += (x * corners[at + 1]) - ((x = corners[at]) * y);
            y = corners[at + 1];
        }

        return area;
    }

    internal void Clear()
    {
        End = _used = MostNearness = 0;
        LeastNearness = int.MaxValue;
        HasLines = false;
        Version++;
    }

    internal void Add(Polygon polygon, long area, int color, int kind)
    {
        int facet = End < Records.Length ? End : throw new InvalidOperationException("The world is full. Give it a capacity of more than " + Capacity + " faces and lines.");
        int[] from = polygon.Corners, records = Records, corners = Room(2 * polygon.End / Polygon.Size);
        int used = records[facet + FirstCorner] = _used, top = int.MaxValue, bottom = int.MinValue;
        long firstX = from[Polygon.Column], firstY = from[Polygon.Row], first = from[Polygon.Nearness], x = 0, y = 0, depth = 0, across = 0, down = 0;
        for (int at = Polygon.Column, end = polygon.End, row; at < end; at += Polygon.Size)
        {
            long nextX = (corners[used++] = from[at]) - firstX, nextY = (corners[used++] = row = from[at + 1]) - firstY, next = from[at + 2] - first;
            across += (depth * nextY) - (next * y);
            down += (x * next) - (nextX * depth);
            x = nextX;
            y = nextY;
            depth = next;
            top = row < top ? row : top;
            bottom = row > bottom ? row : bottom;
        }

        // A sliver's slopes mean nothing. The sums may wrap round, and come right again on the facet.
        int plane = facet / Size * 3;
        if (area is > -64 and < 64)
        {
            across = down = 0;
            area = 1;
        }
        else if ((ulong)(firstX | firstY) >= FarOut)
        {
            first += Shortfall(polygon, Polygon.Column, polygon.CenterX, across, area) + Shortfall(polygon, Polygon.Row, polygon.CenterY, down, area);
        }

        Planes[plane + 1] = across = (across << 8) / area;
        Planes[plane + 2] = down = (down << 8) / area;
        Planes[plane] = first - (across * (firstX >> 8)) - (down * (firstY >> 8)) - (((across * (firstX & 255)) + (down * (firstY & 255))) >> 8);
        records[facet] = (top + 255) >> 8;
        records[facet + Bottom] = (bottom + 255) >> 8;
        records[facet + EndCorner] = _used = used;
        records[facet + Paint] = color | (kind << AlphaShift);
        End += Size;
        Version++;
    }

    /// <summary>Widens a polygon of two corners to a band with one pixel in each column, or if it is steep in each row.</summary>
    internal void AddLine(Polygon line, int color, bool dashed)
    {
        const int Half = 128, Second = Polygon.Size;
        int[] corners = line.Corners;
        long width = corners[Second + Polygon.Column] - corners[Polygon.Column], height = corners[Second + Polygon.Row] - corners[Polygon.Row];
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
    /// Finds a facet's two edges at a height in 256ths of a row, and gives its span there. Each edge is measured from its
    /// upper end, so neighbours meet, and a strip that starts half-way down agrees with one that stepped there.
    /// </summary>
    internal bool Cross(int facet, int height, int[] into, int at)
    {
        int[] corners = _corners;
        int corner = Records[facet + FirstCorner], end = Records[facet + EndCorner], before = end - 2, y = corners[end - 1], until = int.MaxValue, left = 0, leftStep = 0;
        for (int nextY, column, step; corner != end; before = corner, corner += 2, y = nextY)
        {
            if (((height - y) ^ (height - (nextY = corners[corner + 1]))) >= 0)
            {
                continue;
            }

            long slope = ((long)(corners[corner] - corners[before]) << 16) / (nextY - y);
            column = (y < nextY ? (corners[before] << 8) + (int)((slope * (height - y)) >> 8) : (corners[corner] << 8) + (int)((slope * (height - nextY)) >> 8)) + 0xFFFF;
            step = (int)slope;
            y = y < nextY ? nextY : y;
            if (until == int.MaxValue)
            {
                left = column;
                leftStep = step;
                until = y;
                continue;
            }

            int first = column > left || (column == left && step > leftStep) ? at + Left : at + Right, second = at + at + Left + Right - first;
            into[first] = left;
            into[first + 1] = leftStep;
            into[second] = column;
            into[second + 1] = step;
            into[at + Until] = ((y < until ? y : until) + 255) >> 8;
            return true;
        }

        return false;
    }

    /// <summary>What rounding a slope loses along one axis, from the first corner to where the polygon comes nearest the camera's centre.</summary>
    private static long Shortfall(Polygon polygon, int axis, int center, long slope, long area)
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

    private int[] Room(int more)
    {
        if (_used + more > _corners.Length)
        {
            int[] longer = new int[_used + more + (_used >> 1)];
            Array.Copy(_corners, longer, _used);
            _corners = longer;
        }

        return _corners;
    }
}
