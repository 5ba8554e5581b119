namespace PanelFw.Geometry;

/// <summary>Line clipping to any convex window.</summary>
public static class CyrusBeck
{
    /// <inheritdoc cref="CohenSutherland.Clip"/>
    public static bool Clip(int[] line, ConvexWindow window)
    {
        if (VisibleRange(line, window) is not { } range)
        {
            return false;
        }

        Exact.Cut(line, range[0], range[1], range[2], range[3]);
        return true;
    }

    /// <summary>
    /// How far along the line x0, y0, x1, y1 it enters and leaves the window, as numerator and denominator of each; or
    /// null if none of it is inside.
    /// </summary>
    public static long[]? VisibleRange(int[] line, ConvexWindow window)
    {
        Exact.CheckPoints(line, 2, true);
        long[] range = [0, 1, 1, 1];
        for (int edge = 0; edge < window.Points.Length - 2; edge += 2)
        {
            long start = window.Side(edge, line[0], line[1], 1), end = window.Side(edge, line[2], line[3], 1);
            if (start < 0 && end < 0)
            {
                return null;
            }

            if (start < 0 && Exact.Compare(-start, end - start, range[0], range[1]) > 0)
            {
                range[0] = -start;
                range[1] = end - start;
            }
            else if (end < 0 && Exact.Compare(start, start - end, range[2], range[3]) < 0)
            {
                range[2] = start;
                range[3] = start - end;
            }
        }

        return Exact.Compare(range[0], range[1], range[2], range[3]) <= 0 ? range : null;
    }
}
