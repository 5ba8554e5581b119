using PanelFw.Compiler.Painting;
using PanelFw.Kiosk;

namespace PanelFw.Compiler.Writing;

/// <summary>Writes what <see cref="ReadingSender"/> reads.</summary>
internal sealed class ReadingWriter(BlockFile file)
{
    // Many widgets share their layouts, and many layouts their pieces.
    private readonly Dictionary<object, int> _places = new(ReferenceEqualityComparer.Instance);

    /// <summary>Adds a widget's layouts, and gives the place of their index.</summary>
    internal int Add(ReadingLayout[] layouts) => Once(layouts, () => file.Add(BlockFile.Index(
        from layout in layouts
        orderby layout.Key
        select (layout.Key, file.Add(BlockFile.Bytes([.. layout.Pieces.Select(Entry)]))))));

    private static IEnumerable<byte[]> BlocksOf(ReadingPiece piece) => piece.Kind == PieceKind.Ground
        ? [BlockFile.Bytes([.. Enumerable.Repeat(piece.Pictures[0][0], ReadingSender.GroundBytes / 2)])]
        : piece.Pictures.SelectMany(pixels => BlockFile.Bytes(pixels).Chunk(ReadingSender.BlockBytes));

    private long Entry(ReadingPiece piece)
    {
        long place = Once(piece.Pictures, () => file.Add(BlocksOf(piece)));
        long rows = piece.Kind == PieceKind.Ground ? 0 : piece.Pictures[0].Length / piece.Width;
        long kind = (int)piece.Kind | (piece.Count << ReadingSender.KindBits);
        return (place << 40) | (rows << 32) | ((long)piece.Top << 24) | (kind << 16) | (uint)piece.Width;
    }

    private int Once(object what, Func<int> add) => _places.TryGetValue(what, out int place) ? place : _places[what] = add();
}
