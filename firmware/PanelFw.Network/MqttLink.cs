using System;
using PanelFw.Kiosk;
using PanelFw.Ui;

namespace PanelFw.Network;

/// <summary>
/// A kiosk on a broker: the host link's lines as messages, and its widgets' states. docs/network.md has the topics.
/// </summary>
internal sealed class MqttLink : IRemote
{
    internal const string EveryPanel = "panelfw/all/command";

    private const int PacketsPerStep = 8;

    // A name's look-up or a handshake stops the screen, so neither begins within this time of a touch.
    private const int QuietAfterTouch = 3000;

    private readonly INetwork _network;
    private readonly MqttClient _client;
    private readonly EventQueue _events = new();
    private readonly NetworkOptions _options;
    private readonly string _name;
    private KioskApp? _kiosk;
    private Catalog? _catalog;
    private States? _states;
    private Announcer? _announcer;
    private long _now;
    private long _quietAt;
    private long _clockDue;

    // What was last published of each, or null and 0.
    private string? _page;
    private int _brightness;

    // The id of the secret field or keypad whose text is about to be sent as an event.
    private string? _secret;

    private MqttLink(INetwork network, IStorage storage, NetworkSettings settings)
    {
        _network = network;
        _name = settings.Name;
        _options = settings.Options;
        _client = new MqttClient(network, storage, _name);
    }

    public string Status => " mqtt=" + HostLink.Quoted(_client.Trouble ?? "online");

    private string Prefix => "panelfw/" + _name + "/";

    public void Load(KioskApp kiosk)
    {
        _kiosk = kiosk;
        _catalog = Catalog.Of(kiosk.Bundle);
        _states = _catalog == null ? null : new States(_catalog);
        if (_client.IsOnline)
        {
            _client.Drop("the bundle has changed");
        }
    }

    public void Step(long now)
    {
        _now = now;
        try
        {
            if (_client.Step(now, (_options & NetworkOptions.Stalls) == 0 || now >= _quietAt))
            {
                OnConnected();
            }

            if (_client.IsOnline)
            {
                Serve();
            }
        }
        catch (OutOfMemoryException)
        {
            // Half a packet may have been read or sent.
            _client.Drop("the heap is full");
        }

        if (_events.IsBusy(_client))
        {
            _events.Step(_client, Prefix);
        }

        if (now >= _clockDue)
        {
            _clockDue = now + NetworkClock.Set(_kiosk!, _network.UtcTicks);
        }
    }

    public void OnInput(InputEvents input)
    {
        _quietAt = _now + QuietAfterTouch;
        _secret = input is { Kind: EventKind.Text, Widget.IsSecret: true } ? input.Widget.Id : null;
        if (input is { Widget: { } widget, Kind: EventKind.Value or EventKind.Choice or EventKind.Text })
        {
            MarkStale(widget.Id);
        }
    }

    public void SendEvent(string what)
    {
        // Before the first step only the restart is worth an event. The first page is published as a state.
        if (_now == 0)
        {
            _events.Restart ??= what;
            return;
        }

        _events.Add(_secret == null ? what : "entered " + _secret, _client.IsOnline);
        _secret = null;
        if (what == "timeout" || (what.StartsWith("page ") && _kiosk!.Bundle.IsHomeShown))
        {
            _states?.MarkFirst(_catalog!.FieldCount);
        }
    }

    public void MarkStale(string id) => _states?.Mark(_catalog!.ForId(id));

    public void Watch(Widget widget, string id) => _states?.Watch(widget, id);

    /// <summary>Null if the drive has no settings for it.</summary>
    internal static IRemote? Open(IStorage storage, INetwork network) =>
        NetworkSettings.Read(storage) is { } settings ? new MqttLink(network, storage, settings) : null;

    private void OnConnected()
    {
        _announcer = new Announcer(_catalog, _name, (_options & NetworkOptions.HomeAssistant) != 0);
        _states?.MarkFirst(_catalog!.Count);
        _page = null;
        _brightness = 0;
    }

