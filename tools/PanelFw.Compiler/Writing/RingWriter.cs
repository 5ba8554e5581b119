using System.Drawing;
using PanelFw.Compiler.Painting;
using PanelFw.Kiosk;

namespace PanelFw.Compiler.Writing;

/// <summary>Writes the blocks that <see cref="RingSender"/> and <see cref="NeedleSender"/> read.</summary>
internal sealed class RingWriter(BlockFile file, StoredPictures stored)
{
    /// <summary>Which a value has. A gauge's ring or needle is quicker than painting it only if it is whole.</summary>
    internal static WidgetTraits TraitOf(PaintedValue? value, StoredPictures stored) => value switch
    {
        { Ring: { } ring } when (value.Dial is null && !ring.IsNeedle) || stored.Keeps(ring) => WidgetTraits.HasStoredRing,
        { Dial: not null } => WidgetTraits.HasStoredDial,
        _ => WidgetTraits.None,
    };

    /// <summary>Adds a value's ring or its empty dial, and gives its place; or 0.</summary>
    internal int Add(PaintedValue? value) => TraitOf(value, stored) switch
    {
        WidgetTraits.HasStoredRing when value!.Ring!.IsNeedle => AddNeedle(value.Ring),
        WidgetTraits.HasStoredRing => Add(value.Ring, stored.Keeps(value.Ring)),
        WidgetTraits.HasStoredDial => file.Add(Tiles([value!.Dial!], isWhole: false)),
        _ => 0,
    };

    private static byte[] BytesOf(Rectangle box) =>
        BlockFile.Bytes([(ushort)box.X, (ushort)box.Y, (ushort)box.Width, (ushort)box.Height]);

    private int Add(PaintedRing ring, bool isWhole)
    {
        int PlaceOf(Snapshot knob) => knob.Pixels.Length == 0 ? 0 : file.Add(stored.PackPiece(knob));
        byte[] tiles = Tiles(ring.Tiles, isWhole);
        IEnumerable<(int, int)> index =
            from stop in ring.Stops select (stop.Number, stop.Cuts | (isWhole ? RingSender.IsWhole | PlaceOf(stop.Knob) : 0));
        return file.Add(tiles, file.Held([.. BlockFile.Index(index), .. ring.Stops.SelectMany(stop => BytesOf(stop.Box))]));
    }

    private int AddNeedle(PaintedRing needle)
    {
        int PlaceOf(Snapshot picture) => picture.Pixels.Length == 0 ? 0 : file.Add(stored.PackNeedle(picture));
        return file.AddSized(file.Held(
        [
            .. BlockFile.Index(needle.Stops.Select(stop => (stop.Number, PlaceOf(stop.Knob)))),
            .. needle.Stops.SelectMany(stop => BytesOf(stop.Box)),
            .. BlockFile.Index(needle.Tiles.Select(face => (PlaceOf(face.Upper), 0))),
        ]));
    }

    private byte[] Tiles(RingTile[] tiles, bool isWhole)
    {
        // A block is read more quickly right after the one before it, and a half is mostly sent in one colour.
        int PlaceOf(Snapshot picture) =>
            file.Add(isWhole ? [file.Held(file.WireBytes(picture.Pixels))] : stored.PackPiece(picture));
        int[] uppers = [.. tiles.Select(tile => PlaceOf(tile.Upper))], lowers = [.. tiles.Select(tile => PlaceOf(tile.Lower))];
        return [.. tiles.SelectMany((tile, i) => BytesOf(tile.Area).Concat(BlockFile.Bytes([uppers[i], lowers[i]])))];
    }
}
