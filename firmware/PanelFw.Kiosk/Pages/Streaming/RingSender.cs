using System;
using PanelFw.Ui;

namespace PanelFw.Kiosk;

/// <summary>
/// Sends an arc's ring from stored tiles. In each half of it, the rows above the knob have one colour and those below it the
/// other. So a tile has a picture for either, and only the knob's own rows are painted live.
/// </summary>
/// <remarks>
/// A ring is a block of tiles: those of the left half from the top down, and then those of the right. Each is two bytes each of
/// x,
/// y, width and height, and the places of its upper and its lower picture.
/// </remarks>
internal static class RingSender
{
    internal const int TileBytes = 16;
    internal const int UpperAt = 8;
    internal const int LowerAt = 12;

    /// <summary>In place of a number: the glass has no ring at all.</summary>
    internal const int NoRing = int.MaxValue;

    // So few rows beside the knob are painted with it, since a picture is expanded from its top.
    private const int FewRows = 10;

    private const int Far = short.MaxValue;

    internal static Area AreaOf(byte[] tiles, int at, Area area)
    {
        long box = BitConverter.ToInt64(tiles, at);
        return area.Set((ushort)box, (ushort)(box >> 16), (ushort)(box >> 32), (ushort)(box >> 48));
    }

    /// <summary>Sends what differs from the ring of the number that the glass shows, and leaves the knob dirty.</summary>
    /// <remarks>The arc is needed only to find a number's knob.</remarks>
    internal static void Send(StoredLooks looks, Stage stage, byte[] tiles, Arc? arc, int shown, int number)
    {
        Area tile = new(), part = stage.Area;
        short[] none = new short[0];
        int before = 0, now = 0, last = Far;
        for (int at = 0; at != tiles.Length - Blocks.Overrun; at += TileBytes)
        {
            int x = AreaOf(tiles, at, tile).X, y = tile.Y, width = tile.Width, end = y + tile.Height;
            if (y < last)
            {
                // A half begins: first the left, -1, and then the right.
                int side = at == 0 ? -1 : 1;
                before = shown == NoRing ? Far << 16 : KnobRows(arc, shown, side, part);
                now = KnobRows(arc, number, side, part);
            }

            last = end;
            int top = Widget.Clamp((ushort)now, y, end), bottom = Widget.Clamp(now >> 16, y, end);
            int from = Widget.Clamp((ushort)before, y, top), to = Widget.Clamp(before >> 16, bottom, end);
            if (top != bottom)
            {
                top = top - from <= FewRows ? from : top;
                bottom = to - bottom <= FewRows ? to : bottom;
                stage.Screen.Invalidate(x, top, width, bottom - top);
            }

            if (from != top)
            {
                looks.SendPicture(BitConverter.ToInt32(tiles, at + UpperAt), tile, part.Set(x, from, width, top - from), none);
            }

            if (to != bottom)
            {
                looks.SendPicture(BitConverter.ToInt32(tiles, at + LowerAt), tile, part.Set(x, bottom, width, to - bottom), none);
            }
        }
    }

    /// <summary>
    /// The knob's first row in one half, and 16 bits up the row after its last. In the other half it counts as above all rows.
    /// With no number it lies below the left half.
    /// </summary>
    private static int KnobRows(Arc? arc, int number, int side, Area area)
    {
        if (number == ValueTable.NoNumber)
        {
            return side < 0 ? Far | (Far << 16) : 0;
        }

        int right = arc!.KnobAt(arc.Scale(number, Arc.Sweep), area).X + area.Width - arc.Left - (arc.BoxWidth >> 1);
        return (side < 0 ? right < area.Width : right > 0) ? area.Y | ((area.Y + area.Height) << 16) : 0;
    }
}
