using PanelFw.Raster;
using static PanelFw.DesktopTests.Kiosks;

namespace PanelFw.DesktopTests;

/// <summary>A number that has no room.</summary>
[TestClass]
public sealed class WideReadingTests
{
    [TestMethod]
    [DataRow("123456 W", 8, "123456 W")]
    [DataRow("123456 W", 7, "123456…")]
    [DataRow("123456 W", 6, "…")]
    [DataRow("-12.75 W", 5, "…")]
    [DataRow("-12.75 W", 4, "…")]
    [DataRow("-12.75 W", 2, "…")]
    [DataRow("12 kWh", 5, "12 k…")]
    [DataRow("Bed 1,250 W", 8, "Bed…")]
    [DataRow("Pay $1250", 8, "Pay $…")]
    [DataRow("No. 12. Next", 7, "No. 12…")]
    [DataRow("part_v1234.gcode", 9, "part_v12…")]
    [DataRow("40063813339310", 6, "40063…")]
    public void LineIsNeverCutWithinANumber(string text, int columns, string shown)
    {
        // Every character of this font is six pixels wide.
        TextLayout layout = new();
        layout.UsePlain(Font.Small);
        layout.Break([.. text], text.Length, 6 * columns, 1);
        Assert.AreEqual(shown, text[..layout.Lines[1]] + (layout.IsCut ? "…" : ""));
        Assert.AreEqual(6 * layout.Lines[1], layout.Lines[2]);
    }

    [TestMethod]
    [DataRow(""" "value":123456 """, 60, "", "123456 W")]
    [DataRow(""" "value":123456 """, 20, "", "123456 W")]
    [DataRow(""" "value":123 """, 60, "", "123 W")]
    [DataRow(""" "value":1,"max":5000 """, 60, "", "5000 W")]
    [DataRow(""" "value":1 """, 60, """{"set":"power","value":777}""", "777 W")]
    [DataRow(""" "value":1 """, 60, "", null)]
    public void CheckWarnsOfAReadingOfTheFilesThatDoesNotFitOneLine(string keys, int height, string action, string reading)
    {
        CompiledKiosk kiosk = Of($$"""
            {"fonts":[{"id":"body","size":16}],"pages":[{"id":"home","actions":[{{action}}],"widgets":[
              {"type":"label","id":"power",{{keys}},"unit":" W","width":44,"height":{{height}}}]}]}
            """);
        string[] warnings = KioskWarnings.Of(kiosk);
        Assert.HasCount(reading is null ? 0 : 1, warnings);
        Assert.IsTrue(warnings.All(line => line.Contains($"\"{reading}\" does not fit this label", StringComparison.Ordinal)));
    }
}
