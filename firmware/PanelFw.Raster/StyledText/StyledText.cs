namespace PanelFw.Raster;

/// <summary>
/// Places lines and characters, by the text attributes, in a frame whose origin is the text's point and whose axes are its own.
/// </summary>
internal sealed class StyledText(Toolkit tools)
{
    internal readonly TextLayout Layout = new();

    private readonly Toolkit _tools = tools;
    private readonly Plotter _plotter = tools.Plotter;
    private readonly int[] _settings = tools.Style.Values;
    private BitmapGlyphs? _bitmaps;
    private EnlargedGlyphs? _enlarged;
    private StrokeGlyphs? _strokes;

    // The text being drawn.
    private IGlyphPainter _glyphs = null!;
    private Clip _clip = null!;
    private TextEffects _effects;
    private TextPath _path;

    // The width of a column of characters, when the path is up or down.
    private int _column;

    internal TextLayout Prepare()
    {
        TextLayout layout = Layout;
        int[] settings = _settings;
        layout.Font = _tools.Style.Font;
        int ownHeight = layout.Font.Height, height = settings[(int)Setting.TextHeight];
        layout.LineHeight = height == 0 ? ownHeight : height;
        layout.ScaleY = ((layout.LineHeight << TextLayout.ScaleBits) + (ownHeight >> 1)) / ownHeight;
        layout.ScaleX = (int)((long)layout.ScaleY * settings[(int)Setting.TextWidth] / 100);
        layout.Spacing = settings[(int)Setting.TextSpacing];
        layout.Extra = settings[(int)Setting.TextEffects] & (int)TextEffects.Bold;
        return (layout.ScaleX | layout.ScaleY) < 1 << 20
            ? layout
            : throw Limits.Refusal("Text can be enlarged less than 256 times. Lessen its height or its width.");
    }

    /// <summary>Draws at a point, with the font's own painter unless another is given.</summary>
    internal void Draw(char[] text, int count, int x, int y, Clip clip, IGlyphPainter? glyphs)
    {
        if (glyphs == null && Misses(text, count, y))
        {
            return;
        }

        TextLayout layout = Begin(x, y, clip, (TextPath)_settings[(int)Setting.TextPath], glyphs);
        TextAnchor anchor = (TextAnchor)_settings[(int)Setting.TextAnchor];
        if (_path < TextPath.Up && anchor == TextAnchor.Top && !_glyphs.MayShow(0, 1 << 24))
        {
            return;
        }

        bool styled = (_settings[(int)Setting.TextAlign] | _settings[(int)Setting.TextClip] | (int)_effects | (int)_path) != 0;
        if (!styled && anchor == TextAnchor.Top && _glyphs == _bitmaps && TextLayout.FindControl(text, 0, count) == count)
        {
            PaintPlainLine(text, count);
            return;
        }

        layout.Split(text, count);
        int rows = _path < TextPath.Up ? layout.Count : MeasureColumns(text);
        int height = rows == 1 ? layout.LineHeight : ((rows - 1) * Pitch) + layout.LineHeight;
        int top = anchor == TextAnchor.Top ? 0 : -AnchorOffset(anchor, height), lastTop = top + height - layout.LineHeight;

        // In a column, spacing can be so negative that the last character is above the first.
        if (!_glyphs.MayShow(top < lastTop ? top : lastTop, (top < lastTop ? lastTop : top) + layout.LineHeight))
        {
            return;
        }

        // Plain text from the left is drawn without being measured.
        bool measured = styled || _plotter.Backdrop >= 0 || layout.Font.Bits == 0;
        int width = _path >= TextPath.Up ? layout.Count * _column
            : measured ? layout.Break(text, count, int.MaxValue, int.MaxValue)
            : 0;
        Paint(text, 0, top, width, height, 0);
    }

