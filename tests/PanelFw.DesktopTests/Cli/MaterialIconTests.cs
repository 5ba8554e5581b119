using System.Text.RegularExpressions;

namespace PanelFw.DesktopTests;

[TestClass]
public partial class MaterialIconTests
{
    [TestMethod]
    [DataRow("weather-sunny", "weather-sunny")]
    [DataRow("MDI:Weather-Sunny", "weather-sunny")]
    [DataRow("mdi:printer-3d", "printer-3d")]
    [DataRow("brightness-6", "brightness-6")]
    [DataRow("power-socket-eu", "power-socket-eu")]
    [DataRow("molecule-co2", "molecule-co2")]
    [DataRow("surround-sound-5-1-2", "surround-sound-5-1-2")]
    [DataRow("user", "user")]
    [DataRow("", null)]
    [DataRow("mdi:", null)]
    [DataRow("14", null)]
    [DataRow("home,account", null)]
    [DataRow(" home", null)]
    [DataRow("home-", null)]
    [DataRow("ho-me", null)]
    public void NameIsFoundAsTheSiteSpellsIt(string name, string found) => Assert.AreEqual(found, Icons.Find(name));

    [TestMethod]
    [DataRow("lightbulp", "Did you mean \"lightbulb\"")]
    [DataRow("bulb", "Did you mean \"lightbulb\"")]
    [DataRow("temperature", "Did you mean \"thermometer\"")]
    [DataRow("temperature", "\"temperature-celsius\"")]
    [DataRow("mdi:WeatherSunny", "Did you mean \"weather-sunny\"")]
    [DataRow("printer_3d", "Did you mean \"printer-3d\"")]
    [DataRow("acount", "Did you mean \"account\"")]
    [DataRow("hoem", "Did you mean \"home\"")]
    [DataRow("molecule-c02", "\"molecule-co2\"")]
    [DataRow("qqqqqqqq", "The names are listed at")]
    [DataRow("", "The names are listed at")]
    public void AdviceOffersIconsOwnNames(string name, string advice) => Assert.Contains(advice, Icons.Advice(name));

    [TestMethod]
    public void AliasDrawsItsIcon() => CollectionAssert.AreEqual(Icons.Render("account", 24), Icons.Render("mdi:user", 24));

    // The square runs from 3 to 21 of 24 units: here from 1.125 to 7.875, so a side covers 7/8 of its pixel and a corner 49/64.
    [TestMethod]
    public void OddSizeHasAHeaderAndPaddedRowsWithTheLowNibbleFirst() => Assert.AreEqual(
        "490109" + "0000000000" + "B0DDDDBD00" + string.Concat(Enumerable.Repeat("D0FFFFDF00", 5)) + "B0DDDDBD00" + "0000000000",
        Convert.ToHexString(Icons.Render("square", 9)));

    [TestMethod, Slow]
    [DataRow(8)]
    [DataRow(17)]
    [DataRow(24)]
    [DataRow(128)]
    public void ShapesCoverWhatGeometrySays(int size)
    {
        Covers("minus", size, (x, y) => Math.Abs(x) < 7 && Math.Abs(y) < 1);
        Covers("square-outline", size, (x, y) => Math.Max(Math.Abs(x), Math.Abs(y)) is > 7 and < 9);
        Covers("circle", size, (x, y) => double.Hypot(x, y) < 10);
        Covers("circle-outline", size, (x, y) => double.Hypot(x, y) is > 8 and < 10);
        Covers("triangle", size, (x, y) => y < 9 && Math.Abs(x) < (y + 10) * 11 / 19);
    }

    // The dot from 15 to 17 across and 19 to 21 down is in the path twice, so the even-odd rule would leave it out.
    [TestMethod]
    public void OverlappingFiguresStayFilled() => Assert.AreEqual(15, Level(Icons.Render("rounded-corner", 24), 16, 20));

    [TestMethod]
    [DataRow(7)]
    [DataRow(129)]
    public void SizeOutOfRangeIsRefused(int size) => Assert.ThrowsExactly<ArgumentOutOfRangeException>(() => Icons.Render("home", size));

    [TestMethod]
    public void ThreadsDrawTheSameBytes() => Assert.ContainsSingle(
        ParallelEnumerable.Range(0, 64).Select(_ => Convert.ToHexString(Icons.Render("cog", 32))).Distinct().ToArray());

    [TestMethod]
    public void CommandWritesAClassThatMakesTheIcon()
    {
        using Workspace work = new();
        Outcome outcome = Workspace.Panel("icon", "mdi:Home", "--size", "9", "-o", work["Home.cs"]);
        Assert.AreEqual((0, "48 bytes; call Home.Create() once."), (outcome.ExitCode, outcome.Output.Trim()));
        string code = File.ReadAllText(work["Home.cs"]);
        Assert.Contains("new PanelFw.Ui.Icon(new byte[]", code);
        Assert.Contains("Pictogrammers", code);
        Assert.AreEqual(Convert.ToHexString(Icons.Render("home", 9)), string.Concat(HexByte().Matches(code).Select(match => match.Value)));
    }

    [TestMethod]
    [DataRow("lightbulp", "24", "There is no icon \"lightbulp\". Did you mean \"lightbulb\"")]
    [DataRow("home", "7", "--size is 8 to 128.")]
    [DataRow("home", "129", "--size is 8 to 128.")]
    public void CommandRefusesABadCall(string name, string size, string message)
    {
        using Workspace work = new();
        Outcome outcome = Workspace.Panel("icon", name, "--size", size, "-o", work["A.cs"]);
        Assert.AreEqual(2, outcome.ExitCode);
        Assert.Contains(message, outcome.Error);
        Assert.IsFalse(File.Exists(work["A.cs"]));
    }

    [GeneratedRegex("(?<=0x)..")]
    private static partial Regex HexByte();

    private static int Level(byte[] icon, int x, int y) => (icon[3 + (y * ((icon[2] + 1) / 2)) + (x / 2)] >> (4 * (x % 2))) & 15;

    /// <summary>Compares an icon with a shape given in units from its centre.</summary>
    private static void Covers(string name, int size, Func<double, double, bool> isInside)
    {
        const int Steps = 32;
        byte[] icon = Icons.Render(name, size);
        for (int pixel = 0; pixel < size * size; pixel++)
        {
            (int y, int x) = Math.DivRem(pixel, size);
            int inside = Enumerable.Range(0, Steps * Steps).Count(step => isInside(Units(x, step % Steps), Units(y, step / Steps)));
            double expected = 15.0 * inside / (Steps * Steps);
            int level = Level(icon, x, y);
            Assert.AreNotEqual(1, level);
            Assert.AreEqual(expected, level, level == 0 ? 2 : 1, $"{name} at {x}, {y}");
        }

        double Units(int pixel, int step) => ((pixel + ((step + 0.5) / Steps)) * 24 / size) - 12;
    }
}
