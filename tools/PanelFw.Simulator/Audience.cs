using System.Text.Json;

namespace PanelFw.Simulator;

/// <summary>The pages that are open. One that opens later gets the latest message of each type, and the end of the log.</summary>
internal sealed class Audience
{
    private const int KeptLines = 50;

    private readonly Lock _lock = new();
    private readonly List<Action<string>> _pages = [];
    private readonly OrderedDictionary<string, string> _latest = [];
    private readonly Queue<string> _lines = [];

    /// <summary>Sends JSON messages to a page, until the result is called.</summary>
    internal Action Join(Action<string> page)
    {
        lock (_lock)
        {
            Array.ForEach([.. _latest.Values, .. _lines], page);
            _pages.Add(page);
        }

        return () =>
        {
            lock (_lock)
            {
                _pages.Remove(page);
            }
        };
    }

    /// <summary>Tells how something stands, until another message of that type does.</summary>
    internal void Show(string type, object message)
    {
        string json = message as string ?? Json(message);
        lock (_lock)
        {
            if (_latest.GetValueOrDefault(type) != json || type == "frame")
            {
                Send(_latest[type] = json);
            }
        }
    }

    /// <summary>Tells of something that has happened.</summary>
    internal void Tell(object message) => Send(Json(message));

    /// <param name="from">host, panel, or code for the user's console.</param>
    /// <param name="text">The line.</param>
    internal void Log(string from, string text)
    {
        string json = Json(new { type = "line", from, text });
        lock (_lock)
        {
            _lines.Enqueue(json);
            if (_lines.Count > KeptLines)
            {
                _lines.Dequeue();
            }

            Send(json);
        }
    }

    private static string Json(object message) => JsonSerializer.Serialize(message, JsonSerializerOptions.Web);

    private void Send(string json)
    {
        lock (_lock)
        {
            _pages.ForEach(page => page(json));
        }
    }
}
