using System.Numerics;
using System.Runtime.InteropServices;

namespace PanelFw.Assets;

/// <summary>
/// Takes glyphs' outlines from HarfBuzz, which reads them alike on every platform. Its .NET binding lacks these calls.
/// </summary>
internal static unsafe partial class Outlines
{
    private const string Library = "libHarfBuzzSharp";
    private const int Chords = 12;

    private static readonly nint s_pen = MakePen();

    [ThreadStatic]
    private static List<List<Vector2>>? s_figures;

    /// <summary>A glyph as polygons, in the font's units, with y upward.</summary>
    internal static List<List<Vector2>> Of(HarfBuzzSharp.Font font, uint glyph)
    {
        List<List<Vector2>> figures = s_figures = [];
        hb_font_draw_glyph(font.Handle, glyph, s_pen, 0);
        GC.KeepAlive(font);
        return figures;
    }

    // HarfBuzz turns quadratic curves into cubic ones for a pen that takes only those.
    private static nint MakePen()
    {
        nint pen = hb_draw_funcs_create();
        hb_draw_funcs_set_move_to_func(pen, &MoveTo, 0, 0);
        hb_draw_funcs_set_line_to_func(pen, &LineTo, 0, 0);
        hb_draw_funcs_set_cubic_to_func(pen, &CurveTo, 0, 0);
        return pen;
    }

    [UnmanagedCallersOnly]
    private static void MoveTo(nint pen, nint data, nint state, float x, float y, nint user) => s_figures!.Add([new(x, y)]);

    [UnmanagedCallersOnly]
    private static void LineTo(nint pen, nint data, nint state, float x, float y, nint user) => s_figures![^1].Add(new(x, y));

    [UnmanagedCallersOnly]
    private static void CurveTo(
        nint pen, nint data, nint state, float x1, float y1, float x2, float y2, float x, float y, nint user)
    {
        List<Vector2> figure = s_figures![^1];
        Vector2 start = figure[^1], first = new(x1, y1), second = new(x2, y2), end = new(x, y);
        for (int chord = 1; chord <= Chords; chord++)
        {
            float t = (float)chord / Chords, s = 1 - t;
            figure.Add((s * s * s * start) + (3 * s * s * t * first) + (3 * s * t * t * second) + (t * t * t * end));
        }
    }

    [LibraryImport(Library)]
    private static partial void hb_font_draw_glyph(nint font, uint glyph, nint pen, nint data);

    [LibraryImport(Library)]
    private static partial nint hb_draw_funcs_create();

    [LibraryImport(Library)]
    private static partial void hb_draw_funcs_set_move_to_func(
        nint pen, delegate* unmanaged<nint, nint, nint, float, float, nint, void> call, nint user, nint destroy);

    [LibraryImport(Library)]
    private static partial void hb_draw_funcs_set_line_to_func(
        nint pen, delegate* unmanaged<nint, nint, nint, float, float, nint, void> call, nint user, nint destroy);

    [LibraryImport(Library)]
    private static partial void hb_draw_funcs_set_cubic_to_func(
        nint pen,
        delegate* unmanaged<nint, nint, nint, float, float, float, float, float, float, nint, void> call,
        nint user,
        nint destroy);
}