    internal void DrawInBox(char[] text, int count, int x, int y, int width, int height, Clip clip, IGlyphPainter? glyphs)
    {
        TextLayout layout = Begin(x, y, clip, TextPath.Right, glyphs);
        if (!_glyphs.MayShow(-layout.LineHeight, height + layout.LineHeight))
        {
            return;
        }

        int widest = layout.Break(text, count, width, IntegerMath.Max(1, height / layout.LineHeight));
        int used = layout.Count * layout.LineHeight;
        TextAnchor anchor = (TextAnchor)_settings[(int)Setting.TextAnchor];
        int anchorY = anchor < TextAnchor.Half ? 0 : anchor == TextAnchor.Half ? height >> 1 : height;
        int textTop = anchorY - AnchorOffset(anchor, used) - (anchor == TextAnchor.Base ? used - layout.LineHeight : 0);
        Plotter plotter = _plotter;
        int left = plotter.Left, top = plotter.Top, right = plotter.Right, bottom = plotter.Bottom;
        try
        {
            // A slanted box cannot cut its text, so it shows only text that fits.
            if (_glyphs.Confine(width, height) || (widest <= width && used <= height))
            {
                Paint(text, (width * _settings[(int)Setting.TextAlign]) >> 1, textTop, widest, used, width);
            }
        }
        finally
        {
            plotter.SetClip(left, top, right, bottom);
        }
    }

    /// <summary>
    /// Whether this is text at its own size that is plainly off the visible rows, as most text is in most strips.
    /// A text of null is known to be one line.
    /// </summary>
    internal bool Misses(char[]? text, int count, int y)
    {
        int[] settings = _settings;
        Font font = (Font?)_tools.Style.Objects[Style.FontAt] ?? Font.Small;
        if ((settings[(int)Setting.TextHeight] | settings[(int)Setting.TextPath]) != 0
            || font.Bits == 0 || !_tools.Transform.IsIdentity)
        {
            return false;
        }

        // The first line is within a line's height of any anchor. Later ones lie below it, but some anchors lift them all.
        int height = font.Height, anchor = settings[(int)Setting.TextAnchor];
        int margin = settings[(int)Setting.TextEffects] == 0 ? font.Overhang : font.Overhang + (height >> 4) + 3;
        bool startsBelow =
            y - margin - (anchor == (int)TextAnchor.Top ? 0 : IntegerMath.Max(height, font.Base)) > _plotter.Bottom;
        if (startsBelow && anchor is not ((int)TextAnchor.Half or (int)TextAnchor.Bottom))
        {
            return true;
        }

        return (startsBelow || y + height + margin <= _plotter.Top)
            && (text == null || TextLayout.FindControl(text, 0, count) == count);
    }

    /// <summary>From one row of characters to the next.</summary>
    private int Pitch => _path < TextPath.Up ? Layout.LineHeight : Layout.LineHeight + Layout.Spacing;

    private TextLayout Begin(int x, int y, Clip clip, TextPath path, IGlyphPainter? glyphs)
    {
        TextLayout layout = Prepare();
        _clip = clip;
        _path = path;
        _effects = (TextEffects)_settings[(int)Setting.TextEffects];
        _glyphs = glyphs
            ?? (layout.Font.Bits == 0
                ? _strokes ??= new StrokeGlyphs(_tools, layout)
                : _bitmaps ??= new BitmapGlyphs(_plotter, layout, _tools.Copier));
        Placement placed = _tools.Placement;
        placed.Point(x, y);
        _glyphs.Begin(placed.X, placed.Y, _effects);
        return layout;
    }

    /// <summary>How far below the top of a block of text its anchor line is.</summary>
    private int AnchorOffset(TextAnchor anchor, int height)
    {
        TextLayout layout = Layout;
        return anchor switch
        {
            TextAnchor.Top => 0,
            TextAnchor.Cap => layout.ScaledY(layout.Font.CapLine),
            TextAnchor.Half =>
                (layout.ScaledY(layout.Font.CapLine) + height - layout.LineHeight + layout.ScaledY(layout.Font.Base)) >> 1,
            TextAnchor.Base => layout.ScaledY(layout.Font.Base),
            _ => height,
        };
    }

