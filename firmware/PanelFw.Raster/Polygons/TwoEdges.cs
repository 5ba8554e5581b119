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

        // Where each edge's upper and lower ends are among the points. The upper is -1 until one is found.
        int downUpper = -1, downLower = 0, upUpper = -1, upLower = 0;
        int top = plotter.Top, bottom = plotter.Bottom, from = end - 2, fromY = points[end - 1];
        for (int to = start; to != end; to += 2)
        {
            int toY = points[to + 1];
            if (fromY < toY)
            {
                if (fromY <= bottom && toY > top)
                {
                    if (downUpper >= 0)
                    {
                        return false;
                    }

                    downUpper = from;
                    downLower = to;
                }
            }
            else if (fromY > top && toY <= bottom && fromY != toY)
            {
                if (upUpper >= 0)
                {
                    return false;
                }

                upUpper = to;
                upLower = from;
            }

            from = to;
            fromY = toY;
        }

        if (downUpper < 0)
        {
            return true;
        }

        int upperY = points[downUpper + 1], lowerY = points[downLower + 1], otherUpperY = points[upUpper + 1];
        int y = upperY < top ? top : upperY, rows = (lowerY > bottom ? bottom + 1 : lowerY) - y;
        long downSlope = EdgeTable.Slope(points[downLower] - points[downUpper], lowerY - upperY);
        long upSlope = EdgeTable.Slope(points[upLower] - points[upUpper], points[upLower + 1] - otherUpperY);
        long downX = ((long)points[downUpper] << Fraction) + ((y - upperY) * downSlope) + EdgeTable.NearlyOne;
        long upX = ((long)points[upUpper] << Fraction) + ((y - otherUpperY) * upSlope) + EdgeTable.NearlyOne;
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
