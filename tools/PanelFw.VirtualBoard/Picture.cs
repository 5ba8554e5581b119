namespace PanelFw.VirtualBoard;

/// <summary>What someone looking at a panel sees.</summary>
public sealed class Picture
{
    private readonly int[] _colors;

    internal Picture(int width, int height, Func<int, int, int> colorAt)
    {
        Width = width;
        Height = height;
        _colors = new int[width * height];
        for (int i = 0; i < _colors.Length; i++)
        {
            _colors[i] = colorAt(i % width, i / width);
        }
    }

    /// <summary>Pixels across.</summary>
    public int Width { get; }

    /// <summary>Pixels down.</summary>
    public int Height { get; }

    /// <summary>The colours, <c>0xRRGGBB</c>, row by row.</summary>
    public IReadOnlyList<int> Colors => _colors;

    /// <summary>The colour of one pixel, <c>0xRRGGBB</c>.</summary>
    public int this[int x, int y] => _colors[(y * Width) + x];

    /// <summary>The same glass, held so that a picture drawn this many degrees clockwise stands upright.</summary>
    internal Picture Upright(int degrees) => degrees switch
    {
        0 => this,
        90 => new(Height, Width, (x, y) => this[Width - 1 - y, x]),
        180 => new(Width, Height, (x, y) => this[Width - 1 - x, Height - 1 - y]),
        270 => new(Height, Width, (x, y) => this[y, Height - 1 - x]),
        _ => throw new ArgumentOutOfRangeException(nameof(degrees), degrees, "A rotation is 0, 90, 180 or 270 degrees."),
    };
}
