namespace PanelFw.Geometry;

/// <summary>
/// The digital differential analyser: equal steps from one point to another, one for each unit of the longer axis.
/// It keeps its fractions whole, so every point is the true one rounded, halves up, over all of -32,767 to 32,767.
/// </summary>
public sealed class Dda
{
    private readonly int _dx;
    private readonly int _dy;
    private readonly int _steps;
    private int _left;
    private int _partX;
    private int _partY;

    /// <summary>Starts at the first point.</summary>
    public Dda(int x0, int y0, int x1, int y1)
    {
        Exact.CheckCoordinates(x0, y0, x1, y1);
        X = x0;
        Y = y0;
        _dx = x1 - x0;
        _dy = y1 - y0;
        int across = _dx < 0 ? -_dx : _dx, down = _dy < 0 ? -_dy : _dy;
        _left = _steps = across > down ? across : down;
        _partX = _partY = _steps >> 1;
    }

    /// <summary>The current point's x.</summary>
    public int X { get; private set; }

    /// <summary>The current point's y.</summary>
    public int Y { get; private set; }

    /// <summary>Goes to the next point. False if the last one has been reached already.</summary>
    public bool Step()
    {
        if (_left == 0)
        {
            return false;
        }

        _left--;
        X += Carry(ref _partX, _dx);
        Y += Carry(ref _partY, _dy);
        return true;
    }

    private int Carry(ref int part, int increment)
    {
        part += increment;
        int carry = part < 0 ? -1 : part >= _steps ? 1 : 0;
        part -= carry * _steps;
        return carry;
    }
}
