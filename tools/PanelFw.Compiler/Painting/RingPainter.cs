using System.Drawing;
using PanelFw.Kiosk;
using PanelFw.Ui;

namespace PanelFw.Compiler.Painting;

/// <summary>A piece of a ring, as it looks above the knob and below it.</summary>
internal sealed record RingTile(Rectangle Area, Snapshot Upper, Snapshot Lower);

/// <summary>One look of a ring: the least number that has it, the halves that its knob cuts, and the rows of that.</summary>
internal sealed record RingStop(int Number, int Cuts, Rectangle Box, Snapshot Knob);

/// <summary>
/// What <see cref="RingSender"/> sends. A needle has a tile for each stop, which is the bare face in that stop's box.
/// </summary>
internal sealed record PaintedRing(RingTile[] Tiles, RingStop[] Stops, bool IsNeedle = false);

/// <summary>
/// Cuts the ring of an arc or a gauge into tiles. It has the widget paint each of its looks, and finds the knob's rows by
/// comparing those with the empty ring and the full one. Places are counted from the corner of the ring's area.
/// </summary>
/// <param name="area">Where on the screen the ring is.</param>
/// <param name="looks">Its picture for each least number, from no number at all up to the maximum.</param>
/// <param name="reading">The box of its stored readings, which no tile may touch.</param>
/// <param name="tilePixels">The most that a tile may have.</param>
internal sealed class RingPainter(Rectangle area, (int Number, Snapshot Picture)[] looks, Rectangle reading, int tilePixels)
{
    // A smaller ring is painted live as quickly as it would be sent.
    private const int SmallestRadius = 32;

    // A tile's bare pixels are held in the scratch array. Only a small heap's has no room for so many.
    private const int MostTileBytes = 4800;

    private readonly Snapshot _empty = looks[0].Picture;
    private readonly Snapshot _full = looks[^1].Picture;

    /// <summary>The ring of a widget that is on a bundle's stage, or null if it is better painted live.</summary>
    internal static PaintedRing? Paint(OffscreenBundle bundle, Widget widget, Rectangle area, int sweep, Rectangle reading)
    {
        long range = (long)widget.Maximum - widget.Minimum;
        if (range == 0 || (widget is Arc arc ? arc.Dial : ((Gauge)widget).Dial)!.Outer[0] < SmallestRadius)
        {
            return null;
        }

        Snapshot Look(int number, bool isKnown)
        {
            widget.ShowValue(number, isKnown);
            return bundle.Capture(area);
        }

        // A number that is under the minimum looks like that.
        widget.Flags = WidgetFlags.OmitsReading;
        IEnumerable<int> numbers =
            from angle in Enumerable.Range(1, sweep) select (int)(widget.Minimum + (((angle * range) + sweep - 1) / sweep));
        (int, Snapshot)[] looks =
        [
            (ValueTable.NoNumber, Look(widget.Minimum, false)),
            (ValueTable.NoNumber + 1, Look(widget.Minimum, true)),
            .. from number in numbers.Distinct() select (number, Look(number, true)),
        ];
        reading.Offset(-area.X, -area.Y);
        int room = bundle.Bundle.Blocks.Scratch.Length - Blocks.Overrun;
        return new RingPainter(area, looks, reading, Math.Min(MostTileBytes, room) / bundle.PixelBytes).Cut();
    }

    private PaintedRing? Cut()
    {
        Point[] reached = [.. looks.SelectMany(look => _empty.Differing(look.Picture)).Distinct()];
        int middle = area.Width / 2;
        Half left = new(RingSender.CutsLeft, Tiles(reached.Where(pixel => pixel.X < middle)), _empty, _full);
        Half right = new(RingSender.CutsRight, Tiles(reached.Where(pixel => pixel.X >= middle)), _full, _empty);
        if (left.Tiles.Length == 0 || right.Tiles.Length == 0 || right.Tiles[0].Top >= left.Tiles[^1].Bottom
            || left.Tiles.Concat(right.Tiles).Any(reading.IntersectsWith))
        {
            return null;
        }

        IEnumerable<RingTile> tiles =
            from half in new[] { left, right }
            from tile in half.Tiles
            select new RingTile(OnScreen(tile), half.Upper.Part(tile), half.Lower.Part(tile));
        return new([.. tiles], [.. looks.Select(look => StopOf(look.Number, look.Picture, [left, right]))]);
    }

    private RingStop StopOf(int number, Snapshot look, Half[] halves)
    {
        Half[] cut = [.. halves.Where(half => half.RowsUnlike(look, half.Lower).Any())];
        int bottom = cut.SelectMany(half => half.RowsUnlike(look, half.Lower)).DefaultIfEmpty(-1).Max() + 1;
        int top = cut.SelectMany(half => half.RowsUnlike(look, half.Upper)).Append(bottom).Min();
        Rectangle rows = Rectangle.FromLTRB(0, top, area.Width, bottom);
        Rectangle[] tiles = [.. cut.SelectMany(half => half.Tiles).Where(tile => top != bottom && tile.IntersectsWith(rows))];
        Rectangle box = tiles.Length == 0
            ? rows with { Width = 0 }
            : Rectangle.FromLTRB(tiles.Min(tile => tile.Left), top, tiles.Max(tile => tile.Right), bottom);
        return new(number, cut.Sum(half => half.Flag), OnScreen(box), look.Part(box));
    }

    private Rectangle OnScreen(Rectangle part) => part with { X = area.X + part.X, Y = area.Y + part.Y };

    /// <summary>Tiles, from the top down, that hold some pixels.</summary>
    private Rectangle[] Tiles(IEnumerable<Point> pixels)
    {
        IEnumerable<Rectangle> rows =
            from pixel in pixels
            group pixel.X by pixel.Y into row
            orderby row.Key
            select Rectangle.FromLTRB(row.Min(), row.Key, row.Max() + 1, row.Key + 1);
        List<Rectangle> tiles = [];
        foreach (Rectangle row in rows)
        {
            if (tiles is [.., var last] && Rectangle.Union(last, row) is var taller
                && taller.Width * taller.Height <= tilePixels && !taller.IntersectsWith(reading))
            {
                tiles[^1] = taller;
            }
            else
            {
                tiles.Add(row);
            }
        }

        return [.. tiles];
    }

    /// <summary>One side of the ring, and the looks that it has above the knob and below it.</summary>
    private sealed record Half(int Flag, Rectangle[] Tiles, Snapshot Upper, Snapshot Lower)
    {
        internal IEnumerable<int> RowsUnlike(Snapshot one, Snapshot other) =>
            from tile in Tiles
            from y in Enumerable.Range(tile.Y, tile.Height)
            where !one.Row(y, tile.X, tile.Width).SequenceEqual(other.Row(y, tile.X, tile.Width))
            select y;
    }
}
