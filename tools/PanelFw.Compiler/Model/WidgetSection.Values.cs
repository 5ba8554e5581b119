using PanelFw.Kiosk;
using PanelFw.Ui;

namespace PanelFw.Compiler.Model;

// A widget's value. The firmware holds it as an integer that counts in its last decimal: "scaled", here.
internal abstract partial class WidgetSection
{
    internal bool HasValue => Properties.HasValue(Prototype);

    internal NumberKeys? Number => Group<NumberKeys>();

    /// <summary>The value that the file gives it.</summary>
    internal decimal? Value => Group<ValueKeys>()?.Value;

    /// <summary>Its value if the file gives none, where that is not the firmware's own default.</summary>
    internal virtual int? DefaultValue => null;

    /// <summary>Whether it writes its value in digits.</summary>
    internal virtual bool ShowsNumber => false;

    /// <summary>Its least and its greatest value, scaled.</summary>
    internal virtual (int Least, int Most) ValueRange => RangeOr(0, 100);

    /// <summary>The properties that <see cref="ValueRange"/> follows from. If one was refused, the range is not known.</summary>
    internal virtual string[] RangeKeys => [nameof(NumberKeys.Min), nameof(NumberKeys.Max), nameof(NumberKeys.Decimals)];

    /// <summary>The values that an action's <c>when</c> can match.</summary>
    internal virtual (int First, int Last) WhenRange => HasValue ? ValueRange : (0, 0);

    /// <summary>The texts that its value chooses among, if it counts those.</summary>
    internal virtual string[] Choices => [];

    /// <summary>Its series, which have values and ids of their own.</summary>
    internal virtual SeriesSection[] AllSeries => [];

    /// <summary>Its decimals, as they are given or as they follow from its numbers.</summary>
    internal int Decimals => Number is not { } number
        ? 0
        : number.Decimals ?? new[] { Value, number.Min, number.Max, Group<StepKey>()?.Step }.Max(DecimalsOf);

    internal int Scaled(decimal number) => (int)decimal.Round(number * Numbers.One(Decimals), MidpointRounding.AwayFromZero);

    internal int? Scaled(decimal? number) => number is { } given ? Scaled(given) : null;

    /// <summary>A scaled number as it is written in the file and on the link.</summary>
    internal string Write(int scaled) => Numbers.Write(scaled, Decimals);

    /// <summary>The range that the file gives it, with defaults for the ends that it leaves out.</summary>
    protected (int Least, int Most) RangeOr(int min, int max) => (Scaled(Number?.Min ?? min), Scaled(Number?.Max ?? max));

    private static int DecimalsOf(decimal? number) => Enumerable.Range(0, Numbers.MostDecimals)
        .FirstOrDefault(decimals => decimal.IsInteger((number ?? 0) * Numbers.One(decimals)), Numbers.MostDecimals);
}
