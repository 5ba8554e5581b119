using System.Globalization;

namespace PanelFw.DesktopTests;

/// <summary>Plays a host, a broker, a finger and the mains at random to a panel and its model, and compares the two.</summary>
/// <remarks>
/// A turn lasts ten seconds, and its moves take less than four. Every time-out in the file ends in 5, so none falls on a move,
/// and the model need only count turns.
/// </remarks>
internal sealed class TablePlayer
{
    private const string Json = """
        {"idle":{"home":95,"dim":0,"sleep":55},"host":{"timeout":35},
         "values":[{"id":"count","min":5,"stale":85},{"id":"memo","keep":true}],
         "layers":[{"id":"bar","widgets":[
           {"type":"label","id":"outside","value":8.5,"unit":"°C","subscribe":"garden/t","keep":true,"width":150,"height":28}]}],
         "pages":[
          {"id":"home","layers":["bar"],"widgets":[
           {"type":"gauge","id":"boiler","subscribe":"boiler/t","stale":45,"x":0,"y":32,"width":130,"height":110},
           {"type":"label","id":"news","text":"Quiet","subscribe":"news","keep":true,"x":140,"y":36,"width":170,"height":50},
           {"type":"label","id":"note","text":"Hello","x":140,"y":104,"width":170,"height":28},
           {"type":"toggle","id":"fan","text":"Fan","keep":true,"x":10,"y":150,"width":140,"height":36},
           {"type":"button","id":"lamp","text":"Lamp","latch":true,"subscribe":"lamp","x":170,"y":150,"width":140,"height":36},
           {"type":"progress","id":"tank","clamp":true,"x":10,"y":206,"width":140,"height":16},
           {"type":"dropdown","id":"mode","items":["Eco","Boost"],"capacity":3,"x":170,"y":196,"width":140,"height":36}]},
          {"id":"controls","layers":["bar"],"widgets":[
           {"type":"slider","id":"level","value":40,"step":10,"keep":true,"x":10,"y":34,"width":220,"height":32},
           {"type":"button","text":"+","actions":[{"add":"level","value":10}],"x":240,"y":34,"width":70,"height":32},
           {"type":"slider","id":"blind","step":10,"subscribe":"blind","stale":65,"x":10,"y":72,"width":220,"height":32},
           {"type":"label","id":"price","value":0.00,"x":240,"y":72,"width":76,"height":32},
           {"type":"chart","id":"trend","length":8,"min":-20,"subscribe":"garden/t","x":10,"y":110,"width":140,"height":120},
           {"type":"list","id":"files","items":["a.txt"],"capacity":4,"x":160,"y":108,"width":150,"height":128}]},
          {"id":"form","widgets":[
           {"type":"field","id":"code","length":6,"x":10,"y":34,"width":140,"height":36},
           {"type":"checkbox","id":"agree","text":"Agree","reset":true,"x":10,"y":74,"width":140,"height":32},
           {"type":"label","id":"who","text":"Nobody","reset":true,"x":10,"y":110,"width":140,"height":26},
           {"type":"arc","id":"target","value":21.5,"min":15,"keep":true,"x":10,"y":140,"width":110,"height":96},
           {"type":"numberpad","for":["code"],"x":160,"y":34,"width":150,"height":200}]},
          {"id":"blank","widgets":[]}]}
        """;

    private const int TurnSeconds = 10;
    private const int BannerRows = 32;
    private const int BannerRed = 0xC6;

    // A slider's knob has a pixel for each half percent.
    private const int Knob = 20;
    private const int Travel = 200;

    private static readonly CompiledKiosk s_kiosk = Hall.Compile(Json);
    private static readonly string[] s_pages = ["home", "controls", "form"];

    private readonly KioskRig _panel;
    private readonly TableModel _model;
    private readonly ModelPainter _painter = new(s_kiosk);
    private readonly List<string> _moves = [];
    private readonly List<string> _events = [];
    private Random _random;
    private int _turnsOnline;

    /// <summary>The board has no heap to spare, so that the texts soon have no room.</summary>
    internal TablePlayer(bool hasBroker)
    {
        _panel = new(s_kiosk.With(default(SpareHeap)), hasBroker ? new() : null);
        _model = new(Json, hasBroker);
    }

