using PanelFw.Kiosk;
using PanelFw.Ui;

namespace PanelFw.Compiler;

/// <summary>Warns of text that cannot be told from what is painted under it.</summary>
internal static class TextContrast
{
    /// <summary>The least contrast that WCAG 2.2, criterion 1.4.3, allows even the largest text.</summary>
    private const double Least = 3;

    internal static IEnumerable<Warning> Warnings(Easel easel, CompiledPage page)
    {
        (CompiledWidget, Widget)[] made = easel.Make(page);
        ushort[] screen = easel.Plain(new(easel.Frame.Width, easel.Frame.Height), easel.Background);
        foreach ((CompiledWidget compiled, Widget widget) in made)
        {
            // One that is hidden may be shown together with another ground, unless it brings its own.
            bool shown = !compiled.Traits.HasFlag(WidgetTraits.Hidden);
            ushort[] ground = easel.Cut(screen, compiled.Area);
            if (compiled.Section.Takes(nameof(WidgetSection.Font)) && widget.Enabled && (shown || widget.IsOpaque) && Judge(easel, compiled, widget, ground) is { } warning)
            {
                yield return warning;
            }

            if (shown)
            {
                easel.Paste(easel.Paint(widget, ground), compiled.Area, screen);
            }
        }
    }

    /// <summary>WCAG's contrast ratio, from 1 to 21.</summary>
    internal static double Ratio(int one, int other) =>
        (Math.Max(Luminance(one), Luminance(other)) + 0.05) / (Math.Min(Luminance(one), Luminance(other)) + 0.05);

    // A picture has many colours, so text of one colour is blamed only if most of its characters are faint.
    private static Warning? Judge(Easel easel, CompiledWidget compiled, Widget widget, ushort[] ground)
    {
        int[] glyphs = easel.Marks(compiled, widget, GlyphMarks.Middle);
        ushort[] under = easel.Paint(widget, ground, easel.Probe(compiled, GlyphMarks.None).Font);
        ushort[] inked = easel.Paint(widget, ground, easel.Probe(compiled, GlyphMarks.Middle).Font);
        foreach (IGrouping<int, int> grounds in glyphs.GroupBy(at => easel.Frame.Decode(inked[at]), at => easel.Frame.Decode(under[at])))
        {
            int ink = grounds.Key, median = grounds.OrderBy(color => Ratio(ink, color)).ElementAt(grounds.Count() / 2);
            if (Ratio(ink, median) is < Least and var ratio)
            {
                return new(compiled.Section, null, $"The text of this {KioskWarnings.Name(compiled.Section)} is hard to tell from its ground: #{ink:x6} on #{median:x6} "
                    + $"has a contrast of {Math.Floor(10 * ratio) / 10:F1}:1, and text needs {Least}:1. Make one of them darker or lighter, with \"color\" or \"textColor\", or in \"theme\".");
            }
        }

        return null;
    }

    private static double Luminance(int color) => (0.2126 * Linear(color >> 16)) + (0.7152 * Linear((color >> 8) & 0xFF)) + (0.0722 * Linear(color & 0xFF));

    private static double Linear(int channel) => channel / 255.0 is var level && level <= 0.04045 ? level / 12.92 : Math.Pow((level + 0.055) / 1.055, 2.4);
}
