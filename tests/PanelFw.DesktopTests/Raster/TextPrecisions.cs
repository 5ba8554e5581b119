using CsCheck;
using PanelFw.Display;
using PanelFw.Raster;

namespace PanelFw.DesktopTests;

/// <summary>Each precision against upright text at the default one, moved as its rule says.</summary>
[TestClass]
public class TextPrecisions
{
    private const int Middle = 100;
    private const string Text = "text 100 100 \"Åy, j\\nfig\"";

    private static readonly Frames s_frames = new(201, 201);

    private static readonly Gen<string> s_looks = Gen.OneOf(
        "font \"face\"", "textheight 23", "textheight 6", "textwidth 70", "spacing 2", "effects bold underline", "effects italic",
        "path left", "path down", "align center", "anchor base").Array[0, 4].Select(settings => string.Join("; ", ["color #ffc080", .. settings]));

    [TestMethod]
    public void StrokeTurnsBitmapTextByQuartersExactly() => s_looks.Check(150, looks =>
    {
        int[] upright = s_frames.Drawn($"{looks}; {Text}");
        s_frames.Same(s_frames.Of((x, y) => At(upright, y, 200 - x)), s_frames.Drawn($"{looks}; precision stroke; up 1 0; {Text}"));
        s_frames.Same(s_frames.Of((x, y) => At(upright, 200 - x, 200 - y)), s_frames.Drawn($"{looks}; precision stroke; rotate 180 100 100; {Text}"));
    });

    [TestMethod]
    [DataRow(30, 1)]
    [DataRow(137, 2)]
    [DataRow(-71, 3)]
    public void StrokeGivesEachPixelWhatItsCentreFallsOn(int degrees, int scale)
    {
        int[] upright = s_frames.Drawn($"font \"face\"; {Text}");
        int[] turned = s_frames.Drawn($"font \"face\"; precision stroke; rotate {degrees} 100 100; scale {scale} {scale} 100 100; {Text}");
        (double sin, double cos) = Math.SinCos(double.DegreesToRadians(degrees));
        int Expected(int x, int y)
        {
            double u = Middle + ((((x - Middle) * cos) + ((y - Middle) * sin)) / scale);
            double v = Middle + ((((y - Middle) * cos) - ((x - Middle) * sin)) / scale);
            bool isTie = Math.Abs(u - Math.Floor(u) - 0.5) < 0.01 || Math.Abs(v - Math.Floor(v) - 0.5) < 0.01;
            return isTie ? At(turned, x, y) : At(upright, (int)Math.Round(u), (int)Math.Round(v));
        }

        s_frames.Same(s_frames.Of(Expected), turned);
    }

    [TestMethod]
    [DataRow("font small")]
    [DataRow("font stroke")]
    [DataRow("font \"face\"")]
    public void CharacterKeepsEachUprightOnTheTurnedLine(string font)
    {
        (double sin, double cos) = Math.SinCos(double.DegreesToRadians(40));
        int[] expected = s_frames.Whole(canvas =>
        {
            DrawingProperties.Parse(font)(canvas);
            int along = 0;
            foreach (string character in new[] { "W", "i", "g" })
            {
                int width = canvas.MeasureText(character);
                (double halfWidth, double halfHeight) = ((width - 1) / 2.0, (canvas.LineHeight - 1) / 2.0);
                double x = Middle + ((along + halfWidth) * cos) - (halfHeight * sin), y = Middle + ((along + halfWidth) * sin) + (halfHeight * cos);
                canvas.DrawText((int)Math.Round(x - halfWidth), (int)Math.Round(y - halfHeight), character);
                along += width + 9;
            }
        });
        s_frames.Same(expected, s_frames.Drawn($"{font}; precision character; spacing 9; rotate 40 100 100; text 100 100 \"Wig\""));
    }

    [TestMethod]
    [DataRow("font small")]
    [DataRow("font stroke")]
    public void StringIgnoresPathSpacingAndTurning(string font) => s_frames.Same(
        s_frames.Drawn($"{font}; align center; textheight 20; {Text}"),
        s_frames.Drawn($"{font}; align center; textheight 20; precision string; path up; spacing 5; up 1 1; scale 2 3 100 100; {Text}"));

    [TestMethod]
    public void StrokeFontIsAtStrokePrecisionAlready() =>
        s_frames.Same(s_frames.Drawn($"font stroke; up 1 -2; {Text}"), s_frames.Drawn($"font stroke; up 1 -2; precision stroke; {Text}"));

    [TestMethod]
    public void IsAnAttributeLikeAnyOther()
    {
        Canvas canvas = new(new FrameBuffer(1, 1)) { Bundle = new Style { TextPrecision = TextPrecision.Stroke }, TextSpacing = 3 };
        canvas.Save();
        canvas.TextPrecision = TextPrecision.String;
        canvas.DrawText(0, 0, "abc");
        Assert.AreEqual((18, 3, TextClip.Pixel), (canvas.MeasureText("abc"), canvas.TextSpacing, canvas.TextClip));
        Assert.IsTrue(canvas.IsIndividual(Setting.TextPrecision));
        canvas.Restore();
        Assert.AreEqual((TextPrecision.Stroke, 24), (canvas.TextPrecision, canvas.MeasureText("abc")));
        canvas.Reset();
        Assert.AreEqual(TextPrecision.Font, canvas.TextPrecision);
        Assert.Throws<ArgumentException>(() => canvas.TextPrecision = (TextPrecision)4);
    }

    private static int At(int[] frame, int x, int y) => x is >= 0 and <= 200 && y is >= 0 and <= 200 ? frame[(y * 201) + x] : 0;
}
