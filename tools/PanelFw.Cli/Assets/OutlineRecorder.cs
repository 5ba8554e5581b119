using System.Numerics;
using SixLabors.Fonts;

namespace PanelFw.Cli;

/// <summary>Takes a glyph's outline from the font library as polygons.</summary>
internal sealed class OutlineRecorder : IGlyphRenderer
{
    private const int Chords = 12;

    internal List<List<Vector2>> Figures { get; } = [];

    public void MoveTo(Vector2 point) => Figures.Add([point]);

    public void LineTo(Vector2 point) => Figures[^1].Add(point);

    public void QuadraticBezierTo(Vector2 secondControlPoint, Vector2 point) =>
        CubicBezierTo(Vector2.Lerp(Figures[^1][^1], secondControlPoint, 2f / 3), Vector2.Lerp(point, secondControlPoint, 2f / 3), point);

    public void CubicBezierTo(Vector2 secondControlPoint, Vector2 thirdControlPoint, Vector2 point)
    {
        Vector2 start = Figures[^1][^1];
        foreach (float t in Enumerable.Range(1, Chords).Select(i => (float)i / Chords))
        {
            float s = 1 - t;
            LineTo((s * s * s * start) + (3 * s * s * t * secondControlPoint) + (3 * s * t * t * thirdControlPoint) + (t * t * t * point));
        }
    }

    public bool BeginGlyph(in FontRectangle bounds, in GlyphRendererParameters parameters) => true;

    public TextDecorations EnabledDecorations() => TextDecorations.None;

    public void BeginFigure()
    {
    }

    public void EndFigure()
    {
    }

    public void EndGlyph()
    {
    }

    public void BeginText(in FontRectangle bounds)
    {
    }

    public void EndText()
    {
    }

    public void SetDecoration(TextDecorations textDecorations, Vector2 start, Vector2 end, float thickness)
    {
    }
}
