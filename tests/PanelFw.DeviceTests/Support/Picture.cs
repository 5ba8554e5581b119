using PanelFw.Display;
using PanelFw.Raster;

namespace PanelFw.DeviceTests;

/// <summary>
/// Compares a scene with ASCII art: '.' black, '#' white, 'R', 'G' and 'B' the primaries, '+' anything else.
/// The scene is drawn whole and in strips of one and of three rows, inside a margin that must stay black.
/// </summary>
internal sealed class Picture(Scene scene)
{
    private const int Margin = 2;

    internal static Picture Of(Scene scene) => new(scene);

    /// <summary>A scene of drawing commands.</summary>
    internal static Picture Of(params string[] commands) => new(CommandTests.Parse(commands));

    internal static char Symbol(int color) => color switch
    {
        Colors.Black => '.',
        Colors.White => '#',
        Colors.Red => 'R',
        Colors.Green => 'G',
        Colors.Blue => 'B',
        _ => '+',
    };

    internal void Is(params string[] rows) => Compare(rows, Margin);

    /// <summary>The same with no margin, for a scene that runs off the screen.</summary>
    internal void Fills(params string[] rows) => Compare(rows, 0);

    private void Compare(string[] rows, int margin)
    {
        int width = rows[0].Length + margin, height = rows.Length + margin;
        string expected = "\n";
        for (int y = 0; y < height; y++)
        {
            expected += (y < rows.Length ? rows[y] + new string('.', margin) : new string('.', width)) + "\n";
        }

        MemoryPanel panel = new(width, height);
        foreach (int strip in new[] { height, 1, 3 })
        {
            new Canvas(new Screen(panel, strip * width * 2)).Render(scene);
            Assert.AreEqual(expected, panel.Art(), "In strips of " + strip + " rows");
        }
    }
}
