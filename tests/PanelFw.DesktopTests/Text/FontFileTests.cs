using System.Text;
using PanelFw.Display;
using PanelFw.Raster;

namespace PanelFw.DesktopTests;

[TestClass]
public sealed class FontFileTests : IDisposable
{
    private static readonly BarFont s_bars = new("abc");

    // Latin-1 of Inter Regular, packed by fontTools with all three of WOFF2's transforms. Its licence is Inter's.
    private static readonly string s_woff2 = Path.Combine(Sources.Root, "tests", "PanelFw.DesktopTests", "Text", "inter-latin.woff2");

    private readonly Workspace _work = new();

    public void Dispose() => _work.Dispose();

    [TestMethod]
    public void GlyphAboveTheStatedLineStandsOnTheBase()
    {
        BarFont font = new("abcdefghijklmnopqrs") { Ascender = 10 };
        CollectionAssert.AreEqual(new[] { (new Rune('a'), 12, 49), (new Rune('s'), 18, 49) }, font.Bars(Draw(font.Ttf, "anchor base\ntext 10 50 \"as\"")));
    }

    [TestMethod]
    [DataRow(11)]
    [DataRow(14)]
    [DataRow(20)]
    public void CapitalWithTwoAccentsStandsWhereItsLetterDoes(int size)
    {
        int[] Rows(string letter) => [.. Inked(_work.Picture("draw", _work.Write("a.draw", $"font \"inter\" {size}\nanchor base\ntext 10 50 \"{letter}\""))).Select(at => at / 320)];
        Assert.AreEqual((49, 49), (Rows("E").Max(), Rows("Ể").Max()));
        Assert.IsLessThan(50 - size, Rows("Ể").Min());
    }

    [TestMethod]
    public void LineHoldsTheGermanCapitals()
    {
        BarFont font = new("abcdefghijkÄ") { Ascender = 8 };
        CollectionAssert.AreEqual(new[] { (new Rune('Ä'), 2, 11) }, font.Bars(Draw(font.Ttf, "textbox 0 0 100 100 \"Ä\"")));
    }

    [TestMethod]
    public void DigitsHaveOneWidthUnlessAskedNotTo()
    {
        int[] Widths(bool proportional)
        {
            using FontConverter converter = new(["inter"], "", 24) { ProportionalDigits = proportional };
            converter.Add(FontConverter.Ascii);
            Canvas canvas = new(new FrameBuffer(1, 1)) { Font = new Font(converter.ToBytes()) };
            return [.. "20:00 20:01 20:11 20:18 19:47 23:56".Split(' ').Select(canvas.MeasureText).Distinct()];
        }

        Assert.HasCount(1, Widths(proportional: false));
        Assert.IsGreaterThan(2, Widths(proportional: true).Length);
    }

    [TestMethod]
    public void Woff2GivesTheGlyphsThatWerePacked()
    {
        Rune[] latin = [.. CharacterRange.Parse("20-FF")];
        CollectionAssert.AreEqual(FontConverter.Convert("inter", "", 40, latin), FontConverter.Convert(s_woff2, "", 40, latin));
    }

    [TestMethod]
    public void WoffIsRead() => Assert.AreEqual("cab", s_bars.Read(Draw(s_bars.Woff, "text 0 0 \"cab\"")));

    [TestMethod]
    public void CollectionGivesItsFirstFaceOrTheOneNumbered()
    {
        BarFont second = new("cba");
        byte[] both = BarFont.Collection(s_bars, second);
        Assert.AreEqual("aab", s_bars.Read(Draw(both, "text 0 0 \"aab\"")));
        Assert.AreEqual("aab", second.Read(Draw(both, "text 0 0 \"aab\"", "#1")));
        Assert.Contains("no face #2. It has #0", Refusal(both, "#2"));
    }

    [TestMethod]
    public void FallbacksAreTriedInTurnAndTheLineGrowsToHoldThem()
    {
        BarFont first = new("ab") { Ascender = 2 };
        (string Name, BarFont Font)[] files = [("1.ttf", first), ("2.ttf", new("..b,c")), ("3.ttf", new("c-+=/d"))];
        Array.ForEach(files, file => File.WriteAllBytes(_work[file.Name], file.Font.Ttf));
        using FontConverter converter = new(files.Select(file => file.Name), _work.Folder, BarFont.Size);
        converter.Add("abcd".EnumerateRunes());
        Font font = new(converter.ToBytes());
        Assert.AreEqual("1246", new BarFont("123456").Read(new Frames(320, 240).Whole(canvas =>
        {
            (canvas.Font, canvas.Color) = (font, BarFont.Ink);
            canvas.DrawText(0, 0, "abcd");
        })));
        Assert.AreEqual(6, font.Base);
        Assert.AreEqual(0, Workspace.Panel("font", _work["1.ttf"], "--fallback", _work["3.ttf"], "--chars", "ad", "--out", _work["F.cs"]).ExitCode);
        Assert.Contains("both input and output", Workspace.Panel("font", _work["1.ttf"], "--fallback", _work["3.ttf"], "--out", _work["3.ttf"]).Error);
    }

    [TestMethod]
    [DataRow("glyf", "pictures, and not outlines")]
    [DataRow("cmap", "no cmap table")]
    [DataRow("loca", "no loca table")]
    public void FontWithoutATableIsRefusedForThat(string table, string cause) => Assert.Contains(cause, Refusal(new BarFont("abc") { Without = table }.Ttf));

    [TestMethod, Slow]
    public void FileCutShortIsRefusedAndADamagedOneNeverCrashes()
    {
        Random random = new(15);
        foreach (byte[] whole in new[] { s_bars.Ttf, s_bars.Woff, BarFont.Collection(s_bars, s_bars), File.ReadAllBytes(s_woff2) })
        {
            Assert.Contains("damaged or cut short", Refusal(whole[..^8]));
            for (int i = 0; i < 150; i++)
            {
                byte[] damaged = [.. whole];
                damaged[random.Next(Math.Min(whole.Length, 500))] = (byte)random.Next(256);
                File.WriteAllBytes(_work["font"], damaged);
                Assert.Contains(Workspace.Panel("font", _work["font"], "--chars", "abc", "--out", _work["F.cs"]).ExitCode, (int[])[0, 2]);
            }
        }
    }

    [TestMethod]
    [DataRow("e\u0301 o\u031B\u0323", "é ợ")]
    [DataRow("か\u3099 \u1112\u1161\u11AB", "が 한")]
    [DataRow("\u2126 \u212B x\u0301", "\u2126 \u212B x\u0301")]
    [DataRow("\u0645\u0651\u064E", "\u0645\u0651\u064E")]
    public void AccentsAreJoinedAndLoneSignsKept(string written, string joined) => Assert.AreEqual(joined, Accents.Join(written));

    private static IEnumerable<int> Inked(int[] picture) => Enumerable.Range(0, picture.Length).Where(at => picture[at] != 0);

    private int[] Draw(byte[] font, string commands, string face = "")
    {
        File.WriteAllBytes(_work["font"], font);
        return _work.Picture("draw", _work.Write("a.draw", $"color #ff0000\nfont \"font{face}\" {BarFont.Size}\n{commands}"));
    }

    private string Refusal(byte[] font, string face = "")
    {
        File.WriteAllBytes(_work["font"], font);
        Outcome outcome = Workspace.Panel("font", _work["font"] + face, "--out", _work["F.cs"]);
        Assert.AreEqual(2, outcome.ExitCode);
        Assert.StartsWith($"{_work["font"]}:1: ", outcome.Error);
        return outcome.Error;
    }
}
