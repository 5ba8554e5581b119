namespace PanelFw.Raster;

/// <summary>
/// The short way for most strips of most polygons, in which just one edge runs down and one up. Every row meets as many edges of
/// one kind as of the other, so these two share all their rows, and what lies between them is inside by either rule.
/// </summary>
internal static class TwoEdges
{
    private const int Fraction = EdgeTable.Fraction;

    /// <summary>
    /// Fills one outline of whole-pixel x, y pairs. False, with nothing drawn, if more edges show or the two cross.
    /// </summary>
    internal static bool TryFill(Plotter plotter, int[] points, int start, int end)
    {
        if (start == end)
        {
            return true;
        }

        // Each edge is known by the index of its second point's y, which is 0 until one is found.
        int down = 0, up = 0, top = plotter.Top, bottom = plotter.Bottom, to = start + 1, y = points[end - 1];
        do
        {
            // Most points lie beyond the strip on the same side as the one before, so those are passed with one test each.
            if (y > bottom)
            {
                while (points[to] > bottom && (to += 2) < end)
                {
                }
            }
            else if (y <= top)
            {
                while (points[to] <= top && (to += 2) < end)
                {
                }
            }

            if (to > end)
            {
                break;
            }

            // This edge shows unless it is level. If points were passed, y is not its first point's, but is on the same side.
            int toY = points[to];
            if (y < toY)
            {
                if (down != 0)
                {
                    return false;
                }

                down = to;
            }
            else if (y != toY)
            {
                if (up != 0)
                {
                    return false;
                }

                up = to;
            }

            y = toY;
        }
        while ((to += 2) < end);
        return down == 0 || TryFill(
            plotter, points, downUpper: down - 1 == start ? end - 1 : down - 2, downLower: down,
            upUpper: up, upLower: up - 1 == start ? end - 1 : up - 2);
    }

    /// <summary>Fills between the two edges, given the indexes of their ends' y's.</summary>
    private static bool TryFill(Plotter plotter, int[] points, int downUpper, int downLower, int upUpper, int upLower)
    {
        int upperY = points[downUpper], lowerY = points[downLower], otherUpperY = points[upUpper];
        int y = upperY < plotter.Top ? plotter.Top : upperY, rows = (lowerY > plotter.Bottom ? plotter.Bottom + 1 : lowerY) - y;
        long downX = points[downUpper - 1], upX = points[upUpper - 1];
        long downSlope = EdgeTable.Slope(points[downLower - 1] - downX, lowerY - upperY);
        long upSlope = EdgeTable.Slope(points[upLower - 1] - upX, points[upLower] - otherUpperY);
        downX = (downX << Fraction) + ((y - upperY) * downSlope) + EdgeTable.NearlyOne;
        upX = (upX << Fraction) + ((y - otherUpperY) * upSlope) + EdgeTable.NearlyOne;
        long lastGap = upX - downX + ((rows - 1) * (upSlope - downSlope));
        if (downX <= upX && lastGap >= 0)
        {
            Trapezoid.Fill(plotter, y, rows, downX, downSlope, upX, upSlope);
            return true;
        }

        if (upX <= downX && lastGap <= 0)
        {
            Trapezoid.Fill(plotter, y, rows, upX, upSlope, downX, downSlope);
            return true;
        }

        return false;
    }
}