    /// <summary>
    /// Sets each line's width to its number of characters, and finds the widest character. Gives the longest line.
    /// </summary>
    private int MeasureColumns(char[] text)
    {
        TextLayout layout = Layout;
        int longest = 0;
        _column = 0;
        for (int at = 0; at != 3 * layout.Count; at += 3)
        {
            for (int i = layout.Lines[at], end = layout.Lines[at + 1]; i != end; i = layout.Next)
            {
                int size = layout.Advance(text, i, end);
                _column = IntegerMath.Max(_column, size);
                layout.Lines[at + 2] += size < 0 ? 0 : 1;
                longest = IntegerMath.Max(longest, layout.Lines[at + 2]);
            }
        }

        return longest;
    }

    /// <summary>The short way for the commonest text: one line of a bitmap font, from its top left, with no effects.</summary>
    private void PaintPlainLine(char[] text, int count)
    {
        Plotter plotter = _plotter;
        TextLayout layout = Layout;
        BitmapGlyphs glyphs = _bitmaps!;
        if (!glyphs.MayShow(0, layout.LineHeight))
        {
            return;
        }

        if (plotter.Backdrop >= 0)
        {
            int color = plotter.Color;
            plotter.SetInk(_settings[(int)Setting.Background]);
            glyphs.Box(0, 0, layout.Fit(text, 0, count, int.MaxValue), layout.LineHeight);
            plotter.SetInk(color);
        }

        int scale = layout.ScaleY >> TextLayout.ScaleBits;
        if (scale > 1 && layout.ScaleY == scale << TextLayout.ScaleBits && layout.ScaleX == layout.ScaleY
            && layout.Font.FitsBytes && plotter.Direct)
        {
            (_enlarged ??= new EnlargedGlyphs(plotter, layout)).Draw(text, count, _tools.Placement.X, _tools.Placement.Y, scale);
            return;
        }

        plotter.BlendOnce(true);
        glyphs.Draw(text, 0, count, 0, 0);
        plotter.BlendOnce(false);
    }

    /// <summary>
    /// Paints a block that is aligned on x: the background, then the shadow and the outline, then the characters.
    /// </summary>
    /// <remarks>Text at a point has a box width of 0.</remarks>
    private void Paint(char[] text, int x, int top, int width, int height, int boxWidth)
    {
        Plotter plotter = _plotter;
        int left = x - ((width * _settings[(int)Setting.TextAlign]) >> 1), color = plotter.Color;

        // This also checks turned text against the limits, so it is asked whatever the clipping.
        if (!_glyphs.Holds(_clip, left, top, left + width, top + height)
            && _settings[(int)Setting.TextClip] == (int)TextClip.Whole)
        {
            return;
        }

        if (plotter.Backdrop >= 0)
        {
            plotter.SetInk(_settings[(int)Setting.Background]);
            PaintLines(text, x, left, top, height, boxWidth, true);
        }

        if (_effects >= TextEffects.Outline)
        {
            plotter.SetInk(_settings[(int)Setting.EffectColor]);
            plotter.BlendOnce(true);
            bool outlined = (_effects & TextEffects.Outline) != 0;

            // An outline is the text at each of the nine places within a pixel.
            for (int place = 0; outlined && place < 9; place++)
            {
                _glyphs.Shift((place % 3) - 1, (place / 3) - 1);
                PaintLines(text, x, left, top, height, boxWidth, false);
            }

            if ((_effects & TextEffects.Shadow) != 0)
            {
                int drop = 1 + (Layout.LineHeight / 24) + (outlined ? 1 : 0);
                _glyphs.Shift(drop, drop);
                PaintLines(text, x, left, top, height, boxWidth, false);
            }

            _glyphs.Shift(0, 0);
        }

        plotter.SetInk(color);
        plotter.BlendOnce(true);
        PaintLines(text, x, left, top, height, boxWidth, false);
        plotter.BlendOnce(false);
    }

