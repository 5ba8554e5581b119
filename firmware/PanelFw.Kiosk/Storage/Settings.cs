using System;
using System.IO;
using PanelFw.Touch;

namespace PanelFw.Kiosk;

/// <summary>What a kiosk remembers without power, and the reader of the table that saves its kept values.</summary>
/// <remarks>
/// Version 1: the version, the brightness, the crashes in a row, the last one's cause, the count of the calibration's
/// numbers and those, and the count of kept values and each <see cref="KeptValue"/>. Version 2 adds the wrong PINs in a row.
/// Version 4 adds the count of PINs that have a number of wrong tries of their own, with a hash and that number for each.
/// Versions 3 and 5 change only the kept values.
/// </remarks>
internal sealed class Settings
{
    /// <summary>The most values that a kiosk may keep.</summary>
    internal const int MostKept = 200;

    internal readonly SaveSchedule Schedule = new();
    internal readonly WrongPins WrongPins = new();
    internal int Brightness = 100;
    internal int Crashes;
    internal string Cause = "";
    internal Calibration? Calibration;

    private const int Version = 5;

    // The schedule's number for it. The kept values' follow.
    private const int BrightnessSetting = 0;

    private readonly Slots _slots;

    // The kept values are not on the heap. The file has so many, from this position on, in this version's form.
    private int _keptCount;
    private int _keptAt;
    private int _version;

    internal Settings(IStorage storage)
    {
        _slots = new Slots(storage, "settings");
        using Unpacker? record = _slots.OpenWhole();
        try
        {
            if (record != null && (_version = record.Number()) is >= 1 and <= Version)
            {
                Read(record);
            }
        }
        catch (Exception problem) when (problem is FormatException or ArgumentException)
        {
            // Its checksum is right but it makes no sense. The defaults serve for the rest.
        }
    }

    /// <summary>Gives a bundle's table the values that were kept for its ids.</summary>
    internal void Restore(Bundle bundle)
    {
        using Unpacker? record = bundle.Values.KeptCount == 0 ? null : OpenKept();
        KeptValue kept = new();
        for (int i = 0; record != null && i != _keptCount; i++)
        {
            try
            {
                kept.Read(record, _version).Restore(bundle);
            }
            catch (Exception problem) when (problem is ArgumentException or InvalidOperationException)
            {
                // This bundle's field is shorter, or its texts have less room.
            }
        }

        while (bundle.Values.SaveMarks.Any)
        {
            _ = bundle.Values.SaveMarks.Take();
        }
    }

    /// <summary>Takes the table's marks, and has what they mark saved in time.</summary>
    internal void Follow(ValueTable table)
    {
        while (table.SaveMarks.Any)
        {
            if (table.SaveMarks.Take() is >= 0 and var slot)
            {
                Schedule.Changed(BrightnessSetting + 1 + slot);
            }
        }
    }

    internal void SetBrightness(int percent)
    {
        if (percent != Brightness)
        {
            Brightness = percent;
            Schedule.Changed(BrightnessSetting);
        }
    }

    /// <summary>Saves them, with a table's kept values or else with the file's. False if the flash would not take it.</summary>
    internal bool Save(ValueTable? table = null)
    {
        try
        {
            using Packer record = _slots.Begin();
            int keptAt = WriteStart(record), keptCount = table == null ? CopyKept(record) : WriteKept(record, table);
            WrongPins.Write(record);
            record.End();
            _slots.Commit(record);
            _keptAt = keptAt;
            _keptCount = keptCount;
            _version = Version;
            return true;
        }
        catch (IOException)
        {
            return false;
        }
    }

    private static int WriteKept(Packer record, ValueTable table)
    {
        int count = 0;
        for (int slot = 0; slot != table.KeptCount; slot++)
        {
            count += KeptValue.IsWorthKeeping(table, slot) ? 1 : 0;
        }

        record.Number(count);
        KeptValue kept = new();
        for (int number = 0; number != table.KeptCount; number++)
        {
            if (KeptValue.IsWorthKeeping(table, number))
            {
                kept.Of(table, table.Describe(number)).Write(record);
            }
        }

        return count;
    }

    private int CopyKept(Packer record)
    {
        using Unpacker? old = OpenKept();
        int count = old == null ? 0 : _keptCount;
        record.Number(count);
        KeptValue kept = new();
        for (int i = 0; i != count; i++)
        {
            kept.Read(old!, _version).Write(record);
        }

        return count;
    }

    private Unpacker? OpenKept() =>
        _keptCount != 0 && _slots.Open() is { } file ? new(file, file.Length) { Position = _keptAt } : null;

    private void Read(Unpacker record)
    {
        Brightness = record.Number(1, 100);
        Crashes = record.Number(0, 1000);
        Cause = record.Text();
        int[] points = new int[record.Number(0, Calibration.Length)];
        for (int i = 0; i < points.Length; i++)
        {
            points[i] = record.Number();
        }

        Calibration = points.Length == 0 ? null : new Calibration(points);
        int count = record.Number(0, Bundle.MostWidgets + MostKept);
        _keptAt = record.Position;
        KeptValue kept = new();
        for (int i = 0; i != count; i++)
        {
            kept.Read(record, _version);
        }

        _keptCount = count;
        if (_version > 1)
        {
            WrongPins.Read(record, hasEntries: _version > 3);
        }
    }

    /// <summary>Writes all before the count of kept values, and gives the position after that.</summary>
    private int WriteStart(Packer record)
    {
        record.Number(Version);
        record.Number(Brightness);
        record.Number(Crashes > 1000 ? 1000 : Crashes);
        record.Text(Cause);
        record.Number(Calibration == null ? 0 : Calibration.Length);
        for (int i = 0; Calibration != null && i < Calibration.Length; i++)
        {
            record.Number(Calibration[i]);
        }

        return record.Length + 4;
    }
}
