using Mono.Cecil;

namespace PanelFw.Cli;

/// <summary>An assembly that goes into a part whole, with what it will add to that part and what it uses.</summary>
internal sealed record Piece(ModuleDefinition Module, IMemberDefinition[] Members, PartSize Size, (string Name, ModuleDefinition? Home)[] Uses);

/// <summary>
/// Shares assemblies out among parts so that the runtime's tables are smallest. Each part has a table of its own, with an entry for
/// everything that it uses in another. Parts cannot refer to each other in a circle, so none comes before one that it needs.
/// </summary>
/// <remarks>A set of pieces is a number with a bit for each.</remarks>
internal sealed class Partition
{
    private readonly Piece[] _pieces;
    private readonly int _room;
    private readonly long[] _needs;
    private readonly Dictionary<long, (int Bytes, long[] Parts)> _best = [];

    /// <param name="pieces">Each after those that it refers to. The last is the program, which goes in the last part.</param>
    /// <param name="room">What a part may have in each table.</param>
    private Partition(Piece[] pieces, int room)
    {
        _pieces = pieces;
        _room = room;
        _needs = [.. pieces.Select((piece, index) => Enumerable.Range(0, index)
            .Where(other => index == pieces.Length - 1 || piece.Uses.Any(use => use.Home == pieces[other].Module)
                || piece.Module.AssemblyReferences.Any(name => name.Name == pieces[other].Module.Assembly.Name.Name))
            .Sum(other => 1L << other))];
    }

    /// <inheritdoc cref="Partition(Piece[], int)"/>
    internal static IEnumerable<Piece[]> Of(Piece[] pieces, int room)
    {
        Partition partition = new(pieces, room);
        return partition.Best(0).Parts.Select(partition.In);
    }

    private Piece[] In(long set) => [.. _pieces.Where((_, index) => ((set >> index) & 1) != 0)];

    /// <summary>The cheapest parts for the pieces that are not placed yet.</summary>
    private (int Bytes, long[] Parts) Best(long placed)
    {
        if (placed == (1L << _pieces.Length) - 1)
        {
            return (0, []);
        }

        if (!_best.TryGetValue(placed, out (int Bytes, long[] Parts) best))
        {
            best = _best[placed] = NextParts(placed, 0, 0)
                .Select(part => (Part: part, After: Best(placed | part)))
                .Select(choice => (Bytes: TableBytes(choice.Part) + choice.After.Bytes, Parts: (long[])[choice.Part, .. choice.After.Parts]))
                .MinBy(choice => choice.Bytes);
        }

        return best;
    }

    /// <summary>Every part that can come next and adds pieces from an index on. A piece that is too large by itself is left for the linker to refuse.</summary>
    private IEnumerable<long> NextParts(long placed, long part, int from)
    {
        for (int index = from; index < _pieces.Length; index++)
        {
            long larger = part | (1L << index);
            bool isFree = ((placed >> index) & 1) == 0 && (_needs[index] & ~(placed | part)) == 0;
            if (isFree && (part == 0 || PartSize.Fit([.. In(larger).Select(piece => piece.Size)], _room)))
            {
                foreach (long next in NextParts(placed, larger, index + 1).Append(larger))
                {
                    yield return next;
                }
            }
        }
    }

    /// <summary>That share of a part's tables which depends on what else it holds.</summary>
    private int TableBytes(long part)
    {
        Piece[] pieces = In(part);
        HashSet<ModuleDefinition?> inside = [.. pieces.Select(piece => piece.Module)];
        return AssemblyTables.Bytes(pieces.SelectMany(piece => piece.Uses).Where(use => !inside.Contains(use.Home)).DistinctBy(use => use.Name).Count(), 1, 0, 0, 0);
    }
}
