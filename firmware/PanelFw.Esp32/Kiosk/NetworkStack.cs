using System;
using System.Net;
using System.Net.Sockets;
using nanoFramework.Runtime.Native;
using PanelFw.Network;

namespace PanelFw.Esp32;

/// <summary>nanoFramework's System.Net. The runtime joins the stored Wi-Fi and runs SNTP by itself.</summary>
/// <remarks>
/// Its error codes can be stale, and its exceptions are of many kinds, so any failure just closes the connection.
/// </remarks>
internal sealed class NetworkStack : INetwork, IDisposable
{
    // How long a call may hold up the screen. None should wait at all, since the socket is polled first.
    private const int Timeout = 20;

    // lwIP's numbers for the options of keep-alive: the seconds before the first probe, those between probes, and how many.
    private const SocketOptionName KeepIdle = (SocketOptionName)3;
    private const SocketOptionName KeepInterval = (SocketOptionName)4;
    private const SocketOptionName KeepCount = (SocketOptionName)5;

    private NetSocket? _socket;
    private TlsStream? _tls;
    private IPEndPoint? _peer;

    public bool IsUp => NetInterface.GetIsNetworkAvailable();

    public long UtcTicks => SystemClock.UtcNow.Ticks;

    public ConnectionState State { get; private set; }

    public bool HasRoom => Poll(SelectMode.SelectWrite);

    public void Dial(string host, int port)
    {
        try
        {
            foreach (IPAddress address in NetDns.GetHostEntry(host).AddressList)
            {
                _peer ??= address.AddressFamily == AddressFamily.InterNetwork ? new IPEndPoint(address, port) : null;
            }

            _socket = new NetSocket(AddressFamily.InterNetwork, SocketType.Stream, ProtocolType.Tcp)
            {
                SendTimeout = Timeout,
                ReceiveTimeout = Timeout,
            };
            State = ConnectionState.Connecting;

            // Connecting waits, with no time-out, but only on its own thread.
            new System.Threading.Thread(Connect).Start();
        }
        catch (Exception)
        {
            Close();
        }
    }

    public void Secure(string host, byte[] authority, long flashedAt)
    {
        // TLS reads the runtime's clock, which outlasts a restart. So that has the date of flashing only during the handshake,
        // while no other code runs that could take it for the time.
        long before = UtcTicks, began = Hardware.Now;
        bool borrowsDate = flashedAt != 0 && before < NetworkClock.Plausible;
        try
        {
            // TLS ignores the time-out in a handshake, and once a record has begun. Only keep-alive ends those waits if the
            // peer vanishes: with these numbers, after 10 seconds.
            NetSocket socket = _socket!;
            socket.SetSocketOption(SocketOptionLevel.Tcp, KeepIdle, 4);
            socket.SetSocketOption(SocketOptionLevel.Tcp, KeepInterval, 1);
            socket.SetSocketOption(SocketOptionLevel.Tcp, KeepCount, 6);
            socket.SetSocketOption(SocketOptionLevel.Socket, SocketOptionName.KeepAlive, 1);
            _tls = new TlsStream(socket);
            if (borrowsDate)
            {
                _ = Rtc.SetSystemTime(new DateTime(flashedAt));
            }

            _tls.AuthenticateAsClient(host, null, new Certificate(authority), TlsProtocols.Tls12);
        }
        catch (Exception)
        {
            Close();
        }

        // SNTP goes on meanwhile. If the clock has jumped, it has the true time, and keeps that.
        long elapsed = (Hardware.Now - began) * TimeSpan.TicksPerMillisecond, jump = UtcTicks - flashedAt - elapsed;
        if (borrowsDate && jump is > -TimeSpan.TicksPerSecond and < TimeSpan.TicksPerSecond)
        {
            // The runtime drops the fraction of a second, and the clock must not run backwards.
            _ = Rtc.SetSystemTime(new DateTime(before + elapsed + TimeSpan.TicksPerSecond));
        }
    }

    public int Read(byte[] buffer, int start, int count)
    {
        try
        {
            if (!(_tls != null && _tls.DataAvailable) && !Poll(SelectMode.SelectRead))
            {
                return 0;
            }

            int read = _tls != null ? _tls.Read(buffer, start, count) : _socket!.Receive(buffer, start, count, SocketFlags.None);
            if (read > 0)
            {
                return read;
            }
        }
        catch (Exception)
        {
            // It is closed below, as when the peer has closed it.
        }

        Close();
        return 0;
    }

    public void Write(byte[] bytes)
    {
        try
        {
            _tls?.Write(bytes, 0, bytes.Length);
            if (_tls == null && _socket != null && _socket.Send(bytes, 0, bytes.Length, SocketFlags.None) != bytes.Length)
            {
                Close();
            }
        }
        catch (Exception)
        {
            Close();
        }
    }

    public void Print(string line) => UsbConsole.WriteLine("MQTT: " + line);

    public void Dispose() => Close();

    public void Close()
    {
        NetSocket? socket = _socket;
        TlsStream? tls = _tls;
        _socket = null;
        _tls = null;
        _peer = null;
        State = ConnectionState.Closed;
        try
        {
            tls?.Dispose();
            socket?.Close();
        }
        catch (Exception)
        {
            // It is given up either way.
        }
    }

    private bool Poll(SelectMode mode)
    {
        try
        {
            return State == ConnectionState.Open && _socket!.Poll(0, mode);
        }
        catch (Exception)
        {
            Close();
            return false;
        }
    }

    private void Connect()
    {
        NetSocket? socket = _socket;
        ConnectionState result = ConnectionState.Closed;
        try
        {
            socket!.Connect(_peer!);
            socket.SetSocketOption(SocketOptionLevel.Tcp, SocketOptionName.NoDelay, 1);
            result = ConnectionState.Open;
        }
        catch (Exception)
        {
            // Refused, or given up meanwhile.
        }

        State = socket == _socket ? result : State;
    }
}
