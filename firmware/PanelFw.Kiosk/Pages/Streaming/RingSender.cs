using System;
using PanelFw.Display;
using PanelFw.Ui;

namespace PanelFw.Kiosk;

/// <summary>
/// Sends the ring of an arc or a gauge from stored tiles. In each half of it, the rows above the knob have one colour and those
/// below it the other. So a tile has a picture for either, and only the knob's own rows depend on the number.
/// </summary>
/// <remarks>
/// A ring is a block of tiles: those of the left half from the top down, and then those of the right. Each is a box, which is
/// two bytes each of x, y, width and height, and the places of its upper and its lower picture.
/// A block of <i>stops</i> follows, one for each look that the ring can have. It is an index by the least number of each, and
/// then the box of each knob's rows. A value of the index is the place of that box's picture, and the flags below.
/// </remarks>
internal static class RingSender
{
    internal const int UpperAt = 8;

    // The halves that the knob's rows cut. Any other half has its lower pictures.
    internal const int CutsLeft = 1 << 24;
    internal const int CutsRight = 1 << 25;

    /// <summary>The knobs have pictures, and each tile's is one block of bare pixels. Otherwise knobs are painted live.</summary>
    internal const int IsWhole = 1 << 26;

    /// <summary>In place of a number: the glass has no ring at all.</summary>
    internal const int NoRing = int.MaxValue;

    private const int TileBytes = 16;
    private const int LowerAt = 12;
    private const int PlaceMask = CutsLeft - 1;

    // So few rows beside a knob are painted with it, since a packed picture is expanded from its top.
    private const int FewRows = 10;

    internal static Area BoxAt(byte[] data, int at, Area area)
    {
        long box = BitConverter.ToInt64(data, at);
        return area.Set((ushort)box, (ushort)(box >> 16), (ushort)(box >> 32), (ushort)(box >> 48));
    }

    /// <summary>Sends what differs from the ring of the number that the glass shows. A live knob is left dirty.</summary>
    internal static void Send(StoredLooks looks, Bundle bundle, int ring, Area reading, int shown, int number)
    {
        Blocks blocks = bundle.Blocks;
        byte[] tiles = blocks.Record(ring).Data;
        Index stops = new(blocks.Scratch, blocks.Hold(ring + tiles.Length), blocks.HeldLength >> 1);
        int last = stops.Floor(shown), next = stops.Floor(number), boxes = stops.Start + (stops.Count * Index.EntryBytes);
        if (last == next && shown != NoRing)
        {
            return;
        }

        Area tile = new(), knob = BoxAt(blocks.Scratch, boxes + (next * Index.EntryBytes), new Area());
        int lastTop = BoxAt(blocks.Scratch, boxes + (last * Index.EntryBytes), tile).Y, lastEnd = lastTop + tile.Height;
        int lastStop = stops.Value(last), stop = stops.Value(next);
        for (int at = 0, half = CutsLeft, end = 0; at != tiles.Length - Blocks.Overrun; at += TileBytes)
        {
            int y = BoxAt(tiles, at, tile).Y;
            half = y < end ? CutsRight : half;
            end = y + tile.Height;
            int top = (stop & half) == 0 ? y : Widget.Clamp(knob.Y, y, end);
            int bottom = (stop & half) == 0 ? y : Widget.Clamp(knob.Y + knob.Height, y, end);
            int from = shown == NoRing || (lastStop & half) == 0 ? y : Widget.Clamp(lastTop, y, top);
            int to = shown == NoRing ? end : (lastStop & half) == 0 ? bottom : Widget.Clamp(lastEnd, bottom, end);
            if ((stop & IsWhole) == 0 && top != bottom)
            {
                top = top - from <= FewRows ? from : top;
                bottom = to - bottom <= FewRows ? to : bottom;
                bundle.Stage.Screen.Invalidate(tile.X, top, tile.Width, bottom - top);
            }

            if (from != top)
            {
                SendRows(looks, bundle, BitConverter.ToInt32(tiles, at + UpperAt), stop, tile, from, top);
            }

            if (to != bottom)
            {
                SendRows(looks, bundle, BitConverter.ToInt32(tiles, at + LowerAt), stop, tile, bottom, to);
            }
        }

        if ((stop & PlaceMask) != 0)
        {
            looks.SendPicture(stop & PlaceMask, knob, knob, Edges.With(new short[0], reading, knob));
        }
    }

    private static void SendRows(StoredLooks looks, Bundle bundle, int place, int stop, Area tile, int top, int end)
    {
        if ((stop & IsWhole) == 0)
        {
            looks.SendPicture(place, tile, bundle.Stage.Area.Set(tile.X, top, tile.Width, end - top), new short[0]);
            return;
        }

        DcsPanel panel = (DcsPanel)bundle.Stage.Screen.Panel;
        int stride = panel.PixelBytes * tile.Width, start = bundle.Blocks.Hold(place, stride * tile.Height);
        panel.OpenWindow(tile.X, top, tile.Width, end - top);
        panel.WriteBytes(bundle.Blocks.Scratch, start + (stride * (top - tile.Y)), stride * (end - top));
    }
}
