namespace PanelFw.Geometry;

/// <summary>Line clipping by the parameter at which the line meets each edge.</summary>
public static class LiangBarsky
{
    /// <inheritdoc cref="CohenSutherland.Clip"/>
    public static bool Clip(int[] line, RectangleWindow window)
    {
        Exact.CheckPoints(line, 2, true);
        long enter = 0, enterOver = 1, leave = 1, leaveOver = 1;
        for (int axis = 0; axis < 2; axis++)
        {
            // Along this axis the line is inside from near / step to far / step.
            int start = line[axis];
            long step = line[axis + 2] - start, near = (axis == 0 ? window.Left : window.Top) - start;
            long far = (axis == 0 ? window.Right : window.Bottom) - start;
            if (step < 0)
            {
                long swap = near;
                near = -far;
                far = -swap;
                step = -step;
            }

            if (far < 0 || near > step)
            {
                return false;
            }

            if (near * enterOver > enter * step)
            {
                enter = near;
                enterOver = step;
            }

            if (far * leaveOver < leave * step)
            {
                leave = far;
                leaveOver = step;
            }
        }

        if (enter * leaveOver > leave * enterOver)
        {
            return false;
        }

        Exact.Cut(line, enter, enterOver, leave, leaveOver);
        return true;
    }
}
