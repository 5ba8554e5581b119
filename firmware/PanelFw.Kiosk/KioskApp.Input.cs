using PanelFw.Ui;

namespace PanelFw.Kiosk;

// What comes from the host and from the user.
internal sealed partial class KioskApp
{
    private const int FreePins = 2;
    private const int FirstPinWait = 5;
    private const int LinesAStep = 8;

    /// <summary>The seconds for which no PIN is taken, from the last wrong one or from the start. They double with each.</summary>
    private int PinWait => Settings.WrongPins <= FreePins ? 0 : FirstPinWait << (Settings.WrongPins - FreePins - 1);

    /// <summary>Runs a line from a host, and gives the answer.</summary>
    internal string Obey(string line)
    {
        _heard = _now;
        _unsettled = true;
        string answer = Interpreter.Answer(line);
        Arrive();
        return answer;
    }

    /// <summary>
    /// A host is there, though it may have nothing to say. That does not put off the end of a rest, or of an upload's risk.
    /// </summary>
    internal void HearHost() => _heard = IsResting || Interpreter.IsUploading ? _heard : _now;

    /// <summary>A widget has been changed other than by a command or by input.</summary>
    internal void Unsettle() => _unsettled = true;

    private void TakeLines()
    {
        for (int lines = 0; lines < LinesAStep && !_restarting && _link.Read(_now) is { } line; lines++)
        {
            try
            {
                _link.Write(Obey(line));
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
            Stage.RefusesPins = Settings.WrongPins > FreePins && _now - _pinTried < 1000 * PinWait;
        }

        if (_calibrator != null && !_calibrator.Step(_now))
        {
            if (_calibrator.Succeeded)
            {
                Settings.Calibration = _device.Touch!.Calibration;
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

            Remote?.Take(input);
            Tell(EventLines.Of(input));
            if (input.Kind == EventKind.Denied && PinWait != 0)
            {
                Tell("locked " + PinWait);
            }

            _unsettled |= input.Kind != EventKind.Press;
            if (input is { Kind: EventKind.Swipe or EventKind.Click or EventKind.Value or EventKind.Choice } or { Kind: EventKind.Text, Widget: Keypad })
            {
                Interpreter.Act(input.Widget == null ? Stage.Page!.Tag : input.Widget.Tag, input.Widget, input.Value);
            }

            Bundle.Code?.Take(input);
            input.Forget();
        }
    }

    // A wrong one is saved before it is shown to be wrong, so that pulling the plug gains nothing.
    private void CountPin(bool right)
    {
        int wrong = right ? 0 : Widget.Clamp(Settings.WrongPins + 1, 0, Settings.MostWrongPins);
        _saveAt = wrong == Settings.WrongPins ? _saveAt : _now;
        Settings.WrongPins = wrong;
        _pinTried = _now;
    }
}
