using System;
using PanelFw.Raster;

namespace PanelFw.Ui;

/// <summary>A square sign that takes the colour of a widget's text. <c>panel icon</c> makes one.</summary>
/// <remarks>
/// The bytes are 'I', version 1 and the size; and then rows of whole bytes, at 4 bits a pixel, the first pixel lowest.
/// </remarks>
public class Icon
{
    internal const int HeaderBytes = 3;

    /// <summary>The name by which a host takes a widget's icon away.</summary>
    internal const string None = "none";

    private const int VersionAt = 1;
    private const int SizeAt = 2;

    private readonly byte[]? _data;

    /// <summary>Checks converted bytes and takes them over. They are not copied.</summary>
    public Icon(byte[] data)
    {
        int size = data.Length > HeaderBytes && data[0] == 'I' && data[VersionAt] == 1 ? data[SizeAt] : 0;
        if (size == 0 || data.Length != HeaderBytes + (((size + 1) >> 1) * size))
        {
            throw new ArgumentException("This is not an icon from 'panel icon', or it is damaged. Convert it again.");
        }

        _data = data;
        Size = size;
    }

    /// <summary>Makes one whose pixels are kept elsewhere.</summary>
    private protected Icon(int size) => Size = size;

    /// <summary>Pixels across, and down.</summary>
    public int Size { get; }

    /// <summary>What a host calls it. Only a bundle's icons have names.</summary>
    internal virtual string Name => None;

    internal void Paint(Skin skin, int x, int y, int color)
    {
        Plotter plotter = skin.Plotter;
        if (y <= plotter.Bottom && y + Size > plotter.Top && x <= plotter.Right && x + Size > plotter.Left)
        {
            Stamp(skin.Text.Smooth, x, y, skin.DimIfNeeded(color));
        }
    }

    private protected virtual void Stamp(SmoothText line, int x, int y, int color) =>
        line.Stamp(_data!, HeaderBytes, x, y, Size, Size, color);
}