    private void PaintLines(char[] text, int x, int blockLeft, int top, int height, int boxWidth, bool background)
    {
        TextLayout layout = Layout;
        for (int line = 0, count = layout.Count; line != count; line++)
        {
            int start = layout.Lines[3 * line], end = layout.Lines[(3 * line) + 1], width = layout.Lines[(3 * line) + 2];
            if (_path >= TextPath.Up)
            {
                PaintColumn(text, start, end, blockLeft + (line * _column),
                    _path == TextPath.Down ? top : top + height - layout.LineHeight, background);
                continue;
            }

            int ending = count != 1 || layout.IsCut ? layout.Ending(text, line) : 0;
            int left = x - (((width + ending) * _settings[(int)Setting.TextAlign]) >> 1), y = top + (line * layout.LineHeight);
            if (count != 1 && !_glyphs.MayShow(y, y + layout.LineHeight))
            {
                continue;
            }

            if (boxWidth != 0 && layout.Font.SideOverhang != 0)
            {
                left = layout.KeepInkInside(text, start, end, left, boxWidth - width - ending, ending);
            }

            PaintRow(text, start, end, left, width, y, background);
            if (ending != 0)
            {
                PaintRow(layout.EndingText!, layout.EndingStart, layout.EndingEnd,
                    left + width + layout.Spacing, ending - layout.Spacing, y, background);
            }
        }
    }

    private void PaintRow(char[] text, int start, int end, int left, int width, int y, bool background)
    {
        TextLayout layout = Layout;
        if (_path == TextPath.Right && _settings[(int)Setting.TextClip] != (int)TextClip.Character)
        {
            PaintRun(text, start, end, left, left + width, y, background);
            return;
        }

        for (int x = 0; start != end;)
        {
            int size = layout.Advance(text, start, end), next = layout.Next;
            int at = _path == TextPath.Right ? left + x : left + width - x - size, gap = next == end ? 0 : layout.Spacing;
            if (size >= 0 && PassesClip(at, y, size))
            {
                // The space after a character has its background and underline too.
                PaintRun(text, start, background ? start : next, at, at + size, y, background);
                PaintRun(text, start, start, _path == TextPath.Right ? at + size : at - gap,
                    _path == TextPath.Right ? at + size + gap : at, y, background);
            }

            start = next;
            x += size < 0 ? 0 : size + layout.Spacing;
        }
    }

    private void PaintColumn(char[] text, int start, int end, int left, int y, bool background)
    {
        TextLayout layout = Layout;
        while (start != end)
        {
            int size = layout.Advance(text, start, end), next = layout.Next;
            int x = left + ((_column - size) >> 1);
            if (size >= 0 && _glyphs.MayShow(y, y + layout.LineHeight) && PassesClip(x, y, size))
            {
                PaintRun(text, start, next, background ? left : x, background ? left + _column : x + size, y, background);
            }

            start = next;
            y += size < 0 ? 0 : _path == TextPath.Down ? Pitch : -Pitch;
        }
    }

    private bool PassesClip(int x, int y, int width) =>
        _settings[(int)Setting.TextClip] != (int)TextClip.Character
            || _glyphs.Holds(_clip, x, y, x + width, y + Layout.LineHeight);

    /// <summary>Characters that run rightward between two x's, with their underline; or their background.</summary>
    private void PaintRun(char[] text, int start, int end, int left, int right, int y, bool background)
    {
        TextLayout layout = Layout;
        if (background)
        {
            _glyphs.Box(left, y, right, y + layout.LineHeight);
            return;
        }

        _glyphs.Draw(text, start, end, left, y);
        if ((_effects & TextEffects.Underline) != 0)
        {
            int thickness = 1 + (layout.LineHeight / 24);
            y += IntegerMath.Min(layout.ScaledY(layout.Font.Base) + 1, layout.LineHeight - thickness);
            _glyphs.Box(left, y, right, y + thickness);
        }
    }
}
