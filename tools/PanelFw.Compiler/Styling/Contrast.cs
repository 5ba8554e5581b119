namespace PanelFw.Compiler.Styling;

/// <summary>The contrast of two colours, as WCAG 2.2 defines it.</summary>
internal static class Contrast
{
    /// <summary>
    /// The least that WCAG allows even the largest text (1.4.3), and the parts of a control or a graphic (1.4.11).
    /// </summary>
    internal const double Least = 3;

    /// <summary>The ratio, from 1 to 21.</summary>
    internal static double Ratio(int one, int other) =>
        (Math.Max(Luminance(one), Luminance(other)) + 0.05) / (Math.Min(Luminance(one), Luminance(other)) + 0.05);

    internal static bool IsFaint(int ink, int ground) => Ratio(ink, ground) < Least;

    /// <summary>
    /// Two colours and their ratio, for a message. It is rounded down, so that too little never reads as enough.
    /// </summary>
    internal static string Describe(int ink, int ground) =>
        $"#{ink:x6} on #{ground:x6} has a contrast of {Math.Floor(10 * Ratio(ink, ground)) / 10:F1}:1";

    private static double Luminance(int color) =>
        (0.2126 * Linear(color >> 16)) + (0.7152 * Linear((color >> 8) & 0xFF)) + (0.0722 * Linear(color & 0xFF));

    private static double Linear(int channel)
    {
        double level = channel / 255.0;
        return level <= 0.04045 ? level / 12.92 : Math.Pow((level + 0.055) / 1.055, 2.4);
    }
}
