using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using System.Globalization;
using System.Text.RegularExpressions;
using PanelFw.Compiler.Model;
using PanelFw.Compiler.Resources;
using PanelFw.Kiosk;
using PanelFw.Raster;
using PanelFw.Ui;

namespace PanelFw.Compiler.Widgets;

[Variant("clock", "`HH:mm` unless given, in .NET's letters y, M, d, H, h, m, s and t. "
    + "Dashes until [the host sets the time](link.md#the-time)")]
internal sealed partial class ClockSection() : WidgetSection(WidgetKind.Clock, new FontKeys(), new ColorKey())
{
    /// <summary>Times that between them have every month and weekday, both halves of the day, and the widest digits.</summary>
    internal static readonly DateTime[] TrialTimes =
    [
        .. from i in Enumerable.Range(0, 48)
           let day = (int.IsEvenInteger(i) ? 20 : 1) + (i % 9)
           select new DateTime(2028, month: 1 + (i % 12), day, hour: i % 24, minute: i, second: 48 - i),
    ];

    [Description("How the time is written, in .NET's letters. By default HH:mm.")]
    public string Format { get; init; } = "HH:mm";

    [Description("Where its text stands."), AllowedValues("left", "center", "right")]
    public string Align { get; init; } = "left";

    // The page tells its clocks when the time changes.
    internal override bool IsResident => true;

    // The last minute of a year, and then a time in which every digit differs.
    internal override IEnumerable<string> UpdateCommands(string text) => ["time 2029-12-31T23:59:00", "time 2030-08-28T08:48:48"];

    protected override void Check(RecordBuilder record)
    {
        bool hasWrongLetters = WrongLetters().IsMatch(Quoted().Replace(Format, " "));
        record.Reject(
            hasWrongLetters || TrialTimes.Any(time => TimeFormat.Write(Format, time.Ticks) != AsDotNetWrites(time)),
            nameof(Format),
            $"A clock cannot be written as \"{Format}\". Use the letters y, M, d, H, h, m, s and t, "
                + "as in \"ddd d MMM HH:mm\", and put other words in 'quotes'.");
    }

    protected override void AddFields(RecordBuilder record)
    {
        string format = Accents.Join(Format);
        string everyGlyph = string.Concat(TrialTimes.Select(time => TimeFormat.Write(format, time.Ticks))) + KioskFonts.Digits;
        PrepareText(everyGlyph, record.Scope, this, nameof(Format));
        record.Add(WidgetTag.Lines, format);
        record.Add(WidgetTag.Text, TimeFormat.Write(format, 0));
        record.Add(WidgetTag.Align, (int)Enum.Parse<TextAlign>(Align, ignoreCase: true));
    }

    // .NET would copy another language's letters, such as DD and YYYY, and take the MM of HH:MM for the month.
    [GeneratedRegex("[A-Za-z-[yMdHhmstT]]|[Hh]:M")]
    private static partial Regex WrongLetters();

    [GeneratedRegex(@"\\.|'[^']*'|""[^""]*""")]
    private static partial Regex Quoted();

    private string? AsDotNetWrites(DateTime time)
    {
        try
        {
            return time.ToString(Format, CultureInfo.InvariantCulture);
        }
        catch (FormatException)
        {
            return null;
        }
    }
}
