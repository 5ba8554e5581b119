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
            _session.Wire.LineReceived += (bytes, host) => _terminal.Write((host ?? _terminal) == _terminal ? bytes : []);
            new Thread(() => _terminal.Listen(bytes => _session.Send(bytes, _terminal))) { IsBackground = true }.Start();
        }

        while (true)
        {
            _ = ServeClientAsync(await _listener.AcceptTcpClientAsync(cancel), cancel);
        }
    }

    // A web page can make a browser write to any port, but only after a request line.
    [GeneratedRegex(@"^[A-Z]+ (/|\*)")]
    private static partial Regex HttpRequest();

    private static async Task ForwardAsync(ChannelReader<byte[]> outgoing, Stream stream, CancellationToken cancel)
    {
        await foreach (byte[] bytes in outgoing.ReadAllAsync(cancel))
        {
            await stream.WriteAsync(bytes, cancel);
        }
    }

    private async Task ServeClientAsync(TcpClient client, CancellationToken cancel)
    {
        Channel<byte[]> outgoing = Channel.CreateBounded<byte[]>(1000);
        NetworkStream stream = client.GetStream();
        void Forward(byte[] bytes, object? host) => _ = (host ?? stream) == stream && outgoing.Writer.TryWrite(bytes);
        _session.Wire.LineReceived += Forward;
        client.NoDelay = true;
        await Task.WhenAny(ForwardAsync(outgoing.Reader, stream, cancel), ReceiveAsync(stream, cancel));
        _session.Wire.LineReceived -= Forward;
        outgoing.Writer.Complete();
        client.Dispose();
    }

    private async Task ReceiveAsync(Stream stream, CancellationToken cancel)
    {
        byte[] buffer = new byte[1024];
        int count = await stream.ReadAsync(buffer, cancel);
        if (HttpRequest().IsMatch(Encoding.Latin1.GetString(buffer, 0, count)))
        {
            return;
        }

        for (; count > 0; count = await stream.ReadAsync(buffer, cancel))
        {
            _session.Send(buffer[..count], stream);
        }
    }
}
