using System.Globalization;
using System.Text.Json.Nodes;

namespace PanelFw.DesktopTests;

/// <summary>
/// What the manual says of a kiosk's values, as plainly as it can be said. It reads kiosk.json by itself, and shares no code
/// with the firmware or the compiler. Time is in seconds.
/// </summary>
internal sealed class TableModel
{
    private const string Home = "home";

    private readonly JsonNode _file;
    private readonly bool _hasBroker;
    private readonly Dictionary<string, string> _retained = [];
    private int _now;
    private int _hostSeenAt;
    private int _visitedAt;

    internal TableModel(string json, bool hasBroker)
    {
        (_file, _hasBroker, IsOnline) = (JsonNode.Parse(json), hasBroker, hasBroker);
        CutPower();
    }

    internal ModelValue[] Values { get; private set; } = [];

    internal string Page { get; private set; }

    internal bool IsOnline { get; private set; }

    internal bool IsHostLost { get; private set; }

    /// <summary>The events that the host should have been sent.</summary>
    internal List<string> Events { get; } = [];

    internal ModelValue this[string id] => Values.Single(value => value.Id == id);

    internal void CutPower()
    {
        IEnumerable<JsonNode> widgets = _file["pages"].AsArray().Concat(_file["layers"].AsArray())
            .SelectMany(group => group["widgets"].AsArray());
        Values =
        [
            .. from node in widgets.Concat(_file["values"].AsArray())
               where node["id"] is not null
               select new ModelValue(node, before: Array.Find(Values, value => value.Id == (string)node["id"]), _now),
        ];
        (Page, IsHostLost, _hostSeenAt) = (null, false, _now);
        Events.Add("restart");
        Show(Home);
        if (IsOnline)
        {
            Connect();
        }
    }

    /// <summary>The answer to a line of the host link. Of an error it is only the first word.</summary>
    internal string Answer(string line)
    {
        HearHost();
        return line.Split(' ', 4) switch
        {
            ["get", var id, "value"] => $"ok {this[id].Reading ?? "unknown"}",
            ["get", var id, "text"] => $"ok \"{this[id].ShownText.Replace("\n", "\\n", StringComparison.Ordinal)}\"",
            ["set", var id, "value", var word] => Ok(this[id].TakeNumber(word, fromTopic: false, _now)),
            ["set", var id, "text", var text] => Ok(this[id].TakeText(text, _now)),
            ["set", var id, "max", var max] => Ok(() => this[id].SetMaximum(ModelValue.Parse(max).Value)),
            ["set", var id, "color", var color] => Ok(() => this[id].Color = color),
            ["set", var id, "visible", var flag] => Ok(() => this[id].IsVisible = flag == "1"),
            ["add", var id, var amount] => $"ok {this[id].Add(ModelValue.Parse(amount).Value, _now)}",
            ["append", var id, var item] => Ok(this[id].Append(item)),
            ["erase", var id] => Ok(() => this[id].Erase(_now)),
            ["page", var id] => Ok(() => Show(id)),
            _ => throw new ArgumentException($"The model does not know '{line}'."),
        };
    }

    /// <summary>Any line shows that a host on the wire is there.</summary>
    internal void HearHost()
    {
        if (!_hasBroker)
        {
            (_hostSeenAt, IsHostLost) = (_now, false);
        }
    }

    /// <summary>Someone gives the broker a message.</summary>
    /// <param name="topic">Its topic.</param>
    /// <param name="payload">What it says.</param>
    /// <param name="retain">Whether the broker keeps it.</param>
    /// <param name="hasRoom">Whether the texts' area has room for it.</param>
    internal void Publish(string topic, string payload, bool retain, bool hasRoom = true)
    {
        if (retain)
        {
            _retained[topic] = payload;
        }

        if (IsOnline)
        {
            Receive(topic, payload.Trim(), isRetained: false, hasRoom);
        }
    }

    internal void Disconnect(bool brokerForgets)
    {
        (IsOnline, _hostSeenAt) = (false, _now);
        if (brokerForgets)
        {
            _retained.Clear();
        }
    }

    internal void Connect()
    {
        (IsOnline, IsHostLost) = (true, false);
        foreach ((string topic, string payload) in _retained.OrderBy(message => IdOf(message.Key) is null))
        {
            Receive(topic, payload.Trim(), isRetained: true, hasRoom: true);
        }
    }

    /// <summary>A finger gives a control a number.</summary>
    internal void Touch(ModelValue control, decimal number)
    {
        _visitedAt = _now;
        control.Write(number, _now);
        Events.Add($"{(control.IsList ? "choice" : "value")} {control.Id} {control.Reading}");
    }

    /// <summary>A finger taps a button whose action adds to a control.</summary>
    internal void TapToAdd(ModelValue control, decimal amount)
    {
        _visitedAt = _now;
        Events.Add("click -");
        if (control.Reading != control.Add(amount, _now))
        {
            Events.Add($"value {control.Id} {control.Reading}");
        }
    }

