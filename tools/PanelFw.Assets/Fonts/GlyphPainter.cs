using System.Numerics;
using SkiaSharp;

namespace PanelFw.Assets;

/// <summary>
/// Paints outlines in 16 levels. For crisp small text it puts the base, the height of small letters and that of capitals
/// on pixel boundaries, and nudges each shape sideways to where its stems are sharpest.
/// </summary>
/// <param name="capHeight">In pixels.</param>
/// <param name="smallHeight">In pixels, and less than that.</param>
internal sealed class GlyphPainter(float capHeight, float smallHeight)
{
    // Far more than a glyph can be, since joined letters are painted together.
    private const int MostRows = 400;
    private const int MostColumns = 20_000;

    /// <summary>
    /// Paints polygons that are in pixels with y upward, centred in the whole number of pixels nearest to their advance.
    /// </summary>
    internal Glyph Paint(IEnumerable<IEnumerable<Vector2>> outline, float exactAdvance)
    {
        int advance = (int)MathF.Round(exactAdvance);
        Vector2 OnGrid(Vector2 point) => new(point.X + ((advance - exactAdvance) / 2), -Snap(point.Y));
        Vector2[][] figures = [.. outline.Select(figure => figure.Select(OnGrid).ToArray())];
        Vector2[] all = [.. figures.SelectMany(figure => figure).DefaultIfEmpty()];
        Vector2 corner = all.Aggregate(Vector2.Min), size = all.Aggregate(Vector2.Max) - corner;
        if (size is not { X: < MostColumns, Y: < MostRows })
        {
            throw new InvalidDataException("A glyph is larger than 255 pixels. Choose a smaller size.");
        }

        int left = (int)MathF.Floor(corner.X) - 1, top = (int)MathF.Floor(corner.Y);
        using SKPathBuilder builder = new();
        foreach (Vector2[] figure in figures)
        {
            builder.AddPoly([.. figure.Select(point => new SKPoint(point.X - left, point.Y - top))]);
        }

        using SKPath path = builder.Detach();
        Coverage coverage = new(path, (int)size.X + 4, (int)size.Y + 2);
        int[] shifts = capHeight > 24 ? [0] : [0, -1, 1, -2, 2];
        return new Glyph(advance, left, top, shifts.Select(coverage.Levels).MaxBy(Sharpness)!).Trimmed();
    }

    private static int Sharpness(byte[,] levels)
    {
        int sum = 0;
        foreach (byte level in levels)
        {
            sum += level * level;
        }

        return sum;
    }

    /// <summary>Moves a height above the base so that the font's main lines are whole.</summary>
    private float Snap(float height)
    {
        float cap = MathF.Round(capHeight), small = MathF.Min(cap, MathF.Round(smallHeight + 0.15f));
        return height <= smallHeight ? height * small / smallHeight
            : height <= capHeight ? float.Lerp(small, cap, (height - smallHeight) / (capHeight - smallHeight))
            : height + cap - capHeight;
    }
}
