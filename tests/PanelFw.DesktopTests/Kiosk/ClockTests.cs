using System.Globalization;
using NodaTime;
using PanelFw.Ui;
using static PanelFw.DesktopTests.Kiosks;

namespace PanelFw.DesktopTests;

/// <summary>Clocks, and the time that the kiosk keeps for them.</summary>
[TestClass]
public class ClockTests
{
    private static readonly CompiledKiosk s_berlin = Zoned("\"timezone\":\"Europe/Berlin\",");

    [TestMethod]
    [DataRow("HH:mm")]
    [DataRow("h:mm:ss tt")]
    [DataRow("dddd, d MMMM yyyy")]
    [DataRow("ddd dd.MM.yy 'at' H\\h m s t")]
    [DataRow("%d \"of\" MMM M")]
    public void TimeIsWrittenAsDotNetWritesIt(string format)
    {
        Random random = new(1);
        foreach (DateTime time in Enumerable.Range(0, 200).Select(_ => new DateTime(2001, 1, 1).AddSeconds(random.NextInt64(3_000_000_000))))
        {
            Assert.AreEqual(time.ToString(format, CultureInfo.InvariantCulture), new Clock { Format = format, Time = time }.Text);
        }
    }

    [TestMethod]
    public void ClockShowsDashesUntilItIsSetAndThenKeepsTimeOnEveryPage()
    {
        VirtualKiosk kiosk = s_berlin.Start();
        Assert.AreEqual(("--:--", "ok ----------T--:--:--"), (Shown(kiosk), kiosk.Ask("time")));
        kiosk.Ask("time 2026-12-31T23:59:30");
        Assert.AreEqual("23:59", Shown(kiosk));
        long sent = kiosk.Board.SpiBytes;
        kiosk.Wait(28);
        Assert.AreEqual(sent, kiosk.Board.SpiBytes);
        kiosk.Wait(3);
        Assert.AreEqual("00:00", Shown(kiosk));
        kiosk.EqualsFullRepaint();
        kiosk.Ask("page b");
        Assert.AreEqual("01.01.2027", Shown(kiosk));
        kiosk.EqualsFullRepaint();
    }

    [TestMethod]
    [DataRow("2027-03-28T01:59:50", "03:00")]
    [DataRow("2027-10-31T02:59:50", "02:00")]
    [DataRow("2027-10-31T01:59:50", "02:00")]
    public void ClockFollowsSummerTimeByItself(string set, string after)
    {
        VirtualKiosk kiosk = s_berlin.Start($"time {set}");
        kiosk.Wait(11);
        Assert.AreEqual(after, Shown(kiosk));
    }

    [TestMethod]
    public void HostThatSendsTheTimeInTheHourThatComesTwiceDoesNotBringItBack()
    {
        VirtualKiosk kiosk = s_berlin.Start("time 2027-10-31T02:59:50");
        kiosk.Step(3_595_000);
        kiosk.Ask("time 2027-10-31T02:59:50");
        kiosk.Wait(11);
        Assert.AreEqual("03:00", Shown(kiosk));
    }

    [TestMethod]
    [DataRow("Europe/Berlin")]
    [DataRow("America/St_Johns")]
    [DataRow("Australia/Lord_Howe")]
    public void InstantIsShownInTheKiosksZone(string zone)
    {
        VirtualKiosk kiosk = Zoned($"\"timezone\":\"{zone}\",").Start();
        Random random = new(3);
        for (int i = 0; i < 40; i++)
        {
            DateTimeOffset time = new DateTimeOffset(2021, 1, 1, 0, 0, 0, TimeSpan.Zero).AddMinutes(random.Next(40_000_000)).ToOffset(TimeSpan.FromMinutes(15 * random.Next(-40, 40)));
            string local = Instant.FromDateTimeOffset(time).InZone(DateTimeZoneProviders.Tzdb[zone]).ToDateTimeUnspecified().ToString("s");
            Assert.AreEqual($"ok; ok {local}", kiosk.Answers($"time {(i % 2 == 0 ? time.ToString("o") : time.UtcDateTime.ToString("u"))}", "time"));
            Assert.AreEqual($"ok; ok {local}", kiosk.Answers($"time {local}", "time"));
        }
    }

    [TestMethod]
    public void WithNoZoneTheTimeIsShownAsItIsWritten() => Assert.AreEqual("ok; ok 2026-07-01T08:05:00", Zoned("").Start().Answers("time 2026-07-01 08:05+02:00", "time"));

    [TestMethod]
    [DataRow("13:53")]
    [DataRow("2026-12-20")]
    [DataRow("2026-02-30T10:00:00")]
    [DataRow("2026-12-20T24:00:00")]
    [DataRow("20.12.2026 13:53")]
    [DataRow("1999-12-20T13:53:00")]
    [DataRow("2026-12-20T13:53:00 CET")]
    [DataRow("2026-12-20T13:53:00Z+01:00")]
    [DataRow("2026-12-20T13:53:00:00:00:00:00:00")]
    [DataRow("1797774780")]
    public void WrongTimeChangesNothing(string time) => Assert.AreEqual(
        "error A time is written as 2026-12-20T13:53:00, in a year from 2000 to 2099.; ok 2030-01-02T03:04:00", s_berlin.Start("time 2030-01-02T03:04").Answers($"time {time}", "time"));

    [TestMethod]
    public void ClockStaysAsTheHostSetItWhileItsPageIsAway() => Assert.AreEqual("ok 0; ok #ff0000", Of("""{"pages":[{"id":"a","widgets":[{"type":"clock","id":"now"}]},{"id":"b"}]}""")
        .Start("time 2026-12-20T13:53:00", "set now visible 0", "set now color #ff0000", "page b", "page a").Answers("get now visible", "get now color"));

    [TestMethod]
    public void DigitsAreOfOneWidth()
    {
        Ui.Stage stage = s_berlin.Start().App.Stage;
        Ui.TextPainter lettering = stage.Skin.Text.InBox(0, 0, 320, 240, stage.Page[0].Font);
        Assert.HasCount(1, "0123456789".Select(digit => lettering.Width([digit], 0, 1)).Distinct());
    }

    [TestMethod]
    [DataRow("\"timezone\":\"Europe/Berln\",", "\"format\":\"HH\"", "Europe/Berlin")]
    [DataRow("", "\"format\":\"HH:mm zzz\"", "A clock cannot be written as")]
    [DataRow("", "\"format\":\"DD.MM.YYYY\"", "A clock cannot be written as")]
    [DataRow("", "\"format\":\"HH:MM\"", "A clock cannot be written as")]
    [DataRow("", "\"format\":\"t\"", "A clock cannot be written as")]
    [DataRow("", "\"format\":\"dddd\",\"width\":60,\"height\":20", "does not fit this clock")]
    public void MistakeOrWarningIsNamed(string zone, string keys, string cause) => Assert.Contains(cause, Checked($$"""{{{zone}}"pages":[{"id":"a","widgets":[{"type":"clock",{{keys}}}]}]}"""));

    private static string Shown(VirtualKiosk kiosk) => kiosk.App.Stage.Page[0].Text;

    private static CompiledKiosk Zoned(string zone) => Of($$"""
        {{{zone}}"idle":{"home":0,"sleep":0},"pages":[{"id":"a","widgets":[{"type":"clock"}]},{"id":"b","widgets":[{"type":"clock","format":"dd.MM.yyyy"}]}]}
        """);
}
