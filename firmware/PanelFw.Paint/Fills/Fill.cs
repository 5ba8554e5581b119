namespace PanelFw.Raster;

/// <summary>What a filled shape is filled with. Fills are placed in screen pixels. Make them once, outside the scene.</summary>
public abstract class Fill
{
    private static Fill? s_hollow;

    private protected Fill()
    {
    }

    /// <summary>No inside: a filled shape gets its outline instead, in the current line attributes.</summary>
    public static Fill Hollow => s_hollow ??= new HollowFill();

    /// <summary>
    /// Lines in the current colour on the current background, 2 to 32 pixels apart, which pass through the origin.
    /// </summary>
    public static Fill Hatched(Hatch hatch, int spacing)
    {
        if (spacing < 2 || spacing > Stencil.MaxSide || hatch < Hatch.Horizontal || hatch > Hatch.DiagonalCross)
        {
            throw Limits.Refusal("A hatch is one of the six kinds, with lines 2 to 32 pixels apart, not " + spacing + ".");
        }

        Stencil tile = new(spacing, spacing);
        for (int y = 0; y < spacing; y++)
        {
            int level = y == 0 ? (2 << (spacing - 1)) - 1 : 0, rising = 1 << ((spacing - y) % spacing);
            tile.Rows[y] = hatch switch
            {
                Hatch.Horizontal => level,
                Hatch.Vertical => 1,
                Hatch.Rising => rising,
                Hatch.Falling => 1 << y,
                Hatch.Cross => level | 1,
                _ => rising | (1 << y),
            };
        }

        return new StencilFill(tile, 0, 0);
    }

    /// <summary>
    /// A stencil in the current colour on the current background, repeated, with one tile's top left at (x, y).
    /// </summary>
    public static Fill Tiled(Stencil tile, int x, int y)
    {
        Limits.CheckPoint(x, y);
        return new StencilFill(tile, x, y);
    }

    /// <summary>A picture, repeated, with one tile's top left at (x, y).</summary>
    public static Fill Tiled(Bitmap tile, int x, int y)
    {
        Limits.CheckPoint(x, y);
        return new PictureFill { Source = tile, X = x, Y = y };
    }

    /// <summary>
    /// A stencil that is stretched to a width and a height for each tile. Each pixel takes the stencil's pixel under its centre.
    /// </summary>
    public static Fill Tiled(Stencil tile, int x, int y, int width, int height) =>
        new StretchedStencil(tile, x, y, width, height);

    /// <summary>
    /// A picture that is stretched to a width and a height for each tile. Each pixel takes the picture's pixel under its centre.
    /// </summary>
    public static Fill Tiled(Bitmap tile, int x, int y, int width, int height) => new StretchedPicture(tile, x, y, width, height);

    /// <summary>
    /// A fill with an edge: each filled shape also gets its outline, whatever the line's colour, width, dashes and pen.
    /// </summary>
    /// <param name="inside">Null for the current colour, or <see cref="Hollow"/> for none. Its own edge is replaced.</param>
    /// <param name="color">The edge's colour.</param>
    /// <param name="width">Its width, 1 to 4,096 pixels, centred on the outline.</param>
    /// <param name="type">Its dashes.</param>
    public static Fill Edged(Fill? inside, int color, int width = 1, LineType type = LineType.Solid) =>
        new EdgedFill(color, width, type) { Inside = EdgedFill.Bare(inside) };

    /// <summary>A blend from one colour at one point to another at another. Beyond them the colours stay.</summary>
    public static Fill Gradient(int x0, int y0, int color0, int x1, int y1, int color1) =>
        new GradientFill(x0, y0, color0, x1, y1, color1);

    /// <summary>The same with an ordered dither, which hides the bands of RGB565.</summary>
    public static Fill DitheredGradient(int x0, int y0, int color0, int x1, int y1, int color1) =>
        new DitheredFill(x0, y0, color0, x1, y1, color1);

    /// <summary>Writes the pixels from (x, y) rightward to an address, leaving any that are transparent.</summary>
    internal abstract void Paint(Plotter plotter, int y, int x, int count, ushort[] pixels, int address);
}
