using PanelFw.Raster;

namespace PanelFw.Ui;

// A text's lines are placed once for all the strips of a repaint, since measuring a character costs as much as passing over it,
// and a stored font may have to read it from flash.
internal sealed partial class TextPainter
{
    /// <summary>The widget that is being painted.</summary>
    internal Widget? Widget;

    // Few of a taller font's glyphs fit the cache, and they may not all stay in memory from one strip to the next.
    private const int TallestInStrips = 20;

    // What is kept of a line: its characters and their column; the same for its ending; and the first character, with its
    // column, that the last tile did not finish.
    private const int StartAt = 0;
    private const int EndAt = 1;
    private const int XAt = 2;
    private const int EndingStartAt = 3;
    private const int EndingEndAt = 4;
    private const int EndingXAt = 5;
    private const int RestAt = 6;
    private const int RestXAt = 7;
    private const int LineSize = 8;

    // The text that has been placed, for which widget, and the corner of its box there.
    private char[]? _placed;
    private Widget? _placedFor;
    private int _placedAt;

    private Phrase? _phrase;
    private int[] _lines = new int[LineSize];
    private int _lineCount;
    private int _linesTop;
    private bool _fitsOneLine;

    // The top, bottom and left of the tile that would follow the last one.
    private long _nextTile;

    /// <summary>Whether the font is better painted a line at a time, in tiles, so that each glyph is met only once.</summary>
    internal bool PrefersTiles => _layout.Font.Bits == 4 && (_layout.Font.Height > TallestInStrips || !Smooth.MayCache);

    /// <summary>Lets go of the last text, which may change between repaints.</summary>
    internal void Forget()
    {
        _placed = null;
        _phrase = null;
        Widget = _placedFor = null;
    }

    /// <summary>The row after the line of a text that a row is in. A narrow margin goes with the line beside it.</summary>
    internal int LineEnd(char[] text, TextAlign align, int row)
    {
        int line = _layout.Font.Height, boxEnd = _y + _height;
        Place(text, text.Length, align, _height >= line + line);
        int first = _linesTop, end = first + (_lineCount * line);
        int next = row < first - (line >> 1) ? first : first + ((((row > first ? row - first : 0) / line) + 1) * line);
        return row >= end || (next == end && boxEnd - end < line >> 1) ? boxEnd : next;
    }

    /// <summary>Breaks a text into lines and aligns them, as the canvas would in a box, unless that has been done.</summary>
    private void Place(char[] text, int count, TextAlign align, bool wraps)
    {
        int corner = (_x << 16) + _y;
        if (text == _placed && Widget == _placedFor && corner == _placedAt)
        {
            return;
        }

        TextLayout layout = _layout;
        Font font = layout.Font;
        Phrase? phrase = _phrase = font.Phrases != 0 ? font.Shaped(text, count) : null;
        char[] codes = phrase == null ? text : phrase.Codes;
        count = phrase == null ? count : codes.Length;
        bool mayFit = !IsFarTooLong(count);
        int width = mayFit ? layout.Fit(codes, 0, count, _width) : 0;
        _fitsOneLine = mayFit && layout.Next == count;
        if (!_fitsOneLine)
        {
            width = layout.Break(codes, count, _width, wraps ? _height / font.Height : 1);
            _fitsOneLine = layout.Count == 1 && !layout.IsCut && layout.Lines[1] == count && width <= _width;
        }

        if (_fitsOneLine)
        {
            int[] lines = _lines;
            lines[StartAt] = lines[EndingStartAt] = lines[EndingEndAt] = 0;
            lines[EndAt] = count;
            lines[XAt] = Start(phrase == null ? text : phrase.Line(0, count), count, width, align);
            _lineCount = 1;
            _linesTop = _top;
        }
        else
        {
            AlignLines(codes, align);
            int capitals = font.CapLine + ((layout.Count - 1) * font.Height) + font.Base;
            _linesTop = wraps ? _y + (_height >> 1) - (capitals >> 1) : _top;
        }

        _placed = text;
        _placedFor = Widget;
        _placedAt = corner;
        _nextTile = -1;
    }