    private void Serve()
    {
        KioskApp kiosk = _kiosk!;
        kiosk.NoteHostIsThere();
        if (_announcer != null && !_announcer.Step(_client, Prefix))
        {
            _announcer = null;
        }

        // What cannot be answered is left with the broker.
        bool more = true;
        for (int packets = 0; more && packets < PacketsPerStep && !kiosk.IsRestarting && _client.CanSend; packets++)
        {
            if (_client.Receive(out more, out int refused) is { } message)
            {
                Route(message);
            }
            else if (refused >= 0 && Announcer.Filter(refused, _catalog, Prefix) is { } filter)
            {
                ReportRefusal(filter);
            }
        }

        if (_announcer == null)
        {
            PublishPageAndBacklight(kiosk.Stage.Page!.Id, kiosk.Settings.Brightness);
            if (_states != null && _states.AnyStale() && _client.CanSend)
            {
                _states.PublishOne(_client, Prefix, kiosk.Bundle);
            }
        }
    }

    // The connection stays, since everything else works.
    private void ReportRefusal(string filter)
    {
        _client.SetTrouble("the broker refuses a subscription to " + filter);
        for (int number = _catalog == null ? -1 : _catalog.ForTopic(filter); number >= 0;)
        {
            byte[] entry = _catalog!.Entry(number);
            string id = _catalog.IdOf(entry);
            number = Catalog.NextOf(entry);

            // A widget that has no id was given one that starts so, and no host knows it.
            if (!id.StartsWith("_"))
            {
                _events.Add("refused " + HostLink.Quoted(id), isOnline: true);
            }
        }
    }

    private void PublishPageAndBacklight(string page, int brightness)
    {
        if (page != _page && !_kiosk!.IsCalibrating && _client.CanSend)
        {
            _client.Publish(Prefix + "state/_page", page, Packets.Retained);
            _page = page;
        }

        if (brightness != _brightness && _client.CanSend)
        {
            _client.Publish(Prefix + "state/_backlight", brightness.ToString(), Packets.Retained);
            _brightness = brightness;
        }
    }

    private void Route(Message message)
    {
        string topic = message.Topic, prefix = Prefix;
        string command = prefix + "command";
        if (topic == EveryPanel || topic == command || topic.StartsWith(command + "/"))
        {
            // Whatever follows in the topic comes back in the answer's, so that several hosts can tell theirs apart.
            if (!message.IsRetained
                && Requests.Answer(_kiosk!, message.Payload, (_options & NetworkOptions.Uploads) != 0) is { } answer)
            {
                _client.Publish(prefix + "answer" + (topic == EveryPanel ? "" : topic.Substring(command.Length)), answer, 0);
            }
        }
        else if (topic.StartsWith(prefix + "set/"))
        {
            Set(topic.Substring(prefix.Length + "set/".Length), message.Payload);
        }

        int number = _catalog == null ? -1 : _catalog.ForTopic(topic);
        for (; number >= 0; number = Catalog.NextOf(_catalog!.Entry(number)))
        {
            SetWidget(number, message.Payload);
        }
    }

    private void Set(string id, string? payload)
    {
        int number = _catalog == null ? -1 : _catalog.ForId(id);
        bool taken = id is "_page" or "_backlight"
            ? Requests.SetPageOrBacklight(_kiosk!, id == "_page", payload)
            : number >= 0 && SetWidget(number, payload);
        if (!taken && payload != "")
        {
            // Whoever set it may be showing what they asked for.
            _states?.Mark(number);
            _events.Add("refused " + HostLink.Quoted(id), isOnline: true);
        }
    }

    // One that does not change is not published again, or two panels that follow each other would never stop.
    private bool SetWidget(int number, string? payload)
    {
        byte[] entry = _catalog!.Entry(number);
        EntryTraits traits = Catalog.TraitsOf(entry);
        Widget widget = _kiosk!.Bundle.FindWidget(_catalog.IdOf(entry));
        string before = States.Of(widget, traits);
        _kiosk.NoteChange();
        bool taken = payload != null && Payloads.Set(widget, traits, payload, _kiosk.Bundle);
        _states!.Mark(States.Of(widget, traits) == before ? -1 : number);
        return taken;
    }
}
