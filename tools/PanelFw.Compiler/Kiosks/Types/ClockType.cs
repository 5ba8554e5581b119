using System.Drawing;
using System.Globalization;
using System.Text.RegularExpressions;
using PanelFw.Kiosk;
using PanelFw.Raster;
using PanelFw.Ui;

namespace PanelFw.Compiler;

internal sealed partial class ClockType() : WidgetType(
    WidgetKind.Clock,
    $"Format Align {Type} Color",
    "`HH:mm` unless given, in .NET's letters y, M, d, H, h, m, s and t. Dashes until [the host sets the time](link.md#the-time)")
{
    /// <summary>Times that have between them every month and day of the week, either half of the day, and the widest digits.</summary>
    internal static readonly DateTime[] Samples = [.. Enumerable.Range(0, 48).Select(i => new DateTime(2028, 1 + (i % 12), i % 2 == 0 ? 20 + (i % 9) : 1 + (i % 9), i % 24, i, 48 - i))];

    internal override IEnumerable<Rule> Rules(WidgetSection widget, Size size) =>
    [
        new(
            Slip().IsMatch(Quoted().Replace(widget.Format, " ")) || !Array.TrueForAll(Samples, time => TimeFormat.Write(widget.Format, time.Ticks) == AsDotNet(widget.Format, time)),
            nameof(widget.Format),
            $"A clock cannot be written as \"{widget.Format}\". Use the letters y, M, d, H, h, m, s and t, as in \"ddd d MMM HH:mm\", and put other words in 'quotes'."),
    ];

    internal override IEnumerable<(WidgetTag Tag, object Value)> Fields(WidgetSection widget, Size size, KioskAssets assets)
    {
        string format = Accents.Join(widget.Format);
        Showable(string.Concat(Samples.Select(time => TimeFormat.Write(format, time.Ticks))) + Digits, widget, assets, widget, nameof(widget.Format));
        return [(WidgetTag.Lines, format), (WidgetTag.Text, TimeFormat.Write(format, 0)), (WidgetTag.Align, (int)Enum.Parse<TextAlign>(widget.Align, ignoreCase: true))];
    }

    // The last second of a year, and then one in which every digit differs.
    internal override IEnumerable<string> Readings(WidgetSection widget, string text) => ["time 2029-12-31T23:59:00", "time 2030-08-28T08:48:48"];

    // .NET would copy another language's letters, such as DD and YYYY, and take the MM of HH:MM for the month.
    [GeneratedRegex("[A-Za-z-[yMdHhmstT]]|[Hh]:M")]
    private static partial Regex Slip();

    [GeneratedRegex(@"\\.|'[^']*'|""[^""]*""")]
    private static partial Regex Quoted();

    private static string? AsDotNet(string format, DateTime time)
    {
        try
        {
            return time.ToString(format, CultureInfo.InvariantCulture);
        }
        catch (FormatException)
        {
            return null;
        }
    }
}
