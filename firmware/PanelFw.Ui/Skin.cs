using System;
using PanelFw.Display;
using PanelFw.Raster;

namespace PanelFw.Ui;

/// <summary>
/// What widgets are drawn with: smooth boxes and text, in the coordinates of the widget being painted and cut to it. A page
/// is some hundred small pieces, so these go straight to the canvas's plotter, past the attributes that they never use.
/// </summary>
internal sealed class Skin(FrameBuffer buffer, Canvas canvas, Theme theme)
{
    /// <summary>How deep the edges are that show a press.</summary>
    internal const int Rim = 4;

    internal readonly Theme Theme = theme;
    internal readonly Corners Corners = new();

    /// <summary>The pixel that the page's background is made of.</summary>
    internal int Background;

    /// <summary>Its edges are those of the part of the widget that is in the strip.</summary>
    internal readonly Plotter Plotter = canvas.Tools.Plotter;

    private readonly Canvas _canvas = canvas;
    private readonly Typesetter _typesetter = canvas.Tools.Typesetter;
    private readonly Shades _shades = new();
    private int _fill = -1;
    private int _inkOnFill;

    internal int Top => Plotter.Top;

    internal int Bottom => Plotter.Bottom;

    /// <summary>The canvas, set to the widget's frame and to a colour.</summary>
    internal Canvas Canvas(int color)
    {
        Plotter plotter = Plotter;
        buffer.Reframe(plotter.Origin, plotter.Left, plotter.Top, plotter.Right, plotter.Bottom);
        _canvas.Color = color;
        plotter.SetInk(color);
        return _canvas;
    }

    /// <summary>The theme's text colour or its background, whichever stands out more on a fill. Strong fills take white.</summary>
    internal int InkOn(int fill)
    {
        if (fill != _fill)
        {
            int light = Light(_fill = fill), text = Light(Theme.Text) - light, background = Light(Theme.Background) - light;
            _inkOnFill = light is > 64 and < 150 ? Colors.White : text * text >= background * background ? Theme.Text : Theme.Background;
        }

        return _inkOnFill;
    }

    /// <summary>A box to press, with text in its middle. It answers at its top and bottom, which a fingertip does not hide and which repaint without its text.</summary>
    internal void Key(int x, int y, int width, int height, int radius, int fill, bool pressed, char[] text, Font? font)
    {
        Box(x, y, width, height, radius, pressed ? Colors.Mix(fill, Theme.Text, 1, 2) : fill);
        if (pressed)
        {
            Box(x, y + Rim, width, height - Rim - Rim, radius, fill);
        }

        // Text that stays clear of the corners and the rim lies on the fill, and need not read what is under it.
        byte[] data = (font ??= Theme.Font ?? Font.Small).Data;
        int backdrop = height >= data[3] + (2 * (radius > Rim ? radius : Rim)) + 2 ? Plotter.Ink : -1;
        Text(text, text.Length, font, InkOn(fill), TextAlign.Center, x + 2, y, width - 4, height, false, backdrop);
    }

    internal void Box(int x, int y, int width, int height, int radius, int color)
    {
        Plotter plotter = Plotter;
        if (y > plotter.Bottom || y + height <= plotter.Top || x > plotter.Right || x + width <= plotter.Left || (width | height) < 0)
        {
            return;
        }

        radius = radius + radius > height ? height >> 1 : radius;
        radius = radius + radius > width ? width >> 1 : radius;
        plotter.SetInk(color);
        plotter.Box(x, y + radius, x + width - 1, y + height - radius - 1);
        if (radius > 0 && y + radius > plotter.Top)
        {
            Cap(x, y, width, radius, 1);
        }

        if (radius > 0 && y + height - radius <= plotter.Bottom)
        {
            Cap(x, y + height - 1, width, radius, -1);
        }
    }

    /// <summary>Draws the rounded end of a box in the plotter's ink, from its outermost row inward.</summary>
    internal void Cap(int x, int y, int width, int radius, int direction)
    {
        Plotter plotter = Plotter;
        ushort[] table = Corners.Of(radius), pixels = plotter.Pixels, ink = plotter.InkFor(width), shades = ink;
        int row = direction > 0 ? plotter.Top - y : y - plotter.Bottom, end = direction > 0 ? plotter.Bottom - y : y - plotter.Top;
        int left = plotter.Left - x, right = plotter.Right - x, last = width - 1, under = -1, step = direction * plotter.Stride;
        row = row < 0 ? 0 : row;
        end = end < radius ? end + 1 : radius;
        for (int address = plotter.Origin + (y * plotter.Stride) + x + (row * step); row < end; row++, address += step)
        {
            int at = table[row], column = table[at], full = table[++at];
            for (int side, pixel; column != full; column++)
            {
                at++;
                side = column;
                do
                {
                    if (((side - left) | (right - side)) >= 0)
                    {
                        if ((pixel = pixels[address + side]) != under && under < 0)
                        {
                            shades = _shades.For(plotter, false).Over(under = pixel);
                        }

                        pixels[address + side] = pixel == under ? shades[table[at]] : _shades.Mix(pixel, table[at]);
                    }
                }
                while ((side = last - side) != column);
            }

            column = full > left ? full : left;
            if ((full = (last - full < right ? last - full : right) - column + 1) > 0)
            {
                Array.Copy(ink, 0, pixels, address + column, full);
            }
        }
    }

    /// <summary>Draws text in the middle of a box's height. What is too long wraps if the box is tall and that is asked for, and then ends in dots.</summary>
    internal void Text(char[] text, int count, Font? font, int color, TextAlign align, int x, int y, int width, int height, bool wraps = false, int backdrop = -1)
    {
        Plotter plotter = Plotter;
        byte[] data = (font ??= Theme.Font ?? Font.Small).Data;

        // Capitals stand in the middle. The rows are the font's line, base and cap line.
        int line = data[3], top = y + ((height - data[4] - data[5]) >> 1);
        wraps &= height >= line + line;
        if (count == 0 || (!wraps && (top > plotter.Bottom || top + line <= plotter.Top)) || x > plotter.Right || x + width <= plotter.Left)
        {
            return;
        }

        int clipTop = plotter.Top, clipBottom = plotter.Bottom;
        plotter.SetInk(color);

        // Cut to its box and to its line, the same in every strip.
        int first = y > clipTop ? y : clipTop, last = y + height <= clipBottom ? y + height - 1 : clipBottom;
        if (first > last)
        {
            return;
        }

        plotter.Top = top > first ? top : first;
        plotter.Bottom = top + line <= last ? top + line - 1 : last;
        plotter.Backdrop = backdrop;
        bool drawn = _typesetter.DrawPlain(text, count, font, align, x, top, width);
        plotter.Backdrop = -1;
        if (!drawn)
        {
            plotter.Top = first;
            plotter.Bottom = last;
            Canvas canvas = Canvas(color);
            canvas.Font = font;
            canvas.TextAlign = align;
            canvas.TextAnchor = wraps ? TextAnchor.Half : TextAnchor.Top;
            canvas.DrawText(x, wraps ? y : top, width, wraps ? height : line, text, count);
        }

        plotter.Top = clipTop;
        plotter.Bottom = clipBottom;
    }

    private static int Light(int color) => ((77 * (color >> 16)) + (150 * ((color >> 8) & 0xFF)) + (29 * (color & 0xFF))) >> 8;
}
