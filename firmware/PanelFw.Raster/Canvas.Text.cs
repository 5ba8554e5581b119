namespace PanelFw.Raster;

// The forms that take a string make a char[] of it on every call, because the runtime cannot index a string cheaply or,
// inside a surrogate pair, rightly. The forms that take a char[] allocate nothing.
public sealed partial class Canvas
{
    /// <summary>The pixels from one line of text to the next, in the current attributes.</summary>
    public int LineHeight => _tools.Text.Prepare().LineHeight;

    /// <summary>Draws text, placed by the alignment and the anchor. A newline starts another line.</summary>
    public void DrawText(int x, int y, string text) => DrawText(x, y, text.ToCharArray());

    /// <summary>Draws text, or its first <paramref name="count"/> characters, without allocating.</summary>
    public void DrawText(int x, int y, char[] text, int count = -1)
    {
        if ((uint)(x | y) > Coordinate)
        {
            Limits.CheckPoint(x, y);
        }

        if (Objects[PrecisionAt] == null)
        {
            _tools.Text.Draw(text, count < 0 ? text.Length : Length(text, count), x, y, _clip, null);
        }
        else
        {
            ((ITextSetter)Objects[PrecisionAt]!).Draw(_tools, text, Length(text, count), x, y, 0, 0, _clip);
        }
    }

    /// <summary>
    /// Draws text in a box, broken between words to fit its width. If it is too long, the last line ends in an ellipsis. The
    /// box cuts off what stands out of it.
    /// </summary>
    public void DrawText(int x, int y, int width, int height, string text) => DrawText(x, y, width, height, text.ToCharArray());

    /// <summary>Draws text in a box, without allocating.</summary>
    public void DrawText(int x, int y, int width, int height, char[] text, int count = -1)
    {
        if ((uint)(x | y | width | height) > Coordinate)
        {
            Limits.CheckRectangle(x, y, width, height);
        }

        count = Length(text, count);
        if (width <= 0 || height <= 0)
        {
            return;
        }

        if (Objects[PrecisionAt] == null)
        {
            _tools.Text.DrawInBox(text, count, x, y, width, height, _clip, null);
        }
        else
        {
            ((ITextSetter)Objects[PrecisionAt]!).Draw(_tools, text, count, x, y, width, height, _clip);
        }
    }

    /// <summary>The width of the widest line of text, in the current attributes.</summary>
    public int MeasureText(string text) => MeasureText(text.ToCharArray());

    /// <summary>The width of the widest line of text, without allocating.</summary>
    public int MeasureText(char[] text, int count = -1) =>
        LayoutForMeasuring().Break(text, Length(text, count), int.MaxValue, int.MaxValue);

    /// <summary>How many lines text takes in a box of a width.</summary>
    public int CountLines(string text, int width)
    {
        TextLayout layout = LayoutForMeasuring();
        char[] characters = text.ToCharArray();
        layout.Break(characters, characters.Length, width, int.MaxValue);
        return layout.Count;
    }

    /// <summary>
    /// Whether a text that is known to be one line plainly misses the strip. That spares searching it for newlines.
    /// </summary>
    internal bool OneLineMisses(int y) => _limitsPassed && Objects[PrecisionAt] == null && _tools.Text.Misses(null, 0, y);

    private static int Length(char[] text, int count) =>
        count < 0 ? text.Length
        : count <= text.Length ? count
        : throw Limits.Refusal("The text has fewer than " + count + " characters.");

    private TextLayout LayoutForMeasuring()
    {
        TextLayout layout = _tools.Text.Prepare();
        if (Objects[PrecisionAt] is PreciseText { Precision: TextPrecision.String })
        {
            layout.Spacing = 0;
        }

        return layout;
    }
}
