namespace PanelFw.Network;

/// <summary>
/// Sends, a packet a step, what a new connection begins with: the subscriptions, and once the states are out, <c>online</c> and
/// Home Assistant's message.
/// </summary>
internal sealed class Announcer(Catalog? catalog, string name, bool toHomeAssistant)
{
    // The panel's own subscriptions come first, and then its slots'. The last of its own is only for a look at the states
    // that the broker has retained.
    private const int OwnFilters = 4;
    private const int RetainedStates = OwnFilters - 1;

    // What follows the subscriptions.
    private const int Unsubscribe = 0;
    private const int Stamp = 1;
    private const int Online = 2;
    private const int Discovery = 3;

    private readonly int _filters = OwnFilters + (catalog == null ? 0 : catalog.TopicCount);
    private int _step;
    private int _place = catalog == null ? 0 : catalog.Texts;

    /// <summary>Whether the panel is listening, and may publish its states.</summary>
    internal bool HasSubscribed => _step >= _filters + Online;

    /// <summary>What the panel listens to under a number, or null if nothing.</summary>
    internal static string? Filter(int number, Catalog? catalog, string prefix)
    {
        if (number < OwnFilters)
        {
            return number switch { 0 => prefix + "command/#", 1 => MqttLink.EveryPanel, 2 => prefix + "set/+", _ => null };
        }

        string? topic = null;
        if (catalog != null && number < OwnFilters + catalog.TopicCount)
        {
            for (int step = OwnFilters, place = catalog.Texts; step <= number; step++)
            {
                topic = catalog.TextAt(ref place);
            }
        }

        return topic;
    }

    /// <summary>False when all has been sent.</summary>
    internal bool Step(MqttClient client, string prefix, bool statesAreOut)
    {
        int step = _step - _filters;
        if (client.CanContinue)
        {
            client.Continue(Named(catalog!.TextAt(ref _place)));
        }
        else if (client.CanSend && (step > Discovery || (step == Discovery && (catalog == null || !toHomeAssistant))))
        {
            return false;
        }
        else if (client.CanSend && (step != Online || statesAreOut))
        {
            Send(client, prefix);
            _step++;
        }

        return true;
    }

    // "online" comes late, so that whoever sees it finds the panel listening and its states true.
    private void Send(MqttClient client, string prefix)
    {
        switch (_step - _filters)
        {
            case < 0:
                client.Subscribe(_step, _step == RetainedStates ? prefix + "state/+"
                    : _step < OwnFilters ? Filter(_step, catalog, prefix)! : catalog!.TextAt(ref _place));
                break;
            case Unsubscribe: client.Unsubscribe(prefix + "state/+"); break;
            case Stamp: client.Publish(prefix + "state/_bundle", catalog?.Stamp ?? "none", Packets.Retained); break;
            case Online: client.Publish(prefix + "status", "online", Packets.Retained); break;
            default:
                client.Publish("homeassistant/device/panelfw-" + name + "/config", "", Packets.Retained,
                    catalog!.DiscoveryBytes + (catalog.DiscoveryNames * name.Length));
                break;
        }
    }

    private string Named(string piece)
    {
        string[] parts = piece.Split(Catalog.NameMark);
        string text = parts[0];
        for (int i = 1; i < parts.Length; i++)
        {
            text += name + parts[i];
        }

        return text;
    }
}
