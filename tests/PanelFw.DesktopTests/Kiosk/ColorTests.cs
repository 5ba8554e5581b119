using System.Drawing;

namespace PanelFw.DesktopTests;

[TestClass]
public sealed class ColorTests
{
    // The values are those of CSS Color 4.
    [TestMethod]
    [DataRow("#fff", "#ffffff")]
    [DataRow("#1aF", "#11aaff")]
    [DataRow("green", "#008000")]
    [DataRow("RebeccaPurple", "#663399")]
    [DataRow("darkseagreen", "#8fbc8f")]
    [DataRow("lightgoldenrodyellow", "#fafad2")]
    [DataRow("grey", "#808080")]
    [DataRow("gray", "#808080")]
    [DataRow("background", "#101820")]
    public void ShortFormsMeanTheSameEverywhere(string color, string hex)
    {
        static byte[] Bundle(string color) => Kiosks.Of($$"""
            { "theme": { "accent": "{{color}}" }, "pages": [{ "id": "a", "widgets": [
              { "type": "card", "color": "{{color}}" },
              { "type": "canvas", "draw": ["background {{color}}", "gradient 0 0 {{color}} 9 9 {{color}}", "gray 9", "text 0 0 \"a red #fff\""] } ] }] }
            """).Bundle;
        CollectionAssert.AreEqual(Bundle(hex), Bundle(color));
    }

    [TestMethod]
    public void NamesAreThoseOfCss()
    {
        Assert.HasCount(148, CssColors.Names);
        foreach (string name in CssColors.Names)
        {
            Assert.AreEqual(Color.FromName(name.Replace("grey", "gray", StringComparison.Ordinal)).ToArgb() & 0xFFFFFF, CssColors.Parse(name), name);
        }
    }

    [TestMethod]
    [DataRow("transparent", "#rrggbb, #rgb or a CSS name")]
    [DataRow("#ffff", "#rrggbb, #rgb or a CSS name")]
    [DataRow("fff", "not a colour")]
    [DataRow("orangge", "Did you mean \"orange\"?")]
    public void OthersAreRefused(string color, string advice) => Assert.Contains(
        advice, Assert.ThrowsExactly<PanelException>(() => Kiosks.Of($$"""{"theme":{"text":"{{color}}"},"pages":[{"id":"a"}]}""")).Message);
}
