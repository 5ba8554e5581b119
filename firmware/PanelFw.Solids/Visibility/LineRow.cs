using PanelFw.Display;
using PanelFw.Raster;

namespace PanelFw.Solids;

/// <summary>Draws a row's lines over its faces: first the dashes, then what no face hides, each in the order of adding.</summary>
internal sealed class LineRow(Facets facets)
{
    // How far behind a face a line on it may seem to be, through rounding.
    internal long DepthBias;

    // For each line on the row, its facet above its place in the active list.
    private readonly int[] _lines = new int[facets.Capacity];
    private Plotter _plotter = null!;
    private World _world = null!;

    internal void Draw(Plotter plotter, World world, ActiveList active, Scanner scanner)
    {
        long[] entries = active.Entries;
        int[] paints = facets.Paints, lines = _lines;
        int length = 0;
        _plotter = plotter;
        _world = world;
        DepthBias = 256 + ((facets.MostNearness - facets.LeastNearness) >> 8);
        for (int at = 0, listEnd = active.End; at != listEnd; at += ActiveList.Size)
        {
            int facet = (short)(entries[at + ActiveList.Tag] >> ActiveList.FacetShift);
            if (paints[facet] < 0)
            {
                int line = (facet << 16) | at, place = length++;
                for (; place != 0 && lines[place - 1] > line; place--)
                {
                    lines[place] = lines[place - 1];
                }

                lines[place] = line;
            }
        }

        for (int i = 0; i != length + length; i++)
        {
            int line = lines[i % length], facet = line >> 16, at = line & 0xFFFF;
            int left = (int)(entries[at] >> ActiveList.LeftShift), end = (int)entries[at] >> 16;
            left = left > plotter.Left ? left : plotter.Left;
            end = end <= plotter.Right ? end : plotter.Right + 1;
            if (i >= length && left < end)
            {
                scanner.Resolve(entries[at + ActiveList.Tag], left, end, 0, active.End);
            }
            else if ((paints[facet] & Facets.Dashed) != 0)
            {
                Stroke(facet, active.Row, left, end, hidden: true);
            }
        }
    }

    /// <summary>Dashes and fading go in steps of four pixels of the screen, so that no clip can shift them.</summary>
    internal void Stroke(int line, int y, int left, int end, bool hidden)
    {
        int paint = facets.Paints[line], range = facets.MostNearness - facets.LeastNearness + 1;
        for (int next; left < end; left = next)
        {
            next = (left | 3) + 1 < end ? (left | 3) + 1 : end;
            if (!hidden || (((paint & Facets.Steep) != 0 ? y : left) & 4) == 0)
            {
                long nearness = facets.Origins[line] + (facets.SlopesX[line] * (left | 3)) + (facets.SlopesY[line] * y);
                long behind = facets.MostNearness - nearness;
                int fade = (int)((behind < 0 ? 0 : behind > range ? range : behind) * _world.DepthCue / range);
                _plotter.SetInk(Colors.Mix(paint & 0xFFFFFF, _world.Backdrop, fade, 100));
                _plotter.Span(y, left, next - 1);
            }
        }
    }
}
