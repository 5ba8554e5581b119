using System;
using PanelFw.Ui;

namespace PanelFw.Kiosk;

/// <summary>The kiosk: the stored bundle's pages, the user's input and the host's commands, a step at a time.</summary>
internal sealed class KioskApp
{
    internal readonly Stage Stage;
    internal Bundle Bundle = null!;

    // Flash wears, so settings wait until they have stopped changing.
    private const int SaveDelay = 2000;
    private const int PinTime = 30_000;
    private const int FreePins = 2;
    private const int FirstPinWait = 5;
    private const int LinesAStep = 8;
    private const int WarningColor = 0xC62828;
    private const long Never = long.MaxValue;

    private readonly IDevice _device;
    private readonly Theme _theme = new();
    private readonly Settings _settings;
    private readonly BundleLoader _loader;
    private readonly HostLink _link;
    private readonly Interpreter _interpreter;
    private readonly Controls _controls;
    private readonly Idler _idler;
    private readonly long _started;
    private Calibrator? _calibrator;
    private WallClock? _clock;
    private long _now;
    private long _heard;
    private long _visited;
    private long _pinTried;
    private long _saveAt = Never;
    private bool _arrived;
    private bool _showing;
    private bool _unsettled;
    private bool _pruned;
    private bool _restarting;

    /// <summary>Loads the settings and the bundle, and tells the host. <paramref name="now"/> is in milliseconds.</summary>
    public KioskApp(IDevice device, IStorage storage, long now)
    {
        _device = device;
        _started = _heard = _pinTried = _now = now;
        _settings = new Settings(storage);
        _link = new HostLink(device, storage.Native);
        _idler = new Idler(device, now);
        Stage = new Stage(device.Screen, _theme);
        _controls = new Controls(Stage, device.Touch, device.Buttons);
        if (device.Touch != null && _settings.Calibration != null)
        {
            device.Touch.Calibration = _settings.Calibration;
        }

        _loader = new BundleLoader(storage, Stage, _settings);
        _interpreter = new Interpreter(this, _loader.Slots);
        Tell(_settings.Crashes == 0 ? "restart" : "restart " + HostLink.Quoted(_settings.Cause));
        IsResting = _settings.Crashes >= Crashes.TooMany;
        if (IsResting)
        {
            // The next start, by the clock or by the plug, gets one try.
            _settings.Crashes = Crashes.TooMany - 1;
            _settings.Save();
        }

        Load();
    }

    /// <summary>Whether it has started without its bundle, after too many crashes.</summary>
    public bool IsResting { get; }

    /// <summary>Why the bundle's pages are not shown, or null if they are.</summary>
    internal string? Trouble => _loader.Trouble;

    /// <summary>The seconds for which no PIN is taken, from the last wrong one or from the start. They double with each.</summary>
    private int PinWait => _settings.WrongPins <= FreePins ? 0 : FirstPinWait << (_settings.WrongPins - FreePins - 1);

    /// <summary>Does all that is due. Call this every 10 ms or so. False when the device should reboot.</summary>
    public bool Step(long now)
    {
        _now = now;
        try
        {
            Arrive();
            TakeLines();
            TakeInput();
            LookAfterItself();
            Render();
        }
        catch (DamageException problem)
        {
            Reject(problem);
            Load();
        }

        _idler.Light(_settings.Brightness);
        return !_restarting && !(IsResting && now - _heard >= Crashes.Rest);
    }

    internal void Tell(string what) => _link.Write("event " + what);

    internal void Fault(string reason) => Tell("fault " + HostLink.Quoted(reason));

    internal void Show(Page page)
    {
        if (_showing)
        {
            throw new InvalidOperationException("A page's own actions cannot go to a page.");
        }

        _calibrator = null;
        _visited = _now;
        if (Turn(page))
        {
            if (Bundle.IsHomeShown)
            {
                Bundle.ClearEntries();
                foreach (Widget widget in page.Widgets)
                {
                    (widget as Field)?.Clear();
                }
            }

            Tell("page " + page.Id);
            _arrived = true;
        }
    }

    /// <summary>Runs the actions of a page that has just been shown. That waits until the command has returned, since calls take heap.</summary>
    internal void Arrive()
    {
        if (_arrived)
        {
            _arrived = false;
            _showing = true;
            _interpreter.Act(Stage.Page!.Tag, null, Interpreter.Showing);
            _showing = false;
        }
    }

    internal void SetBrightness(int percent)
    {
        _saveAt = percent == _settings.Brightness ? _saveAt : _now + SaveDelay;
        _settings.Brightness = percent;
    }

    internal void Wake() => _idler.LastUse = _now;

    /// <summary>Sets the time of day, or with null says what it is.</summary>
    internal string? Time(string? time)
    {
        if (time == null)
        {
            return TimeFormat.Write(WallClock.Format, _clock == null ? 0 : _clock.Read(_now, Bundle));
        }

        WallClock clock = _clock ?? new WallClock();
        clock.Set(time, _now, Bundle);
        _clock = clock;
        return null;
    }

    internal void Calibrate()
    {
        _calibrator = new Calibrator(Stage, _theme, _device.Touch ?? throw new InvalidOperationException("This board has no touch screen."), _now);
        Turn(_calibrator.Page);
        Wake();
    }

    internal void Restart()
    {
        _restarting = true;
        Recover();
    }

    internal string Status() =>
        "page=" + Stage.Page!.Id + " screen=" + (_idler.Asleep ? "asleep" : _idler.Dimmed ? "dim" : "on") + " brightness=" + _settings.Brightness
        + " uptime=" + ((_now - _started) / 1000) + " trouble=" + HostLink.Quoted(Trouble ?? "") + " lastcrash=" + HostLink.Quoted(_settings.Cause);