    private void AlignLines(char[] codes, TextAlign align)
    {
        TextLayout layout = _layout;
        _lineCount = _width > 0 ? layout.Count : 0;
        int[] lines = _lines = _lines.Length < _lineCount * LineSize ? new int[_lineCount * LineSize] : _lines;
        for (int i = 0, at = 0; i != _lineCount; i++, at += LineSize)
        {
            int start = lines[at + StartAt] = layout.Lines[3 * i], end = lines[at + EndAt] = layout.Lines[(3 * i) + 1];
            int width = layout.Lines[(3 * i) + 2], ending = layout.Ending(codes, i), slack = _width - width - ending;
            int x = ((_width * (int)align) >> 1) - (((width + ending) * (int)align) >> 1);
            int lead = _phrase is { RightToLeft: true } ? ending : 0;
            x = _x + (_phrase == null
                ? layout.KeepInkInside(codes, start, end, x, slack, ending)
                : layout.KeepInkInside(_phrase.Line(start, end), 0, end - start, x, slack, lead == 0 ? ending : -ending));
            lines[at + XAt] = x + lead;
            lines[at + EndingStartAt] = layout.EndingStart;
            lines[at + EndingEndAt] = ending == 0 ? layout.EndingStart : layout.EndingEnd;
            lines[at + EndingXAt] = lead == 0 ? x + width : x;
        }
    }

    private void DrawLines(int color, int ground)
    {
        Plotter plotter = _plotter;
        Font font = _layout.Font;
        int[] lines = _lines;
        int line = font.Height, clipLeft = plotter.Left, clipRight = plotter.Right;
        if (!_fitsOneLine)
        {
            int first = _x - font.SideOverhang, last = _x + _width - 1 + font.SideOverhang;
            plotter.ShowColumns(clipLeft > first ? clipLeft : first, clipRight < last ? clipRight : last);
        }

        // A tile that follows another takes each line up where that one left off.
        bool inTiles = PrefersTiles;
        long rows = ((long)plotter.Top << 32) + (plotter.Bottom << 16);
        bool follows = inTiles && rows + plotter.Left == _nextTile;
        _nextTile = rows + plotter.Right + 1;
        for (int at = 0, y = _linesTop; at != _lineCount * LineSize; at += LineSize, y += line)
        {
            if (y - font.Overhang > plotter.Bottom || y + line + font.Overhang <= plotter.Top)
            {
                continue;
            }

            int start = lines[at + StartAt], end = lines[at + EndAt], x = lines[at + XAt];
            char[] codes = _placed!;
            if (_phrase != null)
            {
                codes = _phrase.Line(start, end);
                end -= start;
                start = 0;
            }

            Smooth.InkEnd = SmoothText.NoInk;
            if (inTiles)
            {
                start = follows ? lines[at + RestAt] : start;
                x = follows ? lines[at + RestXAt] : x;
                lines[at + RestAt] = Smooth.Paint(codes, start, end, x, y, color, ground, out x);
                lines[at + RestXAt] = x;
            }
            else
            {
                DrawLine(codes, start, end, x, y, color, ground);
            }

            start = lines[at + EndingStartAt];
            end = lines[at + EndingEndAt];
            if (start != end)
            {
                DrawLine(_layout.EndingText!, start, end, lines[at + EndingXAt], y, color, ground);
            }
        }

        plotter.ShowColumns(clipLeft, clipRight);
    }

    private void DrawLine(char[] text, int start, int end, int x, int y, int color, int ground)
    {
        if (_layout.Font.Bits == 4)
        {
            Smooth.Draw(text, start, end, x, y, color, ground);
        }
        else
        {
            // Not through the canvas, so that an image which has no other use for that is without it.
            BitmapGlyphs glyphs = new(_plotter, _layout);
            _plotter.SetInk(color);
            glyphs.Unscaled(text, start, end, x, y, null, null);
        }
    }
}
