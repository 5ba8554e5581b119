using System.Drawing;
using PanelFw.Kiosk;
using PanelFw.VirtualBoard;

namespace PanelFw.Simulator;

/// <summary>Plays a test on a new virtual board. Its time moves only with the test, so each run is the same.</summary>
internal sealed class TestPlayer
{
    /// <summary>The panel's name, in a test that has a broker.</summary>
    internal const string PanelName = "test";

    private const int LongestConnecting = 1000;
    private const int EventsShown = 8;

    private readonly CompiledKiosk _kiosk;
    private readonly ExpectedPictures _looks;
    private readonly MemoryBroker? _broker;
    private readonly VirtualKiosk _running;
    private readonly List<string> _events = [];
    private (TestLine Line, string Text)? _answer;
    private bool _isErrorUnexpected;

    /// <param name="kiosk">The kiosk. If it was compiled for a broker, it gets one.</param>
    /// <param name="looks">Its tests' pictures.</param>
    internal TestPlayer(CompiledKiosk kiosk, ExpectedPictures looks)
    {
        (_kiosk, _looks, _broker) = (kiosk, looks, kiosk.IsNetworked ? new() : null);
        NetworkFile network = new() { Name = PanelName, Broker = new() { Address = "mqtt://127.0.0.1" } };
        Func<ICode>? code = kiosk.Code is { } built ? new CodeLoader(built.Parts).Boot : null;
        DevBoard board = VirtualKiosk.PowerUp(kiosk.Board, kiosk.Bundle, code, _broker is null ? null : network.ToBytes());
        board.FloatingInputsReadLow = true;
        _running = new(board, kiosk.Board.Rotation, _broker);
        Hand = new(kiosk, _running);
        AwaitBroker();
    }

    internal Hand Hand { get; }

    /// <summary>The answer to the last line of the host link.</summary>
    internal string? Answer => _answer?.Text;

    /// <summary>The events that have come, and have not been expected.</summary>
    internal IReadOnlyList<string> Events
    {
        get
        {
            _events.AddRange(_running.Lines.Where(line => !HostPort.IsAnswer(line)));
            _running.Lines.Clear();
            return _events;
        }
    }

    /// <summary>The line that is being played, or whose error was not expected.</summary>
    internal TestLine? Current { get; private set; }

    /// <summary>Throws a <see cref="TestFailedException"/> at the first line that does not hold.</summary>
    internal void Play(IEnumerable<TestLine> lines, CancellationToken cancel)
    {
        foreach (TestLine line in lines)
        {
            Play(line, cancel);
        }

        RefuseUnexpectedError();
    }

    internal void Play(TestLine line, CancellationToken cancel)
    {
        cancel.ThrowIfCancellationRequested();
        if (line.Verb != "expect")
        {
            RefuseUnexpectedError();
        }

        Current = line;
        int[] numbers = line.Verb is "tap" or "hold" or "drag" or "choose" or "button" or "pin" or "analog" ? line.Numbers : [];
        Point Place() => numbers is [var x, var y] ? new(x, y) : Hand.Find(line.Rest);
        switch (line.Verb)
        {
            case "tap": Hand.Tap(Place()); break;
            case "hold": Hand.Hold(Place()); break;
            case "drag": Hand.Drag(new(numbers[0], numbers[1]), new(numbers[2], numbers[3])); break;
            case "choose": Hand.Choose(line.Words[0], numbers[0]); break;
            case "type": Hand.Type(Unquoted(line.Rest)); break;
            case "wait": Wait(line.Seconds, cancel); break;
            case "publish": Publish(line.Words[0], line.Rest[line.Words[0].Length..].TrimStart()); break;
            case "power-cut": CutPower(); break;
            case "expect" when line.Words[0] == "not": ExpectNot(line.Rest["not".Length..].TrimStart()); break;
            case "expect": Expect(line.Rest); break;
            case "forget": PassOverEvents(); break;
            case "look": _looks.Compare(line.Rest, _running.Look()); break;
            case "button": Push(numbers[0]); break;
            case "pin": Drive(board => board.SetInput(numbers[0], numbers[1] != 0)); break;
            case "analog": Drive(board => board.SetAnalog(numbers[0], numbers[1])); break;
            default: Ask(line); break;
        }
    }

    /// <summary>Forgets the events so far.</summary>
    internal void PassOverEvents() => _events.RemoveRange(0, Events.Count);

