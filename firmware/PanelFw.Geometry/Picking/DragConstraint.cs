namespace PanelFw.Geometry;

/// <summary>
/// Holds a drag to a direction. Each takes the line x0, y0, x1, y1, and moves its end to the nearest point that is allowed.
/// </summary>
public static class DragConstraint
{
    /// <summary>Keeps the line level.</summary>
    public static void Horizontal(int[] line)
    {
        Exact.CheckPoints(line, 2, true);
        line[3] = line[1];
    }

    /// <summary>Keeps the line upright.</summary>
    public static void Vertical(int[] line)
    {
        Exact.CheckPoints(line, 2, true);
        line[2] = line[0];
    }

    /// <summary>
    /// Keeps the line at a multiple of an angle that divides 360: with 90, level or upright. It gives the multiple chosen,
    /// as 0 to 359 degrees clockwise from the right.
    /// </summary>
    public static int ToMultipleOf(int[] line, int degrees)
    {
        Exact.CheckPoints(line, 2, true);
        if (degrees < 1 || degrees > 180 || 360 % degrees != 0)
        {
            throw Fixed.OutOfRange("A drag is held to multiples of 1 to 180 degrees that divide 360, not of " + degrees + ".");
        }

        long dx = line[2] - line[0], dy = line[3] - line[1];
        int before = Heading(dx, dy) / degrees * degrees, after = before + degrees;
        long alongBefore = Along(dx, dy, before), alongAfter = Along(dx, dy, after);
        int angle = alongAfter > alongBefore ? after : before;
        long length = alongAfter > alongBefore ? alongAfter : alongBefore;
        line[2] = line[0] + Component(length, Fixed.Cos(angle));
        line[3] = line[1] + Component(length, Fixed.Sin(angle));
        return angle % 360;
    }

    /// <summary>A vector's angle, rounded down to whole degrees, by bisection of the half turn that it is in.</summary>
    private static int Heading(long dx, long dy)
    {
        int low = dy > 0 || (dy == 0 && dx >= 0) ? 0 : 180, high = low + 180;
        while (high - low > 1)
        {
            int middle = (low + high) >> 1;
            if (Along(dx, dy, middle + 90) > 0)
            {
                low = middle;
            }
            else
            {
                high = middle;
            }
        }

        return low;
    }

    /// <summary>How far a vector reaches in a direction, in fixed point.</summary>
    private static long Along(long dx, long dy, int degrees) => (dx * Fixed.Cos(degrees)) + (dy * Fixed.Sin(degrees));

    // Rounded alike on both sides of 0, so that a diagonal goes exactly as far across as up or down.
    private static int Component(long length, int share) => (int)Fixed.Divide(Fixed.Multiply(length, share), Fixed.One, 0);
}
