using System.Buffers;
using System.Text;
using MQTTnet;
using MQTTnet.Formatter;
using MQTTnet.Packets;
using MQTTnet.Protocol;
using PanelFw.Network;

namespace PanelFw.Simulator;

/// <summary>
/// One panel's network and broker, with no sockets, so that a test knows at which step each message arrives. MQTTnet reads and
/// writes the packets.
/// </summary>
internal sealed class MemoryBroker : INetwork
{
    private readonly MqttPacketFormatterAdapter _formatter = new(MqttProtocolVersion.V311, new MqttBufferWriter(256, 65_535));
    private readonly List<byte> _fromPanel = [];
    private readonly Queue<byte> _toPanel = [];
    private readonly HashSet<string> _filters = [];
    private MqttConnectPacket? _login;

    public bool IsUp
    {
        get;
        set
        {
            field = value;
            Close();
        }
    } = true;

    public long UtcTicks => 0;

    public ConnectionState State { get; private set; }

    public bool HasRoom => State == ConnectionState.Open;

    internal Dictionary<string, string> Retained { get; } = [];

    /// <summary>All that the panel has published, in order.</summary>
    internal List<(string Topic, string Payload)> Heard { get; } = [];

    internal bool HasUnread => _toPanel.Count > 0;

    internal bool IsPanelOnline => _login is not null && Retained.GetValueOrDefault(_login.WillTopic) == "online";

    public void Dial(string host, int port) => State = ConnectionState.Open;

    public void Secure(string host, byte[] authority, long flashedAt) => throw new NotSupportedException();

    public int Read(byte[] buffer, int start, int count)
    {
        count = Math.Min(count, _toPanel.Count);
        for (int i = 0; i < count; i++)
        {
            buffer[start + i] = _toPanel.Dequeue();
        }

        return count;
    }

    // A long message comes in pieces. MQTT's remaining length is written as .NET writes a string's.
    public void Write(byte[] bytes)
    {
        _fromPanel.AddRange(bytes);
        using BinaryReader reader = new(new MemoryStream([.. _fromPanel]));
        (byte first, int length) = (reader.ReadByte(), reader.Read7BitEncodedInt());
        if (reader.ReadBytes(length) is var body && body.Length == length)
        {
            MqttPacket packet = _formatter.Decode(new(first, body, _fromPanel.Count));
            _fromPanel.Clear();
            Answer(packet);
        }
    }

    public void Close()
    {
        if (_login is not null)
        {
            Retained[_login.WillTopic] = Encoding.UTF8.GetString(_login.WillMessage);
        }

        (State, _login) = (ConnectionState.Closed, null);
        _fromPanel.Clear();
        _toPanel.Clear();
        _filters.Clear();
    }

    public void Print(string line)
    {
    }

    /// <summary>What the panel has published on a topic.</summary>
    internal string[] All(string topic) => [.. from message in Heard where message.Topic == topic select message.Payload];

    internal void Publish(string topic, string payload, bool retain = false)
    {
        if (retain && payload == "")
        {
            Retained.Remove(topic);
        }
        else if (retain)
        {
            Retained[topic] = payload;
        }

        if (_filters.Any(filter => Matches(topic, filter)))
        {
            Deliver(topic, payload, isRetained: false);
        }
    }

    private static bool Matches(string topic, string filter) =>
        MqttTopicFilterComparer.Compare(topic, filter) == MqttTopicFilterCompareResult.IsMatch;

    private void Answer(MqttPacket packet)
    {
        switch (packet)
        {
            case MqttConnectPacket login:
                _login = login;
                Send(new MqttConnAckPacket());
                break;
            case MqttSubscribePacket asked:
                Send(new MqttSubAckPacket { PacketIdentifier = asked.PacketIdentifier, ReasonCodes = [default] });
                Subscribe(asked.TopicFilters.Single().Topic);
                break;
            case MqttUnsubscribePacket asked:
                _filters.ExceptWith(asked.TopicFilters);
                Send(new MqttUnsubAckPacket { PacketIdentifier = asked.PacketIdentifier });
                break;
            case MqttPublishPacket message:
                Heard.Add((message.Topic, Encoding.UTF8.GetString(message.Payload.ToArray())));
                Publish(message.Topic, Heard[^1].Payload, message.Retain);
                if (message.QualityOfServiceLevel == MqttQualityOfServiceLevel.AtLeastOnce)
                {
                    Send(new MqttPubAckPacket { PacketIdentifier = message.PacketIdentifier });
                }

                break;
            case MqttPingReqPacket: Send(MqttPingRespPacket.Instance); break;
        }
    }

    private void Subscribe(string filter)
    {
        _filters.Add(filter);
        foreach ((string topic, string payload) in Retained.Where(message => Matches(message.Key, filter)))
        {
            Deliver(topic, payload, isRetained: true);
        }
    }

    private void Deliver(string topic, string payload, bool isRetained) =>
        Send(new MqttPublishPacket { Topic = topic, PayloadSegment = Encoding.UTF8.GetBytes(payload), Retain = isRetained });

    private void Send(MqttPacket packet) => Array.ForEach(_formatter.Encode(packet).ToArray(), _toPanel.Enqueue);
}