    private static string Unquoted(string text)
    {
        try
        {
            return new Arguments($" {text}", null).Text();
        }
        catch (FormatException problem)
        {
            throw new TestFailedException(problem.Message);
        }
    }

    // The reason in an error is for people, and its words may change.
    private static bool Matches(string expected, string line)
    {
        bool isPrefix = expected.EndsWith(" ...", StringComparison.Ordinal);
        return line == expected
            || (expected == "error" && LinkAnswer.IsError(line))
            || (isPrefix && line.StartsWith(expected[..^"...".Length], StringComparison.Ordinal));
    }

    private void Ask(TestLine line)
    {
        _ = Events;
        _answer = (line, _running.Ask($"{line}"));
        _isErrorUnexpected = LinkAnswer.IsError(_answer.Value.Text);
        _running.Settle();
        AwaitBroker();
    }

    private void Expect(string expected)
    {
        if (Answer is { } answer && Matches(expected, answer))
        {
            _isErrorUnexpected = false;
            return;
        }

        int found = Events.ToList().FindIndex(line => Matches(expected, line));
        if (found >= 0)
        {
            _events.RemoveAt(found);
            return;
        }

        string[] events = [.. _events.Where(line => line.Split(' ') is not [_, "press" or "release", ..]).TakeLast(EventsShown)];
        string instead = HostPort.IsAnswer(expected) || expected == "error"
                ? Answer is null ? "no command has been sent" : $"the last answer was: {Answer}"
            : !expected.StartsWith("event ", StringComparison.Ordinal) ? "what a panel says starts with ok, error or event"
            : events.Length == 0 ? "no other event has come"
            : $"the latest events that were not expected are:\n  {string.Join("\n  ", events)}";
        throw new TestFailedException($"Expected: {expected}\nBut {instead}{Hand.Remark}");
    }

    private void ExpectNot(string unwanted)
    {
        if (!unwanted.StartsWith("event ", StringComparison.Ordinal))
        {
            throw new TestFailedException("Write it as: expect not event ...");
        }

        if (Events.FirstOrDefault(line => Matches(unwanted, line)) is { } heard)
        {
            throw new TestFailedException($"Expected no: {unwanted}\nBut this has come: {heard}");
        }
    }

    private void RefuseUnexpectedError()
    {
        if (_isErrorUnexpected && _answer is var (line, answer))
        {
            Current = line;
            string own = answer.Contains(" is not a command.", StringComparison.Ordinal)
                ? $" A test also has: {string.Join(", ", TestLine.Verbs.Keys)}."
                : "";
            throw new TestFailedException($"The answer to '{JsonFile.Start($"{line}")}' was not expected: {answer}{own}");
        }
    }

    private void Wait(TimeSpan time, CancellationToken cancel)
    {
        for (TimeSpan end = _running.Board.Now + time; _running.Board.Now < end; cancel.ThrowIfCancellationRequested())
        {
            _running.Step();
        }
    }

    private void Publish(string topic, string payload)
    {
        _broker!.Publish(topic, payload);
        while (_broker.HasUnread)
        {
            _running.Step();
        }

        _running.Settle();
    }

    private void CutPower()
    {
        _broker?.Close();
        _running.Board.Glitch();
        _running.Start();
        AwaitBroker();
    }

    private void AwaitBroker()
    {
        for (int step = 0; step < LongestConnecting && _broker is { IsPanelOnline: false }; step++)
        {
            _running.Step();
        }

        _running.Settle();
    }

    private void Push(int pin)
    {
        if (!_kiosk.Board.Buttons.Contains(pin))
        {
            string others = _kiosk.Board.Buttons is [] ? "none" : $"those on {string.Join(", ", _kiosk.Board.Buttons)}";
            throw new TestFailedException($"The board has no button on GPIO {pin}. It has {others}.");
        }

        Drive(board => board.SetButton(pin, true));
        Drive(board => board.SetButton(pin, false));
    }

    private void Drive(Action<DevBoard> change)
    {
        try
        {
            change(_running.Board);
        }
        catch (ArgumentOutOfRangeException problem)
        {
            throw new TestFailedException(problem.ParamName == "pin"
                ? problem.Message.Split(" (Parameter")[0]
                : $"The ADC reads 0 to {AdcUnit.FullScale}.");
        }

        _running.Settle();
    }
}
