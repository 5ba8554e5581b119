using PanelFw.Geometry;

namespace PanelFw.Raster;

/// <summary>
/// A <see cref="TextPrecision"/>. It overrules some attributes while the typesetter draws, and chooses what paints the glyphs.
/// </summary>
internal sealed class PreciseText(TextPrecision precision) : ITextSetter
{
    internal readonly TextPrecision Precision = precision;

    private static PreciseText?[]? s_made;

    /// <summary>The one object for a precision; null for the default, which needs none.</summary>
    internal static PreciseText? Of(TextPrecision precision)
    {
        s_made ??= new PreciseText[(int)TextPrecision.Stroke + 1];
        return precision == TextPrecision.Font ? null : s_made[(int)precision] ??= new PreciseText(precision);
    }

    public void Draw(Toolkit tools, char[] text, int count, int x, int y, int width, int height, Clip clip)
    {
        int[] settings = tools.Style.Values;
        int spacing = settings[(int)Setting.TextSpacing];
        int path = settings[(int)Setting.TextPath], clipping = settings[(int)Setting.TextClip];
        if (Precision == TextPrecision.String)
        {
            settings[(int)Setting.TextSpacing] = 0;
            settings[(int)Setting.TextPath] = (int)TextPath.Right;
            settings[(int)Setting.TextClip] = (int)TextClip.Whole;
        }
        else if (Precision == TextPrecision.Character && clipping == (int)TextClip.Pixel)
        {
            settings[(int)Setting.TextClip] = (int)TextClip.Character;
        }

        try
        {
            if (width == 0)
            {
                tools.Text.Draw(text, count, x, y, clip, Painter(tools));
            }
            else
            {
                tools.Text.DrawInBox(text, count, x, y, width, height, clip, Painter(tools));
            }
        }
        finally
        {
            settings[(int)Setting.TextSpacing] = spacing;
            settings[(int)Setting.TextPath] = path;
            settings[(int)Setting.TextClip] = clipping;
        }
    }

    /// <summary>Null where the font's own painter does what is asked.</summary>
    private TurnedFrame? Painter(Toolkit tools)
    {
        Transform t = tools.Transform;
        Style style = tools.Style;
        bool upright = t.XX == Fixed.One && t.YY == Fixed.One && (t.XY | t.YX) == 0 && style.TextUpX == 0 && style.TextUpY < 0;
        bool strokes = style.Font.Bits == 0;
        if (upright || Precision == (strokes ? TextPrecision.Stroke : TextPrecision.String))
        {
            return null;
        }

        TextLayout layout = tools.Text.Layout;
        TurnedFrame?[] made = tools.PrecisePainters ??= new TurnedFrame[(int)TextPrecision.Stroke + 1];
        return made[(int)Precision] ??= Precision switch
        {
            TextPrecision.String => new StrokeGlyphs(tools, layout) { StaysUpright = true },
            TextPrecision.Character => new UprightGlyphs(tools, layout),
            _ => new SampledGlyphs(tools, layout),
        };
    }
}
