using System;
using System.IO;
using PanelFw.Touch;
using PanelFw.Ui;

namespace PanelFw.Kiosk;

/// <summary>What a kiosk remembers without power.</summary>
/// <remarks>
/// Version 1: the version, the brightness, the crashes in a row, the last one's cause, the count of the calibration's
/// numbers and those, and the count of kept values with an id and a value for each.
/// </remarks>
internal sealed class Settings
{
    internal int Brightness = 100;
    internal int Crashes;
    internal string Cause = "";
    internal Calibration? Calibration;

    private const int Version = 1;

    private readonly Slots _slots;
    private string[] _ids = new string[0];
    private int[] _values = new int[0];
    private Widget[] _kept = new Widget[0];

    internal Settings(IStorage storage)
    {
        _slots = new Slots(storage, "settings");
        using Unpacker? record = _slots.Open();
        try
        {
            if (record != null && record.Number() == Version)
            {
                Read(record);
            }
        }
        catch (Exception problem) when (problem is FormatException or ArgumentException)
        {
            // Its checksum is right but it makes no sense. The defaults serve for the rest.
        }
    }

    /// <summary>Gives widgets the values that were kept for their ids, and keeps theirs from now on.</summary>
    internal void Keep(Widget[] widgets)
    {
        string[] ids = new string[widgets.Length];
        int[] values = new int[widgets.Length];
        for (int i = 0; i < widgets.Length; i++)
        {
            for (int stored = 0; stored < _ids.Length; stored++)
            {
                if (_ids[stored] == widgets[i].Id)
                {
                    widgets[i].Value = _values[stored];
                }
            }

            ids[i] = widgets[i].Id;
            values[i] = widgets[i].Value;
        }

        _ids = ids;
        _values = values;
        _kept = widgets;
    }

    /// <summary>Takes the kept widgets' values. True if any has changed.</summary>
    internal bool Collect()
    {
        bool changed = false;
        for (int i = 0; i < _kept.Length; i++)
        {
            changed |= _values[i] != (_values[i] = _kept[i].Value);
        }

        return changed;
    }

    /// <summary>False if the flash would not take it.</summary>
    internal bool Save()
    {
        try
        {
            using Packer record = _slots.Begin();
            Write(record);
            _slots.Commit(record);
            return true;
        }
        catch (IOException)
        {
            return false;
        }
    }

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
        string[] ids = new string[record.Number(0, Bundle.MostWidgets)];
        int[] values = new int[ids.Length];
        for (int i = 0; i < ids.Length; i++)
        {
            ids[i] = record.Text();
            values[i] = record.Number();
        }

        _ids = ids;
        _values = values;
    }

    private void Write(Packer record)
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

        record.Number(_ids.Length);
        for (int i = 0; i < _ids.Length; i++)
        {
            record.Text(_ids[i]);
            record.Number(_values[i]);
        }

        record.End();
    }
}
