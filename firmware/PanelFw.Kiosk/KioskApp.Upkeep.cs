using PanelFw.Ui;

namespace PanelFw.Kiosk;

// What comes of time passing: going home, sleeping, the clocks, the network, the user's code, and saving the settings.
internal sealed partial class KioskApp
{
    private const int ClearPinAfter = 30_000;
    private const int TimerPeriod = 100;

    private void RunUpkeep()
    {
        long now = _now;
        if (Stage.DialogOpened)
        {
            // The time-out starts again, so that a dialog that the host has opened can be answered.
            Stage.DialogOpened = false;
            _lastVisitAt = Bundle.HomeAfter == 0 ? _lastVisitAt : now;
        }

        if (now - _lastVisitAt >= (Bundle.HomeAfter == 0 ? ClearPinAfter : Bundle.HomeAfter) && _calibrator == null)
        {
            TimeOut();
            RunPageActions();
        }

        if (Remote != null)
        {
            Remote.Step(now);
            RunPageActions();
        }

        ValueTable values = Bundle.Values;
        if (now >= _timersDue)
        {
            _timersDue = values.HasTimers || Bundle.HostTimeout != 0 || Remote != null ? now + TimerPeriod : Never;
            values.ForgetStale();
            WatchHost();
        }

        if (now >= _beepEndsAt)
        {
            _beepEndsAt = Never;
            _device.SetSpeaker(false);
        }

        values.Formulas?.Step(this, (int)now);
        if (Bundle.Code != null)
        {
            View.Follow();
            Bundle.Code.Step(this, now);
        }

        if (_idler.Step(_device, now, Bundle))
        {
            SendEvent(_idler.Asleep ? "sleep" : "wake");
            Stage.Finger.SceneChanged();
            View.Redraw();
            values.Formulas?.Set(PanelInput.Awake, _idler.Asleep ? 0 : 1);
            values.Formulas?.Settle();
        }

        if (_clock != null && now >= _clock.Due)
        {
            _clock.Tick(now, Bundle);
            values.Formulas?.Settle();
        }

        if (Settings.Crashes != 0 && now - _startedAt >= Crashes.StableAfter && !IsInSafeMode)
        {
            ClearCrashCount();
        }

        SaveSchedule schedule = Settings.Schedule;
        if (values.SaveMarks.Any)
        {
            Settings.Follow(values);
        }

        schedule.ByUser = false;
        if (values.PageMarks.Any)
        {
            View.Follow();
        }

        if (now >= _locksDue)
        {
            ShowLocks();
        }

        if (schedule.IsDue(now) || (_restarting && schedule.IsPending))
        {
            Save();
        }
    }

    // On a broker the host is the connection. Without it, nothing that a topic gave can be trusted.
    private void WatchHost()
    {
        bool isLost = _now - (Remote == null ? _hostHeardAt : Remote.ConnectedAt) >= Bundle.HostTimeout;
        if (Remote != null ? Remote.HasConnected : isLost && Bundle.HostTimeout != 0)
        {
            Bundle.Values.Formulas?.Set(PanelInput.Host, isLost && Bundle.HostTimeout != 0 ? 0 : 1);
        }

        if (Bundle.HostTimeout == 0)
        {
            return;
        }

        if (isLost && !_isHostLost)
        {
            Bundle.Values.ForgetAll(SlotTraits.Subscribes);
        }

        _isHostLost = isLost;
        Stage.Overlay![0].Visible = isLost || Remote is { IsHomeAssistantDown: true };
    }

    /// <summary>Takes away what the last visitor left.</summary>
    private void Reset(bool onlyShown)
    {
        foreach (int slot in Bundle.Values.Listed(SlotList.Resets))
        {
            if (!onlyShown || View.Shows(slot))
            {
                Bundle.Values.Reset(Bundle.Values.Describe(slot));
            }
        }
    }

    private void SaveBeforeReject()
    {
        try
        {
            Settings.Follow(Bundle.Values);
            if (Settings.Schedule.IsPending)
            {
                Save();
            }
        }
        catch (DamageException)
        {
            // The ids are damaged too, so the values that were saved last must do.
        }
    }

    internal void Save()
    {
        Settings.Schedule.Saved();
        if (!Settings.Save(Trouble == null ? Bundle.Values : null))
        {
            Settings.Schedule.SaveWithin(SaveSchedule.Period);
            Fault("The settings could not be saved.");
        }
    }

    private void TimeOut()
    {
        Page page = Stage.Page!;
        bool goesHome = Bundle.HomeAfter != 0;
        page.ClearEntries(onlySecrets: !goesHome);
        while (goesHome && page.Dialog is { } dialog)
        {
            dialog.Visible = false;
            SendEvent("closed " + dialog.Id);
        }

        if (goesHome && !View.IsHomeShown)
        {
            SendEvent("timeout");
            Navigate(View.Home);
        }

        if (goesHome && page.Id == Stage.Page!.Id)
        {
            Reset(onlyShown: page == Stage.Page);
        }

        // The host may have opened a dialog on the home page while another was shown.
        _lastVisitAt = goesHome && Stage.Page!.Dialog != null ? _now : Never;
    }

    private void ClearCrashCount()
    {
        if (Settings.Crashes != 0)
        {
            Settings.Crashes = 0;
            Settings.Schedule.SaveWithin(0);
        }
    }
}
