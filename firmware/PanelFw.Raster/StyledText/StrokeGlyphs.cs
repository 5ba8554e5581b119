namespace PanelFw.Raster;

/// <summary>Draws stroke fonts.</summary>
internal sealed class StrokeGlyphs(Toolkit tools, TextLayout layout) : TurnedFrame(tools, layout)
{
    private const int PenUp = 255;

    public override void Draw(char[] text, int start, int end, int x, int y)
    {
        TextLayout layout = Layout;
        byte[] data = layout.Font.Data;
        int width = Tools.Style.LineWidth + layout.Extra;
        bool smooth = Tools.Style.Antialias;
        IPathSink sink = Tools.Strokers.Solid(width, LineCap.Round, smooth);
        for (int glyph, advance; start != end;
            start = layout.Next, x += glyph == TextLayout.Invisible ? 0 : advance + layout.Extra + layout.Spacing)
        {
            glyph = layout.Glyph(text, start, end);
            advance = layout.ScaledX(data[glyph + Font.AdvanceAt]);
            if (glyph == TextLayout.Invisible || !Shows(x, y, advance, width))
            {
                continue;
            }

            int at = layout.Font.ShapeOf(glyph), stop = at + data[glyph + Font.WidthAt];
            int top = data[glyph + Font.TopAt] - Font.Bias;
            for (bool begun = false; at != stop; at++)
            {
                if (data[at] != PenUp)
                {
                    // The base is a row of pixels, so it is the last of those that the scaled row covers.
                    int row = (data[at] & 15) + top, v = ((row + 1) * (layout.ScaleY >> 4)) - Subpixel.One;
                    int lean = (Effects & TextEffects.Italic) == 0 ? 0 : (layout.Font.Base - row - 1) * (layout.ScaleY >> 6);
                    Place((x << Subpixel.Bits) + (((data[at] >> 4) + 1) * (layout.ScaleX >> 4)) + lean,
                        (y << Subpixel.Bits) + v, width == 1 && !smooth);
                    if (begun)
                    {
                        sink.LineTo(X, Y, false);
                    }
                    else
                    {
                        sink.Begin(X, Y, false);
                    }
                }

                begun = data[at] != PenUp;
                if (!begun || at + 1 == stop)
                {
                    sink.End();
                }
            }
        }
    }

    /// <summary>Whether a cell's bounds, with room for leaning and for the line's width, meet the visible rectangle.</summary>
    private bool Shows(int x, int y, int advance, int width)
    {
        int height = Layout.LineHeight, lean = (height >> 2) + 1;
        Place((x - lean) << Subpixel.Bits, (y - 1) << Subpixel.Bits, false);
        int x0 = X, y0 = Y;
        Place((x + advance + lean) << Subpixel.Bits, (y + height) << Subpixel.Bits, false);
        int x1 = X, y1 = Y;
        Place((x - lean) << Subpixel.Bits, (y + height) << Subpixel.Bits, false);
        int spreadX = IntegerMath.Max(IntegerMath.Abs(x1 - x0), IntegerMath.Abs(x0 + x1 - X - X)) >> 1;
        int spreadY = IntegerMath.Max(IntegerMath.Abs(y1 - y0), IntegerMath.Abs(y0 + y1 - Y - Y)) >> 1;
        x = (x0 + x1) >> 1;
        y = (y0 + y1) >> 1;
        return Tools.Plotter.Meets(x - spreadX, y - spreadY, x + spreadX, y + spreadY, (width + 2) << Subpixel.Bits);
    }
}
