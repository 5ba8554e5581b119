using PanelFw.Geometry;

namespace PanelFw.Raster;

/// <summary>Where the boundary of each smooth shape lies.</summary>
/// <remarks>
/// A polygon's points, and a rectangle's, are the top left corners of pixels. A curve runs round the outside of its outline's
/// pixels, half a pixel beyond its radius. For a shape that is getting an edge, both lie on the outline instead: see
/// <see cref="StyledAreas.Inset"/>.
/// </remarks>
internal sealed class SmoothAreas : ISmoothAreas
{
    private const int Bits = Subpixel.Bits;
    private const int Half = Subpixel.Half;

    // Chords lie up to a sixteenth of a pixel inside their curve. This much more radius puts them on both sides of it.
    private const int ChordAllowance = 5;

    // A transform's entries are divided by this so that they can be squared. It is also what 1 then becomes.
    private const int Coarser = 1 << (Fixed.Bits / 2);

    public void AddOutline(Toolkit tools)
    {
        Placement placed = tools.Placement;
        StyledAreas areas = tools.Areas;
        areas.SmoothPolygon.AddOutline(placed.Points, placed.Start, placed.End, areas.Inset);
    }

    public void FillPolygon(Toolkit tools, FillRule rule) => tools.Areas.SmoothPolygon.Fill(rule);

    public void FillBox(Toolkit tools, bool upright, int x, int y, int width, int height, int radius)
    {
        if (upright)
        {
            UprightBox(tools);
        }
        else if (radius == 0)
        {
            AddOutline(tools);
        }
        else
        {
            TurnedBox(tools, x + radius, y + radius, x + width - radius, y + height - radius, radius);
        }

        FillPolygon(tools, FillRule.NonZero);
    }

    public void FillSlice(Toolkit tools, int x, int y, int inner, int a, int b, int start, int sweep)
    {
        // However the placed oval is turned, B is how far up and down it reaches. Its growth and rounding add less than three
        // pixels.
        Placement placed = tools.Placement;
        if (placed.Y - placed.B - 3 > tools.Plotter.Bottom || placed.Y + placed.B + 3 < tools.Plotter.Top)
        {
            return;
        }

        StyledAreas areas = tools.Areas;
        ArcPath path = areas.ArcPath;
        int growth = Half - areas.Inset;
        bool whole = sweep is 360 or -360;
        SetCentre(path, tools.Transform, x, y, Half);
        SetRadii(path, tools.Transform, a, b, growth + ChordAllowance);
        path.Arc(start, sweep);
        if (whole)
        {
            path.Close();
        }

        if (inner != 0 || !whole)
        {
            SetRadii(path, tools.Transform, inner, inner, inner == 0 ? 0 : ChordAllowance - growth);
            path.Arc(start + sweep, -sweep);
            path.Close();
        }

        areas.SmoothPolygon.Fill(FillRule.NonZero);
    }

    /// <summary>The placed box, whose corners have the placed oval's radii.</summary>
    private static void UprightBox(Toolkit tools)
    {
        ArcPath path = tools.Areas.ArcPath;
        Placement placed = tools.Placement;
        int[] p = placed.Points;
        int growth = Half - tools.Areas.Inset;
        path.SetRadii((placed.A << Bits) + growth, 0, 0, (placed.B << Bits) + growth);
        for (int corner = 0; corner < 4; corner++)
        {
            path.CentreX = ((corner is 1 or 2 ? p[0] + placed.A : p[2] - placed.A) << Bits) + Half;
            path.CentreY = ((corner < 2 ? p[3] - placed.B : p[1] + placed.B) << Bits) + Half;
            path.Arc(90 * corner, 90);
        }

        path.Close();
    }

    /// <summary>A box about a rectangle of centres, which is given before the transform.</summary>
    private static void TurnedBox(Toolkit tools, int left, int top, int right, int bottom, int radius)
    {
        // The placed corners bound it, but for their rounding.
        int[] p = tools.Placement.Points;
        int highest = IntegerMath.Min(IntegerMath.Min(p[1], p[3]), IntegerMath.Min(p[5], p[7]));
        int lowest = IntegerMath.Max(IntegerMath.Max(p[1], p[3]), IntegerMath.Max(p[5], p[7]));
        if (highest - 1 > tools.Plotter.Bottom || lowest + 1 < tools.Plotter.Top)
        {
            return;
        }

        ArcPath path = tools.Areas.ArcPath;
        SetRadii(path, tools.Transform, radius, radius, 0);
        for (int corner = 0; corner < 4; corner++)
        {
            SetCentre(path, tools.Transform, corner is 1 or 2 ? left : right, corner < 2 ? bottom : top, tools.Areas.Inset);
            path.Arc(90 * corner, 90);
        }

        path.Close();
    }

    /// <summary>Transforms a centre without rounding it, and moves it right and down by some subpixels.</summary>
    private static void SetCentre(ArcPath path, Transform t, int x, int y, int offset)
    {
        path.CentreX = (int)(((t.XX * x) + (t.XY * y) + t.X0) >> (Fixed.Bits - Bits)) + offset;
        path.CentreY = (int)(((t.YX * x) + (t.YY * y) + t.Y0) >> (Fixed.Bits - Bits)) + offset;
    }

    /// <summary>Transforms two radii, and lengthens each by some subpixels.</summary>
    private static void SetRadii(ArcPath path, Transform t, int a, int b, int growth)
    {
        if (t.IsIdentity)
        {
            path.SetRadii((a << Bits) + growth, 0, 0, (b << Bits) + growth);
            return;
        }

        path.SetRadii(Radius(t.XX, t.YX, a, growth), Radius(t.YX, t.XX, a, growth),
            Radius(t.XY, t.YY, b, growth), Radius(t.YY, t.XY, b, growth));
    }

    /// <summary>
    /// A radius along one axis of the screen, in subpixels, given where a unit of it goes along that axis and across it.
    /// </summary>
    private static int Radius(long along, long across, int radius, int growth)
    {
        long x = along / Coarser, y = across / Coarser;
        long unit = Fixed.Sqrt((x * x) + (y * y), (x < 0 ? -x : x) + (y < 0 ? -y : y));
        bool vanishes = unit == 0 || (unit * radius * Subpixel.One / Coarser) + growth < 0;
        return vanishes ? 0 : (int)((along * radius / (Fixed.One / Subpixel.One)) + (x * growth / unit));
    }
}
