using PanelFw.Display;
using PanelFw.Raster;

namespace PanelFw.DeviceTests;

[TestClass]
public class TextTests
{
    [TestMethod]
    public void TextStartsInTheSmallFontAtItsTopLeft() => Picture.Of("text 0 0 \"Hp\"").Is(
        "#...#......",
        "#...#......",
        "#...#.####.",
        "#####.#...#",
        "#...#.#...#",
        "#...#.#...#",
        "#...#.####.",
        "......#....");

    [TestMethod]
    public void TwiceTheHeightDoublesEachPixel() => Picture.Of("textheight 16", "text 0 0 \"H\"").Is(
        "##......##",
        "##......##",
        "##......##",
        "##......##",
        "##......##",
        "##......##",
        "##########",
        "##########",
        "##......##",
        "##......##",
        "##......##",
        "##......##",
        "##......##",
        "##......##");

    [TestMethod]
    public void CharactersAreCountedNotBytes()
    {
        Canvas canvas = new(new FrameBuffer(1, 1));
        Assert.AreEqual(4 * 6, canvas.MeasureText("21°C"));
        Assert.AreEqual(3 * 6, canvas.MeasureText("a\U0001F600b\nc"));
        Assert.IsTrue(Font.Small.Has('°') && !Font.Small.Has(0x1F600));
    }

    [TestMethod]
    public void MissingCharacterIsBox() => Draw("text 0 0 \"\U0001F600a\"").Is("###.#..", "###.##.");

    [TestMethod]
    public void HeightWidthAndSpacing()
    {
        Draw("textheight 6", "text 0 0 \"a\"").Is("##..", "##..", "####", "####");
        Draw("textwidth 200", "spacing -1", "text 0 0 \"aa\"").Is("##.....##..", "####...####");
    }

    [TestMethod]
    public void Effects()
    {
        Draw("effects bold underline", "text 0 0 \"a\"").Is("##...", "###..", "#####");
        Draw("effects shadow", "effectcolor #ff0000", "text 0 0 \"a\"").Is("#..", "##.", ".RR");
        Draw("effects outline", "effectcolor #ff0000", "text 1 1 \"a\"").Is("RRR.", "R#RR", "R##R", "RRRR");
    }

    [TestMethod]
    public void BackgroundFillsTheCells() => Draw("background #0000ff", "text 0 0 \"abababab\"").Is(
        "#BBBB#BB#BBBB#BB#BBBB#BB#BBBB#BB",
        "##BB##BB##BB##BB##BB##BB##BB##BB",
        "BBBBBBBBBBBBBBBBBBBBBBBBBBBBBBBB");

    [TestMethod]
    public void Paths()
    {
        Draw("path left", "text 0 0 \"ab\"").Is(".#..#.", "##..##");
        Draw("path down", "text 0 0 \"ab\"").Is("#.", "##", "..", ".#", "##");
        Draw("path up", "text 0 0 \"ab\"").Is(".#", "##", "..", "#.", "##");
    }

    [TestMethod]
    public void AlignmentAndAnchors()
    {
        Draw("align right", "anchor base", "text 5 2 \"a\"").Is(".#.", ".##");
        Draw("align center", "anchor bottom", "text 4 6 \"ab\\na\"").Is("#....#", "##..##", "......", "..#...", "..##..");
        Draw("anchor half", "text 0 2 \"a\"").Is("..", "#.", "##");
    }

    [TestMethod]
    public void ClippingByPixelCharacterOrString()
    {
        Draw("clip 0 0 5 9", "text 0 0 \"aa\"").Is("#...#", "##..#");
        Draw("clip 0 0 5 9", "textclip character", "text 0 0 \"aa\"").Is("#....", "##...");
        Draw("clip 0 0 5 9", "textclip whole", "text 0 0 \"aa\"").Is(".....", ".....");
        Draw("clip 0 0 4 9", "textclip whole", "text 0 0 \"a\"").Is("#....", "##...");
    }

    [TestMethod]
    public void PrecisionSaysWhatTheUpVectorTurns()
    {
        Draw("up 1 0", "precision string", "spacing 3", "text 0 0 \"ab\"").Is("#....#..", "##..##..");
        Draw("up 1 0", "precision character", "text 2 0 \"ab\"").Is("....", "#...", "##..", "....", "....", ".#..", "##..");
        Draw("up 1 0", "precision stroke", "text 1 0 \"ab\"").Is("##", "#.", "..", "..", "#.", "##");
    }

