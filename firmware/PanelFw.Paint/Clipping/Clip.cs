using System;
using PanelFw.Geometry;

namespace PanelFw.Raster;

/// <summary>The clip as the user set it, whatever the strip.</summary>
internal sealed class Clip
{
    // Edges included, and cut to the screen.
    internal int Left;
    internal int Top;
    internal int Right;
    internal int Bottom;

    // Left, top, right and bottom of each excluded rectangle.
    internal short[]? Excluded;
    internal int ExcludedLength;
    internal ConvexWindow[]? Windows;
    internal int WindowCount;

    private const int MostExcluded = 256;
    private const int MostWindows = 8;

    internal void Reset(Plotter plotter)
    {
        Left = Top = ExcludedLength = WindowCount = 0;
        Right = plotter.Width - 1;
        Bottom = plotter.Height - 1;
    }

    internal void Intersect(int x, int y, int width, int height)
    {
        Left = x > Left ? x : Left;
        Top = y > Top ? y : Top;
        int right = width > 0 ? x + width - 1 : x - 1, bottom = height > 0 ? y + height - 1 : y - 1;
        Right = right < Right ? right : Right;
        Bottom = bottom < Bottom ? bottom : Bottom;
    }

    internal void Intersect(ConvexWindow window)
    {
        if (WindowCount == MostWindows)
        {
            throw new InvalidOperationException("A clip has at most 8 convex windows.");
        }

        Windows ??= new ConvexWindow[MostWindows];
        Windows[WindowCount++] = window;
        int left = Limits.Coordinate, top = left, right = -left, bottom = right;
        for (int corner = window.Count - 1; corner >= 0; corner--)
        {
            left = IntegerMath.Min(left, window.X(corner));
            right = IntegerMath.Max(right, window.X(corner));
            top = IntegerMath.Min(top, window.Y(corner));
            bottom = IntegerMath.Max(bottom, window.Y(corner));
        }

        Intersect(left, top, right - left, bottom - top);
    }

    internal void Exclude(int x, int y, int width, int height)
    {
        if (width <= 0 || height <= 0 || x > Right || y > Bottom || x + width <= Left || y + height <= Top)
        {
            return;
        }

        if (ExcludedLength == 4 * MostExcluded)
        {
            throw new InvalidOperationException("A clip has at most 256 excluded rectangles.");
        }

        short[] excluded = Room(ExcludedLength + 4);
        excluded[ExcludedLength++] = (short)x;
        excluded[ExcludedLength++] = (short)y;
        excluded[ExcludedLength++] = (short)IntegerMath.Min(x + width - 1, Right);
        excluded[ExcludedLength++] = (short)IntegerMath.Min(y + height - 1, Bottom);
    }

    internal void CopyFrom(Clip other)
    {
        Left = other.Left;
        Top = other.Top;
        Right = other.Right;
        Bottom = other.Bottom;
        if (other.ExcludedLength != 0)
        {
            Array.Copy(other.Excluded!, Room(other.ExcludedLength), other.ExcludedLength);
        }

        if (other.WindowCount != 0)
        {
            Array.Copy(other.Windows!, Windows ??= new ConvexWindow[MostWindows], other.WindowCount);
        }

        ExcludedLength = other.ExcludedLength;
        WindowCount = other.WindowCount;
    }

    internal bool Holds(int x, int y) => x >= Left && x <= Right && y >= Top && y <= Bottom;

    private short[] Room(int length)
    {
        if (Excluded == null || Excluded.Length < length)
        {
            short[] longer = new short[2 * length];
            Array.Copy(Excluded ?? longer, longer, ExcludedLength);
            Excluded = longer;
        }

        return Excluded;
    }
}
