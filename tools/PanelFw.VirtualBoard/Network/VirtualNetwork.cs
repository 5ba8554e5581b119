using System.Net;
using System.Net.Sockets;

namespace PanelFw.VirtualBoard;

/// <summary>
/// A chip's Wi-Fi, over the PC's own network. Its static members stand in for <c>Dns</c>,
/// <c>NetworkInterface</c> and <c>DateTime</c>.
/// </summary>
internal sealed class VirtualNetwork : IDisposable
{
    // An estimate. The runtime asks on the one thread that runs all managed ones.
    private static readonly TimeSpan s_lookUp = TimeSpan.FromMilliseconds(100);

    private readonly List<VirtualSocket> _sockets = [];

    // Those that were open when the chip was last reset. It says nothing then, so their peers go on waiting.
    private VirtualSocket[] _forgotten = [];

    /// <summary>The runtime's clock, which starts in 1970 and stays wrong until SNTP has answered.</summary>
    public static DateTime UtcNow => (Esp32Chip.Current.Network.PoweredUpAt ?? DateTime.UnixEpoch) + Esp32Chip.Current.Now;

    /// <summary>Whether the Wi-Fi has been joined. While it has not, every socket fails.</summary>
    internal bool IsUp { get; set; } = true;

    /// <summary>Whether the peer has vanished, and so answers no keep-alive. Loopback cannot show that.</summary>
    internal bool IsPeerGone { get; set; }

    /// <summary>When the board was powered up, in UTC, once SNTP or the firmware has set its clock.</summary>
    internal DateTime? PoweredUpAt { get; set; }

    internal int OpenSockets => _sockets.Count(socket => !socket.IsClosed);

    public static bool GetIsNetworkAvailable() => Esp32Chip.Current.Network.IsUp;

    /// <summary>Looks a name up, during which the firmware stands still.</summary>
    public static IPHostEntry GetHostEntry(string hostNameOrAddress)
    {
        if (IPAddress.TryParse(hostNameOrAddress, out IPAddress? address))
        {
            return new() { AddressList = [address] };
        }

        Esp32Chip.Current.Now += s_lookUp;
        try
        {
            return new() { AddressList = Dns.GetHostAddresses(hostNameOrAddress) };
        }
        catch (SocketException)
        {
            throw new VirtualSocketException(VirtualSocketException.Stale);
        }
    }

    public void Dispose()
    {
        Reset();
        Reset();
    }

    /// <summary>Counts a new socket. lwIP has only so many.</summary>
    internal void Add(VirtualSocket socket)
    {
        const int Most = 16;
        _sockets.RemoveAll(each => each.IsClosed);
        if (_sockets.Count >= Most)
        {
            throw new BoardFaultException($"{Most} sockets are open, which is all that the chip has.");
        }

        _sockets.Add(socket);
    }

    internal void Reset()
    {
        Array.ForEach(_forgotten, socket => socket.Close());
        _forgotten = [.. _sockets];
        _sockets.Clear();
    }
}
