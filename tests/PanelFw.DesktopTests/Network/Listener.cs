using System.Collections.Concurrent;
using System.Security.Cryptography.X509Certificates;
using System.Text;
using MQTTnet;
using MQTTnet.Formatter;
using MQTTnet.Protocol;

namespace PanelFw.DesktopTests;

/// <summary>Another client of a broker, which hears everything that it may.</summary>
internal sealed class Listener : IDisposable
{
    private readonly IMqttClient _client = new MqttClientFactory().CreateMqttClient();

    internal Listener(Broker broker, string user = null, X509Certificate2 authority = null)
    {
        _client.ApplicationMessageReceivedAsync += received =>
        {
            Heard.Enqueue((received.ApplicationMessage.Topic, received.ApplicationMessage.ConvertPayloadToString() ?? ""));
            return Task.CompletedTask;
        };
        MqttClientOptionsBuilder options = new MqttClientOptionsBuilder().WithTcpServer("127.0.0.1", broker.Port).WithProtocolVersion(MqttProtocolVersion.V311).WithNoKeepAlive();
        _ = user is null ? options : options.WithCredentials(user, Broker.Password);
        _ = authority is null ? options : options.WithTlsOptions(tls => tls.UseTls().WithTargetHost("localhost").WithTrustChain([authority]).WithRevocationMode(X509RevocationMode.NoCheck));
        _client.ConnectAsync(options.Build()).GetAwaiter().GetResult();
        _client.SubscribeAsync("#").GetAwaiter().GetResult();
    }

    internal ConcurrentQueue<(string Topic, string Payload)> Heard { get; } = [];

    /// <summary>The last payload on a topic, or null.</summary>
    internal string this[string topic] => All(topic).LastOrDefault();

    public void Dispose() => _client.Dispose();

    internal string[] All(string topic) => [.. Heard.Where(message => message.Topic == topic).Select(message => message.Payload)];

    internal void Say(string topic, string payload, bool retain = false) => Say(topic, Encoding.UTF8.GetBytes(payload), retain);

    /// <summary>Returns once the broker has it.</summary>
    internal void Say(string topic, byte[] payload, bool retain = false) =>
        _client.PublishBinaryAsync(topic, payload, MqttQualityOfServiceLevel.AtLeastOnce, retain).GetAwaiter().GetResult();
}
