using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Security.Cryptography.X509Certificates;
using PanelFw.Kiosk;

namespace PanelFw.DesktopTests;

/// <summary>A panel called hall on the virtual board, with its broker, the network between them, and someone who listens.</summary>
internal sealed class Hall : IDisposable
{
    internal const string Prefix = "panelfw/hall/";

    private static readonly Lazy<CompiledKiosk> s_plate = new(() => KioskCompiler.Compile(Sources.Sample("plate"), networked: true));

    private readonly KioskApp _first;
    private readonly string _user;
    private readonly X509Certificate2 _authority;

    /// <param name="kiosk">By default the plate.</param>
    /// <param name="broker">By default one that is open to all. It is disposed with this.</param>
    /// <param name="settings">Makes the panel's from the address of its network.</param>
    /// <param name="user">Whom the listener logs in as.</param>
    /// <param name="authority">Whom the listener trusts.</param>
    internal Hall(CompiledKiosk kiosk = null, Broker broker = null, Func<string, NetworkFile> settings = null, string user = null, X509Certificate2 authority = null)
        : this((kiosk ?? Plate).Board, (kiosk ?? Plate).Bundle, broker, settings, user, authority)
    {
    }

    internal Hall(BoardFile board, byte[] bundle, Broker broker = null, Func<string, NetworkFile> settings = null, string user = null, X509Certificate2 authority = null)
    {
        (Broker, _user, _authority) = (broker ?? new(), user, authority);
        Relay = new(Broker);
        Listener = new(Broker, user, authority);
        NetworkFile file = (settings ?? (address => new() { Broker = new() { Address = address } }))($"mqtt://127.0.0.1:{Relay.Port}");
        file.Name = "hall";
        Kiosk = new(VirtualKiosk.Install(VirtualBoards.PowerUp(board), bundle, file.ToBytes()), board.Rotation);
        _first = Kiosk.App;
        Kiosk.Stepped += () => Thread.Sleep(Relay.Pump() ? 0 : Pause);
    }

    internal static CompiledKiosk Plate => s_plate.Value;

    internal Broker Broker { get; }

    internal Relay Relay { get; }

    internal Listener Listener { get; private set; }

    internal VirtualKiosk Kiosk { get; }

    /// <summary>The real milliseconds that a step waits for the broker, if nothing has crossed.</summary>
    internal int Pause { get; set; } = 1;

    /// <summary>What <c>status</c> says of MQTT.</summary>
    internal string Connection => Kiosk.App.Remote.Status.Split('"')[1];

    /// <summary>The events that were published, but for presses and releases.</summary>
    internal string[] Events => [.. Listener.All($"{Prefix}event").Where(line => line.Split(' ') is not [_, "press" or "release", ..]).Select(line => line["event ".Length..])];

    internal bool HasRestarted => Kiosk.App != _first;

    public void Dispose()
    {
        Kiosk.Board.Network.Dispose();
        Listener.Dispose();
        Relay.Dispose();
        Broker.Dispose();
    }

    internal static CompiledKiosk Compile(string json)
    {
        using Workspace work = new();
        return KioskCompiler.Compile(work.Write("kiosk.json", json), networked: true);
    }

    internal string State(string id) => Listener[$"{Prefix}state/{id}"];

    /// <summary>Steps the kiosk, by so many of its own milliseconds, until something holds.</summary>
    internal void Until(Func<bool> holds, int pace = 1, [CallerArgumentExpression(nameof(holds))] string what = "")
    {
        for (Stopwatch waited = Stopwatch.StartNew(); !holds(); Kiosk.Step(pace))
        {
            Assert.IsLessThan(90, waited.Elapsed.TotalSeconds, $"Never: {what}. The connection: {Connection}.");
        }
    }

    /// <summary>Waits until it is online and has published all that it had to.</summary>
    internal Hall Join()
    {
        int before = Listener.All($"{Prefix}state/_page").Length;
        Until(() => Connection == "online", pace: 5);
        Until(() => Listener.All($"{Prefix}state/_page").Length > before);
        Settle();
        return this;
    }

    /// <summary>Waits until it has taken all that it was sent, and the listener has heard what came of that.</summary>
    internal void Settle()
    {
        Assert.AreEqual("ok", Ask("ping"));
        for (int steps = 0; steps < 60; steps++)
        {
            Kiosk.Step(1);
        }

        Assert.AreEqual("ok", Ask("ping"));
    }

    internal string Ask(string line, string topic = $"{Prefix}command")
    {
        int before = Listener.All($"{Prefix}answer").Length;
        Listener.Say(topic, line);
        Until(() => Listener.All($"{Prefix}answer").Length > before);
        return Listener[$"{Prefix}answer"];
    }

    internal void Set(string id, string payload)
    {
        Listener.Say($"{Prefix}set/{id}", payload);
        Settle();
    }

    /// <summary>Starts the broker after <see cref="Broker.Stop"/>. It has forgotten everything, and so has the listener.</summary>
    internal void StartBroker()
    {
        Broker.Start();
        Listener.Dispose();
        Listener = new(Broker, _user, _authority);
    }
}
