using System.Globalization;
using System.Text;
using PanelFw.Kiosk;
using PanelFw.Raster;
using static PanelFw.DesktopTests.HostTextTests;

namespace PanelFw.DesktopTests;

/// <summary>What shows for a character that the font lacks.</summary>
[TestClass]
public sealed class MissingCharacterTests
{
    // No font here has it, and it has no twin.
    private const string Box = "\uE000";

    private static readonly CompiledKiosk s_kiosk = Label(16);

    [TestMethod]
    public void TablesAreAsUnicodeHasThem()
    {
        string current = Path.Combine(Sources.Artifacts, "UnicodeTables.cs");
        string recorded = Path.Combine(Sources.Root, "firmware", "PanelFw.Text", "Fonts", "UnicodeTables.cs");
        File.WriteAllText(current, UnicodeTablesSource.Text);
        Assert.AreEqual(File.ReadAllText(current), File.ReadAllText(recorded).ReplaceLineEndings("\n"), $"Copy {current} there.");
    }

    [TestMethod]
    public void EveryTwinIsFoundAsLatinAsciiGivesIt()
    {
        foreach (Rune character in CharacterRange.Union(["A0-33FF", "FB00-FFFF", "10100-101FF"]))
        {
            string found = Encoding.ASCII.GetString(BitConverter.GetBytes(UnicodeTables.TwinOf(character.Value))).TrimEnd('\0');
            Assert.AreEqual(UnicodeTablesSource.TwinOf(character) ?? "", found, $"U+{character.Value:X4}");
        }
    }

    [TestMethod]
    [DataRow("Don’t Stop – “Live” 👨‍👩‍👧‍👦", "Don't Stop - \"Live\" " + Box)]
    [DataRow("Łodz, Dvorak — Ţară, Việt", "Lodz, Dvorak - Tara, Viet")]
    [DataRow("Œuvre cœur Ĳssel ﬁn", "OEuvre coeur IJssel fin")]
    [DataRow("„so‟ Ⅻ 5㎏ 1⅓", ",,so\" XII 5kg 1 1/3")]
    [DataRow("9:30\u202FPM\u2009x\u3000y −4", "9:30 PM x y -4")]
    [DataRow("Cafe\u0301 Z\u0351\u036B\u0343 1\uFE0F\u20E3", "Cafe Z 1")]
    [DataRow("🇩🇪🇫🇷🇮 👍🏽 🏳️‍🌈", Box + Box + Box + " " + Box + " " + Box)]
    [DataRow("Playing now: ♀♀ 🏃‍♀️ ❤ ❤️‍🔥.", "Playing now: " + Box + Box + " " + Box + " " + Box + " " + Box + ".")]
    [DataRow("\u1112\u1161\u11AB ष क्षि", Box + " " + Box + " " + Box)]
    public void ItShowsItsTwinOrOneBoxAndIsReadBackAsSent(string sent, string shown)
    {
        (VirtualKiosk actual, VirtualKiosk expected) = (s_kiosk.Start(), s_kiosk.Start());
        Show(sent, actual);
        Show(shown, expected);
        LookAlike(expected, actual);
        Assert.AreEqual($"ok {HostLink.Quoted(sent)}", actual.Ask("get w text"));
    }

    // .NET's own segmentation is the oracle. The texts are changed in place, so that repainting only a difference is tried too.
    [TestMethod]
    public void EachClusterIsOneBox()
    {
        string[] clusters =
            ["👨‍👩‍👧", "👩🏾‍🚀", "🇯🇵", "🇧🇷", "🏴\U000E0067\U000E0062\U000E007F", "☕", "⚕", "🧑‍⚕️", "⛓️‍💥", "日", "กี้", "\u1100\u1161", "😀"];
        (VirtualKiosk actual, VirtualKiosk expected) = (s_kiosk.Start(), s_kiosk.Start());
        Random random = new(29);
        for (int i = 0; i < 25; i++)
        {
            string text = string.Concat(random.GetItems(clusters, random.Next(1, 12)));
            Show(text, actual);
            Show(string.Concat(Enumerable.Repeat(Box, new StringInfo(text).LengthInTextElements)), expected);
            LookAlike(expected, actual);
        }
    }

    [TestMethod]
    public void LineThatIsCutShortCountsAClusterOnce()
    {
        CompiledKiosk kiosk = Kiosks.Of("""
            {"pages":[{"id":"a","widgets":[{"type":"label","id":"w","align":"right","width":90,"height":20}]}]}
            """);
        (VirtualKiosk actual, VirtualKiosk expected) = (kiosk.Start(), kiosk.Start());
        Show(string.Concat(Enumerable.Repeat("🏃‍♀️🇩🇪", 9)), actual);
        Show(string.Concat(Enumerable.Repeat(Box, 18)), expected);
        LookAlike(expected, actual);
    }

    [TestMethod]
    public void FontOnTheHeapShowsTwinsOfOneLetter()
    {
        static IReadOnlyList<int> Drawn(string text) => new Frames(320, 240).Whole(canvas =>
        {
            canvas.Font = Font.Small;
            canvas.DrawText(4, 4, text);
        });
        CollectionAssert.AreEqual(Drawn($"\"Lodz\" - {Box}{Box}").ToArray(), Drawn("“Łodź” – œ👍🏽").ToArray());
        Assert.IsFalse(Font.Small.Has('Ł'));
    }
}
