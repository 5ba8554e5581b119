using PanelFw.Raster;

namespace PanelFw.DesktopTests;

/// <summary>The device's own rules, in a box that is so many characters wide.</summary>
[TestClass]
public sealed class LineBreakTests
{
    [TestMethod]
    [DataRow("A 本日の営業は終了しました", 8, "A 本日の営業は|終了しました")]
    [DataRow("本日は終了します。また明日", 8, "本日は終了しま|す。また明日")]
    [DataRow("温度温度温度温123456度", 8, "温度温度温度温|123456度")]
    [DataRow("あい「うえ」コーヒー", 3, "あい|「う|え」|コー|ヒー")]
    [DataRow("𠮷𠮷𠮷。", 3, "𠮷𠮷|𠮷。")]
    [DataRow("Getränke\u00ADautomaten", 12, "Getränke-|automaten")]
    [DataRow("Getränke\u00ADautomaten", 20, "Getränkeautomaten")]
    [DataRow("ab\u00ADcd\u00ADef", 4, "ab-|cdef")]
    [DataRow("Use self-service tills", 13, "Use self-|service tills")]
    [DataRow("at 2126-12-24", 11, "at|2126-12-24")]
    [DataRow("use the -v flag", 9, "use the|-v flag")]
    [DataRow("ab\u200Bcd\u200Bef", 5, "abcd|ef")]
    [DataRow("a ab-\u2060cd", 6, "a|ab-cd")]
    [DataRow("\uFEFFOK ✓\uFE0F\u200D\u202A\U000E0100!\u00AD", 9, "OK ✓!")]
    public void LinesEndWhereAReaderExpects(string text, int columns, string lines) => Assert.AreEqual(lines, Wrap(text, columns));

    [TestMethod]
    public void EveryBreakIsOneThatUnicodeAllows()
    {
        const string Characters = "日本語あいアイ日本語あいアイ。、「」（）ーっ！？・abc12-–%$.,()\"";
        BarFont bars = new(Characters);
        Font font = Convert(bars, Characters);
        Random random = new(14);
        int tried = 0;
        for (int i = 0; i < 300; i++)
        {
            string text = string.Concat(random.GetItems(Characters.AsSpan(), 14));
            int[] allowed = [.. Shaper.Breaks(text)];
            int first = Wrap(bars, font, text, 10).IndexOf('|', StringComparison.Ordinal);

            // A full line may have had no place to break at. ICU4N's rules are older than the break before a wide bracket.
            tried += first < 10 ? 1 : 0;
            Assert.IsTrue(first == 10 || allowed.Contains(first) || text[first] is '（' or '「', $"{text} at {first}");
        }

        Assert.IsGreaterThan(100, tried);
    }

    private static string Wrap(string text, int columns)
    {
        string shown = string.Concat(text.EnumerateRunes().Where(Characters.IsDrawn)) + "-";
        BarFont bars = new(shown);
        return Wrap(bars, Convert(bars, text), text, columns);
    }

    private static Font Convert(BarFont bars, string text)
    {
        using Workspace work = new();
        File.WriteAllBytes(work["a.ttf"], bars.Ttf);
        return new(FontConverter.Convert("a.ttf", work.Folder, BarFont.Size, text.EnumerateRunes()));
    }

    private static string Wrap(BarFont bars, Font font, string text, int columns) => bars.Read(new Frames(320, 240).Whole(canvas =>
    {
        (canvas.Font, canvas.Color) = (font, BarFont.Ink);
        canvas.DrawText(0, 0, columns * BarFont.Advance, 240, text);
    }));
}
