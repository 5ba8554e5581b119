using CsCheck;
using PanelFw.Benchmark;
using PanelFw.Display;
using PanelFw.Raster;

namespace PanelFw.DesktopTests;

/// <summary>One line of text from its top left takes a short way, which must leave the same pixels.</summary>
[TestClass]
public class PlainText
{
    private static readonly Frames s_screen = ShapeProperties.Small;
    private static readonly Gen<int> s_place = Seeded.Uniform(-30, 44);

    [TestMethod]
    public void EnlargedTextIsTheTextbooks() => Gen.Select(
        Gen.Char[' ', '~'].Array[0, 6], s_place, s_place, Gen.Bool, Gen.Int[1, 7], ShapeProperties.Cut).Check(3000, v =>
    {
        (char[] text, int x, int y, bool large, int scale, var cut) = v;
        void Draw(Shapes shapes) => shapes.Text(x, y, text, large ? CellFont.Large : CellFont.Small, scale, Colors.None);
        int[] expected = s_screen.ByTextbook(textbook => Draw(new Shapes(textbook)));
        s_screen.Agree(expected, canvas => Draw(new Shapes(canvas)), cut.Rows, cut.Clip);
    });

    // Anchored by its bottom, the same line goes the general way.
    [TestMethod]
    public void ALineIsTheSameByItsTopAsByItsBottom() => Gen.Select(
        Gen.OneOf([.. "aW#_| é…\u00ad\u0301\u0010"]).Array[0, 9], s_place, s_place, Gen.OneOf(0, 8, 12, 16, 24, 40),
        Gen.Int[-3, 3], Gen.Int[0, 15], ShapeProperties.Cut).Check(3000, v =>
    {
        (char[] text, int x, int y, int height, int spacing, int options, var cut) = v;
        void Draw(Canvas canvas, TextAnchor anchor)
        {
            (canvas.TextHeight, canvas.TextSpacing, canvas.TextAnchor) = (height, spacing, anchor);
            canvas.Background = (options & 1) == 0 ? Colors.None : Colors.Blue;
            canvas.Opacity = (options & 6) == 6 ? 50 : 100;
            canvas.TextWidth = options >= 12 ? 150 : 100;
            canvas.DrawText(x, anchor == TextAnchor.Top ? y : y + canvas.LineHeight, text);
        }

        int[] expected = s_screen.Whole(canvas => Draw(canvas, TextAnchor.Bottom));
        s_screen.Agree(expected, canvas => Draw(canvas, TextAnchor.Top), cut.Rows, cut.Clip);
    });
}
