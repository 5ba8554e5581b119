using System;
using PanelFw.Display;

namespace PanelFw.Raster;

/// <summary>
/// Draws a line of a smooth font. A glyph that lies on one known colour is copied from the cache; any other is blended.
/// Both ways give the same pixels.
/// </summary>
/// <remarks>
/// Widgets know the colour under their text, which is its <i>ground</i>. So this need not test the pixels first, as a canvas's
/// <see cref="GlyphCopier"/> must.
/// </remarks>
internal sealed class SmoothText(Plotter plotter, TextLayout layout, Shades shades)
{
    /// <summary>Whether a glyph of this widget has reached outside its ground. Later text must then be blended.</summary>
    internal bool LeftGround;

    /// <summary>Whether a picture is the last thing that was painted under text in this strip.</summary>
    internal bool OnPicture;

    // The columns within which the line lies on its ground, and the column past those that its glyphs have touched so far.
    internal int GroundLeft;
    internal int GroundEnd;
    internal int InkEnd;

    private readonly Plotter _plotter = plotter;
    private readonly TextLayout _layout = layout;
    private readonly Shades _shades = shades;
    private GlyphCache? _cache;
    private bool _sizeIsFixed;

    internal void BeginRepaint() => _cache?.BeginRepaint();

    internal void BeginPage() => _cache?.Empty();

    /// <summary>
    /// Makes the cache now, or with 0 none, so that the heap is known. Otherwise it is made when it is first wanted.
    /// </summary>
    internal void FixCache(int words)
    {
        _cache = null;
        _cache = words == 0 ? null : new GlyphCache(words);
        _sizeIsFixed = true;
    }

    /// <summary>Makes room for a screenful of text.</summary>
    internal void ReserveScreenful()
    {
        if (!_sizeIsFixed)
        {
            FixCache(GlyphCache.Screenful);
        }
    }

    /// <summary>
    /// Draws characters in the layout's font. The ground is a colour, or <see cref="Colors.None"/> if it is not known.
    /// </summary>
    internal void Draw(char[] text, int start, int end, int x, int y, int color, int ground)
    {
        if (ground != Colors.None && !LeftGround
            && (_cache != null || (end - start >= GlyphCache.LeastCharacters && !_sizeIsFixed)))
        {
            int pen = (_cache ??= new GlyphCache(GlyphCache.FewLines)).Pen(_layout.Font, color, ground);
            if (pen != 0)
            {
                Copy(text, start, end, x, y, pen, color, ground);
                return;
            }
        }

        _shades.For(_plotter.Encode(color), _plotter.SwapsBytes);
        ushort[]? shades = ground == Colors.None ? null : _shades.Over(_plotter.Encode(ground));
        for (int i = start; i != end; i = _layout.Next)
        {
            x += Blend(_layout.Glyph(text, i, end), x, y, int.MaxValue, shades);
        }
    }

    /// <summary>Blends a shape that is in a glyph's form.</summary>
    internal void Stamp(byte[] data, int shape, int x, int y, int width, int height, int color)
    {
        int top = IntegerMath.Max(y, _plotter.Top), rows = IntegerMath.Min(y + height, _plotter.Bottom + 1) - top;
        if (rows > 0)
        {
            _shades.For(_plotter.Encode(color), _plotter.SwapsBytes);
            Rows(data, shape + ((top - y) * ((width + 1) >> 1)), x, top, width, rows, width);
        }
    }

    // The kernel of all text on a list, so it keeps everything in locals and makes no call but the copies.
    private void Copy(char[] text, int i, int end, int x, int y, int pen, int color, int ground)
    {
        Plotter plotter = _plotter;
        ushort[] entries = _cache!.Entries, slots = _cache.Slots, pixels = plotter.Pixels;
        ushort[]? shades = null;
        int stride = plotter.Stride, origin = plotter.Origin, clipTop = plotter.Top, clipBottom = plotter.Bottom + 1;
        int clipEnd = plotter.Right + 1 < GroundEnd ? plotter.Right + 1 : GroundEnd, cellTop = y - Font.Bias;

        // A glyph that starts at this column or later is on bare ground, and is not cut at its left.
        int bareFrom = plotter.Left > GroundLeft ? plotter.Left : GroundLeft;
        bareFrom = InkEnd > bareFrom ? InkEnd : bareFrom;
        while (i != end)
        {
            int code = text[i], entry = slots[(code + pen) & GlyphCache.SlotMask];
            if (entries[entry] != code || (entries[entry + GlyphCache.PenAt] & 0xFF) != pen)
            {
                int glyph = _layout.Glyph(text, i, end);
                shades ??= ShadesOf(color, ground);
                if (_layout.Next != i + 1 || glyph == TextLayout.Invisible || !Admit(code, pen, glyph, x, y, shades))
                {
                    InkEnd = bareFrom > InkEnd ? bareFrom : InkEnd;
                    x += Blend(glyph, x, y, int.MaxValue, shades);
                    bareFrom = InkEnd > bareFrom ? InkEnd : bareFrom;
                    i = _layout.Next;
                }

                continue;
            }

            int topAndHeight = entries[entry + GlyphCache.TopAndHeightAt];
            int top = cellTop + (topAndHeight & 0xFF), bottom = top + (topAndHeight >> 8);
            if (bottom > clipTop && top < clipBottom)
            {
                int leftAndWidth = entries[entry + GlyphCache.LeftAndWidthAt];
                int left = x + (leftAndWidth & 0xFF) - Font.Bias, width = leftAndWidth >> 8;
                int pitch = (width + 1) & ~1, from = entry + GlyphCache.PixelsAt;
                if (top < clipTop)
                {
                    from += (clipTop - top) * pitch;
                    top = clipTop;
                }

                int rows = (bottom < clipBottom ? bottom : clipBottom) - top;
                if (left < bareFrom || left + width > clipEnd)
                {
                    // The columns that it shares with its neighbour are blended, and so is all of one that is cut at its right.
                    int shared = left + width > clipEnd || bareFrom - left > width ? width : bareFrom - left;
                    if (left <= plotter.Right && left + shared > plotter.Left)
                    {
                        shades ??= ShadesOf(color, ground);
                        Blend(_layout.Glyph(text, i, end), x, y, shared, null);
                    }

                    from += shared;
                    left += shared;
                    width -= shared;
                    rows = width == 0 ? 0 : rows;
                }

                int to = origin + (top * stride) + left;
                for (; rows > 1; rows -= 2, from += pitch, to += stride)
                {
                    Array.Copy(entries, from, pixels, to, width);
                    Array.Copy(entries, from += pitch, pixels, to += stride, width);
                }

                if (rows != 0)
                {
                    Array.Copy(entries, from, pixels, to, width);
                }

                bareFrom = left + width > bareFrom ? left + width : bareFrom;
            }

            x += entries[entry + GlyphCache.PenAt] >> 8;
            i++;
        }

        InkEnd = bareFrom;
    }

