using System.Collections.Concurrent;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using System.Threading.Channels;
using MQTTnet;
using MQTTnet.Exceptions;
using MQTTnet.Formatter;

namespace PanelFw.Device;

/// <summary>What the broker has of a panel. What is not known is null.</summary>
internal sealed class RemotePanel(string name)
{
    internal string Name => name;

    internal string? Status { get; set; }

    internal string? Bundle { get; set; }

    internal string? Page { get; set; }

    internal bool IsOnline => Status == "online";

    /// <summary>Its status in a report.</summary>
    internal string State => Status ?? "never seen";

    internal Channel<string> Answers { get; } =
        Channel.CreateBounded<string>(new BoundedChannelOptions(16) { FullMode = BoundedChannelFullMode.DropOldest });
}

/// <summary>This tool's connection to a broker, and the panels that it hears of there.</summary>
internal sealed class Fleet : IDisposable
{
    private const string UserVariable = "PANEL_BROKER_USER";
    private const string PasswordVariable = "PANEL_BROKER_PASSWORD";

    // A broker does not say when it has sent all that it retains, so a pause is taken for that.
    private static readonly TimeSpan s_pause = TimeSpan.FromMilliseconds(500);

    private readonly IMqttClient _client = new MqttClientFactory().CreateMqttClient();
    private readonly ConcurrentDictionary<string, RemotePanel> _panels = [];

    // What follows "command" and "answer" in its topics, so that it takes no other host's answers for its own.
    private readonly string _token = RandomNumberGenerator.GetHexString(8, lowercase: true);
    private int _retained;

    private Fleet() => _client.ApplicationMessageReceivedAsync += received =>
    {
        OnMessage(received.ApplicationMessage);
        return Task.CompletedTask;
    };

    /// <summary>A panel has sent an event.</summary>
    internal event Action<RemotePanel, string>? EventReceived;

    /// <summary>The panels that were asked for, in order.</summary>
    internal RemotePanel[] Panels { get; private set; } = [];

    internal bool IsConnected => _client.IsConnected;

    public void Dispose() => _client.Dispose();

    /// <summary>Connects, and learns what the broker retains of some panels.</summary>
    internal static async Task<Fleet> JoinAsync(BrokerSection broker, string[] names, CancellationToken cancel)
    {
        if (names.Length == 0)
        {
            throw PanelException.BadCall($"Say which panels: --name NAME, or --name {NetworkFile.Everyone}.");
        }

        Fleet fleet = new();
        try
        {
            await fleet.ConnectAsync(broker, cancel);
            await fleet.ListenAsync(names, cancel);
            return fleet;
        }
        catch (Exception problem)
            when (problem is MqttCommunicationException or PanelException or OperationCanceledException
                && !cancel.IsCancellationRequested)
        {
            fleet.Dispose();
            throw problem as PanelException ?? PanelException.Failure(
                $"The broker at {broker.Uri.Host}:{broker.Port} cannot be reached: {problem.GetBaseException().Message}");
        }
    }

    /// <summary>
    /// Sends a panel a line, and gives its answer; or null if none comes in time, or the panel or the broker goes.
    /// </summary>
    internal async Task<string?> AskAsync(RemotePanel panel, string line, TimeSpan timeout, CancellationToken cancel)
    {
        while (panel.Answers.Reader.TryRead(out _))
        {
            // Those are to other questions.
        }

        using CancellationTokenSource timer = CancellationTokenSource.CreateLinkedTokenSource(cancel);
        timer.CancelAfter(timeout);
        try
        {
            await _client.PublishStringAsync($"panelfw/{panel.Name}/command/{_token}", line, cancellationToken: timer.Token);
            return await panel.Answers.Reader.ReadAsync(timer.Token);
        }
        catch (Exception problem)
            when (problem is MqttCommunicationException or OperationCanceledException && !cancel.IsCancellationRequested)
        {
            return null;
        }
    }

