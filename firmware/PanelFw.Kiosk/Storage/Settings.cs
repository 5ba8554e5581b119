using System;
using System.IO;
using PanelFw.Touch;
using PanelFw.Ui;

namespace PanelFw.Kiosk;

/// <summary>What a kiosk remembers without power.</summary>
/// <remarks>
/// Version 1: the version, the brightness, the crashes in a row, the last one's cause, the count of the calibration's
/// numbers and those, and the count of kept values with an id and a value for each. Version 2 adds the wrong PINs in a row.
/// In version 3 a value is in thousandths, so that it stays the same when a new bundle gives its widget other decimals.
/// Version 4 adds the count of PINs that have a number of wrong tries of their own, with a hash and that number for each.
/// </remarks>
internal sealed class Settings
{
    /// <summary>The most widgets whose values a kiosk may keep.</summary>
    internal const int MostKept = 200;

    internal readonly SaveSchedule Schedule = new();
    internal readonly WrongPins WrongPins = new();
    internal int Brightness = 100;
    internal int Crashes;
    internal string Cause = "";
    internal Calibration? Calibration;

    private const int Version = 4;

    // The schedule's number for it. The kept values' follow.
    private const int BrightnessSetting = 0;

    private readonly Slots _slots;
    private string[] _ids = new string[0];
    private int[] _values = new int[0];

    internal Settings(IStorage storage)
    {
        _slots = new Slots(storage, "settings");
        using Unpacker? record = _slots.OpenWhole();
        try
        {
            if (record != null && record.Number() is >= 1 and <= Version and var version)
            {
                Read(record, version < 3 ? 0 : Numbers.MostDecimals);
                if (version > 1)
                {
                    WrongPins.Read(record, hasEntries: version > 3);
                }
            }
        }
        catch (Exception problem) when (problem is FormatException or ArgumentException)
        {
            // Its checksum is right but it makes no sense. The defaults serve for the rest.
        }
    }

    /// <summary>Gives a widget the value that was kept for its id, if there is one.</summary>
    internal void Recall(Widget widget)
    {
        // A list may have lost the item that was chosen, and its last is no nearer to that than any other.
        int i = IndexOf(widget.Id);
        if (i >= 0 && _values[i] != Thousandths(widget)
            && (Properties.ListOf(widget) == null || _values[i] <= 1000 * widget.Maximum))
        {
            widget.Value = (int)Numbers.Convert(_values[i], Numbers.MostDecimals, widget.Decimals);
        }
    }

    /// <summary>Keeps a widget's value, once that has been changed.</summary>
    internal void Keep(Widget widget)
    {
        if ((widget.Changed & (Changes.Value | Changes.Range)) == 0)
        {
            return;
        }

        int i = IndexOf(widget.Id);
        if (i >= 0 && _values[i] == Thousandths(widget))
        {
            return;
        }

        if (i < 0)
        {
            i = _ids.Length;
            Resize(i + 1);
            _ids[i] = widget.Id;
        }

        _values[i] = Thousandths(widget);
        Schedule.Changed(BrightnessSetting + 1 + i);
    }

    internal void SetBrightness(int percent)
    {
        if (percent != Brightness)
        {
            Brightness = percent;
            Schedule.Changed(BrightnessSetting);
        }
    }

    /// <summary>Forgets the values that a bundle does not keep.</summary>
    internal void Prune(Bundle bundle)
    {
        int count = 0;
        for (int i = 0; i < _ids.Length; i++)
        {
            if (bundle.Keeps(_ids[i]))
            {
                _ids[count] = _ids[i];
                _values[count++] = _values[i];
            }
        }

        Resize(count);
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

    private static int Thousandths(Widget widget) => (int)Numbers.Convert(widget.Value, widget.Decimals, Numbers.MostDecimals);

    private int IndexOf(string id)
    {
        int i = _ids.Length - 1;
        while (i >= 0 && _ids[i] != id)
        {
            i--;
        }

        return i;
    }

    private void Resize(int count)
    {
        string[] ids = new string[count];
        int[] values = new int[count];
        Array.Copy(_ids, ids, count < _ids.Length ? count : _ids.Length);
        Array.Copy(_values, values, count < _ids.Length ? count : _ids.Length);
        _ids = ids;
        _values = values;
    }

    private void Read(Unpacker record, int decimals)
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
        string[] ids = new string[record.Number(0, PagedBundle.MostWidgets + MostKept)];
        int[] values = new int[ids.Length];
        for (int i = 0; i < ids.Length; i++)
        {
            ids[i] = record.Text();
            values[i] = (int)Numbers.Convert(record.Number(), decimals, Numbers.MostDecimals);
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

        WrongPins.Write(record);
        record.End();
    }
}
