using System.Drawing;
using PanelFw.Ui;

namespace PanelFw.Compiler.Painting;

/// <summary>Cuts an arc's ring into the tiles that <see cref="Kiosk.RingSender"/> sends.</summary>
/// <param name="bundle">What has the arc on its stage.</param>
/// <param name="arc">The arc.</param>
/// <param name="reading">The box of its stored readings, which no tile may touch.</param>
internal sealed class RingPainter(OffscreenBundle bundle, Arc arc, Rectangle reading)
{
    // A smaller ring is painted live as quickly as it would be sent.
    private const int SmallestRadius = 32;

    // Larger tiles have more ground to expand, and smaller ones take more reads and windows.
    private const int TilePixels = 3800;

    private readonly Rectangle _area = new(arc.X, arc.Y, arc.Width, arc.Height);

    /// <summary>
    /// A gauge's dial as one tile, cut from its page's picture, and the colour under it. A dial that has a value is painted
    /// live, so sending the empty one first would be wasted.
    /// </summary>
    internal static (RingTile[] Tiles, ushort Ground) PaintDial(Gauge gauge, Snapshot picture)
    {
        Area dial = gauge.DialArea(new Area());
        Rectangle area = new(dial.X, dial.Y, dial.Width, dial.Height);
        if (!new Rectangle(gauge.X, gauge.Y, gauge.Width, gauge.Height).Contains(area))
        {
            return ([], 0);
        }

        Snapshot empty = new(area.Width, picture.Cut(area));
        ushort ground = empty.Pixels[0];
        bool isOnPlainGround = 2 * empty.Pixels.AsSpan().Count(ground) > empty.Pixels.Length;
        return (isOnPlainGround ? [new(area, empty, empty)] : [], ground);
    }

    /// <summary>The tiles, and the colour under them. There are none unless that is one colour.</summary>
    internal (RingTile[] Tiles, ushort Ground) Paint()
    {
        arc.Prepare();
        if (arc.Dial!.Outer[0] < SmallestRadius || arc.Minimum == arc.Maximum)
        {
            return ([], 0);
        }

        Rectangle[] knobs = [.. Enumerable.Range(0, Arc.Sweep + 1).Select(KnobAt)], rows = [.. knobs.SelectMany(RowsOfDisc)];
        int middle = arc.X + (arc.Width / 2);
        Rectangle[] left = Tiles(rows, _area with { Width = middle - _area.Left });
        Rectangle[] right = Tiles(rows, Rectangle.FromLTRB(middle, _area.Top, _area.Right, _area.Bottom));
        Snapshot[] Capture(Rectangle[] tiles) => [.. tiles.Select(bundle.Capture)];

        arc.Visible = false;
        ushort[] grounds = [.. Capture([.. left, .. right]).SelectMany(tile => tile.Pixels).Distinct().Take(2)];
        arc.Visible = true;
        if (grounds is not [var ground] || left.Concat(right).Any(reading.IntersectsWith))
        {
            return ([], 0);
        }

        arc.Flags = WidgetFlags.OmitsReading | WidgetFlags.OmitsIndicator;
        (Snapshot[] emptyLeft, Snapshot[] emptyRight) = (Capture(left), Capture(right));
        arc.Flags = WidgetFlags.OmitsReading;
        arc.ShowValue(arc.Maximum, true);
        (Snapshot[] fullLeft, Snapshot[] fullRight) = (Capture(left), Capture(right));

        // The rows from the knob's last place on are never above it.
        foreach ((Rectangle tile, Snapshot full) in right.Zip(fullRight))
        {
            full.Fill(Rectangle.FromLTRB(0, Math.Max(0, knobs[^1].Top - tile.Top), tile.Width, tile.Height), ground);
        }

        IEnumerable<RingTile> tiles = left.Zip(emptyLeft, fullLeft).Concat(right.Zip(fullRight, emptyRight))
            .Select(tile => new RingTile(tile.First, tile.Second, tile.Third));
        return ([.. tiles], ground);
    }

    /// <summary>Every row that a disc in a square touches.</summary>
    private static IEnumerable<Rectangle> RowsOfDisc(Rectangle square)
    {
        int radius = square.Width / 2;
        return from row in Enumerable.Range(0, square.Height)
               let rise = row < radius ? radius - row - 1 : row - radius
               let half = (int)Math.Ceiling(Math.Sqrt((radius * radius) - (rise * rise)))
               select new Rectangle(square.X + radius - half, square.Y + row, 2 * half, 1);
    }

    private Rectangle KnobAt(int angle)
    {
        Area knob = arc.KnobAt(angle, new Area());
        return new(knob.X, knob.Y, knob.Width, knob.Height);
    }

    /// <summary>Tiles, from the top down, that hold all that the knob reaches in one half of the arc.</summary>
    private Rectangle[] Tiles(Rectangle[] reached, Rectangle half)
    {
        IEnumerable<Rectangle> rows =
            from part in reached
            let within = Rectangle.Intersect(part, half)
            where within is { Width: > 0, Height: > 0 }
            group within by within.Y into row
            orderby row.Key
            select row.Aggregate(Rectangle.Union);
        List<Rectangle> tiles = [];
        foreach (Rectangle row in rows)
        {
            if (tiles is [.., var last] && Rectangle.Union(last, row) is var taller
                && taller.Width * taller.Height <= TilePixels && !taller.IntersectsWith(reading))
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
}
