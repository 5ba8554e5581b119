namespace PanelFw.Assets;

/// <summary>
/// Makes TrueType's tables of glyphs again from the streams into which WOFF2 sorts them. Hints are left out, since none is
/// run.
/// </summary>
internal sealed class Woff2Glyphs
{
    // A component's flags.
    private const int HasWords = 0x01;
    private const int HasScale = 0x08;
    private const int HasMore = 0x20;
    private const int HasTwoScales = 0x40;
    private const int HasMatrix = 0x80;
    private const int HasHints = 0x100;

    private readonly FontBytes _contours, _pointCounts, _flags, _moves, _components, _boxes;
    private readonly ReadOnlyMemory<byte> _hasBox;
    private readonly int _count;
    private readonly List<byte> _glyf = [];

    private Woff2Glyphs(FontBytes table)
    {
        _count = table.Skip(4).UInt16();
        table.Skip(2);
        long[] lengths = [.. Enumerable.Range(0, 7).Select(_ => table.UInt32())];
        FontBytes[] streams = [.. lengths.Select(length => new FontBytes(table.Take(length)))];
        (_contours, _pointCounts, _flags) = (streams[0], streams[1], streams[2]);
        (_moves, _components, _boxes) = (streams[3], streams[4], streams[5]);
        _hasBox = _boxes.Take(4 * ((_count + 31) / 32));
    }

    internal static void Restore(FontTables tables, bool lacksBearings)
    {
        const int LocaFormatAt = 50;
        Woff2Glyphs glyphs = new(new FontBytes(tables["glyf"]));
        List<byte> loca = [0, 0, 0, 0];
        int[] lefts = new int[glyphs._count];
        for (int i = 0; i < lefts.Length; i++)
        {
            lefts[i] = glyphs.Add(i);
            loca.AddRange(Words(glyphs._glyf.Count >> 16, glyphs._glyf.Count));
        }

        FontBytes head = new(tables.GetValueOrDefault("head"));
        tables["head"] = (byte[])[.. head.Take(LocaFormatAt).Span, .. Words(1, 0)];
        (tables["glyf"], tables["loca"]) = (glyphs._glyf.ToArray(), loca.ToArray());
        if (lacksBearings)
        {
            tables["hmtx"] = Metrics(tables, lefts);
        }
    }

    private static IEnumerable<byte> Words(params IEnumerable<int> words) =>
        words.SelectMany(word => new[] { (byte)(word >> 8), (byte)word });

    // Bearings are left out where they equal the glyphs' left edges: those that have advances of their own, the rest, or both.
    private static byte[] Metrics(FontTables tables, int[] lefts)
    {
        const int AdvanceCountAt = 34;
        FontBytes table = new(tables["hmtx"]);
        int leftOut = table.Byte(), count = new FontBytes(tables.GetValueOrDefault("hhea")).Skip(AdvanceCountAt).UInt16();
        int[] advances = [.. Enumerable.Range(0, count).Select(_ => table.UInt16())];
        int Bearing(int glyph) => (leftOut & (glyph < count ? 1 : 2)) != 0 ? lefts[glyph] : table.Int16();
        IEnumerable<byte> Metric(int glyph) => glyph < count ? Words(advances[glyph], Bearing(glyph)) : Words(Bearing(glyph));
        return [.. Enumerable.Range(0, lefts.Length).SelectMany(Metric)];
    }

    /// <summary>Adds the next glyph, and gives its left edge.</summary>
    private int Add(int glyph)
    {
        int contours = _contours.Int16();
        bool hasBox = (_hasBox.Span[glyph / 8] & (0x80 >> (glyph % 8))) != 0;
        int[]? box = hasBox ? [_boxes.Int16(), _boxes.Int16(), _boxes.Int16(), _boxes.Int16()] : null;
        return contours switch
        {
            0 => 0,
            > 0 => AddOutline(contours, box),
            _ => AddComposite(box ?? throw FontBytes.Damaged("a glyph has no box")),
        };
    }

    private int AddOutline(int contours, int[]? box)
    {
        int total = 0, x = 0, y = 0;
        int[] lastPoints = [.. Enumerable.Range(0, contours).Select(_ => (total += _pointCounts.Short255()) - 1)];
        byte[] flags = _flags.Take(total).ToArray();
        (int X, int Y)[] moves = [.. flags.Select(flag => Move(flag & 0x7F))];
        (int X, int Y)[] points = [.. moves.Select(move => (x += move.X, y += move.Y)).DefaultIfEmpty()];
        box ??= [points.Min(p => p.X), points.Min(p => p.Y), points.Max(p => p.X), points.Max(p => p.Y)];
        _moves.Short255();
        _glyf.AddRange(Words([contours, .. box, .. lastPoints, 0]));

        // All that is left of a point's flags is whether it is on the curve.
        _glyf.AddRange(flags.Select(flag => (byte)(flag < 0x80 ? 1 : 0)));
        _glyf.AddRange(Words([.. moves.Select(move => move.X), .. moves.Select(move => move.Y)]));
        return box[0];
    }

    private int AddComposite(int[] box)
    {
        _glyf.AddRange(Words([-1, .. box]));
        bool hinted = false;
        for (int flags = HasMore; (flags & HasMore) != 0;)
        {
            flags = _components.UInt16();
            hinted |= (flags & HasHints) != 0;
            int scaleBytes = (flags & HasScale) != 0 ? 2 : (flags & HasTwoScales) != 0 ? 4 : (flags & HasMatrix) != 0 ? 8 : 0;
            _glyf.AddRange(Words(flags & ~HasHints));
            _glyf.AddRange(_components.Take(((flags & HasWords) != 0 ? 6 : 4) + scaleBytes).Span);
        }

        if (hinted)
        {
            _moves.Short255();
        }

        return box[0];
    }

    /// <summary>
    /// The step to a point. Its flag says how many bits each way has, and holds the signs and the highest of those bits.
    /// </summary>
    private (int X, int Y) Move(int flag)
    {
        static int Signed(int sign, int size) => int.IsOddInteger(sign) ? size : -size;
        int first = _moves.Byte();
        (int x, int y) = flag switch
        {
            < 10 => (0, (flag / 2 * 256) + first),
            < 20 => (((flag - 10) / 2 * 256) + first, 0),
            < 84 => (1 + ((flag - 20) / 16 * 16) + (first >> 4), 1 + ((flag - 20) % 16 / 4 * 16) + (first & 15)),
            < 120 => (1 + ((flag - 84) / 12 * 256) + first, 1 + ((flag - 84) % 12 / 4 * 256) + _moves.Byte()),
            < 124 => Math.DivRem((first << 16) | _moves.UInt16(), 1 << 12),
            _ => ((first << 8) | _moves.Byte(), _moves.UInt16()),
        };
        return (Signed(flag, x), Signed(flag < 10 ? flag : flag >> 1, y));
    }
}
