using PanelFw.Ui;

namespace PanelFw.Kiosk;

/// <summary>
/// One value that outlasts the power, as the settings have it: its id, a number of flags, and whichever of its number, its
/// range and its text it has. It is kept under its id and with its decimals, so that it outlasts a new bundle too.
/// </summary>
internal sealed class KeptValue
{
    // The lowest bits of the flags are the decimals.
    private const int DecimalsMask = 3;
    private const int HasNumber = 4;
    private const int HasRange = 8;
    private const int HasText = 16;

    // The number is none that the file foresees: a reading beyond its scale, or the choice of an item that the host has added.
    private const int IsBeyondFile = 32;

    // It is a choice among items that have replaced the file's.
    private const int IsOfOtherItems = 64;

    // The file made it a number. A label that is a text can be given one too.
    private const int IsNumber = 128;

    private string _id = "";
    private int _flags;
    private int _number;
    private int _minimum;
    private int _maximum;
    private string _text = "";

    /// <summary>Whether a slot has anything to keep. What has never been written follows the file.</summary>
    internal static bool IsWorthKeeping(ValueTable table, int slot) =>
        table.Is(slot, SlotState.WasWritten | SlotState.IsAltered);

    /// <summary>Takes a slot's. A value that is unknown is kept as it was last known.</summary>
    internal KeptValue Of(ValueTable table, Slot slot)
    {
        int number = slot.Number;
        _id = table.IdOf(slot);
        _number = table.Cells[number];
        _minimum = table.MinimumOf(slot);
        _maximum = table.MaximumOf(slot);
        bool hasText = table.Is(number, SlotState.HasText), wasWritten = table.Is(number, SlotState.WasWritten);
        string? text = slot.Has(SlotTraits.IsNumber | SlotTraits.IsSecret) ? null : table.LastText(slot);
        _text = text ?? "";
        _flags = slot.Decimals | (text != null ? HasText : 0) | (slot.Has(SlotTraits.IsNumber) ? IsNumber : 0)
            | (slot.IsList && table.HasOtherItems(slot) ? IsOfOtherItems : 0)
            | (wasWritten && _number != ValueTable.NoNumber ? HasNumber : 0)
            | (table.Texts.Find(TextArea.KeyOf(number, Property.Range)) >= 0 ? HasRange : 0)
            | ((slot.IsList && hasText) || _number < _minimum || _number > _maximum ? IsBeyondFile : 0);
        return this;
    }

    /// <summary>Before version 5 there is only a number: a whole one, or from version 3 in thousandths.</summary>
    internal KeptValue Read(Unpacker record, int version)
    {
        _id = record.Text();
        _flags = version >= 5 ? record.Number() : HasNumber | (version >= 3 ? Numbers.MostDecimals : 0);
        _number = (_flags & HasNumber) == 0 ? 0 : record.Number();
        _minimum = (_flags & HasRange) == 0 ? 0 : record.Number();
        _maximum = (_flags & HasRange) == 0 ? 0 : record.Number();
        _text = (_flags & HasText) == 0 ? "" : record.Text();
        return this;
    }

    internal void Write(Packer record)
    {
        record.Text(_id);
        record.Number(_flags);
        if ((_flags & HasNumber) != 0)
        {
            record.Number(_number);
        }

        if ((_flags & HasRange) != 0)
        {
            record.Number(_minimum);
            record.Number(_maximum);
        }

        if ((_flags & HasText) != 0)
        {
            record.Text(_text);
        }
    }

    /// <summary>Gives it to the slot with its id, if the bundle has one that is kept.</summary>
    internal void Restore(Bundle bundle)
    {
        ValueTable table = bundle.Values;
        int number = bundle.Names.Find(NameKind.Slot, _id);
        if (number < 0 || number >= table.KeptCount)
        {
            return;
        }

        Slot slot = table.Describe(number);
        if ((_flags & HasRange) != 0 && slot.Has(SlotTraits.HasRange))
        {
            table.Set(slot, Property.Range, Widget.Pair(Converted(_minimum, slot), Converted(_maximum, slot)));
        }

        // A new bundle may have made a text of a number, or a number of a text.
        bool isNumber = slot.Has(SlotTraits.IsNumber);
        if ((_flags & HasNumber) != 0 && slot.Has(SlotTraits.HasValue) && (_flags & (isNumber ? HasText : IsNumber)) == 0)
        {
            RestoreNumber(table, slot, Converted(_number, slot));
        }

        if ((_flags & HasText) != 0 && slot.Has(SlotTraits.HasText) && !isNumber)
        {
            table.SetText(slot, _text);
        }
    }

    private void RestoreNumber(ValueTable table, Slot slot, int number)
    {
        int least = table.MinimumOf(slot), most = table.MaximumOf(slot);
        bool isBeyondFile = (_flags & IsBeyondFile) != 0;
        bool isReading = slot.ShowsAnyNumber && (isBeyondFile || slot.Has(SlotTraits.Subscribes));
        bool isOfOtherItems = (_flags & IsOfOtherItems) != 0 && number >= 0;
        if (!slot.IsList || (number <= most && !isOfOtherItems))
        {
            table.SetNumber(slot, isReading ? number : Widget.Clamp(number, least, most));
        }
        else if (isBeyondFile || isOfOtherItems)
        {
            // Otherwise the file has lost the item that was chosen, and its last is no nearer to that than any other.
            table.AwaitItem(slot, number, isOfOtherItems);
        }
    }

    private int Converted(int number, Slot slot) =>
        Numbers.Convert(number, _flags & DecimalsMask, slot.Decimals) is var scaled && scaled > Widget.Limit
            ? Widget.Limit
            : scaled < -Widget.Limit ? -Widget.Limit : (int)scaled;
}
