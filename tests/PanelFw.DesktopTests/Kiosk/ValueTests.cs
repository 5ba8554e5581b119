using System.Globalization;
using PanelFw.Ui;
using static PanelFw.DesktopTests.Kiosks;

namespace PanelFw.DesktopTests;

/// <summary>Decimals, units and clamping: in the file, in actions, on the link and in events.</summary>
[TestClass]
public class ValueTests
{
    private static readonly CompiledKiosk s_kiosk = Of("""
        {"pages":[{"id":"a","widgets":[{"type":"column","widgets":[
          {"type":"label","id":"d0","value":0},
          {"type":"label","id":"d1","value":-3.5,"unit":"°C"},
          {"type":"label","id":"d2","value":0,"decimals":2},
          {"type":"label","id":"d3","value":0.12349},
          {"type":"gauge","id":"cut","min":400,"max":2000,"value":500,"clamp":true},
          {"type":"slider","id":"fine","max":2,"step":0.25,"keep":true,"actions":[{"set":"d1"},{"set":"d0"},{"when":0.5,"event":"half"}]},
          {"type":"button","id":"less","actions":[{"add":"d1","value":-0.5}]}]}]},
          {"id":"b"}]}
        """);

    [TestMethod]
    public void NumbersAreRoundedAsDecimalDoesWithHalvesAwayFromZero()
    {
        VirtualKiosk kiosk = s_kiosk.Start("page b");
        Random random = new(1);
        for (int i = 0; i < 300; i++)
        {
            int places = i % 4;
            decimal number = random.NextInt64(-999_999_000, 999_999_000) / (decimal)Math.Pow(10, random.Next(3, 10));
            number = i % 3 == 0 ? decimal.Round(number, places) + (0.5m / (int)Math.Pow(10, places)) : number;
            string written = number.ToString(CultureInfo.InvariantCulture);
            decimal rounded = decimal.Round(number, places, MidpointRounding.AwayFromZero);
            Assert.AreEqual($"ok; ok {(rounded == 0 ? 0m : rounded).ToString($"F{places}", CultureInfo.InvariantCulture)}", kiosk.Answers($"set d{places} value {written}", $"get d{places} value"), written);
        }
    }

    [TestMethod]
    public void DecimalsFollowFromTheNumbersThatAreWritten() =>
        Assert.AreEqual("ok \"-3.5°C\"; ok \"0.00\"; ok 0.123; ok 2.00; ok 2000000.000", s_kiosk.Start().Answers("get d1 text", "get d2 text", "get d3 value", "get fine max", "get d3 max"));

    [TestMethod]
    public void ZeroAfterThePointCounts() =>
        Assert.AreEqual("ok \"22.0\"", Of("""{"pages":[{"id":"a","widgets":[{"type":"label","id":"n","value":22.0}]}]}""").Start().Ask("get n text"));

    [TestMethod]
    [DataRow("set fine value 2.005", "error The value is 0.00 to 2.00, not 2.01.")]
    [DataRow("set fine value 2.004", "ok")]
    [DataRow("set d1 value .5", "ok")]
    [DataRow("add d1 1e3", "ok 996.5")]
    [DataRow("set d1 value 1e", "error The value must be a number such as 2 or -0.5, not '1e'.")]
    [DataRow("set d1 value 1.2.3", "error The value must be a number such as 2 or -0.5, not '1.2.3'.")]
    [DataRow("set d1 value -", "error The value must be a number such as 2 or -0.5, not '-'.")]
    [DataRow("set d1 value .", "error The value must be a number such as 2 or -0.5, not '.'.")]
    [DataRow("set d1 value 37,9", "error A number has a decimal point, not a decimal comma.")]
    [DataRow("add d1 0.25", "ok -3.2")]
    [DataRow("add d3 2000000", "ok 2000000.000")]
    [DataRow("set d0 value -2000000000", "ok")]
    [DataRow("set d2 value 20000000.01", "error The value is -20000000.00 to 20000000.00, not 20000000.01.")]
    public void LinkAnswers(string line, string answer) => Assert.AreEqual(answer, s_kiosk.Start().Ask(line));

    [TestMethod]
    [DataRow("2500", "2000")]
    [DataRow("-7", "400")]
    [DataRow("99999999999999999999999", "2000")]
    public void ClampedReadingIsCutToItsRange(string sent, string shown) => Assert.AreEqual($"ok; ok {shown}", s_kiosk.Start().Answers($"set cut value {sent}", "get cut value"));

    [TestMethod]
    public void ValuePassesBetweenWidgetsOfOtherDecimals()
    {
        VirtualKiosk kiosk = s_kiosk.Start();
        kiosk.Tap("fine", 27);
        Assert.AreEqual("value fine 0.50; action half", kiosk.Events());
        kiosk.Tap("less");
        Assert.AreEqual("ok \"0.0°C\"; ok \"1\"", kiosk.Answers("get d1 text", "get d0 text"));
    }

    [TestMethod]
    public void KeptValueOutlastsABundleWithOtherDecimals()
    {
        static byte[] With(string keys) => Of($$"""{"pages":[{"id":"a","widgets":[{"type":"slider","id":"t","keep":true,{{keys}}}]}]}""").Bundle;
        VirtualKiosk kiosk = new(Tiny.Board, With("\"value\":20"));
        foreach ((string set, string next, string kept) in new[] { ("21", "\"step\":0.5", "21.0"), ("22.5", "\"decimals\":3", "22.500"), ("22.5", "\"step\":1", "23") })
        {
            kiosk.Ask($"set t value {set}");
            kiosk.Wait(3);
            VirtualKiosk.Install(kiosk.Board, With(next));
            kiosk.Start();
            Assert.AreEqual($"ok {kept}", kiosk.Ask("get t value"));
        }
    }

    [TestMethod]
    public void ProgramsLabelFollowsItsDecimalsAndUnit()
    {
        Label label = new() { Value = -5 };
        label.Decimals = 2;
        label.Unit = " V";
        Assert.AreEqual("-0.05 V", label.Text);
        Assert.ThrowsExactly<ArgumentException>(() => label.Decimals = 4);
    }

    [TestMethod]
    [DataRow("""{"type":"slider","step":0.2,"decimals":0}""", "\"step\" is at least 1 here, not 0.2")]
    [DataRow("""{"type":"arc","min":15,"max":28,"value":28.5}""", "\"value\" is 15.0 to 28.0 here, not 28.5")]
    [DataRow("""{"type":"label","decimals":4}""", "\"decimals\" is 0 to 3")]
    [DataRow("""{"type":"label","id":"n","value":1},{"type":"button","actions":[{"add":"n","value":0.2}]}""", "too few decimals for 0.2")]
    [DataRow("""{"type":"label","subscribe":"garden/#"}""", "one whole topic")]
    public void MistakeIsNamed(string widgets, string cause) => Assert.Contains(cause, Checked($$"""{"pages":[{"id":"a","widgets":[{{widgets}}]}]}"""));
}