    private MemoryBroker Broker => _panel.Broker;

    internal void Play(int seed, int turns, bool cutsPower = true)
    {
        _random = new(seed);
        try
        {
            for (int turn = 0; turn < turns; turn++)
            {
                PlayTurn(cutsPower);
            }
        }
        catch (Exception failure)
        {
            string moves = string.Join('\n', _moves.TakeLast(12));
            throw new AssertFailedException($"Seed {seed}, move {_moves.Count}: {failure.Message}\nAfter:\n{moves}", failure);
        }
    }

    /// <summary>The firmware's heap, on a page that needs no widgets, once echoes are no longer awaited.</summary>
    internal long HeapAtRest()
    {
        if (Broker is { IsUp: false })
        {
            Reconnect();
        }

        Send("page blank");
        Compare();
        Wait(turns: 1);
        long heap = Meter.CostMeter.Heap(_panel.App);
        Send("page home");
        return heap;
    }

    private void PlayTurn(bool cutsPower)
    {
        if (OneIn(20) && cutsPower)
        {
            CutPower();
        }
        else if (Broker is { IsUp: false } && OneIn(3))
        {
            Reconnect();
        }

        // The lines among these come within one step, before anything is painted.
        for (int writes = _random.Next(5); writes > 0; writes--)
        {
            Write(OneIn(2) ? Any(_model.Values) : Any([.. _model.Values.Where(value => value.IsOn(_model.Page))]));
        }

        switch (_random.Next(10))
        {
            case < 2: TurnPage(); break;
            case < 6: Touch(); break;
            case 6: WriteTheSameAgain(); break;

            // After a shorter connection, the panel would wait for longer than a turn.
            case 7 when _turnsOnline > 3: Disconnect(); break;
        }

        Compare();
        Wait(turns: OneIn(6) ? _random.Next(2, 11) : 1);
        if (OneIn(4))
        {
            Compare();
        }
    }

