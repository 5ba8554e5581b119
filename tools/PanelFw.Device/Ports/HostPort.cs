using System.Net.Sockets;
using System.Text;
using System.Text.RegularExpressions;
using System.Threading.Channels;
using PanelFw.Kiosk;

namespace PanelFw.Device;

/// <summary>The host's end of the link: a serial port, or the simulator's socket.</summary>
internal sealed partial class HostPort : IDisposable
{
    private static readonly TimeSpan s_timeout = TimeSpan.FromSeconds(10);

    private readonly string _name;
    private readonly Stream _stream;
    private readonly Channel<string> _lines = Channel.CreateUnbounded<string>();
    private bool _hasAsked;

    internal HostPort(string name, int baud)
    {
        (_name, _baud) = (name, baud);
        _stream = Open(name, baud);
        new Thread(Listen) { IsBackground = true }.Start();
    }

    public void Dispose() => _stream.Dispose();

    internal static bool IsAnswer(string line) => LinkAnswer.IsOk(line) || LinkAnswer.IsError(line);

    /// <summary>The lines that put a bundle on a board.</summary>
    internal static string[] UploadLines(byte[] bundle)
    {
        const int Chunk = (HostLink.LongestLine - 12) / 2;
        static string Data(byte[] bytes, int number) => $"data {number * Chunk} {Convert.ToHexStringLower(bytes)}";
        return [$"upload {bundle.Length}", .. bundle.Chunk(Chunk).Select(Data), "commit"];
    }

    /// <summary>Sends a line and waits for its answer. Events that come meanwhile go to <paramref name="events"/>.</summary>
    internal async Task<string> AskAsync(string line, TextWriter events, CancellationToken cancel)
    {
        // The simulator holds what comes while it starts, and a board does not.
        bool isListening = _hasAsked || _stream is NetworkStream || await HandshakeAsync(events, cancel);
        if (isListening)
        {
            await (_hasAsked
                ? _stream.WriteAsync(Encoding.UTF8.GetBytes($"{line}\n"), cancel)
                : SendOnClearLineAsync(line, cancel));
            _hasAsked = true;
        }

        return (isListening ? await AnswerAsync(_ => true, s_timeout, events, cancel) : null) ?? throw PanelException.Failure(
            $"Nothing answers on {_name}. If that is the board's USB port, flash the kiosk with --usb-link. "
            + "If it is wired to the board's link pins, check that RX and TX are crossed, the ground, and --baud.");
    }

    internal IAsyncEnumerable<string> ListenAsync(CancellationToken cancel) => _lines.Reader.ReadAllAsync(cancel);

    [GeneratedRegex(@"^(?:(?<page>https?://).*|(?:.*:)?(?<port>\d{4,5}))$")]
    private static partial Regex SocketLookalike();

    private static Stream Open(string name, int baud)
    {
        if (Uri.TryCreate(name, UriKind.Absolute, out Uri? address) && address.Scheme == "socket")
        {
            return Connect(address);
        }

        if (SocketLookalike().Match(name) is { Success: true } meant && !File.Exists(name))
        {
            string port = meant.Groups["page"].Success ? "7421" : meant.Groups["port"].Value;
            throw PanelException.BadCall(
                $"There is no port {name}. For the simulator, use the one that it prints, such as socket://127.0.0.1:{port}.");
        }

        return SerialPorts.OpenGently(name, baud).BaseStream;
    }

    private static NetworkStream Connect(Uri address)
    {
        try
        {
            return new TcpClient(address.Host, address.Port) { NoDelay = true }.GetStream();
        }
        catch (Exception problem) when (problem is SocketException or ArgumentException)
        {
            throw PanelException.Failure(
                $"{address.OriginalString} cannot be reached. Start 'panel sim', and use the port that it prints.");
        }
    }

    private async Task<string?> AnswerAsync(
        Func<string, bool> isWanted, TimeSpan limit, TextWriter events, CancellationToken cancel)
    {
        using CancellationTokenSource timer = CancellationTokenSource.CreateLinkedTokenSource(cancel);
        timer.CancelAfter(limit);
        try
        {
            await foreach (string heard in ListenAsync(timer.Token))
            {
                if (!IsAnswer(heard))
                {
                    await events.WriteLineAsync(heard);
                }
                else if (isWanted(heard))
                {
                    return heard;
                }
            }
        }
        catch (OperationCanceledException) when (!cancel.IsCancellationRequested)
        {
            // Out of time.
        }

        return null;
    }

    private void Listen()
    {
        try
        {
            _stream.ReadTimeout = Timeout.Infinite;
            using StreamReader reader = new(_stream, leaveOpen: true);
            while (reader.ReadLine() is { } line)
            {
                if (IsFromKiosk(line))
                {
                    _lines.Writer.TryWrite(line);
                }
                else
                {
                    _heardNoise = true;
                }
            }
        }
        catch (Exception problem)
            when (problem is IOException or InvalidOperationException or OperationCanceledException or ArgumentException)
        {
            // The port has been closed or unplugged.
        }

        _lines.Writer.Complete();
    }
}
