using PanelFw.Compiler.Model;
using PanelFw.Compiler.Widgets;
using PanelFw.Ui;

namespace PanelFw.Compiler.Painting;

/// <summary>The shapes of the texts that a reading can have. A shape is a text with an 8 for each digit.</summary>
internal static class ReadingShapes
{
    internal const char AnyDigit = '8';

    // Ten digits would not all be numbers that a value can have.
    private const int MostDigits = 9;

    // With no range, a number is expected to have so many whole digits at most, or two more than in the file.
    private const int UsualWholeDigits = 6;

    // Names of days and months make hundreds.
    private const int MostShapesOfAClock = 24;

    /// <summary>A dash, and then its numbers from the shortest on. Longer ones than so many whole digits are left out.</summary>
    internal static IEnumerable<string> Of(WidgetSection widget, int mostWholeDigits) =>
        widget is ClockSection clock
            ? OfClock(Accents.Join(clock.Format))
            : OfNumber(widget, mostWholeDigits).Prepend(Widget.Dash);

    /// <summary>Has a widget show a text of its shapes. False if no number is written so.</summary>
    internal static bool Show(Widget widget, string text)
    {
        if (widget is Clock)
        {
            widget.ShowText(text);
            return true;
        }

        bool isKnown = int.TryParse(text.Replace(".", "", StringComparison.Ordinal), out int number);
        widget.ShowValue(number, isKnown);
        return widget.Reading == text;
    }

    private static IEnumerable<string> OfNumber(WidgetSection widget, int mostWholeDigits)
    {
        (int least, int most) = widget.ValueRange;
        string fraction = widget.Decimals == 0 ? "" : "." + new string(AnyDigit, widget.Decimals);
        int WholeDigits(long end) => $"{Math.Abs(end) / Numbers.One(widget.Decimals)}".Length;
        int expected = Math.Max(UsualWholeDigits, WholeDigits(widget.Scaled(widget.SampleNumber ?? widget.Value) ?? 0) + 2);
        int DigitsToward(long end) => Math.Abs(end) >= Widget.Limit ? expected : WholeDigits(end);
        return from digits in Enumerable.Range(1, Math.Min(mostWholeDigits, MostDigits - widget.Decimals))
               from sign in (string[])["", "-"]
               where sign == "" ? most >= 0 && digits <= DigitsToward(most) : least < 0 && digits <= DigitsToward(least)
               select sign + new string(AnyDigit, digits) + fraction;
    }

    private static string[] OfClock(string format)
    {
        // Every month, days of one and two digits, and hours and minutes of both lengths in both halves of the day.
        IEnumerable<long> times =
            from month in Enumerable.Range(1, 12)
            from day in Enumerable.Range(1, 16)
            from hour in (int[])[1, 11, 13, 23]
            from minute in (int[])[1, 11]
            from second in (int[])[1, 11]
            select new DateTime(2028, month, day, hour, minute, second).Ticks;
        string ShapeAt(long ticks) =>
            string.Concat(TimeFormat.Write(format, ticks).Select(c => char.IsAsciiDigit(c) ? AnyDigit : c));
        string[] shapes = [.. times.Prepend(0).Select(ShapeAt).Distinct().Take(MostShapesOfAClock + 1)];
        return shapes.Length > MostShapesOfAClock ? [] : shapes;
    }
}
