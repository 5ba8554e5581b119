using PanelFw.Ui;

namespace PanelFw.Kiosk;

// What comes of time passing: going home, sleeping, the clocks, the network, the user's code, and saving the settings.
internal sealed partial class KioskApp
{
    private const int ClearPinAfter = 30_000;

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

        _hasChanges |= Bundle.Code != null && Bundle.Code.Step(this, now);
        if (_idler.Step(_device, now, Bundle))
        {
            SendEvent(_idler.Asleep ? "sleep" : "wake");
            Stage.Finger.SceneChanged();
        }

        if (_clock != null && now >= _clock.Due)
        {
            _clock.Tick(now, Bundle);
        }

        if (Bundle.HostTimeout != 0)
        {
            Stage.Overlay![0].Visible = now - _hostHeardAt >= Bundle.HostTimeout;
        }

        if (now - _startedAt >= Crashes.StableAfter && !IsInSafeMode)
        {
            ClearCrashCount();
        }

        SaveSchedule schedule = Settings.Schedule;
        if (_hasChanges)
        {
            Bundle.StoreChanges();
            _hasChanges = schedule.ByUser = false;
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

    private void Save()
    {
        if (!_pruned)
        {
            Settings.Prune(Bundle);
            _pruned = true;
        }

        Settings.Schedule.Saved();
        if (!Settings.Save())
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

        if (goesHome && !Bundle.IsHomeShown)
        {
            SendEvent("timeout");
            Navigate(Bundle.Home);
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
