namespace PanelFw.DesktopTests;

[TestClass]
public class TimeZoneTests
{
    [TestMethod]
    public void BerlinChangesAtOneOnTheLastSundaysOfMarchAndOctober()
    {
        IEnumerable<(int, int)> changes = Enumerable.Range(2020, 80).SelectMany(year => new[] { (LastSunday(year, 3), 120), (LastSunday(year, 10), 60) });
        CollectionAssert.AreEqual(changes.Prepend((0, 60)).ToArray(), TimeZones.Table("Europe/Berlin"));

        static int LastSunday(int year, int month) => Minute(year, month, 31 - (int)new DateTime(year, month, 31).DayOfWeek, 1, 0);
    }

    [TestMethod]
    public void LordHoweStartsInSummerAndChangesByHalfAnHour() => CollectionAssert.AreEqual(
        new[] { (0, 660), (Minute(2020, 4, 4, 15, 0), 630), (Minute(2020, 10, 3, 15, 30), 660) }, TimeZones.Table("Australia/Lord_Howe")[..3]);

    // Yukon kept its summer offset in November 2020, under another name.
    [TestMethod]
    public void ChangeOfNameAloneIsLeftOut() =>
        CollectionAssert.AreEqual(new[] { (0, -480), (Minute(2020, 3, 8, 10, 0), -420) }, TimeZones.Table("America/Whitehorse"));

    [TestMethod]
    [DataRow("UTC", 0)]
    [DataRow("Asia/Kolkata", 330)]
    [DataRow("asia/CALCUTTA", 330)]
    [DataRow("America/Sao_Paulo", -180)]
    public void SteadyZoneHasOneEntry(string name, int offset) => CollectionAssert.AreEqual(new[] { (0, offset) }, TimeZones.Table(name));

    [TestMethod]
    [DataRow("Berlin", "Did you mean \"Europe/Berlin\"?")]
    [DataRow("Europe/Berln", "Did you mean \"Europe/Berlin\"?")]
    [DataRow("Europe Berlin", "Did you mean \"Europe/Berlin\"")]
    [DataRow("new york", "Did you mean \"America/New_York\"")]
    [DataRow("Europe/Tokyo", "Did you mean \"Asia/Tokyo\"")]
    [DataRow("GMT+1", "Give an IANA name")]
    [DataRow("", "Give an IANA name")]
    public void UnknownZoneGetsAdvice(string name, string advice)
    {
        Assert.IsNull(TimeZones.Table(name));
        Assert.StartsWith(advice, TimeZones.Advice(name));
    }

    private static int Minute(int year, int month, int day, int hour, int minute) =>
        (int)(new DateTime(year, month, day, hour, minute, 0) - new DateTime(2000, 1, 1)).TotalMinutes;
}
