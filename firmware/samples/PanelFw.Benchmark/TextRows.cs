using PanelFw.Display;

namespace PanelFw.Benchmark;

/// <summary>The workload's two rows of text.</summary>
internal sealed class TextRows
{
    private readonly int[] _scales = [1, 2, 3, 5, 2, 1, 1, 1, 1, 1, 1, 1];

    // 12, 7, 8, 5 and 15 characters, and then 166.
    private readonly char[][] _lines = Characters(
        "Hello World!", "1234.56", "C0FFEE42", "Panel", "Integer verses,",
        "A strip at a time it goes,",
        "from top of glass to base;",
        "no float, no heap, no fuss,",
        "each pixel in its place.",
        "Clip once, then step along,",
        "and copy every run",
        "(till it is done).");

    // 200 characters.
    private readonly char[][] _page = Characters(
        "Pack my box with five doz", "en liquor jugs: 12 at 3.4", "The five boxing wizards j", "ump quickly, 567 times 89",
        "How vexingly quick daft z", "ebras jump! Sphinx of bla", "ck quartz, judge my vow. ", "BRIGHT VIXENS JUMP; 0 + 1");

    internal void Transparent(Shapes shapes)
    {
        for (int i = 0, y = 0; i < _lines.Length; y += 8 * _scales[i++])
        {
            if (i < 4)
            {
                shapes.Color(i == 0 ? Colors.White : i == 1 ? Colors.Yellow : i == 2 ? Colors.Red : Colors.Green);
            }

            shapes.Text(0, y, _lines[i], CellFont.Small, _scales[i], Colors.None);
        }
    }

    internal void Opaque(Shapes shapes)
    {
        shapes.Color(Colors.White);
        for (int i = 0; i < _page.Length; i++)
        {
            shapes.Text(20, 16 * i, _page[i], CellFont.Large, 1, Colors.Blue);
        }
    }

    private static char[][] Characters(params string[] lines)
    {
        char[][] characters = new char[lines.Length][];
        for (int i = 0; i < lines.Length; i++)
        {
            characters[i] = lines[i].ToCharArray();
        }

        return characters;
    }
}
