using System.IO.Pipelines;
using System.Text;
using System.Text.RegularExpressions;
using PuppeteerSharp;

namespace PanelFw.DesktopTests;

/// <summary>`panel sim` on ports of its own, and its page in Chromium.</summary>
internal sealed class Bench : IAsyncDisposable
{
    private readonly CancellationTokenSource _stop = new();
    private readonly StringBuilder _errors = new();
    private Task _server;
    private IBrowser _browser;

    internal IPage Page { get; private set; }

    internal string Address { get; private set; }

    internal string Socket { get; private set; }

    /// <summary>What the terminal has been told.</summary>
    internal string Errors => $"{_errors}";

    internal static async Task<Bench> OpenAsync(string folder, params string[] options)
    {
        Bench bench = new() { _browser = await Chromium.LaunchAsync() };
        await bench.StartAsync(folder, options);
        return bench;
    }

    public async ValueTask DisposeAsync()
    {
        await _browser.DisposeAsync();
        await StopAsync();
        _stop.Dispose();
    }

    internal async Task StopAsync()
    {
        await _stop.CancelAsync();
        await _server;
    }

    /// <summary>Waits until a JavaScript expression holds. Elements are there by their ids.</summary>
    internal async Task Until(string condition)
    {
        try
        {
            await Page.WaitForExpressionAsync(condition, new() { PollingInterval = 50 });
        }
        catch (WaitTaskTimeoutException)
        {
            Assert.Fail($"{condition} never held. The page says:\n{await Get<string>("document.body.innerText")}");
        }
    }

    internal Task<T> Get<T>(string expression) => Page.EvaluateExpressionAsync<T>(expression);

    internal Task Shows(string id, string text) => Until($"{Element(id)}?.textContent.includes({Json(text)})");

    internal Task Holds(string id, string value) => Until($"{Element(id)}?.value === {Json(value)}");

    /// <summary>Waits for a line of the log, and empties that.</summary>
    internal async Task Hears(string text)
    {
        await Shows("log", text);
        await Page.EvaluateExpressionAsync("log.replaceChildren()");
    }

    internal Task PixelIs(int x, int y, string color) =>
        Until($"glass.getContext('2d').getImageData({x}, {y}, 1, 1).data.slice(0, 3).join() === '{color}'");

    internal async Task Enter(string id, string text)
    {
        await Page.EvaluateExpressionAsync($"{Element(id)}.select()");
        await Page.TypeAsync($"#{id}", $"{text}\n");
    }

    internal async Task PointAt(int x, int y)
    {
        decimal[] box = await Get<decimal[]>("(box => [box.x, box.y, box.width / glass.width])(glass.getBoundingClientRect())");
        await Page.Mouse.MoveAsync(box[0] + (box[2] * (x + 0.5m)), box[1] + (box[2] * (y + 0.5m)));
    }

    internal async Task Tap(int x, int y)
    {
        await Settle();
        await PointAt(x, y);
        await Page.Mouse.DownAsync();
        await Page.Mouse.UpAsync();
    }

    /// <summary>Lets a kiosk run until a new page takes touches. Each answer takes it a step, however busy the PC is.</summary>
    internal async Task Settle()
    {
        using HostPort host = new(Socket, 115_200);
        for (int steps = 0; steps < 30; steps++)
        {
            await host.AskAsync("ping", TextWriter.Null, default);
        }
    }

    private static string Json(string text) => System.Text.Json.JsonSerializer.Serialize(text);

    private static string Element(string id) => $"document.getElementById({Json(id)})";

    private async Task StartAsync(string folder, string[] options)
    {
        Pipe printed = new();
        using StreamReader reader = new(printed.Reader.AsStream());
        System.CommandLine.InvocationConfiguration streams = new()
        {
            Output = new StreamWriter(printed.Writer.AsStream()) { AutoFlush = true },
            Error = TextWriter.Synchronized(new StringWriter(_errors)),
            EnableDefaultExceptionHandler = false,
            ProcessTerminationTimeout = null,
        };
        string[] arguments = ["sim", folder, "--port", "0", .. options];
        _server = Task.Run(() => Program.Commands().Parse(arguments).InvokeAsync(streams, _stop.Token));
        Task<string> first = reader.ReadLineAsync();
        await await Task.WhenAny(first, _server).WaitAsync(TimeSpan.FromMinutes(5));
        Address = (await first)["Open ".Length..];
        Socket = Regex.Match(await reader.ReadLineAsync(), @"socket://\S+").Value;
        Page = await _browser.OpenAsync(Address);
        await Page.SetViewportAsync(new() { Width = 1366, Height = 660 });
        await Shows("status", "Running");
    }
}
