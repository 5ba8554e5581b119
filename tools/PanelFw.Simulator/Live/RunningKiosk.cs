using System.IO.Hashing;
using System.Runtime.InteropServices;
using System.Text.Json;
using PanelFw.Kiosk;
using PanelFw.Ui;

namespace PanelFw.Simulator;

/// <summary>
/// The methods of a <see cref="RunningKiosk"/>. That is in the meter's copy of this assembly, so its type cannot be used.
/// </summary>
internal sealed record KioskProbe(Func<bool, string?> ReadTable, Action Restart, Action Save, Action<int, int, int> Scroll);

/// <summary>Looks into a kiosk between two of its steps, and works it in ways that no host or finger can.</summary>
internal sealed class RunningKiosk
{
    private uint _read;

    /// <summary>The kiosk, or null while the board restarts.</summary>
    internal KioskApp? App { get; set; }

    /// <summary>The page, the values and the hidden slots, as JSON; or null if nothing has changed.</summary>
    /// <param name="hasPainted">Whether the glass has changed. No slot tells of a new page or a new look.</param>
    internal string? ReadTable(bool hasPainted)
    {
        if (App is not { Bundle.Values: var table } app || (_read == Digest(table) && !hasPainted))
        {
            return null;
        }

        _read = Digest(table);
        Slot[] slots = [.. Enumerable.Range(0, table.States.Length).Where(slot => slot != table.TimeSlot).Select(table.Describe)];
        string? ValueOf(Slot slot) =>
            slot.Has(SlotTraits.IsNumber) && slot.Has(SlotTraits.HasValue) ? Properties.NumberOf(table.ValueOf(slot), table)
            : table.Is(slot.Number, SlotState.IsUnknown) || !slot.Has(SlotTraits.HasText) ? null
            : table.ShownText(slot);
        return JsonSerializer.Serialize(new
        {
            type = "table",
            languageId = Bundle.LanguageId,
            page = (app.Stage.Page!.Source as StoredPage)?.Number,
            values = slots.Where(slot => table.IdOf(slot) != "").ToDictionary(table.IdOf, ValueOf),
            hidden = slots.Where(slot => Properties.Get(slot, "visible", table) == "0").Select(slot => slot.Number),
        });
    }

    internal void Restart() => App?.Restart();

    /// <summary>Saves now what the kiosk would save later.</summary>
    internal void Save()
    {
        if (App is { Settings.Schedule.IsPending: true })
        {
            App.Save();
        }
    }

    /// <summary>Scrolls the list at a point, if there is one.</summary>
    internal void Scroll(int x, int y, int pixels)
    {
        if (App is { IsAsleep: false, Stage.Page: { } page } && page.Pick(x, y) is ListBox list)
        {
            App.Wake();
            list.Scroll += pixels;
        }
    }

    private static uint Digest(ValueTable table) => Crc32.HashToUInt32(MemoryMarshal.AsBytes(table.Cells.AsSpan()))
        + (3 * Crc32.HashToUInt32(table.States)) + (5 * Crc32.HashToUInt32(table.Texts.Bytes));
}
