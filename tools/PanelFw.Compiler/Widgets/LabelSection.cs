using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using System.Drawing;
using System.Text;
using PanelFw.Compiler.Model;
using PanelFw.Kiosk;
using PanelFw.Raster;
using PanelFw.Ui;

namespace PanelFw.Compiler.Widgets;

[Variant("label", "Shows a text or a number. A text wraps if there is room, and a number never wraps. "
    + "What still does not fit ends in dots")]
internal sealed class LabelSection() : WidgetSection(
    WidgetKind.Label, new TextKey(), new IconKeys(), new ValueKeys(), new NumberKeys(), new FontKeys(), new ColorKey())
{
    // What the host is assumed to send to a label that starts empty, and how much of a long text it is assumed to change.
    private const string TypicalReading = "123.45";
    private const int LongestUpdate = 70;

    [Description("Where its text stands. By default at the left, or at the right for a right-to-left script.")]
    [AllowedValues("left", "center", "right")]
    public string? Align { get; init; }

    internal override bool ShowsNumber => true;

    internal override bool IsNumber => IsWrittenAsNumber;

    internal override bool NeedsGivenValue => true;

    internal override (int Least, int Most) ValueRange => RangeOr(-Widget.Limit, Widget.Limit);

    // Numbers are sent from stored glyphs.
    internal override int LiveGlyphs(Size size, string text) =>
        IsNumber || this is { Id: null, Subscribe: null } ? 0 : Math.Max(TypicalReading.Length, (Sample?.Text ?? text).Length);

    internal override int TextRoom(string text) =>
        IsNumber || ComputesText ? 0 : Math.Max(BytesOf(text), IsBound ? TypicalText : TypicalReading.Length);

    internal override IEnumerable<string> UpdateCommands(string text)
    {
        if (IsNumber)
        {
            return base.UpdateCommands(text);
        }

        // Its own text may not show at all. The turns to its states are measured instead.
        if (States.Any(state => state.Text is not null))
        {
            return [];
        }

        if (Icon is not null && Text is null)
        {
            return SetCommands($"icon {Ui.Icon.None}", $"icon {Icon}");
        }

        string typical = Sample?.Text ?? (text == "" ? TypicalReading : text);
        IEnumerable<Rune> other = typical.EnumerateRunes().Take(LongestUpdate).Select(Neighbour);
        return SetCommands($"text {HostLink.Quoted(string.Concat(other))}");
    }

    protected override void Check(RecordBuilder record) => record.Reject(
        (Value is not null || ValueFormula is not null) && Text is not null, nameof(Value),
        "A label shows its text or its value. Leave one out, or put ${self} in the text.");

    protected override void AddFields(RecordBuilder record)
    {
        string text = Accents.Join(Text ?? "");
        string[] laterTexts = record.Scope.TextsSetOn(this);
        if (Id is not null && laterTexts.Length == 0)
        {
            string advice =
                "This one is shaped, but another that the host sets will not be. If it never changes, leave out \"id\".";
            record.Scope.Fonts.WarnIfNeedsShaping(text, this, nameof(Text), advice);
        }

        string align = Align
            ?? (AreAllRightToLeft([.. laterTexts, text, .. Captions.Select(each => each.Constant ?? "")]) ? "right" : "left");
        record.Add(WidgetTag.Align, (int)Enum.Parse<TextAlign>(align, ignoreCase: true));
    }

    private static bool AreAllRightToLeft(string[] texts)
    {
        string[] worded = [.. texts.Where(text => text.Any(char.IsLetter))];
        return worded.Length > 0 && worded.All(text => Characters.NeedShaping(text) && Bidi.IsRightToLeft(text));
    }

    /// <summary>Another letter or digit in place of one, so that a text changes everywhere and keeps its length.</summary>
    private static Rune Neighbour(Rune rune) => rune.Value switch
    {
        '9' or 'z' or 'Z' => new(rune.Value - 1),
        _ when rune.IsAscii && Rune.IsLetterOrDigit(rune) => new(rune.Value + 1),
        _ => rune,
    };
}
