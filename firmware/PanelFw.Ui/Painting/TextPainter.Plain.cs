using PanelFw.Raster;

namespace PanelFw.Ui;

// A plain line starts at the box's left edge, whatever its ink. It is in a smooth font, and need not be cut or shaped. So
// one whose start never changes can be measured and drawn from the middle on, without the glyphs of that start.
internal sealed partial class TextPainter
{
    internal const int NotPlain = -1;

    internal int BoxLeft => _x;

    /// <inheritdoc cref="TextLayout.MetMoreThanAscii"/>
    internal bool MetMoreThanAscii { get => _layout.MetMoreThanAscii; set => _layout.MetMoreThanAscii = value; }

    /// <summary>The column after a line that has one of its characters at a column; or <see cref="NotPlain"/>.</summary>
    internal int PlainEnd(char[] text, int start, int x)
    {
        TextLayout layout = _layout;
        Font font = layout.Font;
        if (font.Bits != 4 || (font.Phrases != 0 && font.Shaped(text, text.Length) != null))
        {
            return NotPlain;
        }

        x += layout.Fit(text, start, text.Length, _x + _width - x);
        return layout.Next == text.Length && x <= _x + _width ? x : NotPlain;
    }

    /// <summary>Draws a plain line that has one of its characters at a column.</summary>
    internal void DrawPlain(char[] text, int middle, int middleX, int color, int ground)
    {
        Plotter plotter = _plotter;
        int clipTop = plotter.Top, clipBottom = plotter.Bottom, last = _y + _height - 1;
        plotter.ShowRows(_y > clipTop ? _y : clipTop, last < clipBottom ? last : clipBottom);
        if (plotter.Top <= plotter.Bottom)
        {
            bool skips = plotter.Left >= middleX + _layout.Font.SideOverhang;
            Smooth.InkEnd = SmoothText.NoInk;
            int start = skips ? middle : 0, x = skips ? middleX : _x;
            Smooth.Draw(text, start, text.Length, x, _top, _skin.DimIfNeeded(color), _skin.DimIfNeeded(ground));
        }

        plotter.ShowRows(clipTop, clipBottom);
    }
}
