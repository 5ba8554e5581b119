namespace PanelFw.DesktopTests;

/// <summary>Capitals stand for Hebrew letters and ع for an Arabic one. Each order follows from the rule of UAX 9 that is named.</summary>
[TestClass]
public sealed class BidiTests
{
    [TestMethod]
    [DataRow("ab CD ef", "ab DC ef", DisplayName = "N1")]
    [DataRow("AB cd ef!", "!cd ef BA", DisplayName = "P2, N2")]
    [DataRow("12 AB", "BA 12", DisplayName = "P2")]
    [DataRow("AB 1.5-2% C", "C 1.5-2% BA", DisplayName = "W4, W5")]
    [DataRow("ع 1-2", "2-1 ع", DisplayName = "W2")]
    [DataRow("A b 12 C", "C b 12 A", DisplayName = "W7")]
    [DataRow("AB c(d)", "c(d) BA", DisplayName = "N0, by what precedes")]
    [DataRow("a B(c)", "a B(c)", DisplayName = "N0, by what is within")]
    [DataRow("a \u202Ebc\u202C d", "a cb d", DisplayName = "X4")]
    [DataRow("a \u2067B!\u2069 1", "a !B 1", DisplayName = "X5a")]
    [DataRow("\u2068A\u2069 b c", "A b c", DisplayName = "P2 passes over an isolate")]
    [DataRow("A b\tc", "c\tb A", DisplayName = "L1")]
    public void CharactersStandInUnicodesOrder(string written, string seen)
    {
        string text = string.Concat(written.Select(letter => char.IsAsciiLetterUpper(letter) ? (char)('א' + letter - 'A') : letter));
        Assert.AreEqual(seen, string.Concat(Bidi.Order(Bidi.Levels(text)).Select(i => written[i]).Where(letter => letter < 0x2000)));
    }
}
