using System.Net.WebSockets;
using System.Text;
using System.Threading.Channels;

namespace PanelFw.Simulator;

/// <summary>The WebSocket of one open page.</summary>
internal sealed class PageSocket(WebSocket socket, SimSession session)
{
    private const int MostWaiting = 1000;
    private const int LongestMessage = 4096;

    /// <summary>Passes messages both ways, until the page closes.</summary>
    internal async Task ServeAsync(CancellationToken cancel)
    {
        Channel<string> messages = Channel.CreateBounded<string>(
            new BoundedChannelOptions(MostWaiting) { FullMode = BoundedChannelFullMode.DropOldest });
        Action leave = session.Audience.Join(message => messages.Writer.TryWrite(message));
        await Task.WhenAny(SendAsync(messages.Reader, cancel), ObeyAsync(cancel));
        leave();
        messages.Writer.Complete();
    }

    private async Task SendAsync(ChannelReader<string> messages, CancellationToken cancel)
    {
        await foreach (string message in messages.ReadAllAsync(cancel))
        {
            await socket.SendAsync(Encoding.UTF8.GetBytes(message), WebSocketMessageType.Text, endOfMessage: true, cancel);
        }
    }

    private async Task ObeyAsync(CancellationToken cancel)
    {
        // What would let go of all that this page holds down, for when it closes in a press.
        HashSet<string> releases = [];
        try
        {
            while (await ReceiveAsync(cancel) is { } message)
            {
                _ = message.Split(' ') switch
                {
                    ["down" or "move", ..] => releases.Add("up"),
                    ["push", var pin] => releases.Add($"release {pin}"),
                    _ => releases.Remove(message),
                };
                session.Obey(message, socket);
            }
        }
        finally
        {
            releases.ToList().ForEach(release => session.Obey(release, socket));
        }
    }

    /// <summary>The next message, which may come in parts; or null at the end. One that is too long loses its end.</summary>
    private async Task<string?> ReceiveAsync(CancellationToken cancel)
    {
        List<byte> message = [];
        byte[] part = new byte[256];
        while (await socket.ReceiveAsync(part, cancel) is { MessageType: WebSocketMessageType.Text } received)
        {
            message.AddRange(part[..Math.Min(received.Count, LongestMessage - message.Count)]);
            if (received.EndOfMessage)
            {
                return Encoding.UTF8.GetString([.. message]);
            }
        }

        return null;
    }
}
