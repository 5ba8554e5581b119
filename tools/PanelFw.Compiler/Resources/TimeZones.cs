using NodaTime;
using NodaTime.TimeZones;

namespace PanelFw.Compiler.Resources;

/// <summary>The IANA time zones, from Noda Time's copy of the database, so that every PC compiles the same table.</summary>
internal static class TimeZones
{
    /// <summary>
    /// Each change of a zone's offset from 2020 to 2099, as UTC minutes since 2000 and minutes ahead of UTC; or null if
    /// there is no such zone. The first entry is at minute 0, with the offset in force at the start of 2020.
    /// </summary>
    internal static (int Minute, int Offset)[]? Table(string ianaName)
    {
        IDateTimeZoneProvider zones = DateTimeZoneProviders.Tzdb;
        if (zones.Ids.FirstOrDefault(id => id.Equals(ianaName, StringComparison.OrdinalIgnoreCase)) is not { } found)
        {
            return null;
        }

        Interval years = new(StartOf(2020), StartOf(2100));
        IEnumerable<ZoneInterval> intervals =
            zones[found].GetZoneIntervals(years, ZoneEqualityComparer.Options.OnlyMatchWallOffset);
        return [.. intervals.Select((interval, index) => (
            index == 0 ? 0 : (int)(interval.Start - StartOf(2000)).TotalMinutes,
            interval.WallOffset.Seconds / NodaConstants.SecondsPerMinute))];
    }

    /// <summary>A sentence that offers the nearest names.</summary>
    internal static string Advice(string name)
    {
        const string General = "Give an IANA name, such as \"Europe/Berlin\", \"America/New_York\" or \"UTC\".";

        // The name nearest to an offset would mislead: Etc/GMT+1 is an hour behind UTC.
        if (name.Any(char.IsDigit))
        {
            return General;
        }

        // Cities are compared first, since a shared region makes any two names look alike, and is often left out or wrong.
        IEnumerable<string> ids = DateTimeZoneProviders.Tzdb.Ids;
        return Suggestion.Question(Suggestion.Rank(City(name), ids.Select(id => (City(id), id))))
            ?? Suggestion.Question(Suggestion.Rank(City(name), ids.Select(id => (id, id))))
            ?? General;
    }

    private static string City(string name) => name[(name.LastIndexOf('/') + 1)..];

    private static Instant StartOf(int year) => Instant.FromUtc(year, 1, 1, 0, 0);
}