    [TestMethod]
    public void PrecisionSaysHowTextIsClipped()
    {
        Draw("clip 0 0 5 9", "precision string", "text 0 0 \"aa\"").Is(".....", ".....");
        Draw("clip 0 0 5 9", "precision character", "text 0 0 \"aa\"").Is("#....", "##...");
        Draw("clip 0 0 5 9", "precision stroke", "text 0 0 \"aa\"").Is("#...#", "##..#");
        Draw("clip 0 0 9 7", "precision character", "up 1 0", "text 2 0 \"ab\"").Is("..", "#.", "##", "..", "..", "..");
    }

    [TestMethod]
    public void WordsWrapAndWhatIsLeftOverIsEllipsis()
    {
        Draw("textbox 0 0 12 9 \"a  bb aaaa\"").Is("#..........", "##.........", "...........", ".#...#.....", "##..##.....", "...........", "#...#......", "##..##..#.#");
        Canvas canvas = new(new FrameBuffer(1, 1));
        Assert.AreEqual(4, canvas.CountLines("one two\r\nabcdefgh", 5 * 6));
        Assert.AreEqual(3, canvas.CountLines("abc", 1));
    }

    [TestMethod]
    public void LinesBreakAtHyphensAndBetweenIdeographs()
    {
        Canvas canvas = new(new FrameBuffer(1, 1));
        Assert.AreEqual(2, canvas.CountLines("a bc-de f", 5 * 6));
        Assert.AreEqual(2, canvas.CountLines("a 日本語日本語日", 5 * 6));
        Assert.AreEqual(3, canvas.CountLines("日本語。本語", 3 * 6));
        Assert.AreEqual(3, canvas.CountLines("日本「語本語", 3 * 6));
    }

    [TestMethod]
    public void InvisibleCharactersTakeNoRoomOnAnyPath()
    {
        foreach (string settings in new[] { "spacing 0", "spacing 3", "path left", "path down", "font stroke", "textclip character" })
        {
            FrameBuffer plain = new(48, 40), marked = new(48, 40);
            Commands.DisplayList first = new(), second = new();
            first.Add(settings);
            first.Add("text 1 1 \"ab\"");
            first.Play(new Canvas(plain));
            second.Add(settings);
            second.Add("text 1 1 \"\u200Ea\u00AD\u200Db\uFE0F\"");
            second.Play(new Canvas(marked));
            int inked = 0;
            for (int i = 0; i < plain.Pixels.Length; i++)
            {
                inked += plain.Pixels[i] == 0 ? 0 : 1;
                Assert.AreEqual(plain.Pixels[i], marked.Pixels[i]);
            }

            Assert.IsTrue(inked > 20);
        }
    }

    // A stroke T is a bar of 7 over a stem of 11. Turned to the right, the bar is on the right.
    [TestMethod]
    public void StrokeTextFollowsItsUpVector() => Picture.Of("font stroke", "up 1 0", "text 12 -1 \"T\"").Is(
        "..........#",
        "..........#",
        "..........#",
        "###########",
        "..........#",
        "..........#",
        "..........#");

    [TestMethod]
    public void AntialiasedGlyphsBlendWithWhatIsUnder()
    {
        FontBuilder builder = new(1, 2, 4, 1, 1, 0);
        builder.Glyph(0, 4, 3, 1, 0);
        builder.Add(0x8F);
        builder.Add(0x08);
        FrameBuffer buffer = new(3, 1);
        buffer.SetPixel(2, 0, Colors.Blue);
        new Canvas(buffer) { Font = new Font(builder.ToBytes()), Color = Colors.Red }.DrawText(0, 0, "x");

        // Level 8 of 15 is 17 parts in 32: 16 of red's 31 steps, and 15 of blue's.
        Assert.AreEqual(Colors.Red, buffer.GetPixel(0, 0));
        Assert.AreEqual(0x840000, buffer.GetPixel(1, 0));
        Assert.AreEqual(0x84007B, buffer.GetPixel(2, 0));
        Expect.Error("damaged", () => _ = new Font(new byte[30]));
    }

    /// <summary>Commands in a 4x3 font of a stand-in, 'a', 'b' and an ellipsis.</summary>
    private static Picture Draw(params string[] commands)
    {
        Font font = Font.FromCells(" ab…", [0xE0, 0xE0, 0, 0, 0, 0, 0x80, 0xC0, 0, 0x40, 0xC0, 0, 0, 0xA0, 0], 4, 3, 0, 2);
        Scene scene = CommandTests.Parse(commands);
        return Picture.Of(canvas =>
        {
            canvas.Font = font;
            scene(canvas);
        });
    }
}
