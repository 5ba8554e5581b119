namespace PanelFw.Device;

/// <summary>
/// Shares a program's classes out among parts so that the runtime's tables are small. Each part has a table of its own, with an
/// entry for everything that it uses in another. Parts cannot refer to each other in a circle, so none comes before one that
/// it needs.
/// </summary>
/// <remarks>
/// It fills the parts in order, and then improves on that by simulated annealing. The seed is fixed, so a build repeats.
/// </remarks>
internal sealed class Partition
{
    private const int Rounds = 16;
    private const int MovesARound = 10_000;

    // In entries: at first a move that adds so many is often made, and at last hardly one that adds any.
    // It starts hot enough for a large circle of classes to change parts. One round in three then ends near the best.
    private const double FirstTemperature = 100;
    private const double LastTemperature = 0.5;

    // A part may be a little too large for a while, or no two classes could change places between full ones.
    private const double BytesOverForAnEntry = 10;

    private readonly ClassGraph _graph;
    private readonly int _room;
    private readonly int[] _partOf;
    private readonly int[] _codeBytes;

    // For each part, how many of its classes use each type or member.
    private readonly int[][] _users;
    private int _entries;

    private Partition(ClassGraph graph, int room, List<int[]> parts)
    {
        (_graph, _room, _partOf, _codeBytes) = (graph, room, new int[graph.Count], new int[parts.Count]);
        _users = [.. parts.Select(_ => new int[graph.References])];
        Array.Fill(_partOf, ClassGraph.Nowhere);
        foreach ((int part, int[] classes) in parts.Index())
        {
            Array.ForEach(classes, each => Move(each, part));
        }
    }

    /// <summary>
    /// The parts, each after those that it needs. One that cannot be made to fit is left for the linker to refuse.
    /// </summary>
    /// <param name="graph">The program.</param>
    /// <param name="room">What a part may have in each table.</param>
    internal static List<int[]> Of(ClassGraph graph, int room)
    {
        List<int[]> filled = Fill(graph, room);

        // Annealing counts only code, which is the table that fills first unless a program is mostly text or data.
        return Enumerable.Range(0, filled.Count == 1 ? 0 : Rounds)
            .Select(seed => new Partition(graph, room, filled).Anneal(new Random(seed)))
            .OrderBy(best => best.Entries)
            .Select(best => PartsOf(best.PartOf))
            .FirstOrDefault(parts => parts.All(part => graph.Size(part).Fullest <= room)) ?? filled;
    }

    /// <summary>Puts classes that need each other in the last part if they fit, and else in a new one.</summary>
    private static List<int[]> Fill(ClassGraph graph, int room)
    {
        List<int[]> parts = [];
        PartSize size = new([]);
        IEnumerable<int[]> circles = Enumerable.Range(0, graph.Count)
            .OrderBy(each => graph.Needs(each).Length)
            .GroupBy(each => graph.Needs(each).Intersect(graph.NeededBy(each)).Min(), (_, circle) => circle.ToArray());
        foreach (int[] circle in circles)
        {
            size = new([size, graph.Size(circle)]);
            if (parts.Count > 0 && size.Fullest <= room)
            {
                parts[^1] = [.. parts[^1], .. circle];
            }
            else
            {
                parts.Add(circle);
                size = graph.Size(circle);
            }
        }

        return parts;
    }

    private static List<int[]> PartsOf(int[] partOf) =>
    [
        .. Enumerable.Range(0, partOf.Length).GroupBy(each => partOf[each]).OrderBy(part => part.Key)
            .Select(part => part.ToArray()),
    ];

    /// <summary>
    /// A move takes a class to an earlier part with all that it needs, or to a later one with all that needs it.
    /// </summary>
    private (int Entries, int[] PartOf) Anneal(Random random)
    {
        (int Entries, int[] PartOf) best = (_entries, [.. _partOf]);
        for (int move = 0; move < MovesARound; move++)
        {
            int first = random.Next(_graph.Count), to = random.Next(_codeBytes.Length);
            int[] moved = to < _partOf[first]
                ? Array.FindAll(_graph.Needs(first), each => _partOf[each] > to)
                : Array.FindAll(_graph.NeededBy(first), each => _partOf[each] < to);
            if (moved.Length > 0 && _codeBytes[to] + moved.Sum(each => _graph.Size(each).Code) <= _room + (_room / 16))
            {
                double temperature = FirstTemperature * Math.Pow(LastTemperature / FirstTemperature, (double)move / MovesARound);
                Try(moved, to, temperature, random);
                best = _entries < best.Entries && Excess() == 0 ? (_entries, [.. _partOf]) : best;
            }
        }

        return best;
    }

    private void Try(int[] moved, int to, double temperature, Random random)
    {
        double Price() => _entries + (Excess() / BytesOverForAnEntry);
        double before = Price();
        int[] origins = Array.ConvertAll(moved, each => _partOf[each]);
        Array.ForEach(moved, each => Move(each, to));
        if (random.NextDouble() >= Math.Exp((before - Price()) / temperature))
        {
            foreach ((int each, int origin) in moved.Zip(origins))
            {
                Move(each, origin);
            }
        }
    }

    private int Excess() => _codeBytes.Sum(bytes => Math.Max(0, bytes - _room));

    private void Move(int number, int to)
    {
        if (_partOf[number] is not ClassGraph.Nowhere and var from)
        {
            Count(number, from, -1);
        }

        _partOf[number] = to;
        Count(number, to, 1);
    }

    /// <summary>Counts a class in or out of a part. The part needs no entries for what the class itself offers.</summary>
    private void Count(int number, int part, int sign)
    {
        int[] users = _users[part];
        _codeBytes[part] += sign * _graph.Size(number).Code;
        foreach (int offered in _graph.Offers(number))
        {
            _entries -= users[offered] > 0 ? sign : 0;
        }

        foreach (int used in _graph.Uses(number))
        {
            bool isFirstOrLast = (users[used] += sign) == (sign > 0 ? 1 : 0);
            bool isOutside = _graph.Home(used) is var home && (home == ClassGraph.Nowhere || _partOf[home] != part);
            _entries += isFirstOrLast && isOutside ? sign : 0;
        }
    }
}
