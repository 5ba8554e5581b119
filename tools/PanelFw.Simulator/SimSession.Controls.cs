namespace PanelFw.Simulator;

// What the page's controls do.
internal sealed partial class SimSession
{
    private const int MostScrolled = 10_000;

    private string _host = "yours";
    private bool _isBrokerLost;
    private bool _isBuilding;
    private Recording? _recording;

    // A test cannot hear a real broker, and an old bundle has no folder for one.
    private bool CanRecord => _described is KioskFirmware { Kiosk: CompiledKiosk { IsNetworked: false, File.Path: var path } }
        && path.EndsWith(".json", StringComparison.OrdinalIgnoreCase);

    /// <summary>While the page asks for a host that is always there, pings as one would.</summary>
    internal async Task BeatAsync(CancellationToken cancel)
    {
        using PeriodicTimer timer = new(TimeSpan.FromMilliseconds(500));
        while (await timer.WaitForNextTickAsync(cancel))
        {
            if (_host == "present")
            {
                SendLine("ping", Wire.Heartbeat);
            }
        }
    }

    /// <summary>Does what a message from a page says. One that makes no sense is passed over.</summary>
    internal void Obey(string message, object page)
    {
        string[] words = message.Split(' ');
        string rest = message[Math.Min(words[0].Length + 1, message.Length)..];
        int[] numbers = words.Skip(1).All(word => int.TryParse(word, out _)) ? [.. words.Skip(1).Select(int.Parse)] : [];
        lock (_swapping)
        {
            switch (words[0], numbers)
            {
                case ("down" or "move", [var x, var y]):
                    _board.Touch(OnGlass(x, y), begins: words[0] == "down");
                    if (_firmware.Board.Touch is not null)
                    {
                        _recording?.Touch(OnGlass(x, y));
                    }

                    break;
                case ("up", _):
                    _board.Lift();
                    _recording?.Lift();
                    break;
                case ("push" or "release", [var pin]) when _firmware.Board.Buttons.Contains(pin):
                    _board.Push(pin, held: words[0] == "push");
                    if (words[0] == "release")
                    {
                        _recording?.Add($"button {pin}");
                    }

                    break;
                case ("input", [var pin, var value]):
                    _board.SetInput(pin, value);
                    if (_recording is not null && _inputs.AsTestLine(pin, value) is { } line)
                    {
                        _recording.Add(line);
                    }

                    break;

                // A test has no wheel.
                case ("wheel", [var x, var y, var pixels]) when _recording is null:
                    _board.Scroll(OnGlass(x, y), Math.Clamp(pixels, -MostScrolled, MostScrolled));
                    break;
                case ("line", _) when _firmware is KioskFirmware: SendLine(rest, page); break;
                case ("look", _): _recording?.AddLook(); break;
                default: Operate(words[0], rest); break;
            }
        }
    }

    private void Operate(string control, string choice)
    {
        switch (control, choice)
        {
            case ("restart", _) when _firmware is KioskFirmware:
                _crash = "";
                _board.Restart();
                _recording?.Add("restart");
                break;
            case ("restart" or "power-cut", _):
                _recording?.Add("power-cut");
                PowerCycle(CutPower(), isFlashed: false);
                break;
            case ("new-board", _) when _recording is null:
                CutPower();
                ChangeSettings(_settings.Erase);
                PowerCycle([], isFlashed: true);
                break;
            case ("host", "yours" or "present" or "lost"): (_host, Wire.IsCut) = (choice, choice == "lost"); break;
            case ("broker", "reached" or "lost"): _board.SetWifi(!(_isBrokerLost = choice == "lost")); break;
            case ("record", _) when CanRecord && _recording is null:
                _board.SaveBeforeStopping();
                CutPower();
                (_recording, _inputs) = (new(TimeProvider.System), new());
                PowerUp([], isFlashed: true);
                break;
            case ("save", _) when _recording is { } recording: Save(recording, choice); break;
            case ("discard", _) when _recording is not null: EndRecording("The recording was discarded."); break;
            default: return;
        }

        ShowProblem();
        ShowBench();
    }

    private void PowerCycle(Dictionary<string, byte[]> drive, bool isFlashed)
    {
        if (_frame is not null)
        {
            Show(_frame with { Areas = [], Brightness = 0 });
        }

        Thread.Sleep(s_powerCut);
        PowerUp(drive, isFlashed);
    }

    /// <summary>If it cannot be saved, the recording goes on, so that it can be saved once the cause is mended.</summary>
    private void Save(Recording recording, string name)
    {
        try
        {
            string path = recording.Save((CompiledKiosk)((KioskFirmware)_described).Kiosk, name);
            string command = Shell.Command("panel", "test", Shell.AsPath(_described.Folder));
            string loss = recording.IsFull ? " The recording was too long, so its end is missing." : "";
            EndRecording($"Wrote {path}.{loss} Run it with: {command}");
        }
        catch (Exception problem) when (problem is not OperationCanceledException)
        {
            string cause = problem switch
            {
                PanelException known => known.Detail,
                TestFailedException or IOException or UnauthorizedAccessException => problem.Message,
                _ => _described.Places?.Describe(problem) ?? problem.Message,
            };
            Notify($"The recording could not be saved. {cause}");
        }
    }

    private void EndRecording(string notice)
    {
        CutPower();
        _recording = null;
        PowerUp(_settings.Files, isFlashed: true);
        Notify(notice);
    }

    private void ShowBench(bool? isBuilding = null) => Audience.Show("bench", new
    {
        type = "bench",
        IsBuilding = _isBuilding = isBuilding ?? _isBuilding,
        Host = _host,
        Broker = _isBrokerLost ? "lost" : "reached",
        IsRecording = _recording is not null,
    });
}
