using PanelFw.Kiosk;

namespace PanelFw.Network;

/// <summary>The reader of the table that keeps the broker's states true.</summary>
internal sealed class States(Bundle bundle, MqttClient client, Echoes echoes)
{
    /// <summary>The state of a value that is unknown, which Home Assistant takes as no value.</summary>
    internal const string Unknown = "None";

    /// <summary>Whether every state has been published since <see cref="MarkAll"/>.</summary>
    internal bool AreOut;

    private const int MostInAStep = 4;

    private readonly ValueTable _table = bundle.Values;

    /// <summary>Has every state published, for a new connection.</summary>
    internal void MarkAll()
    {
        while (_table.ReportMarks.IsSweeping)
        {
            _ = _table.ReportMarks.Take();
        }

        for (int slot = 0; slot != _table.States.Length; slot++)
        {
            _table.ReportMarks.Add(slot);
        }

        AreOut = !_table.ReportMarks.Any;
    }

    /// <summary>Publishes a few of those that are marked.</summary>
    internal void Publish(string prefix)
    {
        Marks marks = _table.ReportMarks;
        for (int i = 0; i != MostInAStep && client.CanSend; i++)
        {
            int number = marks.Take();
            if (number < 0)
            {
                AreOut = true;
                return;
            }

            if (number != _table.TimeSlot && _table.Describe(number) is var slot && slot.Has(SlotTraits.IsPublished))
            {
                client.Publish(prefix + _table.IdOf(slot), Of(slot), slot.Has(SlotTraits.Resets) ? 0 : Packets.Retained);
                if (slot.Has(SlotTraits.IsControl))
                {
                    echoes.NotePublished(number, _table.Cells[number]);
                }
            }
        }
    }

    /// <summary>Whether the broker should have a state for an id. An earlier bundle may have left others there.</summary>
    internal bool IsRetained(string id) => id.StartsWith("_")
        || (bundle.Names.Find(NameKind.Slot, id) is >= 0 and var number && _table.Describe(number) is var slot
            && slot.Has(SlotTraits.IsPublished) && !slot.Has(SlotTraits.Resets));

    private string Of(Slot slot) => slot.Has(SlotTraits.IsNumber) ? Properties.NumberOf(slot, _table) ?? Unknown
        : _table.Is(slot.Number, SlotState.IsUnknown) ? Unknown : _table.ShownText(slot);
}
