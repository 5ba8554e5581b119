namespace PanelFw.Raster;

/// <summary>The clip as the user set it, whatever the strip.</summary>
internal sealed class Clip
{
    // Edges included, and cut to the screen.
    internal int Left;
    internal int Top;
    internal int Right;
    internal int Bottom;

    internal void Reset(Plotter plotter)
    {
        Left = Top = 0;
        Right = plotter.Width - 1;
        Bottom = plotter.Height - 1;
    }

    internal void Intersect(int x, int y, int width, int height)
    {
        Left = x > Left ? x : Left;
        Top = y > Top ? y : Top;
        Right = (x += width > 0 ? width - 1 : -1) < Right ? x : Right;
        Bottom = (y += height > 0 ? height - 1 : -1) < Bottom ? y : Bottom;
    }

    internal void CopyFrom(Clip other)
    {
        Left = other.Left;
        Top = other.Top;
        Right = other.Right;
        Bottom = other.Bottom;
    }

    internal bool Holds(int x, int y) => x >= Left && x <= Right && y >= Top && y <= Bottom;
}
