namespace PanelFw.Geometry;

/// <summary>Arithmetic on fractions, which the clippers keep whole until their last step.</summary>
internal static class Exact
{
    private const int Limit = 32767;

    internal static void CheckCoordinates(params int[] values)
    {
        foreach (int value in values)
        {
            if (value is < -Limit or > Limit)
            {
                throw Fixed.OutOfRange("The coordinate " + value + " is out of range. Keep coordinates within -32767 to 32767.");
            }
        }
    }

    /// <summary>Checks x, y pairs, which must be exactly or at least so many.</summary>
    internal static void CheckPoints(int[] points, int fewest, bool exactly)
    {
        if ((points.Length & 1) != 0 || points.Length < 2 * fewest || (exactly && points.Length != 2 * fewest))
        {
            throw Fixed.OutOfRange("Expected " + (exactly ? "" : "at least ") + fewest
                + " x, y pairs, but the array has " + points.Length + " numbers.");
        }

        CheckCoordinates(points);
    }

    /// <summary>The nearest whole number to a fraction with a positive denominator, halves up.</summary>
    internal static int Round(long numerator, long denominator)
    {
        numerator += numerator + denominator;
        denominator += denominator;
        return (int)((numerator < 0 ? numerator - denominator + 1 : numerator) / denominator);
    }

    /// <summary>
    /// The sign of a / b - c / d, for numerators of 0 or more and positive denominators. Euclid's steps keep it from overflowing.
    /// </summary>
    internal static int Compare(long a, long b, long c, long d)
    {
        if (((a | b | c | d) >> 31) == 0)
        {
            return (a *= d) < (c *= b) ? -1 : a > c ? 1 : 0;
        }

        if (a / b != c / d)
        {
            return a / b < c / d ? -1 : 1;
        }

        a %= b;
        c %= d;
        return a == 0 || c == 0 ? (a == c ? 0 : a == 0 ? -1 : 1) : Compare(d, c, b, a);
    }

    /// <summary>Cuts a line to the part between two fractions of its length.</summary>
    internal static void Cut(int[] line, long enter, long enterOver, long leave, long leaveOver)
    {
        int x = line[0], y = line[1];
        long dx = line[2] - x, dy = line[3] - y;
        if (enter != 0)
        {
            line[0] = x + Round(dx * enter, enterOver);
            line[1] = y + Round(dy * enter, enterOver);
        }

        if (leave != leaveOver)
        {
            line[2] = x + Round(dx * leave, leaveOver);
            line[3] = y + Round(dy * leave, leaveOver);
        }
    }
}
