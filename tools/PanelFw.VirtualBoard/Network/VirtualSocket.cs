using System.Diagnostics;
using System.Net;
using System.Net.Sockets;

namespace PanelFw.VirtualBoard;

/// <summary>Stands in for nanoFramework's <c>SocketException</c>.</summary>
internal sealed class VirtualSocketException(int errorCode) : Exception($"Socket error {errorCode}.")
{
    /// <summary>"Would block". The runtime gives the last code that it noted, whatever has gone wrong since.</summary>
    internal const int Stale = 10035;

    internal const int TimedOut = 10060;

    public int ErrorCode => errorCode;
}

/// <summary>
/// Stands in for nanoFramework's <c>Socket</c>, over a real one. A call that would hold the kiosk's thread for ever is a fault.
/// </summary>
internal sealed class VirtualSocket : IDisposable
{
    // lwIP's send buffer on an ESP32.
    private const int SendBuffer = 5760;

    // lwIP's numbers for the options of TCP's keep-alive. The runtime passes them on as they are.
    private const SocketOptionName KeepIdle = (SocketOptionName)3;
    private const SocketOptionName KeepInterval = (SocketOptionName)4;
    private const SocketOptionName KeepCount = (SocketOptionName)5;

    // On the PC's clock. A peer that sends nothing for so long is taken to have vanished.
    private static readonly TimeSpan s_patience = TimeSpan.FromSeconds(30);

    // On the chip's clock, which shows a frozen board even if the firmware catches the fault.
    private static readonly TimeSpan s_forEver = TimeSpan.FromDays(1);

    private readonly Dictionary<SocketOptionName, int> _keepAlive =
        new() { [KeepIdle] = 7200, [KeepInterval] = 75, [KeepCount] = 9 };
    private readonly Esp32Chip _chip = Esp32Chip.Current;
    private readonly int _ownThread = Environment.CurrentManagedThreadId;
    private bool _keepsAlive;

    public VirtualSocket(AddressFamily addressFamily, SocketType socketType, ProtocolType protocolType)
    {
        _chip.Network.Add(this);
        Real = new(addressFamily, socketType, protocolType) { SendBufferSize = SendBuffer };
    }

    /// <summary>In milliseconds. By default there is none.</summary>
    public int SendTimeout { get; set; } = Timeout.Infinite;

    /// <inheritdoc cref="SendTimeout"/>
    public int ReceiveTimeout { get; set; } = Timeout.Infinite;

    internal Socket Real { get; }

    internal bool IsClosed { get; private set; }

    public void Connect(EndPoint remoteEP)
    {
        if (Environment.CurrentManagedThreadId == _ownThread)
        {
            throw new BoardFaultException("Connect waits with no time-out. Call it on a thread of its own.");
        }

        Try(() =>
        {
            Real.Connect(remoteEP);
            return 0;
        });
    }

    public void SetSocketOption(SocketOptionLevel optionLevel, SocketOptionName optionName, int optionValue)
    {
        switch (optionLevel, optionName)
        {
            case (SocketOptionLevel.Tcp, SocketOptionName.NoDelay): Real.NoDelay = optionValue != 0; break;
            case (SocketOptionLevel.Tcp, KeepIdle or KeepInterval or KeepCount): _keepAlive[optionName] = optionValue; break;
            case (SocketOptionLevel.Socket, SocketOptionName.KeepAlive): _keepsAlive = optionValue != 0; break;
            default: throw new VirtualSocketException(VirtualSocketException.Stale);
        }
    }

    public bool Poll(int microSeconds, SelectMode mode) => Try(() => Real.Poll(microSeconds, mode));

    /// <summary>Gives what has come, and 0 once the peer has closed.</summary>
    public int Receive(byte[] buffer, int offset, int size, SocketFlags socketFlags)
    {
        Await(SelectMode.SelectRead, ReceiveTimeout);
        return Try(() => Real.Receive(buffer, offset, size, socketFlags));
    }

    /// <summary>Sends all of it. If time runs out, a part has gone and nothing says how much.</summary>
    public int Send(byte[] buffer, int offset, int size, SocketFlags socketFlags)
    {
        const int Segment = 1440;
        for (int sent = 0; sent < size;)
        {
            Await(SelectMode.SelectWrite, SendTimeout);
            sent += Try(() => Real.Send(buffer, offset + sent, Math.Min(Segment, size - sent), socketFlags));
        }

        return size;
    }

    public void Close() => Dispose();

    public void Dispose()
    {
        IsClosed = true;
        Real.Dispose();
    }

    /// <summary>Waits for the socket, and moves the chip's clock on if it must.</summary>
    internal void Await(SelectMode mode, int timeout)
    {
        if (Poll(0, mode))
        {
            return;
        }

        _chip.Now += timeout != Timeout.Infinite ? TimeSpan.FromMilliseconds(timeout)
            : throw new BoardFaultException(
                "A socket that is not ready was used with no time-out, "
                + "which would stop its thread for as long as the peer likes.");
        if (!Poll(1000 * timeout, mode))
        {
            throw new VirtualSocketException(VirtualSocketException.TimedOut);
        }
    }

    /// <summary>Waits as TLS does, with no time-out. If the peer is gone, only TCP's keep-alive ends that.</summary>
    internal void BlockUntilReadable()
    {
        for (Stopwatch waited = Stopwatch.StartNew(); !Real.Poll(1000, SelectMode.SelectRead);)
        {
            if (_chip.Network.IsPeerGone || !_chip.Network.IsUp || waited.Elapsed > s_patience)
            {
                int seconds = _keepAlive[KeepIdle] + (_keepAlive[KeepInterval] * _keepAlive[KeepCount]);
                _chip.Now += _keepsAlive ? TimeSpan.FromSeconds(seconds) : s_forEver;
                throw _keepsAlive ? new VirtualSocketException(VirtualSocketException.Stale)
                    : new BoardFaultException("TLS waits for a peer that is gone, with no keep-alive. A board would freeze.");
            }
        }
    }

    internal T Try<T>(Func<T> call)
    {
        try
        {
            return _chip.Network.IsUp ? call() : throw new VirtualSocketException(VirtualSocketException.Stale);
        }
        catch (Exception problem) when (problem is SocketException or IOException)
        {
            throw new VirtualSocketException(VirtualSocketException.Stale);
        }
    }
}