    internal void Type(ModelValue field, char key)
    {
        _visitedAt = _now;
        field.TakeText(field.Text + key, _now);
    }

    internal void Pass(int seconds)
    {
        _now += seconds;
        bool losesHost = !IsOnline && !IsHostLost && _now - _hostSeenAt >= (int)_file["host"]["timeout"];
        IsHostLost |= losesHost;
        foreach (ModelValue value in Values)
        {
            if (value.IsStale(_now) || (losesHost && value.Topic is not null))
            {
                value.Forget();
            }
        }

        if (Page != Home && _now - _visitedAt >= (int)_file["idle"]["home"])
        {
            Events.Add("timeout");
            Show(Home);
        }
    }

    private static string Ok(bool isTaken) => isTaken ? "ok" : "error";

    private static string Ok(Action command)
    {
        command();
        return "ok";
    }

    private static string IdOf(string topic) => topic.Split('/') is ["panelfw", _, "set", var id] ? id : null;

    private void Show(string page)
    {
        _visitedAt = _now;
        if (page != Page)
        {
            Page = page;
            Events.Add($"page {page}");
            Array.ForEach([.. Values.Where(value => value.Resets && page == Home)], value => value.Reset());
        }
    }

    private void Receive(string topic, string payload, bool isRetained, bool hasRoom)
    {
        if (IdOf(topic) == "_page" && !isRetained)
        {
            Show(payload);
        }

        foreach (ModelValue value in Values.Where(value => value.Topic == topic || value.Id == IdOf(topic)))
        {
            bool isOld = isRetained && value.Topic != topic && (value.IsKept || value.WasWritten);
            bool Takes() =>
                value.IsNumber ? value.TakeNumber(payload, fromTopic: true, _now) : hasRoom && value.TakeText(payload, _now);
            if (isOld || Takes())
            {
                continue;
            }

            Events.Add($"refused \"{value.Id}\"");
            if (value.Topic == topic)
            {
                value.Write(null, _now);
            }
        }
    }
}

/// <summary>One value of a <see cref="TableModel"/>.</summary>
internal sealed class ModelValue
{
    private static readonly string[] s_numberKeys = ["value", "min", "max", "decimals", "unit"];

    private readonly JsonNode _file;
    private int _writtenAt;

    // What a power cut would bring back, if it is kept.
    private decimal? _savedNumber;
    private string _savedText;

    /// <summary>Makes it as it is after a power cut, before which it was another.</summary>
    internal ModelValue(JsonNode file, ModelValue before, int now)
    {
        (_file, _writtenAt) = (file, now);
        Maximum = (decimal?)file["max"] ?? (IsSwitch ? 1 : Type is "label" or null ? Limit : 100);
        Reset();
        if (IsKept && before is not null)
        {
            (Maximum, Text) = (before.Maximum, IsNumber ? Text : before._savedText);
            Number = before._savedNumber is { } number && !IsReading ? Cut(number) : before._savedNumber;
        }

        (_savedNumber, _savedText) = (Number, Text);
    }

    internal static string[] WordsForUnknown { get; } = ["unknown", "unavailable", "none", "null", "nan"];

    internal string Id => (string)_file["id"];

    /// <summary>Its widget's type, or null if it has none.</summary>
    internal string Type => (string)_file["type"];

    internal string Topic => (string)_file["subscribe"];

    internal bool IsKept => (bool?)_file["keep"] == true;

    internal bool Resets => (bool?)_file["reset"] ?? Type == "field";

    internal bool IsSwitch => Type is "toggle" or "checkbox" or "button";

    internal bool IsList => Type is "list" or "dropdown";

    internal bool IsNumber => Type is "label" or null ? s_numberKeys.Any(key => _file[key] is not null) : Type != "field";

    internal int Decimals => (int?)_file["decimals"] ?? ((decimal?)_file["value"] ?? 0).Scale;

    internal decimal Minimum => (decimal?)_file["min"] ?? (IsList ? -1 : Type is "label" or null ? -Limit : 0);

    internal decimal Maximum { get => IsList ? Items.Length - 1 : field; private set; }

    /// <summary>Null while it is unknown.</summary>
    internal decimal? Number { get; private set; }

    /// <summary>A text's value, which is null while that is unknown; a list's items; or what hides a label's number.</summary>
    internal string Text { get; private set; }

    /// <summary>A chart's, the oldest first. A gap is null.</summary>
    internal List<decimal?> Samples { get; } = [];

    internal string Color { get; set; } = "theme";

    internal bool IsVisible { get; set; } = true;

    internal bool IsUnderFinger { get; set; }

    internal bool WasWritten { get; private set; }

    internal string[] Items => Text.Split('\n', StringSplitOptions.RemoveEmptyEntries);

