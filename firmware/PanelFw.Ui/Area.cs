namespace PanelFw.Ui;

/// <summary>A rectangle in a widget. One is reused, since on the device each would be a heap object.</summary>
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

    internal bool Holds(int x, int y) => x >= X && y >= Y && x < X + Width && y < Y + Height;
}
