using System;
using PanelFw.Raster;
using PanelFw.Ui;

namespace PanelFw.Kiosk;

/// <summary>Lists of rectangles, each its left, top, right and bottom, the last two just past it.</summary>
internal static class Edges
{
    /// <summary>A list with as much of another rectangle as lies in an area. The left edges stay in order.</summary>
    internal static short[] With(short[] edges, Area added, Area within)
    {
        int left = IntegerMath.Max(added.X, within.X), right = IntegerMath.Min(added.X + added.Width, within.X + within.Width);
        int top = IntegerMath.Max(added.Y, within.Y), bottom = IntegerMath.Min(added.Y + added.Height, within.Y + within.Height);
        if (left >= right || top >= bottom)
        {
            return edges;
        }

        int at = edges.Length;
        while (at != 0 && edges[at - 4] > left)
        {
            at -= 4;
        }

        short[] longer = new short[edges.Length + 4];
        Array.Copy(edges, 0, longer, 0, at);
        Array.Copy(edges, at, longer, at + 4, edges.Length - at);
        longer[at] = (short)left;
        longer[at + 1] = (short)top;
        longer[at + 2] = (short)right;
        longer[at + 3] = (short)bottom;
        return longer;
    }

    internal static Area Read(short[] edges, int at, Area area) =>
        area.Set(edges[at], edges[at + 1], edges[at + 2] - edges[at], edges[at + 3] - edges[at + 1]);

    /// <summary>Whether any of them meets an area, or holds all of it.</summary>
    internal static bool Meet(short[] edges, Area area, bool wholly = false)
    {
        int right = area.X + area.Width, bottom = area.Y + area.Height;
        for (int i = 0; i != edges.Length; i += 4)
        {
            if (wholly
                ? edges[i] <= area.X && edges[i + 1] <= area.Y && edges[i + 2] >= right && edges[i + 3] >= bottom
                : edges[i] < right && edges[i + 1] < bottom && edges[i + 2] > area.X && edges[i + 3] > area.Y)
            {
                return true;
            }
        }

        return false;
    }
}
