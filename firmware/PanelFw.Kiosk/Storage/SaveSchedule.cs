using System;

namespace PanelFw.Kiosk;

/// <summary>
/// Decides when the settings are written. A change is saved within two seconds, whatever else changes. But flash wears, so
/// each setting has an allowance of such saves, and once a host or code has used that up its changes wait for a slow save.
/// </summary>
/// <remarks>
/// Each period gives one slow save, and gives one save back to one setting's allowance: 263,000 saves in ten years. On a
/// full drive littlefs erases a block once in three saves at worst, and a block bears 100,000 erases.
/// </remarks>
internal sealed class SaveSchedule
{
    internal const int QuickDelay = 2000;
    internal const int Period = 40 * 60_000;
    internal const int Allowance = 16;

    /// <summary>Whether what changes now comes of the user's touch. That takes nothing from an allowance.</summary>
    internal bool ByUser;

    private const int NothingToSave = int.MaxValue;

    // How much of its allowance each setting has used.
    private byte[] _used = new byte[0];
    private int _delay = NothingToSave;
    private long _dueAt = long.MaxValue;
    private long _refilled;

    internal bool IsPending => _delay != NothingToSave;

    /// <summary>Has the settings saved within so many milliseconds.</summary>
    internal void SaveWithin(int delay) => _delay = delay < _delay ? delay : _delay;

    /// <summary>Notes that the setting with a number has changed.</summary>
    internal void Changed(int setting)
    {
        if (setting >= _used.Length)
        {
            byte[] longer = new byte[setting + 1];
            Array.Copy(_used, longer, _used.Length);
            _used = longer;
        }

        if (ByUser || _delay <= QuickDelay)
        {
            SaveWithin(QuickDelay);
        }
        else if (_used[setting] < Allowance)
        {
            _used[setting]++;
            SaveWithin(QuickDelay);
        }
        else
        {
            SaveWithin(Period);
        }
    }

    /// <summary>Call at each step, after its changes.</summary>
    internal bool IsDue(long now)
    {
        if (now - _refilled >= Period)
        {
            _refilled = now;
            Refill();
        }

        _dueAt = _delay != NothingToSave && now + _delay < _dueAt ? now + _delay : _dueAt;
        return now >= _dueAt;
    }

    internal void Saved()
    {
        _delay = NothingToSave;
        _dueAt = long.MaxValue;
    }

    // The setting that has used the least comes first, so that those which always change cannot starve it.
    private void Refill()
    {
        int least = -1;
        for (int i = 0; i < _used.Length; i++)
        {
            least = _used[i] != 0 && (least < 0 || _used[i] < _used[least]) ? i : least;
        }

        if (least >= 0)
        {
            _used[least]--;
        }
    }
}
