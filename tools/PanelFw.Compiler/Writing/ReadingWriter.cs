using PanelFw.Compiler.Painting;
using PanelFw.Kiosk;

namespace PanelFw.Compiler.Writing;

/// <summary>Writes what <see cref="ReadingSender"/> and <see cref="TextSender"/> read.</summary>
internal sealed class ReadingWriter(BlockFile file)
{
    // Many widgets share their layouts, and many layouts their pieces.
    private readonly Dictionary<object, int> _places = new(ReferenceEqualityComparer.Instance);

    /// <summary>Adds a widget's layouts, and gives their place.</summary>
    /// <param name="layouts">The layouts.</param>
    /// <param name="pack">The blocks of a digit's stored picture, or null if its pixels are stored as they are.</param>
    internal int Add(ReadingLayout[] layouts, Func<Snapshot, List<byte[]>?> pack) => Once(layouts, () =>
    {
        int indexBytes = layouts.Length * Kiosk.Index.EntryBytes, end = sizeof(ushort) + indexBytes;
        List<(int Key, int Span)> index = [];
        foreach (ReadingLayout layout in layouts)
        {
            int start = end;
            end += layout.Pieces.Length * ReadingSender.PieceBytes;
            index.Add((layout.Key, start | (end << 16)));
        }

        long[] pieces = [.. layouts.SelectMany(layout => layout.Pieces).Select(piece => Entry(piece, pack))];
        byte[] block =
            [.. BitConverter.GetBytes((ushort)indexBytes), .. BlockFile.Index(index.Order()), .. BlockFile.Bytes(pieces)];
        return file.AddSized(block);
    });

    /// <summary>Adds a label's letters, and gives their place.</summary>
    internal int Add(PaintedLetters label)
    {
        byte[] EntryOf(PaintedLetter? letter) => letter is null ? new byte[sizeof(long)] :
        [
            (byte)letter.Advance, (byte)letter.Ink.X, (byte)letter.Ink.Y, (byte)letter.Ink.Width, (byte)letter.Ink.Height,
            .. BitConverter.GetBytes(letter.Pixels.Length == 0 ? 0 : file.Add(file.WireBytes(letter.Pixels)))[..3],
        ];
        return file.AddSized([.. label.Letters.SelectMany(EntryOf), (byte)label.Align]);
    }

    private IEnumerable<byte[]> BlocksOf(ReadingPiece piece)
    {
        byte[][] pictures = [.. piece.Pictures.Select(file.WireBytes)];
        return piece.Kind == PieceKind.Ground
            ? [file.WireBytes([.. Enumerable.Repeat(piece.Pictures[0][0], ReadingSender.GroundBytes / file.PixelBytes)])]
            : pictures.Sum(bytes => bytes.Length) <= ReadingSender.BlockBytes ? [[.. pictures.SelectMany(bytes => bytes)]]
            : pictures.SelectMany(bytes => bytes.Chunk(ReadingSender.BlockBytes));
    }

    private long Entry(ReadingPiece piece, Func<Snapshot, List<byte[]>?> pack)
    {
        List<byte[]>[] packed = piece.Kind != PieceKind.Digit ? []
            : [.. piece.Pictures.Select(pixels => pack(new(piece.Width, pixels))).OfType<List<byte[]>>()];
        bool isPacked = packed.Length == piece.Pictures.Length;
        long place = isPacked
            ? file.Add(BlockFile.Bytes([.. packed.Select(file.Add)]))
            : Once(piece.Pictures, () => file.Add(BlocksOf(piece)));
        long rows = piece.Kind == PieceKind.Ground ? 0 : piece.Pictures[0].Length / piece.Width;
        long kind = (int)(isPacked ? PieceKind.PackedDigit : piece.Kind) | (piece.Count << ReadingSender.KindBits);
        return (place << 40) | (rows << 32) | ((long)piece.Top << 24) | (kind << 16) | (uint)piece.Width;
    }

    private int Once(object what, Func<int> add) => _places.TryGetValue(what, out int place) ? place : _places[what] = add();
}