    private ushort[] ShadesOf(int color, int ground) =>
        _shades.For(_plotter.Encode(color), _plotter.SwapsBytes).Over(_plotter.Encode(ground));

    /// <summary>Puts a glyph in the cache, if it is worth that and stays within its line.</summary>
    private bool Admit(int code, int pen, int glyph, int x, int y, ushort[] shades)
    {
        Plotter plotter = _plotter;
        Font font = _layout.Font;
        byte[] data = font.Data;
        int left = x + data[glyph + Font.LeftAt] - Font.Bias, top = data[glyph + Font.TopAt] - Font.Bias;
        return left <= plotter.Right && left + data[glyph + Font.WidthAt] > plotter.Left
            && y <= plotter.Bottom && y + font.Height > plotter.Top
            && top >= 0 && top + data[glyph + Font.HeightAt] <= font.Height && _cache!.Add(code, pen, font, glyph, shades) != 0;
    }

    /// <summary>
    /// Blends a glyph's first so many columns with whatever is there, and gives its advance. Any shades are those over the
    /// ground.
    /// </summary>
    private int Blend(int glyph, int x, int y, int columns, ushort[]? shades)
    {
        if (glyph == TextLayout.Invisible)
        {
            return 0;
        }

        Plotter plotter = _plotter;
        Font font = _layout.Font;
        byte[] data = font.Data;
        int left = x + data[glyph + Font.LeftAt] - Font.Bias, width = data[glyph + Font.WidthAt];
        int top = y + data[glyph + Font.TopAt] - Font.Bias, bottom = top + data[glyph + Font.HeightAt];
        int firstRow = top > plotter.Top ? top : plotter.Top;
        int rows = (bottom <= plotter.Bottom ? bottom : plotter.Bottom + 1) - firstRow;
        if (rows <= 0)
        {
            return data[glyph + Font.AdvanceAt];
        }

        int pitch = (width + 1) >> 1, shape = font.ShapeOf(glyph) + ((firstRow - top) * pitch), past = left + pitch + pitch;
        LeftGround |= left + width > GroundEnd || bottom > y + font.Height;
        if (shades != null && !LeftGround && left >= InkEnd && left >= GroundLeft && left >= plotter.Left
            && past <= GroundEnd && past <= plotter.Right + 1 && top >= y)
        {
            Shades.StorePairs(data, shape, rows, pitch, shades, plotter, plotter.Origin + (firstRow * plotter.Stride) + left);
        }
        else if (left <= plotter.Right && left + width > plotter.Left)
        {
            Rows(data, shape, left, firstRow, width, rows, columns);
        }

        InkEnd = left + width > InkEnd ? left + width : InkEnd;
        return data[glyph + Font.AdvanceAt];
    }

    /// <summary>Blends rows of a shape that are in the strip, up to so many of its columns.</summary>
    private void Rows(byte[] data, int shape, int left, int top, int width, int rows, int columns)
    {
        Plotter plotter = _plotter;
        int first = plotter.Left > left ? plotter.Left - left : 0, end = plotter.Right + 1 - left;
        end = end < width ? end : width;
        end = end < columns ? end : columns;
        if (first >= end)
        {
            return;
        }

        // A byte holds two columns. The one that pads an odd width is blank.
        int pitch = (width + 1) >> 1, stride = plotter.Stride, address = plotter.Origin + (top * stride) + left;
        if ((first & 1) != 0)
        {
            _shades.Column(data, shape, first, rows, pitch, plotter.Pixels, address + first, stride);
            first++;
        }

        if ((end & 1) != 0 && end != width)
        {
            end--;
            _shades.Column(data, shape, end, rows, pitch, plotter.Pixels, address + end, stride);
        }

        if (first < end && OnPicture && plotter.SwapsBytes)
        {
            _shades.Tint(
                data, shape + (first >> 1), rows, (end - first + 1) >> 1, pitch, plotter.Pixels, address + first, stride);
        }
        else if (first < end)
        {
            _shades.Store(
                data, shape + (first >> 1), rows, (end - first + 1) >> 1, pitch, plotter.Pixels, address + first, stride);
        }
    }
}
