using System.Text;
using PanelFw.Esp32;
using PanelFw.Raster;
using PanelFw.Samples;

namespace PanelFw.Cli;

internal sealed record Demo(string Name, string Summary, Func<Scene> Create);

/// <summary>The samples that `panel demo` shows, with the fonts and pictures that they need converted for them.</summary>
internal static class Demos
{
    internal static readonly Demo[] All =
    [
        new("testcard", "A border, a marked corner, colour bars and the basic shapes", () => DrawTestCard),
        new("shapes", "Rounded rectangles, arcs, slices, curves, holes and markers", () => new ShapesPage().Draw),
        new("strokes", "Dashes, widths, caps, joins, pens and antialiasing", () => new StrokesPage().Draw),
        new("fills", "Hatches, patterns, gradients, translucency and seed fills", () => new FillsPage().Draw),
        new("color", "Indexed buffers, colour tables, greys and off-screen buffers", () => new ColorPage().Draw),
        new("bundles", "One drawing in several bundles of attributes", () => new BundlesPage().Draw),
        new("text", "Fonts and text attributes", () => new TextPage(Face(13, "èûé€ΩμέγαЖук…")).Draw),
        new("pictures", "Pictures, resized, dithered, transparent and tiled", () => new PicturesPage(Pictures()).Draw),
        new("plot", "Two views of one curve, in its own units", () => new Plot().Draw),
        new("clock", "An analogue clock, whose tick repaints only its hands",
            () => new Clock(160, 120, 110) { Seconds = (10 * 3600) + (9 * 60) + 35 }.Draw),
        new("windows", "Overlapping windows, drawn front to back with exterior clips", () => new Samples.Windows().Draw),
        new("solids", "3D: three ways to find what is visible, hidden edges, exploded and cutaway views",
            () => new SolidsPage().Draw),
    ];

    // A scene runs on the virtual board, so this is the card that would be flashed to it.
    private static void DrawTestCard(Canvas canvas) => new TestCard(FlashedBoard.Create()).Draw(canvas);

    private static Font Face(int size, string extra = "") =>
        new(FontConverter.Convert("inter-medium", "", size, FontConverter.Ascii.Concat<Rune>(extra.EnumerateRunes())));

    private static Bitmap[] Pictures() =>
    [
        Picture("dusk.png", new(72)), Picture("dusk.png", new(72, Dither: true)),
        Picture("dusk.png", new(32, 56)), Picture("dusk.png", new(36)),
        Picture("lemon.png", new(56)), Picture("lemon.png", new(32)), Picture("lemon.png", new(16)),
    ];

    private static Bitmap Picture(string name, PictureRequest request)
    {
        using BinaryReader file = new(typeof(Demos).Assembly.GetManifestResourceStream(name)!);
        return new Bitmap(PictureConverter.Convert(name, file.ReadBytes((int)file.BaseStream.Length), request));
    }
}
