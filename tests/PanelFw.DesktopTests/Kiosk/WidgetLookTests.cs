using PanelFw.Ui;
using PanelFw.VirtualBoard;
using ZXing.QrCode.Internal;
using static PanelFw.DesktopTests.Kiosks;

namespace PanelFw.DesktopTests;

/// <summary>What widgets show at the ends of their ranges, and when their text is long.</summary>
[TestClass]
public class WidgetLookTests
{
    [TestMethod]
    public void ProgressKeepsWithinItsRoundedTrack()
    {
        VirtualKiosk kiosk = On("""{"type":"progress","id":"p","x":10,"y":10,"width":300,"height":30,"color":"#ff0000"}""");
        int[] empty = [.. kiosk.Look().Colors];
        for (int value = 1; value <= 100; value += value < 8 ? 1 : 23)
        {
            kiosk.Ask($"set p value {value}");
            int[] filled = [.. kiosk.Look().Colors];
            Assert.IsEmpty(Enumerable.Range(0, empty.Length).Where(i => empty[i] == 0 && filled[i] >> 16 > 40), $"{value}");
            Assert.AreEqual(3 * value, Enumerable.Range(0, 320).Count(x => filled[(25 * 320) + x] == 0xFF0000));
            kiosk.EqualsFullRepaint();
        }
    }

    [TestMethod]
    [DataRow("One\\nTwo")]
    [DataRow("Einstellungen speichern")]
    public void TallButtonShowsTwoLines(string text)
    {
        Picture glass = On($$"""{"type":"button","text":"{{text}}","width":150,"height":120,"color":"#000000"}""").Look();
        bool[] inked = [.. glass.Colors.Chunk(320).Select(row => row.Any(color => color != 0))];
        Assert.AreEqual(2, inked.Zip(inked.Skip(1)).Count(rows => !rows.First && rows.Second));
    }

    [TestMethod]
    public void ListItemTakesTheRoomThatItsDetailLeaves()
    {
        const string Name = "A name of some length, in full";
        int[] Look(string item) => [.. On($$"""{"type":"list","items":["{{item}}"]}""").Look().Colors.Where((_, i) => i % 320 < 280)];
        CollectionAssert.AreEqual(Look(Name), Look($"{Name}\\t1"));
    }

    [TestMethod]
    public void LongEntryShowsItsEnd()
    {
        int[] Look(string text) => [.. On("""{"type":"keyboard","id":"k","length":64}""", $"set k text {text}").Look().Colors];
        string middle = new('m', 40);
        CollectionAssert.AreEqual(Look($"a{middle}x"), Look($"bb{middle}x"));
        CollectionAssert.AreNotEqual(Look($"a{middle}x"), Look($"a{middle}y"));
    }

    [TestMethod]
    [DataRow("surface")]
    [DataRow("accent")]
    public void DisabledButtonStandsOutLess(string color)
    {
        // On black, that is to be darker, both in its fill and at its brightest.
        int[] Light(int enabled) => [.. On($$"""{"type":"button","id":"b","text":"Go","color":"{{color}}"}""", $"set b enabled {enabled}").Look().Colors
            .Select(pixel => BitConverter.GetBytes(pixel).Sum(part => part))];
        (int[] off, int[] on) = (Light(0), Light(1));
        Assert.IsLessThan(on[(20 * 320) + 20], off[(20 * 320) + 20]);
        Assert.IsLessThan(on.Max(), off.Max());
    }

    [TestMethod]
    public void LabelShowsTheValueThatANewRangeLeaves()
    {
        VirtualKiosk kiosk = On("""{"type":"label","id":"n","value":9}""", "set n max 5");
        Assert.AreEqual(("ok 5", "ok \"5\""), (kiosk.Ask("get n value"), kiosk.Ask("get n text")));
        Assert.AreEqual("500", new Label { Value = 500 }.Text);
    }

    [TestMethod]
    [DataRow(14, 1, "M")]
    [DataRow(106, 6, "M")]
    [DataRow(134, 6, "L")]
    [DataRow(154, 7, "L")]
    [DataRow(160, 8, "L")]
    [DataRow(230, 9, "L")]
    [DataRow(300, 11, "L")]
    public void QrCodeIsZXingsModuleForModule(int length, int version, string level)
    {
        string text = new Random(length).GetString("abcxyz:/.?", length);
        Dictionary<ZXing.EncodeHintType, object> hints = new() { [ZXing.EncodeHintType.QR_VERSION] = version, [ZXing.EncodeHintType.QR_MASK_PATTERN] = 0 };
        ByteMatrix expected = Encoder.encode(text, level == "M" ? ErrorCorrectionLevel.M : ErrorCorrectionLevel.L, hints).Matrix;
        long[] rows = [.. expected.Array.Select(row => row.Select((dark, x) => (long)dark << x).Sum())];
        CollectionAssert.AreEqual(rows, new QrEncoder(System.Text.Encoding.ASCII.GetBytes(text)).Rows);
    }

    private static VirtualKiosk On(string widget, params string[] commands) =>
        Of($$"""{"theme":{"background":"#000000"},"fonts":[{"id":"f","ranges":["20-7E"]}],"pages":[{"id":"a","widgets":[{{widget}}]}]}""").Start(commands);
}
