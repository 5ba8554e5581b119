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

[Variant("clock", "Shows the time or the date. It shows dashes until the time has been set")]
internal sealed partial class ClockSection() : WidgetSection(WidgetKind.Clock, new FontKeys(), new ColorKey())
{
    /// <summary>Times that between them have every month and weekday, both halves of the day, and the widest digits.</summary>
    internal static readonly DateTime[] TrialTimes =
    [
        .. from i in Enumerable.Range(0, 48)
           let day = (int.IsEvenInteger(i) ? 20 : 1) + (i % 9)
           select new DateTime(2028, month: 1 + (i % 12), day, hour: i % 24, minute: i, second: 48 - i),
    ];

    [Description("How the time is written, in .NET's letters y, M, d, H, h, m, s and t. By default HH:mm.")]
    public string Format { get; init; } = "HH:mm";

    [Description("Where its text stands."), AllowedValues("left", "center", "right")]
    public string Align { get; init; } = "left";

    /// <summary>Its <see cref="Clock.Names"/>, once it has been compiled.</summary>
    internal string? Names { get; private set; }

    // The page tells its clocks when the time changes.
    internal override bool IsResident => true;

    // The last minute of a year, and then a time in which every digit differs.
    internal override IEnumerable<string> UpdateCommands(string text) => ["time 2029-12-31T23:59:00", "time 2030-08-28T08:48:48"];

    /// <summary>What it says at each of the <see cref="TrialTimes"/>.</summary>
    internal IEnumerable<string> TrialTexts(Language language)
    {
        string? names = NamesIn(language);
        return TrialTimes.Select(time => TimeFormat.Write(Accents.Join(Format), time.Ticks, names));
    }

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
        Names = NamesIn(record.Scope.Language);
        PrepareText(string.Concat(TrialTexts(record.Scope.Language)) + KioskFonts.Digits, record.Scope, this, nameof(Format));
        record.Add(WidgetTag.TimeNames, Names);
        record.Add(WidgetTag.Lines, format);
        record.Add(WidgetTag.Text, TimeFormat.Write(format, 0));
        record.Add(WidgetTag.Align, (int)Enum.Parse<TextAlign>(Align, ignoreCase: true));
    }

    // .NET would copy another language's letters, such as DD and YYYY, and take the MM of HH:MM for the month.
    [GeneratedRegex("[A-Za-z-[yMdHhmstT]]|[Hh]:M")]
    private static partial Regex WrongLetters();

    [GeneratedRegex(@"\\.|'[^']*'|""[^""]*""")]
    private static partial Regex Quoted();

    [GeneratedRegex("M+|d+|t+")]
    private static partial Regex Parts();

    /// <summary>A language's names for those parts of its format that are words, or null if it needs none.</summary>
    private string? NamesIn(Language language)
    {
        string[] parts = [.. Parts().Matches(Quoted().Replace(Format, " ")).Select(part => part.Value).Distinct()];
        bool hasDay = parts.Any(part => part is "d" or "dd");
        string[] lines =
        [
            .. from part in parts
               where part.Length > 2 || part[0] == 't'
               let names = language.NamesOf(part, hasDay)
               where names is not null
               select $"{part}|{string.Join('|', names.Select(name => part == "t" ? name[..1] : Accents.Join(name)))}\n",
        ];
        return lines.Length == 0 ? null : $"\n{string.Concat(lines)}";
    }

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
