using System.Text;

namespace PanelFw.Assets;

/// <summary>How far a font's line reaches above and below its base, and how high its capitals are, in pixels.</summary>
internal readonly record struct LineMetrics(int Above, int Below, int CapHeight);

/// <summary>The glyphs of a cluster of characters, and the index of the first of those.</summary>
internal readonly record struct Cluster(int Start, Glyph Glyph);

/// <summary>One font file at one size.</summary>
internal abstract class Face : IDisposable
{
    /// <summary>1 or 4 bits a pixel. Either way a glyph's levels are 0 to 15.</summary>
    internal abstract int Bits { get; }

    internal abstract LineMetrics Line { get; }

    public abstract void Dispose();

    internal abstract bool Has(Rune character);

    /// <summary>A character as it stands alone.</summary>
    internal abstract Glyph Render(Rune character);

    /// <summary>A digit in the form that the font has for tables, if it has one.</summary>
    internal virtual Glyph RenderTabular(Rune digit) => Render(digit);

    /// <summary>A part of a text that has one script and direction, in reading order.</summary>
    internal abstract IEnumerable<Cluster> Shape(string text, Range part, bool rightToLeft);
}
