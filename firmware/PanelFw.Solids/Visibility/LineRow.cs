using PanelFw.Display;
using PanelFw.Raster;

namespace PanelFw.Solids;

/// <summary>Draws a row's lines over its faces: first the dashes, then what no face hides, each in the order of adding.</summary>
internal sealed class LineRow(Facets facets)
{
    // How far behind a face a line on it may seem to be, through rounding.
    internal long Grace;

    private readonly int[] _lines = new int[facets.Capacity];
    private Plotter _plotter = null!;
    private World _world = null!;

    internal void Draw(Plotter plotter, World world, int y, int[] active, int count, Scanner scanner)
    {
        int[] records = facets.Records, lines = _lines;
        int length = 0;
        _plotter = plotter;
        _world = world;
        Grace = 256 + ((facets.MostNearness - facets.LeastNearness) >> 8);
        for (int i = 0; i != count; i++)
        {
            if (records[active[i] + Facets.Paint] < 0)
            {
                int place = length++;
                for (; place != 0 && lines[place - 1] > active[i]; place--)
                {
                    lines[place] = lines[place - 1];
                }

                lines[place] = active[i];
            }
        }

        for (int i = 0; i != length + length; i++)
        {
            int line = lines[i % length], left = records[line + Facets.Left] >> 16, end = records[line + Facets.Right] >> 16;
            left = left > plotter.Left ? left : plotter.Left;
            end = end <= plotter.Right ? end : plotter.Right + 1;
            if (i >= length)
            {
                scanner.Resolve(line, left, end, 0, count);
            }
            else if ((records[line + Facets.Paint] & Facets.Dashed) != 0)
            {
                Stroke(line, y, left, end, hidden: true);
            }
        }
    }

    /// <summary>Dashes and fading go in steps of four pixels of the screen, so that no clip can shift them.</summary>
    internal void Stroke(int line, int y, int left, int end, bool hidden)
    {
        long[] planes = facets.Planes;
        int paint = facets.Records[line + Facets.Paint], plane = line / Facets.Size * 3, range = facets.MostNearness - facets.LeastNearness + 1;
        for (int next; left < end; left = next)
        {
            next = (left | 3) + 1 < end ? (left | 3) + 1 : end;
            if (!hidden || (((paint & Facets.Steep) != 0 ? y : left) & 4) == 0)
            {
                long behind = facets.MostNearness - planes[plane] - (planes[plane + 1] * (left | 3)) - (planes[plane + 2] * y);
                _plotter.SetInk(Colors.Mix(paint & 0xFFFFFF, _world.Backdrop, (int)((behind < 0 ? 0 : behind > range ? range : behind) * _world.DepthCue / range), 100));
                _plotter.Span(y, left, next - 1);
            }
        }
    }
}
