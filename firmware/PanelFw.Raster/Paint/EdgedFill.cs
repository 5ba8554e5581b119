using System;
using System.Collections;

namespace PanelFw.Raster;

/// <summary>
/// Another fill, and over it the shape's outline in line attributes of its own. They stand in the style while each part is drawn.
/// </summary>
internal sealed class EdgedFill : HollowFill
{
    /// <summary>Null for the current colour. It never has an edge itself.</summary>
    internal Fill? Inside;

    private readonly int _color;
    private readonly int _width;
    private readonly LineType _type;

    // A polygon's outlines, until all have come. Only one that is alone can be a part of its array.
    private ArrayList? _outlines;
    private int _start;
    private int _end;

    internal EdgedFill(int color, int width, LineType type)
    {
        if ((uint)color > Style.Entries)
        {
            throw Limits.Broken("An edge's colour is 0x000000 to 0xFFFFFF, not " + color + ".");
        }

        if (width is < 1 or > Style.WidestLine || type is < 0 or > LineType.DashDot)
        {
            throw Limits.Broken("An edge is one of the four line types, and 1 to 4096 pixels wide, not " + width + ".");
        }

        _color = color;
        _width = width;
        _type = type;
    }

    private int OutlineCount => _outlines == null ? 0 : _outlines.Count;

    /// <summary>A fill without any edge that it has.</summary>
    internal static Fill? Bare(Fill? fill) => fill is EdgedFill edged ? edged.Inside : fill;

    internal override void AddOutline(Toolkit tools, int[] points, int start, int end)
    {
        _outlines ??= [];
        _outlines.Add(points);
        _start = start;
        _end = end;
    }

    internal override void Draw(Toolkit tools, Shape shape, int x, int y, int a, int b, int c, int d)
    {
        Plotter plotter = tools.Plotter;
        StyledAreas areas = tools.Areas;
        int[] values = tools.Style.Values;
        object?[] objects = tools.Style.Objects;
        int color = plotter.Color, alpha = plotter.Alpha, width = values[(int)Setting.LineWidth], type = values[(int)Setting.LineType];
        object? dashes = objects[Style.DashesAt], pen = objects[Style.PenAt];

        values[(int)Setting.LineWidth] = _width;
        values[(int)Setting.LineType] = (int)_type;
        objects[Style.DashesAt] = null;
        objects[Style.PenAt] = null;
        objects[Style.FillAt] = Inside;
        areas.Inset = Subpixel.Half;
        try
        {
            // A colour that this buffer cannot have is refused before anything is drawn.
            plotter.Encode(_color);
            if (Inside is not HollowFill)
            {
                if (alpha != Blend.Opaque)
                {
                    // The inside must not show through the edge. Drawn unseen, the edge marks the pixels to be left to it.
                    plotter.Painter.Hold();
                    plotter.Alpha = 0;
                    DrawEdge(tools, shape, x, y, a, b, c, d);
                    plotter.Alpha = alpha;
                }

                DrawInside(tools, shape, x, y, a, b, c, d);
            }

            if (alpha != Blend.Opaque)
            {
                plotter.Painter.Hold();
            }

            plotter.SetInk(_color);
            DrawEdge(tools, shape, x, y, a, b, c, d);
        }
        finally
        {
            plotter.Painter.Release();
            plotter.Alpha = alpha;
            plotter.SetInk(color);
            values[(int)Setting.LineWidth] = width;
            values[(int)Setting.LineType] = type;
            objects[Style.DashesAt] = dashes;
            objects[Style.PenAt] = pen;
            objects[Style.FillAt] = this;
            areas.Inset = 0;
            _outlines?.Clear();
        }
    }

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

    private void DrawInside(Toolkit tools, Shape shape, int x, int y, int a, int b, int c, int d)
    {
        StyledAreas areas = tools.Areas;
        switch (shape)
        {
            case Shape.RoundedRectangle: areas.RoundedRectangle(x, y, a, b, c); break;
            case Shape.Ellipse: areas.Ellipse(x, y, a, b); break;
            case Shape.Slice: areas.Slice(x, y, a, b, c, d); break;
            default:
                for (int i = 0; i != OutlineCount; i++)
                {
                    areas.AddOutline((int[])_outlines![i]!, _start, EndOf(i));
                }

                areas.EndPolygon(tools.Style.FillRule);
                break;
        }
    }

    private void DrawEdge(Toolkit tools, Shape shape, int x, int y, int a, int b, int c, int d)
    {
        for (int i = 0; i != OutlineCount; i++)
        {
            base.AddOutline(tools, (int[])_outlines![i]!, _start, EndOf(i));
        }

        base.Draw(tools, shape, x, y, a, b, c, d);
    }

    private int EndOf(int outline) => OutlineCount == 1 ? _end : ((int[])_outlines![outline]!).Length;
}
