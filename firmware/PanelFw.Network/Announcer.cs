namespace PanelFw.Network;

/// <summary>
/// Sends, a packet a step, what a new connection begins with: the subscriptions, <c>online</c>, and Home Assistant's message.
/// </summary>
internal sealed class Announcer(Catalog? catalog, string name, bool toHomeAssistant)
{
    // The panel's own subscriptions come first. Its bundle's stamp and "online" follow, and then its widgets' subscriptions.
    private const int OwnFilters = 3;
    private const int OwnSteps = OwnFilters + 2;

    private int _step;
    private int _place = catalog == null ? 0 : catalog.Texts;

    /// <summary>What was subscribed to under a number, or null if nothing was.</summary>
    internal static string? Filter(int number, Catalog? catalog, string prefix)
    {
        if (number < OwnFilters)
        {
            return number == 0 ? prefix + "command/#" : number == 1 ? MqttLink.EveryPanel : prefix + "set/+";
        }

        string? topic = null;
        if (catalog != null && number < OwnSteps + catalog.TopicCount)
        {
            for (int step = OwnSteps, place = catalog.Texts; step <= number; step++)
            {
                topic = catalog.TextAt(ref place);
            }
        }

        return topic;
    }

    /// <summary>False when all has been sent.</summary>
    internal bool Step(MqttClient client, string prefix)
    {
        int discoveryStep = OwnSteps + (catalog == null ? 0 : catalog.TopicCount);
        if (client.CanContinue)
        {
            client.Continue(Named(catalog!.TextAt(ref _place)));
        }
        else if (client.CanSend && (_step > discoveryStep || (_step == discoveryStep && (catalog == null || !toHomeAssistant))))
        {
            return false;
        }
        else if (client.CanSend)
        {
            Send(_step++, discoveryStep, client, prefix);
        }

        return true;
    }

    // "online" comes late, so that whoever sees it finds the panel listening and its bundle's stamp published.
    private void Send(int step, int discoveryStep, MqttClient client, string prefix)
    {
        if (step == discoveryStep)
        {
            client.Publish("homeassistant/device/panelfw-" + name + "/config", "", Packets.Retained,
                catalog!.DiscoveryBytes + (catalog.DiscoveryNames * name.Length));
            return;
        }

        switch (step)
        {
            case < OwnFilters: client.Subscribe(step, Filter(step, catalog, prefix)!); break;
            case 3: client.Publish(prefix + "state/_bundle", catalog == null ? "none" : catalog.Stamp, Packets.Retained); break;
            case 4: client.Publish(prefix + "status", "online", Packets.Retained); break;
            default: client.Subscribe(step, catalog!.TextAt(ref _place)); break;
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