    /// <summary>Its number as it is written, or null.</summary>
    internal string Reading => (Number == 0 ? 0 : Number)?.ToString($"F{Decimals}", CultureInfo.InvariantCulture);

    internal string ShownText => Text ?? $"{Reading ?? "-"}{_file["unit"]}";

    internal string State => (IsNumber ? Reading : Text) ?? "None";

    private bool IsControl => IsSwitch || IsList || Type is "slider" or "arc";

    private bool Clamps => (bool?)_file["clamp"] == true;

    private bool IsReading => !IsControl && !Clamps;

    private decimal Limit => 2_000_000_000m / (decimal)Math.Pow(10, Decimals);

    internal static decimal? Parse(string word) =>
        decimal.TryParse(word, NumberStyles.Float, CultureInfo.InvariantCulture, out decimal number) ? number : null;

    /// <summary>One of its keys in the file.</summary>
    internal int Key(string name) => (int)_file[name];

    internal bool IsOn(string page) => (string)_file.Parent.Parent["id"] == page;

    internal bool IsStale(int now) => now - _writtenAt >= (int?)_file["stale"];

    /// <summary>Puts it back as it starts. With a topic, the file's value is only a sample.</summary>
    internal void Reset()
    {
        decimal? usual = Type == "list" ? -1 : IsControl ? 0 : null;
        Number = Topic is null ? (decimal?)_file["value"] ?? usual : null;
        Text = IsList ? string.Join('\n', _file["items"].AsArray())
            : IsNumber || Topic is not null ? null
            : (string)_file["text"] ?? "";
    }

    /// <summary>False if it is refused.</summary>
    internal bool TakeNumber(string word, bool fromTopic, int now)
    {
        word = (fromTopic && IsSwitch, word.ToUpperInvariant()) switch
        {
            (true, "ON" or "TRUE") => "1",
            (true, "OFF" or "FALSE") => "0",
            _ => word,
        };
        decimal? number = Parse(word) is { } exact ? Round(exact) : null;
        number = Clamps && number is not null ? Cut(number.Value) : number;
        bool isTaken = number is null ? MeansUnknown(word)
            : fromTopic && IsReading ? Math.Abs(number.Value) <= Limit
            : number == Cut(number.Value);
        if (isTaken)
        {
            Write(number, now);
        }

        return isTaken;
    }

    /// <inheritdoc cref="TakeNumber"/>
    internal bool TakeText(string text, int now)
    {
        if (text.Length > (int?)_file["length"])
        {
            return false;
        }

        if (IsList)
        {
            Number = text == Text || Number is null ? Number : -1;
        }
        else
        {
            (_writtenAt, WasWritten) = (now, true);
        }

        Text = Topic is not null && MeansUnknown(text) ? null : text;
        _savedText = Text ?? _savedText;
        return true;
    }

    /// <inheritdoc cref="TakeNumber"/>
    internal bool Append(string item)
    {
        bool hasPlace = Items.Length < Key("capacity");
        Text = hasPlace ? string.Join('\n', Items.Append(item)) : Text;
        return hasPlace;
    }

    /// <summary>Gives the sum.</summary>
    internal string Add(decimal amount, int now)
    {
        Write(Cut((Number ?? Math.Max(0, Minimum)) + Round(amount)), now);
        return Reading;
    }

    internal void Erase(int now)
    {
        if (Type == "chart")
        {
            Number = null;
            Samples.Clear();
        }
        else if (IsNumber && !IsList)
        {
            Write(null, now);
        }
        else
        {
            TakeText("", now);
        }
    }

    /// <summary>A narrower range cuts its number, unless that has been measured.</summary>
    internal void SetMaximum(decimal maximum)
    {
        Maximum = maximum;
        if (Number is { } number && number != Cut(number) && !(IsReading && Topic is not null))
        {
            (Number, _savedNumber, WasWritten) = (Cut(number), Cut(number), true);
        }
    }

    /// <summary>Writes a number, or with null that it is unknown.</summary>
    internal void Write(decimal? number, int now)
    {
        (_writtenAt, WasWritten) = (now, true);
        if (!IsUnderFinger)
        {
            (Number, _savedNumber, Text) = (number, number ?? _savedNumber, IsList ? Text : null);
            Samples.Add(number);
        }
    }

    /// <summary>It has become unknown without a write.</summary>
    internal void Forget()
    {
        if (Number is not null)
        {
            Samples.Add(null);
        }

        (Number, Text) = (null, IsList ? Text : null);
    }

    /// <summary>The text that takes room. A kept one still does while it is unknown.</summary>
    internal string HeldText => Text ?? (IsKept ? _savedText : null);

    private static bool MeansUnknown(string word) => WordsForUnknown.Contains(word, StringComparer.OrdinalIgnoreCase);

    private decimal Round(decimal number) => decimal.Round(number, Decimals, MidpointRounding.AwayFromZero);

    private decimal Cut(decimal number) => Math.Clamp(number, Minimum, Maximum);
}
