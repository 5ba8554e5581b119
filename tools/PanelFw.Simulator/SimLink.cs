using System.Net;
using System.Net.Sockets;
using System.Text;
using System.Text.RegularExpressions;
using System.Threading.Channels;

namespace PanelFw.Simulator;

/// <summary>The simulated board's host link, as a socket on loopback and, on Linux, as a serial port.</summary>
internal sealed partial class SimLink : IDisposable
{
    private readonly SimSession _session;
    private readonly TcpListener _listener;
    private readonly PseudoTerminal? _terminal = OperatingSystem.IsLinux() ? new() : null;

    internal SimLink(SimSession session, int port)
    {
        (_session, _listener) = (session, new TcpListener(IPAddress.Loopback, port));
        _listener.Start();
    }

    internal IEnumerable<string> Names => new[] { $"socket://{_listener.LocalEndpoint}", _terminal?.Name }.OfType<string>();

    public void Dispose()
    {
        _listener.Dispose();
        _terminal?.Dispose();
    }

    internal async Task ServeAsync(CancellationToken cancel)
    {
        if (_terminal is not null)
        {
            _session.Said += (bytes, host) => _terminal.Write((host ?? _terminal) == _terminal ? bytes : []);
            new Thread(() => _terminal.Listen(bytes => _session.Send(bytes, _terminal))) { IsBackground = true }.Start();
        }

        while (true)
        {
            _ = TalkAsync(await _listener.AcceptTcpClientAsync(cancel), cancel);
        }
    }

    // A web page can make a browser write to any port, but only after a request line.
    [GeneratedRegex(@"^[A-Z]+ (/|\*)")]
    private static partial Regex HttpRequest();

    private static async Task ForwardAsync(ChannelReader<byte[]> said, Stream stream, CancellationToken cancel)
    {
        await foreach (byte[] bytes in said.ReadAllAsync(cancel))
        {
            await stream.WriteAsync(bytes, cancel);
        }
    }

    private async Task TalkAsync(TcpClient client, CancellationToken cancel)
    {
        Channel<byte[]> said = Channel.CreateBounded<byte[]>(1000);
        NetworkStream stream = client.GetStream();
        void Hear(byte[] bytes, object? host) => _ = (host ?? stream) == stream && said.Writer.TryWrite(bytes);
        _session.Said += Hear;
        client.NoDelay = true;
        await Task.WhenAny(ForwardAsync(said.Reader, stream, cancel), ReceiveAsync(stream, cancel));
        _session.Said -= Hear;
        said.Writer.Complete();
        client.Dispose();
    }

    private async Task ReceiveAsync(Stream stream, CancellationToken cancel)
    {
        byte[] buffer = new byte[1024];
        for (int count, total = 0; (count = await stream.ReadAsync(buffer, cancel)) > 0 && (total != 0 || !HttpRequest().IsMatch(Encoding.Latin1.GetString(buffer, 0, count))); total = 1)
        {
            _session.Send(buffer[..count], stream);
        }
    }
}
