namespace PanelFw.Ui;

/// <summary>A rectangle. One is reused, since on the device each would be a heap object.</summary>
internal sealed class Area
{
    internal int X;
    internal int Y;
    internal int Width;
    internal int Height;

    internal Area Set(int x, int y, int width, int height)
    {
        X = x;
        Y = y;
        Width = width;
        Height = height;
        return this;
    }

    /// <summary>Grows to hold another rectangle. An empty one counts for nothing.</summary>
    internal void Include(int x, int y, int width, int height)
    {
        if (width <= 0 || height <= 0)
        {
            return;
        }

        if (Width == 0)
        {
            Set(x, y, width, height);
            return;
        }

        int right = x + width > X + Width ? x + width : X + Width, bottom = y + height > Y + Height ? y + height : Y + Height;
        X = x < X ? x : X;
        Y = y < Y ? y : Y;
        Width = right - X;
        Height = bottom - Y;
    }

    internal bool Contains(int x, int y) => x >= X && y >= Y && x < X + Width && y < Y + Height;
}
