using System;
using PanelFw.Ui;

namespace PanelFw.DeviceTests;

/// <summary>What widgets do with numbers, dates and texts, whose library differs between the runtimes.</summary>
[TestClass]
public class WidgetTests
{
    [TestMethod]
    public void ValueIsWrittenWithItsDecimals()
    {
        Assert.AreEqual("21.5°C", new Label { Decimals = 1, Unit = "°C", Value = 215 }.Text);
        Assert.AreEqual("-0.005", new Label { Decimals = 3, Value = -5 }.Text);
    }

    [TestMethod]
    public void ClockShowsDashesAndThenItsTime()
    {
        Clock clock = new() { Format = "ddd d MMMM yyyy, h:mm tt" };
        Assert.AreEqual("--- - ---- ----, -:-- --", clock.Text);
        clock.Time = new DateTime(2028, 2, 29, 0, 5, 0);
        Assert.AreEqual("Tue 29 February 2028, 12:05 AM", clock.Text);
    }

    [TestMethod]
    public void ListGrowsAnItemAtATime()
    {
        ListBox list = new();
        list.Append("Żółć\t1");
        list.Append("😀");
        Assert.AreEqual("Żółć\t1\n😀", list.Text);
    }
}