    /// <summary>Loads a bundle and goes to its home page.</summary>
    private void Load()
    {
        while (true)
        {
            Bundle = IsResting ? _loader.Explain("The kiosk keeps crashing. " + _settings.Cause) : _loader.Load();
            Stage.Overlay = Bundle.HostTimeout == 0 ? null : new Page(Stage, "");
            Stage.Overlay?.Add(new Card { Text = Bundle.HostMessage, Color = WarningColor, Visible = false }, 0, 0, _device.Screen.Buffer.Width, _theme.Font!.Height + 10);
            try
            {
                Show(Bundle.Home);
                return;
            }
            catch (DamageException problem)
            {
                Reject(problem);
            }
        }
    }

    /// <summary>Gives up a bundle in which damage has come to light, and frees its heap for the next.</summary>
    private void Reject(DamageException problem)
    {
        Fault(problem.Message);
        _loader.Reject();
        Stage.Page = null;
        Bundle = null!;
        _theme.Font = null;
        Stage.Skin.Corners.Source = null;
        _showing = _arrived = false;
        while (Stage.Events.Next())
        {
            // They belong to its widgets.
        }
    }

    /// <summary>False if the page is shown already.</summary>
    private bool Turn(Page page)
    {
        if (page == Stage.Page)
        {
            return false;
        }

        try
        {
            Bundle.Turn(page);
        }
        catch (ArgumentException problem)
        {
            Fault(problem.Message);
        }
        catch (OutOfMemoryException)
        {
            // Half a page cannot be shown, so this is no error to answer with. The restart has the host send its texts again.
            throw new NotSupportedException("The heap is too full to show '" + page.Id + "'.");
        }

        _clock?.Hurry();
        _unsettled = true;
        return true;
    }

    private void Render()
    {
        if (!_idler.Asleep && Bundle.Render() is { } fault)
        {
            Fault(fault);
        }
    }

    private void TakeLines()
    {
        for (int lines = 0; lines < LinesAStep && !_restarting && _link.Read(_now) is { } line; lines++)
        {
            _heard = _now;
            _unsettled = true;
            try
            {
                string answer = _interpreter.Answer(line);
                Arrive();
                _link.Write(answer);
            }
            catch (DamageException problem)
            {
                _link.Write("error " + problem.Message);
                throw;
            }
        }
    }

    private void TakeInput()
    {
        _controls.Deaf = _idler.Dimmed || _idler.Asleep || _calibrator != null;
        if (_controls.Poll(_now))
        {
            _idler.LastUse = _visited = _now;
            Stage.RefusesPins = _settings.WrongPins > FreePins && _now - _pinTried < 1000 * PinWait;
        }

        if (_calibrator != null && !_calibrator.Step(_now))
        {
            if (_calibrator.Succeeded)
            {
                _settings.Calibration = _device.Touch!.Calibration;
                _saveAt = _now;
                Tell("calibrated");
            }

            Show(Bundle.Home);
            Arrive();
        }

        for (InputEvents input = Stage.Events; input.Next();)
        {
            if (input is { Widget: Keypad { Pin: not null }, Kind: EventKind.Click or EventKind.Denied })
            {
                CountPin(input.Kind == EventKind.Click);
            }

            Tell(EventLines.Of(input));
            if (input.Kind == EventKind.Denied && PinWait != 0)
            {
                Tell("locked " + PinWait);
            }

            _unsettled |= input.Kind != EventKind.Press;
            if (input is { Kind: EventKind.Swipe or EventKind.Click or EventKind.Value or EventKind.Choice } or { Kind: EventKind.Text, Widget: Keypad })
            {
                _interpreter.Act(input.Widget == null ? Stage.Page!.Tag : input.Widget.Tag, input.Widget, input.Value);
            }

            input.Forget();
        }
    }

    // A wrong one is saved before it is shown to be wrong, so that pulling the plug gains nothing.
    private void CountPin(bool right)
    {
        int wrong = right ? 0 : Widget.Clamp(_settings.WrongPins + 1, 0, Settings.MostWrongPins);
        _saveAt = wrong == _settings.WrongPins ? _saveAt : _now;
        _settings.WrongPins = wrong;
        _pinTried = _now;
    }

    private void LookAfterItself()
    {
        long now = _now;
        if (now - _visited >= (Bundle.HomeAfter == 0 ? PinTime : Bundle.HomeAfter) && _calibrator == null)
        {
            TimeOut();
            Arrive();
        }

        if (_idler.Step(now, Bundle))
        {
            Tell(_idler.Asleep ? "sleep" : "wake");
        }

        if (_clock != null && now >= _clock.Due)
        {
            _clock.Tick(now, Bundle);
        }

        if (Stage.Overlay is { } warning)
        {
            warning[0].Visible = now - _heard >= Bundle.HostTimeout;
        }

        if (now - _started >= Crashes.Recovered && !IsResting)
        {
            Recover();
        }

        if (_unsettled)
        {
            Bundle.Settle();
            _saveAt = _settings.KeptChanged ? now + SaveDelay : _saveAt;
            _settings.KeptChanged = _unsettled = false;
        }

        if (now >= _saveAt || (_restarting && _saveAt != Never))
        {
            Save();
        }
    }

    private void Save()
    {
        if (!_pruned)
        {
            _settings.Prune(Bundle);
            _pruned = true;
        }

        _saveAt = Never;
        if (!_settings.Save())
        {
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

        _visited = Never;
    }

    private void Recover()
    {
        _saveAt = _settings.Crashes == 0 ? _saveAt : _now;
        _settings.Crashes = 0;
    }
}
