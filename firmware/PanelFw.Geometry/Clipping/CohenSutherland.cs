namespace PanelFw.Geometry;

/// <summary>Line clipping by region codes.</summary>
public static class CohenSutherland
{
    private const int Left = 1;
    private const int Right = 2;
    private const int Top = 4;
    private const int Bottom = 8;

    /// <summary>
    /// Cuts the line x0, y0, x1, y1 to a window, in place. Its new ends are the true ones rounded, halves up.
    /// False if none of it is inside.
    /// </summary>
    public static bool Clip(int[] line, RectangleWindow window)
    {
        Exact.CheckPoints(line, 2, true);
        int x = line[0], y = line[1];
        long dx = line[2] - x, dy = line[3] - y;

        // Each end is a fraction of the way along the line, so moving it loses nothing.
        long enter = 0, enterOver = 1, leave = 1, leaveOver = 1;
        int first = Code(window, x, y, 1), second = Code(window, line[2], line[3], 1);
        while ((first | second) != 0)
        {
            if ((first & second) != 0)
            {
                return false;
            }

            int code = first != 0 ? first : second;
            long over = (code & (Left | Right)) != 0 ? dx : dy;
            long part = (code & Left) != 0 ? window.Left - x
                : (code & Right) != 0 ? window.Right - x
                : (code & Top) != 0 ? window.Top - y
                : window.Bottom - y;
            part = over < 0 ? -part : part;
            over = over < 0 ? -over : over;
            code = Code(window, (x * over) + (dx * part), (y * over) + (dy * part), over);
            if (first != 0)
            {
                enter = part;
                enterOver = over;
                first = code;
            }
            else
            {
                leave = part;
                leaveOver = over;
                second = code;
            }
        }

        Exact.Cut(line, enter, enterOver, leave, leaveOver);
        return true;
    }

    private static int Code(RectangleWindow window, long x, long y, long over) =>
        (x < window.Left * over ? Left : x > window.Right * over ? Right : 0)
            | (y < window.Top * over ? Top : y > window.Bottom * over ? Bottom : 0);
}
