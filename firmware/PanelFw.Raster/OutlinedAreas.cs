namespace PanelFw.Raster;

/// <summary>Filled shapes whose fill has an outline: a hollow fill, or one with an edge.</summary>
internal static class OutlinedAreas
{
    /// <summary>Takes one outline of a polygon. After the last comes <see cref="Draw"/>.</summary>
    internal static void AddOutline(Toolkit tools, HollowFill fill, int[] points, int start, int end)
    {
        if (fill is not EdgedFill edged)
        {
            tools.Outlines.Polyline(points, start, end, true);
            return;
        }

        edged.Outlines ??= [];
        edged.Outlines.Add(points);
        edged.Start = start;
        edged.End = end;
    }

    /// <summary>Draws a shape. <see cref="Shape"/> says what the last four numbers are.</summary>
    internal static void Draw(Toolkit tools, HollowFill fill, Shape shape, int x, int y, int a, int b, int c, int d)
    {
        if (fill is not EdgedFill edged)
        {
            DrawOutline(tools, null, shape, x, y, a, b, c, d);
            return;
        }

        Plotter plotter = tools.Plotter;
        StyledAreas areas = tools.Areas;
        int[] values = tools.Style.Values;
        object?[] objects = tools.Style.Objects;
        int color = plotter.Color, alpha = plotter.Alpha;
        int width = values[(int)Setting.LineWidth], type = values[(int)Setting.LineType];
        object? dashes = objects[Style.DashesAt], pen = objects[Style.PenAt];

        // The edge's attributes replace the style's while the two parts are drawn.
        values[(int)Setting.LineWidth] = edged.Width;
        values[(int)Setting.LineType] = (int)edged.Type;
        objects[Style.DashesAt] = null;
        objects[Style.PenAt] = null;
        objects[Style.FillAt] = edged.Inside;
        areas.Inset = Subpixel.Half;
        try
        {
            // A colour that this buffer cannot have is refused before anything is drawn.
            plotter.Encode(edged.Color);
            if (edged.Inside is not HollowFill)
            {
                if (alpha != Blend.Opaque)
                {
                    // The inside must not show through the edge. Drawn unseen, the edge marks the pixels to be left to it.
                    plotter.Painter.Hold();
                    plotter.Alpha = 0;
                    DrawOutline(tools, edged, shape, x, y, a, b, c, d);
                    plotter.Alpha = alpha;
                }

                DrawInside(tools, edged, shape, x, y, a, b, c, d);
            }

            if (alpha != Blend.Opaque)
            {
                plotter.Painter.Hold();
            }

            plotter.SetInk(edged.Color);
            DrawOutline(tools, edged, shape, x, y, a, b, c, d);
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
            objects[Style.FillAt] = edged;
            areas.Inset = 0;
            edged.Outlines?.Clear();
        }
    }

    private static void DrawInside(Toolkit tools, EdgedFill edged, Shape shape, int x, int y, int a, int b, int c, int d)
    {
        StyledAreas areas = tools.Areas;
        switch (shape)
        {
            case Shape.RoundedRectangle: areas.RoundedRectangle(x, y, a, b, c); break;
            case Shape.Ellipse: areas.Ellipse(x, y, a, b); break;
            case Shape.Slice: areas.Slice(x, y, a, b, c, d); break;
            default:
                for (int i = 0; edged.Outlines != null && i != edged.Outlines.Count; i++)
                {
                    areas.AddOutline((int[])edged.Outlines[i]!, edged.Start, EndOf(edged, i));
                }

                areas.EndPolygon(tools.Style.FillRule);
                break;
        }
    }

    // With no edged fill, a polygon's outlines were drawn as they came.
    private static void DrawOutline(Toolkit tools, EdgedFill? edged, Shape shape, int x, int y, int a, int b, int c, int d)
    {
        switch (shape)
        {
            case Shape.RoundedRectangle: tools.Outlines.RoundedRectangle(x, y, a, b, c); break;
            case Shape.Ellipse: tools.Outlines.Ellipse(x, y, a, b); break;
            case Shape.Slice: tools.Outlines.Slice(x, y, a, b, c, d); break;
            default:
                for (int i = 0; edged?.Outlines != null && i != edged.Outlines.Count; i++)
                {
                    tools.Outlines.Polyline((int[])edged.Outlines[i]!, edged.Start, EndOf(edged, i), true);
                }

                break;
        }
    }

    private static int EndOf(EdgedFill edged, int outline) =>
        edged.Outlines!.Count == 1 ? edged.End : ((int[])edged.Outlines[outline]!).Length;
}
