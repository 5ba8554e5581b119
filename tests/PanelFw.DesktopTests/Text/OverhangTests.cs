using PanelFw.Display;
using PanelFw.Raster;

namespace PanelFw.DesktopTests;

/// <summary>Ink that stands out of its glyph's advance is all shown while there is room for it.</summary>
[TestClass]
public sealed class OverhangTests : IDisposable
{
    private const int Red = 0xFF0000, Advance = 6, Swash = 12;

    // Each letter is a bar on a row of its own. That of j starts a swash early, and that of f ends one late.
    private const string Word = "jaf";
    private const int WordInk = (3 * Advance) + (2 * Swash);

    private static readonly Frames s_frames = new(160, 100);

    private readonly Workspace _work = new();

    public OverhangTests()
    {
        static string Bar(char letter, int left, int width, int row) =>
            $"STARTCHAR c\nENCODING {(int)letter}\nDWIDTH {Advance} 0\nBBX {width} 1 {left} {row}\nBITMAP\n"
            + $"{$"{~(uint.MaxValue >> width):X8}"[..(2 * ((width + 7) / 8))]}\nENDCHAR\n";
        _work.Write("swash.bdf", "STARTFONT 2.1\nFONTBOUNDINGBOX 18 14 0 -2\nFONT_ASCENT 12\nFONT_DESCENT 2\n"
            + $"STARTCHAR c\nENCODING 32\nDWIDTH {2 * Swash} 0\nBBX 0 0 0 0\nBITMAP\nENDCHAR\n"
            + Bar('j', -Swash, Advance + Swash, 2) + Bar('a', 0, Advance, 4) + Bar('f', 0, Advance + Swash, 6) + "ENDFONT\n");
    }

    public void Dispose() => _work.Dispose();

    [TestMethod]
    [DataRow(""" "type": "label", "text": "jaf" """, 1)]
    [DataRow(""" "type": "label", "text": "jaf", "align": "right" """, 1)]
    [DataRow(""" "type": "label", "text": "ajfa", "align": "right" """, 1, Advance)]
    [DataRow(""" "type": "label", "text": "ajfa" """, 1, Advance)]
    [DataRow(""" "type": "label", "text": "jaf\njaf" """, 2)]
    [DataRow(""" "type": "label", "text": "jaf\njaf", "align": "right" """, 2)]
    [DataRow(""" "type": "label", "text": "jaf jaf jaf jaf jaf", "align": "center" """, 5)]
    [DataRow(""" "type": "button", "text": "jaf jaf jaf jaf jaf" """, 5)]
    [DataRow(""" "type": "checkbox", "text": "jaf" """, 1)]
    [DataRow(""" "type": "dropdown", "items": ["jaf"] """, 1)]
    [DataRow(""" "type": "list", "items": ["jaf", "jaf"] """, 2)]
    public void WidgetShowsAllItsInk(string keys, int words, int moreInk = 0)
    {
        // A fallback makes the font a smooth one, which has kernels of its own. A widget with no id has its text shaped.
        foreach ((string fallback, string id) in new[] { ("[]", "\"id\": \"w\","), ("[\"inter\"]", "\"id\": \"w\","), ("[\"inter\"]", "") })
        {
            IReadOnlyList<int> glass = Start($"{id} {keys}", fallback).Look().Colors;
            Assert.AreEqual((words * WordInk) + moreInk, glass.Count(color => color == Red), $"{fallback} {id}");
        }
    }

    [TestMethod]
    [DataRow("left")]
    [DataRow("right")]
    public void ChangedTextLooksAsIfItHadBeenWrittenSo(string align)
    {
        string Label(string text) => $$""" "type": "label", "id": "w", "align": "{{align}}", "text": "{{text}}" """;
        VirtualKiosk kiosk = Start(Label("aaa"), "[\"inter\"]");
        foreach (string text in (string[])["jaa", "jaf", "aaf", "aaa"])
        {
            kiosk.Ask($"set w text {text}");
            Assert.IsTrue(Start(Label(text), "[\"inter\"]").Look().Colors.SequenceEqual(kiosk.Look().Colors), text);
            Assert.AreEqual((3 * Advance) + (Swash * text.Count(letter => letter != 'a')), kiosk.Look().Colors.Count(color => color == Red));
        }
    }

    [TestMethod]
    public void FieldShowsAllTheInkOfItsText()
    {
        VirtualKiosk kiosk = Start(""" "type": "field", "id": "w" """, "[\"inter\"]");
        kiosk.Ask($"set w text {Word}");
        Assert.AreEqual(WordInk, kiosk.Look().Colors.Count(color => color == Red));
    }

    [TestMethod]
    public void SwashThatIsTypedShowsAtOnce()
    {
        VirtualKiosk kiosk = Start(""" "type": "field", "id": "w" """, "[\"inter\"]");
        foreach (char letter in "aafaaj")
        {
            ((Ui.Field)kiosk.Widget("w")).Type(letter);
            kiosk.Step();
            kiosk.EqualsFullRepaint();
        }
    }

    [TestMethod]
    public void ListThatWasFilledOutOfSightShowsAllItsInk()
    {
        VirtualKiosk kiosk = Start(""" "type": "list", "id": "w" """, "[\"inter\"]");
        kiosk.Answers("page other", $"append w {Word}", "page home");
        Assert.AreEqual(WordInk, kiosk.Look().Colors.Count(color => color == Red));
    }

    [TestMethod]
    [DataRow(TextAlign.Left)]
    [DataRow(TextAlign.Center)]
    [DataRow(TextAlign.Right)]
    public void CanvasBoxOfAnyWidthShowsAllItsInk(TextAlign align)
    {
        Font font = new(FontConverter.Convert("swash.bdf", _work.Folder, 0, Word.EnumerateRunes()));
        for (int width = WordInk; width < 140; width++)
        {
            int[] drawn = s_frames.InStrips(7, canvas =>
            {
                (canvas.Font, canvas.Color, canvas.TextAlign) = (font, Red, align);
                canvas.DrawText(10, 0, width, 100, "jaf jaf jaf jaf jaf");
            });
            Assert.AreEqual(5 * WordInk, drawn.Count(color => color == Red), $"{width} wide");
        }
    }

    [TestMethod]
    public void FaintEdgeLeavesItsNeighboursInkOnABackground()
    {
        Dictionary<int, Glyph> glyphs =
            new() { ['a'] = new(1, 0, -1, new byte[,] { { 15 } }), ['j'] = new(1, -1, -1, new byte[,] { { 1, 15 } }) };
        Font font = new(FontWriter.Write(4, new(4, 0, 4), glyphs));
        int[] drawn = s_frames.Whole(canvas =>
        {
            (canvas.Font, canvas.Color, canvas.Background) = (font, Red, Colors.Black);
            canvas.DrawText(5, 5, "aj");
        });
        Assert.AreEqual(2, drawn.Count(color => color == Red));
    }

    private VirtualKiosk Start(string keys, string fallback)
    {
        CompiledKiosk kiosk = KioskCompiler.Compile(_work.Write("kiosk.json", $$"""
            { "fonts": [{ "id": "swash", "file": "swash.bdf", "size": 8, "fallback": {{fallback}}, "chars": "jaf" }],
              "pages": [{ "id": "home", "widgets": [{ {{keys}}, "textColor": "red", "x": 40, "y": 40, "width": 110, "height": 100 }] },
                { "id": "other" }] }
            """));
        return VirtualKiosk.Unwired(kiosk.Board, kiosk.Bundle, null);
    }
}
