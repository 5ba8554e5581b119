using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using PanelFw.Compiler.Expressions;
using PanelFw.Compiler.Model;
using PanelFw.Kiosk;

namespace PanelFw.Compiler.Widgets;

/// <summary>What a list and a dropdown have in common.</summary>
internal abstract class ItemsSection(WidgetKind kind)
    : WidgetSection(kind, new ValueKeys(), new FontKeys(), new ColorKey(), new BoxKeys(), new ActionsKey())
{
    /// <summary>What is counted for an item that a host appends.</summary>
    internal const int AppendedBytes = 32;

    private const int UsualCapacity = 20;
    private const int MostItems = 1000;

    private static readonly string[] s_fileNames = ["Bracket_left", "spool-holder", "Calicat_PETG"];

    [Description("Its items: texts, or objects that have a `text`. A tab in an item starts a detail at the right.")]
    public ItemSection[] Items { get; init; } = [];

    [Description("The most items that it may have when the host appends. By default 20."), Range(1, MostItems)]
    public int? Capacity { get; init; }

    internal int MostItemsOfHost => Capacity ?? UsualCapacity;

    internal override string[] Choices => [.. Items.Select(item => item.Text)];

    internal override IEnumerable<ActionSection> AllActions => [.. Items.SelectMany(item => item.Actions), .. Actions];

    internal override (int Least, int Most) ValueRange => (-1, Items.Length - 1);

    internal override string[] RangeKeys => [nameof(Items)];

    internal override (int First, int Last) WhenRange => (0, Math.Max(Capacity ?? Items.Length, 1) - 1);

    // The last item is left for its update to append.
    internal override IEnumerable<string> FillCommands => Capacity is null ? [] : AppendCommands.SkipLast(1);

    /// <summary>Commands that fill it with items of about 30 bytes, such as the names of files.</summary>
    protected IEnumerable<string> AppendCommands => Id is null ? [] :
    [
        $"erase {Id}",
        .. from i in Enumerable.Range(0, Capacity ?? 0)
           select $"append {Id} {s_fileNames[i % s_fileNames.Length]}_v{37 * i % 100}_0.2mm.gcode",
    ];

    /// <summary>The rule for a list's items, and for a dialog's answers.</summary>
    internal static void CheckLines(string[] items, RecordBuilder record) => record.Reject(
        items.Any(item => item == "" || item.Contains('\n', StringComparison.Ordinal)),
        nameof(Items),
        "An item is one line, and not an empty one.");

    // A host may also erase the file's items first.
    internal override int TextRoom(string text) => ItemFormulas is not null ? 0 : Math.Max(
        MostItemsOfHost * AppendedBytes,
        Choices.Sum(item => BytesOf(item) + ValueTable.ItemLengthBytes)
            + (Math.Max(0, MostItemsOfHost - Items.Length) * AppendedBytes));

    internal override string CopyableCharacters(KioskScope scope) =>
        Accents.Join(string.Concat(Choices.Select(item => item.Split('\t')[0])));

    // A tab starts an item's detail, so it stays.
    protected override string ReplaceTabs(string text) => text;

    protected override string[] PartsDrawnWhole(string text, string property) => text.Split('\n', '\t');

    protected override void Check(RecordBuilder record)
    {
        CheckLines(Choices, record);
        record.Reject(
            ItemFormulas is not null && Capacity is not null,
            nameof(Capacity),
            "Items that have an \"if\" or a ${…} cannot be added to. Leave out \"capacity\".");
        record.Reject(
            Capacity < Items.Length,
            nameof(Capacity),
            $"The capacity of this {Type} is {Items.Length} to {MostItems} items, not {Capacity}.");
    }

    protected override void RejectLongText(RecordBuilder record, int length)
    {
        if (Items.Length == 1)
        {
            base.RejectLongText(record, length);
            return;
        }

        record.Reject(true, nameof(Items), $"This {Type} has too many items: "
            + $"its {Items.Length:N0} take {length:N0} characters, and the most is {LongestText:N0}. "
            + "Write fewer, and have the host append the rest, up to \"capacity\".");
    }

    protected override void AddFields(RecordBuilder record)
    {
        if (ItemFormulas is not null)
        {
            Template Prepared(Template text) => PrepareText(text, record.Scope, this, nameof(Items));
            ItemFormulas = [.. ItemFormulas.Select(item => (item.If, Prepared(item.Text)))];
            return;
        }

        string items = PrepareText(string.Join('\n', Choices), record.Scope, this, nameof(Items));
        record.Add(WidgetTag.Text, items);
        bool hostMayAppend = Id is not null && (Capacity ?? int.MaxValue) > Items.Length;
        if (hostMayAppend)
        {
            string advice = "These items are shaped, but those that the host appends will not be. "
                + $"If it appends none, give \"capacity\": {Items.Length}.";
            record.Scope.Fonts.WarnIfNeedsShaping(items, this, nameof(Items), advice);
        }
    }
}
