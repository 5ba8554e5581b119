using PanelFw.Compiler.Painting;
using PanelFw.Kiosk;

namespace PanelFw.Compiler.Writing;

/// <summary>Writes what <see cref="ReadingSender"/> reads.</summary>
internal sealed class ReadingWriter(BlockFile file)
{
    private const int GroundPixels = 512;

    // Many widgets share their layouts, and many layouts their pieces.
    private readonly Dictionary<object, int> _places = new(ReferenceEqualityComparer.Instance);

    /// <summary>Adds a widget's layouts, and gives the place of their index.</summary>
    internal int Add(ReadingLayout[] layouts) => Once(layouts, () => file.Add(BlockFile.Index(
        from layout in layouts
        orderby layout.Key
        select (layout.Key, file.Add(BlockFile.Bytes([.. layout.Pieces.Select(Entry)]))))));

    private static IEnumerable<byte[]> BlocksOf(ReadingPiece piece) => piece.Kind == PieceKind.Ground
        ? [BlockFile.Bytes([.. Enumerable.Repeat(piece.Pictures[0][0], GroundPixels)])]
        : piece.Pictures.SelectMany(pixels => BlockFile.Bytes(pixels).Chunk(ReadingSender.BlockBytes));

    private long Entry(ReadingPiece piece) =>
        ((long)Once(piece.Pictures, () => file.Add(BlocksOf(piece))) << 32) | ((long)piece.Kind << 16) | (uint)piece.Width;

    private int Once(object what, Func<int> add) => _places.TryGetValue(what, out int place) ? place : _places[what] = add();
}
