using static PanelFw.DesktopTests.Kiosks;

namespace PanelFw.DesktopTests;

/// <summary>A label's text from the host: its quick ways give the pixels of blending, at a bounded cost.</summary>
[TestClass]
public class LiveTextTests
{
    private const string Pangram = "The quick brown fox jumps over the lazy dog, and five boxing wizards jump quickly past "
        + "27 Big Vans of Zinc. Sphinx of black quartz, judge my vow!";

    private static readonly string[] s_aligns = ["left", "center", "right"];

    // A card that has a text is not known to be one colour, even if that text is a space. So all on it is blended.
    [TestMethod]
    [DataRow(13, 7680)]
    [DataRow(17, 1280)]
    [DataRow(27, 7680)]
    [DataRow(44, 2560)]
    public void TextOnAPlainCardIsAsIfBlended(int size, int buffer)
    {
        const int Pages = 6;
        Random random = new(size);
        string Page(int i)
        {
            int margin = random.Next(6), width = random.Next(150, 310), height = random.Next(size + 12, (4 * size) + 12);
            string border = i % 2 == 0 ? "" : "\"border\":\"#ff8000\",", icon = i == 3 ? "\"icon\":\"pencil\"," : "";
            return $$"""
                {"id":"p{{i}}","widgets":[
                  {"type":"card",CARD{{border}}"radius":{{random.Next(24)}},"x":3,"y":5,"width":{{width}},"height":{{height}}},
                  {"type":"label","id":"l{{i}}","text":"x",{{icon}}"align":"{{s_aligns[i % 3]}}",
                   "x":{{3 + margin}},"y":{{5 + margin}},"width":{{width - (2 * margin)}},"height":{{height - (2 * margin)}}}]}
                """;
        }

        string json = $$"""
            {"buffer":{{buffer}},"fonts":[{"id":"body","size":{{size}},"ranges":["20-7E"],"chars":"Åéß…\u0301"}],
             "pages":[{{Many(Pages, Page)}}]}
            """;
        VirtualKiosk plain = Of(json.Replace("CARD", "", StringComparison.Ordinal)).Start();
        VirtualKiosk blended = Of(json.Replace("CARD", "\"text\":\" \",", StringComparison.Ordinal)).Start();
        for (int i = 0; i < 4 * Pages; i++)
        {
            string text = new(random.GetItems<char>("ffjjyvwxTAVW_/|(gQ@ilmo Åéß\u0301   ", random.Next(1, 1800 / size)));
            foreach (VirtualKiosk kiosk in new[] { plain, blended })
            {
                Assert.AreEqual("ok", kiosk.Ask($"page p{i / 4}"));
                Assert.AreEqual("ok", kiosk.Ask($"set l{i / 4} text \"{text}\""));
                kiosk.Step(1000);
            }

            blended.RepaintLive();
            new Frames(320, 240).Same([.. blended.Look().Colors], plain.Look().Colors, text);
        }
    }

    [TestMethod]
    [DataRow(10)]
    [DataRow(14)]
    [DataRow(18)]
    [DataRow(24)]
    public void TwoFullLinesKeepToTheirBudget(int size) => Assert.IsLessThanOrEqualTo(8_000_000, TwoLines(size, "", 0));

    [TestMethod]
    public void TextNearACardsCornersCostsLittleMore()
    {
        static string Card(int radius) => $$"""{"type":"card","radius":{{radius}},"x":0,"y":0,"width":320,"height":45},""";
        Assert.IsLessThanOrEqualTo(1.15 * TwoLines(14, Card(0), 3), TwoLines(14, Card(8), 3));
    }

    /// <summary>The cost of a new text that fills two lines, command and all.</summary>
    private static long TwoLines(int size, string under, int margin)
    {
        CompiledKiosk kiosk = Of($$"""
            {"fonts":[{"id":"body","size":{{size}},"ranges":["20-7E"]}],"pages":[{"id":"a","widgets":[{{under}}
              {"type":"label","id":"l","text":"x","x":{{margin}},"y":{{margin}},
               "width":{{320 - (2 * margin)}},"height":{{(size * 5 / 2) + 4}}}]}]}
            """);
        string[] script = ["mark text", $"send set l text \"{Pangram[..(1300 / size)]}\"", "wait 1000"];
        Measurement text = MeteredKiosk.Play(kiosk.Board, kiosk.Bundle, script).Single(each => each.Name == "text");
        Assert.IsGreaterThan(2 * 300 * 2 * size, text.DisplayBytes);
        return text.CostliestStep.Total;
    }
}
