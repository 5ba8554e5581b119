namespace PanelFw.Geometry;

/// <summary>
/// Line clipping that compares the line with the rays to the window's corners, and so finds only the crossings that it keeps.
/// </summary>
public static class NichollLeeNicholl
{
    /// <inheritdoc cref="CohenSutherland.Clip"/>
    public static bool Clip(int[] line, RectangleWindow window)
    {
        // Put the first end at the origin and mirror the plane until the line heads right and down.
        Exact.CheckPoints(line, 2, true);
        int x = line[0], y = line[1];
        long dx = line[2] - x, dy = line[3] - y;
        long left = dx < 0 ? x - window.Right : window.Left - x, right = left + window.Right - window.Left;
        long top = dy < 0 ? y - window.Bottom : window.Top - y, bottom = top + window.Bottom - window.Top;
        dx = dx < 0 ? -dx : dx;
        dy = dy < 0 ? -dy : dy;

        // It may start past the window or end before it. From an edge or corner region it may also pass outside a corner.
        if (right < 0 || bottom < 0 || dx < left || dy < top
            || (left > 0 && left * dy > bottom * dx) || (top > 0 && top * dx > right * dy))
        {
            return false;
        }

        // The ray to the near corner parts those that enter by the left from those that enter by the top, and the ray to
        // the far corner those that leave by the right from those that leave by the bottom.
        bool byLeft = left > 0 && (top <= 0 || left * dy > top * dx), byTop = !byLeft && top > 0;
        bool byRight = dx > right && (dy <= bottom || right * dy < bottom * dx), byBottom = !byRight && dy > bottom;
        Exact.Cut(line, byLeft ? left : byTop ? top : 0, byLeft ? dx : dy,
            byRight ? right : byBottom ? bottom : 1, byRight ? dx : byBottom ? dy : 1);
        return true;
    }
}
