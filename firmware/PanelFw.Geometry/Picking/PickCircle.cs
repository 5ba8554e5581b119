namespace PanelFw.Geometry;

/// <summary>A circle that can be picked.</summary>
internal sealed class PickCircle : PickShape
{
    private readonly int _x;
    private readonly int _y;
    private readonly long _radius;
    private readonly bool _filled;

    internal PickCircle(int x, int y, int radius, bool filled)
    {
        _x = x;
        _y = y;
        _radius = radius;
        _filled = filled;
        Left = x - radius;
        Top = y - radius;
        Right = x + radius;
        Bottom = y + radius;
    }

    internal override long SquaredDistance(int x, int y)
    {
        long squared = SquaredFromCentre(x, y) << SquareBits;
        long fromCentre = Fixed.Sqrt(squared), radius = _radius << (SquareBits / 2);
        if (fromCentre < radius)
        {
            return _filled ? 0 : (radius - fromCentre) * (radius - fromCentre);
        }

        long gap = (fromCentre * fromCentre == squared ? fromCentre : fromCentre + 1) - radius;
        return gap * gap;
    }

    internal override bool Meets(RectangleWindow window)
    {
        long nearest = SquaredFromCentre(Clamp(_x, window.Left, window.Right), Clamp(_y, window.Top, window.Bottom));
        long furthest = SquaredFromCentre(FartherEnd(_x, window.Left, window.Right), FartherEnd(_y, window.Top, window.Bottom));
        return nearest <= _radius * _radius && (_filled || furthest >= _radius * _radius);
    }

    private static int Clamp(int value, int least, int most) => value < least ? least : value > most ? most : value;

    private static int FartherEnd(int value, int least, int most) => value - least > most - value ? least : most;

    private long SquaredFromCentre(long x, long y) => ((x - _x) * (x - _x)) + ((y - _y) * (y - _y));
}
