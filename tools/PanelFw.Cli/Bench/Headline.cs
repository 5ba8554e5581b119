using PanelFw.Benchmark;

namespace PanelFw.Cli;

/// <summary>How many times less than the baseline the workload costs, with one size of buffer.</summary>
/// <remarks>
/// The ratio of the totals would flatter, since three rows of fills are most of the baseline. In the geometric mean every row
/// counts alike. The four classic scan converters stand beside it, because the outlines gain much less than the mean.
/// </remarks>
internal sealed record Headline(double GeometricMean, double Lines, double Circles, double Ellipses, double PolygonFill)
{
    /// <param name="ratios">The baseline's cost over the raster core's, by the name of the row.</param>
    internal static Headline Of(IReadOnlyDictionary<string, double> ratios)
    {
        double mean = Math.Exp(Workload.Rows().Average(row => Math.Log(ratios[row.Name])));
        double Rounded(string row) => Math.Round(ratios[row], 1);
        return new(Math.Round(mean, 1), Rounded("lines"), Rounded("circles"), Rounded("ellipses"), Rounded("filled-triangles"));
    }

    public override string ToString() =>
        $"{GeometricMean:N1}x (lines {Lines:N1}x, circles {Circles:N1}x, ellipses {Ellipses:N1}x, "
        + $"polygon fill {PolygonFill:N1}x)";
}
