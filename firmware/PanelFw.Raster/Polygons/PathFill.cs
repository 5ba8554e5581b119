namespace PanelFw.Raster;

/// <summary>Gathers paths in an edge table, each closed, to be filled as one polygon.</summary>
internal sealed class PathFill(EdgeTable edges) : IPathSink
{
    private int _firstX;
    private int _firstY;
    private int _x;
    private int _y;

    public int Reach => 0;

    public Dashing Dashing => Dashing.None;

    public void Begin(int x, int y, bool closed)
    {
        _firstX = _x = x;
        _firstY = _y = y;
    }

    public void LineTo(int x, int y, bool smooth)
    {
        edges.Add(_x, _y, x, y);
        _x = x;
        _y = y;
    }

    public void End() => LineTo(_firstX, _firstY, false);
}
