using System;
using System.Collections;

namespace PanelFw.Raster;

/// <summary>Another fill, and over it the shape's outline in line attributes of its own.</summary>
internal sealed class EdgedFill : HollowFill
{
    /// <summary>Null for the current colour. It never has an edge itself.</summary>
    internal Fill? Inside;

    internal readonly int Color;
    internal readonly int Width;
    internal readonly LineType Type;

    // A polygon's outlines, kept until all have come. A lone outline may be a part of its array, from Start up to End.
    internal ArrayList? Outlines;
    internal int Start;
    internal int End;

    internal EdgedFill(int color, int width, LineType type)
    {
        if ((uint)color > Limits.Color)
        {
            throw Limits.Refusal("An edge's colour is 0x000000 to 0xFFFFFF, not " + color + ".");
        }

        if (width is < 1 or > Limits.LineWidth || type is < 0 or > LineType.DashDot)
        {
            throw Limits.Refusal("An edge is one of the four line types, and 1 to 4096 pixels wide, not " + width + ".");
        }

        Color = color;
        Width = width;
        Type = type;
    }

    /// <summary>A fill without any edge that it has.</summary>
    internal static Fill? Bare(Fill? fill) => fill is EdgedFill edged ? edged.Inside : fill;

    // A seed fill has no outline to follow, so it gets the inside alone.
    internal override void Paint(Plotter plotter, int y, int x, int count, ushort[] pixels, int address)
    {
        if (Inside == null)
        {
            Array.Copy(plotter.InkFor(count), 0, pixels, address, count);
        }
        else
        {
            Inside.Paint(plotter, y, x, count, pixels, address);
        }
    }
}