    private void Write(ModelValue value)
    {
        string id = value.Id;
        bool hasRange = value is { IsNumber: true, IsSwitch: false, IsList: false };
        switch (_random.Next(16))
        {
            case 0: Send($"erase {id}"); break;
            case 1 when value.Type is not null: Send($"set {id} color {Any("theme", "#e08020", "#20a060")}"); break;
            case 2 when value.Type is not null: Send($"set {id} visible {Any(0, 1, 1)}"); break;
            case 3 when hasRange: Send($"set {id} max {Any(50, 100, 200)}"); break;
            case 4 or 5 when value.IsNumber: Send($"add {id} {Any("1", "-7", "0.25", "60")}"); break;
            case 6 or 7 when value.IsList: Send($"append {id} {Word(_random.Next(1, 30))}"); break;
            case 8 when value.IsList || id == "price": Send($"set {id} text {Word(4)}"); break;
            default: WriteValue(value); break;
        }
    }

    private void WriteValue(ModelValue value)
    {
        string word = value.IsNumber ? AnyNumber(value) : AnyText();
        if (Broker is null || OneIn(3))
        {
            Send($"set {value.Id} {(value.IsNumber ? "value" : "text")} {word}");
        }
        else
        {
            string topic = value.Topic is null || OneIn(3) ? $"{Hall.Prefix}set/{value.Id}" : value.Topic;
            Publish(topic, OneIn(6) ? $" {word}\n" : word, retain: value.IsNumber && OneIn(4), value);
        }
    }

    private string AnyNumber(ModelValue value) => _random.Next(12) switch
    {
        0 => AnyWordForUnknown(),
        1 => Any("on", "OFF", "true", "warm", "1,5", "{\"power\":96}"),
        2 => Any("4e+01", "5e-05", "1E0", "-0.5", "250", "1234567", "3e9"),
        _ when value.IsSwitch || value.IsList => $"{_random.Next(value.IsList ? -1 : 0, value.IsList ? 4 : 2)}",
        _ => (_random.Next(-10_000, 120_000) / 1000m).ToString(CultureInfo.InvariantCulture),
    };

    private string AnyText() => _random.Next(8) switch
    {
        0 => AnyWordForUnknown(),
        1 => Any("Hello", "Quiet", "Nobody", "-", "Grüße"),
        2 or 3 => Word(_random.Next(100, 220)),
        _ => Word(_random.Next(1, 9)),
    };

    private string AnyWordForUnknown() =>
        Any(ModelValue.WordsForUnknown) is var word && OneIn(2) ? word : word.ToUpperInvariant();

    private void WriteTheSameAgain()
    {
        ModelValue value = Any([.. _model.Values.Where(value => value.Type != "chart" && value.Text != "")]);
        Compare();
        _panel.Settle();
        (long painted, int? published) = (_panel.Board.SpiBytes, Broker?.Heard.Count);
        Send(!value.IsList && (value.Text is not null || !value.IsNumber)
            ? $"set {value.Id} text {value.Text ?? "unknown"}"
            : $"set {value.Id} value {value.Reading ?? "unknown"}");
        _panel.Settle();
        Assert.AreEqual((painted, published), (_panel.Board.SpiBytes, Broker?.Heard.Count), "Bytes painted, and messages");
    }

    private void TurnPage()
    {
        if (Broker is null || OneIn(2))
        {
            Send($"page {Any(s_pages)}");
        }
        else
        {
            Publish($"{Hall.Prefix}set/_page", Any(s_pages), retain: OneIn(3));
        }
    }

    private void Touch()
    {
        ModelValue value = Any([.. _model.Values.Where(value => value.IsOn(_model.Page) && value.Type != "label")]);
        (int x, int y) = (value.Key("x") + 20, value.Key("y") + 16);
        _moves.Add($"touch {value.Id}");
        _panel.App.Wake();
        switch (value)
        {
            case { IsVisible: false }: break;
            case { IsSwitch: true }:
                _panel.Tap(x, y);
                _model.Touch(value, value.Number == 1 ? 0 : 1);
                break;
            case { Type: "list", Items.Length: > 0 and var count } when _random.Next(count) is var item:
                _panel.Tap(x, y + (32 * item));
                _model.Touch(value, item);
                break;
            case { Type: "field" } when _random.Next(3) is var column:
                _panel.Tap(185 + (50 * column), 55);
                _model.Type(value, "123"[column]);
                break;
            case { Id: "level" } when OneIn(2):
                _panel.Tap(275, 50);
                _model.TapToAdd(value, 10);
                break;
            case { Type: "slider" }: Drag(value, y); break;
        }
    }

    private void Drag(ModelValue slider, int y)
    {
        int[] stops = [.. Enumerable.Range(0, 1 + ((int)slider.Maximum / 10)).Select(step => 10 * step)];
        _random.Shuffle(stops);
        int X(int number) => slider.Key("x") + (Knob / 2) + (number * Travel / (int)slider.Maximum);

        // A finger that stays takes the knob.
        _panel.Press(X(stops[0]), y);
        _panel.Pass(350, pace: 50);
        foreach (int stop in stops[1..3])
        {
            _panel.MoveTo(X(stop), y);
            _model.Touch(slider, stop);
            slider.IsUnderFinger = true;
            WriteValue(OneIn(4) ? _model["outside"] : slider);
            slider.IsUnderFinger = false;
        }

        _panel.Lift();
    }

    private void Send(string line)
    {
        _moves.Add(line);
        string answer = _panel.Ask(line);
        if (answer.EndsWith("[no-room]", StringComparison.Ordinal))
        {
            AssertNearlyFull(line);
            _model.HearHost();
        }
        else
        {
            Assert.AreEqual(_model.Answer(line), answer.Split(' ') is ["error", ..] ? "error" : answer, answer);
        }
    }

    private void Publish(string topic, string payload, bool retain, ModelValue receiver = null)
    {
        _moves.Add($"publish {topic} {payload.Trim()}{(retain ? ", retained" : "")}");
        _events.AddRange(_panel.TakeEvents());
        _panel.Publish(topic, payload, retain);
        string[] events = _panel.TakeEvents();
        _events.AddRange(events);
        bool hasNoRoom = receiver is { IsNumber: false, Type: not "field" } && events.Contains($"refused \"{receiver.Id}\"");
        if (hasNoRoom)
        {
            AssertNearlyFull(payload);
        }

        _model.Publish(topic, payload, retain, !hasNoRoom);
    }

    // The manual does not say what the area spends on keeping each thing, so this allows it some bytes.
    private void AssertNearlyFull(string write)
    {
        const int Overhead = 16;
        int used = _model.Values.Sum(value => (value.HeldText is null ? 0 : value.HeldText.Length + Overhead)
            + (value.Color == "theme" ? 0 : Overhead) + (value.IsVisible ? 0 : Overhead)
            + (value.Maximum is 50 or 200 ? Overhead : 0));
        CompiledTable counted = s_kiosk.Content.Table;
        Assert.IsGreaterThan(counted.TextBytes - counted.TextReserve, used + write.Length + Overhead, "It has room for that.");
    }

    private void CutPower()
    {
        _moves.Add("cut the power");
        _panel.CutPower();
        _model.CutPower();
    }

    private void Disconnect()
    {
        bool brokerForgets = OneIn(2);
        _moves.Add(brokerForgets ? "restart the broker" : "lose the Wi-Fi");
        _panel.Settle();
        (Broker.IsUp, _turnsOnline) = (false, 0);
        if (brokerForgets)
        {
            Broker.Retained.Clear();
        }

        _model.Disconnect(brokerForgets);
    }

    private void Reconnect()
    {
        _moves.Add("reconnect");
        _panel.Join();
        _model.Connect();
    }

    private void Wait(int turns)
    {
        _moves.Add($"wait {turns * TurnSeconds} s");
        for (int turn = 0; turn < turns; turn++)
        {
            _panel.Pass((1000 * TurnSeconds) - (int)(_panel.Now % (1000 * TurnSeconds)));
            _model.Pass(TurnSeconds);
            _turnsOnline += _model.IsOnline ? 1 : 0;
        }
    }

    private void Compare()
    {
        _panel.App.Wake();
        _panel.Pass(120, pace: 10);
        CompareEvents();
        CompareGlass();
        foreach (ModelValue value in _model.Values)
        {
            string[] properties = value.IsList || value.Id == "price" ? ["value", "text"] : [value.IsNumber ? "value" : "text"];
            foreach (string question in properties.Select(property => $"get {value.Id} {property}"))
            {
                Assert.AreEqual(_model.Answer(question), _panel.Ask(question), question);
            }
        }

        if (_model.IsOnline)
        {
            CompareStates();
        }
    }

    private void CompareGlass()
    {
        (int[] glass, int banner) = ([.. _panel.Glass], _model.IsHostLost ? 320 * BannerRows : 0);
        Assert.AreEqual(_model.IsHostLost, glass[(320 * 12) + 316] >> 16 == BannerRed, "The banner");
        new Frames(320, 240).Same([.. glass[..banner], .. _painter.Paint(_model)[banner..]], glass, "The glass");
    }

    // A drag need not tell every value that it passes, only its last.
    private void CompareEvents()
    {
        static string Told(IEnumerable<string> events) => string.Join("; ", events.Index().Reverse()
            .Where(each => each.Item is not ("sleep" or "wake"))
            .DistinctBy(each => each.Item.Split(' ') is ["value", var id, _] ? id : $"{each.Index}")
            .Select(each => each.Item)
            .Order(StringComparer.Ordinal));

        Assert.AreEqual(Told(_model.Events), Told([.. _events, .. _panel.TakeEvents()]), "The events");
        _model.Events.Clear();
        _events.Clear();
    }

    private void CompareStates()
    {
        Assert.AreEqual((true, _model.Page), (Broker.IsPanelOnline, _panel.State("_page")), "Online, and the page's state");
        foreach (ModelValue value in _model.Values)
        {
            string last = Broker.Heard.FindLast(message => message.Topic == $"{Hall.Prefix}state/{value.Id}").Payload;
            Assert.AreEqual(value.State, last, $"The last state of {value.Id}");
            Assert.AreEqual(value.Resets ? "" : value.State, _panel.State(value.Id) ?? "", $"The retained state of {value.Id}");
        }
    }

    private bool OneIn(int odds) => _random.Next(odds) == 0;

    private T Any<T>(params T[] choices) => choices[_random.Next(choices.Length)];

    private string Word(int length) => _random.GetString("abcdefgjWQ0123456789", length);
}
