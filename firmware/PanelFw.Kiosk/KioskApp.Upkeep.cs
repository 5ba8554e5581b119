using PanelFw.Ui;

namespace PanelFw.Kiosk;

// What comes of time passing: going home, sleeping, the clocks, the network, the user's code, and saving the settings.
internal sealed partial class KioskApp
{
    private const int PinTime = 30_000;

    private void LookAfterItself()
    {
        long now = _now;
        if (Stage.DialogOpened)
        {
            // It has all of the time to be answered, whoever opened it.
            Stage.DialogOpened = false;
            _visited = Bundle.HomeAfter == 0 ? _visited : now;
        }

        if (now - _visited >= (Bundle.HomeAfter == 0 ? PinTime : Bundle.HomeAfter) && _calibrator == null)
        {
            TimeOut();
            Arrive();
        }

        if (Remote != null)
        {
            Remote.Step(now);
            Arrive();
        }

        _unsettled |= Bundle.Code != null && Bundle.Code.Step(this, now);
        if (_idler.Step(_device, now, Bundle))
        {
            Tell(_idler.Asleep ? "sleep" : "wake");
        }

        if (_clock != null && now >= _clock.Due)
        {
            _clock.Tick(now, Bundle);
        }

        if (Bundle.HostTimeout != 0)
        {
            Stage.Overlay![0].Visible = now - _heard >= Bundle.HostTimeout;
        }

        if (now - _started >= Crashes.Recovered && !IsResting)
        {
            Recover();
        }

        SaveSchedule schedule = Settings.Schedule;
        if (_unsettled)
        {
            Bundle.Settle();
            _unsettled = schedule.ByUser = false;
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
            Tell("closed " + dialog.Id);
        }

        if (goesHome && !Bundle.IsHomeShown)
        {
            Tell("timeout");
            Show(Bundle.Home);
        }

        // The host may have opened a dialog on the home page while another was shown.
        _visited = goesHome && Stage.Page!.Dialog != null ? _now : Never;
    }

    private void Recover()
    {
        if (Settings.Crashes != 0)
        {
            Settings.Crashes = 0;
            Settings.Schedule.SaveWithin(0);
        }
    }
}