    /// <summary>
    /// Sends every panel a line, and gives their answers in order. One that gives none gets an error in its place.
    /// </summary>
    internal Task<string[]> AskAllAsync(string line, TimeSpan timeout, CancellationToken cancel) =>
        Task.WhenAll(Panels.Select(async panel => panel switch
        {
            { IsOnline: true } => await AskAsync(panel, line, timeout, cancel) ?? "error The panel does not answer.",
            { Status: null } => "error The broker has not heard of this panel.",
            _ => $"error The panel is {panel.Status}.",
        }));

    private async Task ConnectAsync(BrokerSection broker, CancellationToken cancel)
    {
        MqttClientOptionsBuilder options = new MqttClientOptionsBuilder()
            .WithTcpServer(broker.Uri.IdnHost, broker.Port)
            .WithProtocolVersion(MqttProtocolVersion.V311)
            .WithTimeout(TimeSpan.FromSeconds(10));
        (string user, string? password) = Environment.GetEnvironmentVariable(UserVariable) is { Length: > 0 } own
            ? (own, Environment.GetEnvironmentVariable(PasswordVariable))
            : (broker.User, broker.Password);
        if (user != "")
        {
            options.WithCredentials(user, password);
        }

        if (broker.IsSecure)
        {
            options.WithTlsOptions(tls => _ = broker.Authority is null ? tls.UseTls()
                : tls.UseTls().WithTrustChain([broker.Authority]).WithRevocationMode(X509RevocationMode.NoCheck));
        }

        MqttClientConnectResultCode result = (await _client.ConnectAsync(options.Build(), cancel)).ResultCode;
        if (result != MqttClientConnectResultCode.Success)
        {
            bool isLogin = result
                is MqttClientConnectResultCode.NotAuthorized or MqttClientConnectResultCode.BadUserNameOrPassword;
            throw PanelException.Failure(isLogin
                ? "The broker refuses the user or the password. "
                    + $"Give them in {UserVariable} and {PasswordVariable}, or in the file of --network."
                : $"The broker refuses the connection: {result}.");
        }
    }

    private async Task ListenAsync(string[] names, CancellationToken cancel)
    {
        bool everyone = names.Contains(NetworkFile.Everyone);
        MqttClientSubscribeOptionsBuilder filters = new();
        string[] topics = ["status", $"answer/{_token}", "event", "state/_bundle", "state/_page"];
        foreach (string name in everyone ? ["+"] : names)
        {
            Array.ForEach(topics, topic => filters.WithTopicFilter($"panelfw/{name}/{topic}"));
        }

        MqttClientSubscribeResult answer = await _client.SubscribeAsync(filters.Build(), cancel);
        if (answer.Items.FirstOrDefault(item => item.ResultCode > MqttClientSubscribeResultCode.GrantedQoS2) is { } refused)
        {
            throw PanelException.Failure(
                $"The broker refuses a subscription to {refused.TopicFilter.Topic}. Let this user read it.");
        }

        for (int before = -1; before != _retained;)
        {
            before = _retained;
            await Task.Delay(s_pause, cancel);
        }

        Panels = everyone
            ? [.. _panels.Values.Where(panel => panel.Status is not null).OrderBy(panel => panel.Name, StringComparer.Ordinal)]
            : [.. names.Select(Panel)];
    }

    private RemotePanel Panel(string name) => _panels.GetOrAdd(name, _ => new(name));

    private void OnMessage(MqttApplicationMessage message)
    {
        if (message.Topic.Split('/', 3) is not ["panelfw", var name, var topic] || !NetworkFile.IsName(name))
        {
            return;
        }

        // Anyone on the broker may have sent it, and it is going to a terminal.
        static char Printable(char character) => char.IsControl(character) && character != '\t' ? ' ' : character;
        string? payload = message.Payload.IsEmpty ? null : string.Concat(message.ConvertPayloadToString().Select(Printable));
        RemotePanel panel = Panel(name);
        _retained += message.Retain ? 1 : 0;
        switch (topic)
        {
            case "status": panel.Status = payload; break;
            case "state/_bundle": panel.Bundle = payload; break;
            case "state/_page": panel.Page = payload; break;
            case "event" when payload is not null && !message.Retain: EventReceived?.Invoke(panel, payload); break;
            case var _ when topic == $"answer/{_token}" && payload is not null && !message.Retain:
                panel.Answers.Writer.TryWrite(payload);
                break;
        }
    }
}
