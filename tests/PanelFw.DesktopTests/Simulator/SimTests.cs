using System.IO.Pipelines;
using System.Net;
using System.Net.WebSockets;
using System.Text.RegularExpressions;
using PuppeteerSharp;

namespace PanelFw.DesktopTests;

/// <summary>`panel sim` on a copy of the sample, on ports of its own.</summary>
[TestClass]
public sealed class SimTests : IDisposable
{
    private readonly Workspace _work = new();
    private readonly CancellationTokenSource _stop = new();
    private Task _server;
    private string _page;
    private string[] _ports;

    public void Dispose()
    {
        _stop.Cancel();
        _server.GetAwaiter().GetResult();
        _stop.Dispose();
        _work.Dispose();
    }

    [TestInitialize]
    public async Task StartAsync()
    {
        Array.ForEach(Kiosks.Cafe.Inputs, file => File.Copy(file, _work[Path.GetFileName(file)]));
        Pipe printed = new();
        using StreamReader reader = new(printed.Reader.AsStream());
        SimOptions options = new(() => new KioskFirmware(KioskCompiler.Compile(_work.Folder)), TextWriter.Null);
        _server = SimServer.RunAsync(options, 0, new StreamWriter(printed.Writer.AsStream()) { AutoFlush = true }, _stop.Token);
        _page = (await reader.ReadLineAsync().WaitAsync(TimeSpan.FromMinutes(1)))["Open ".Length..];
        _ports = [.. Regex.Matches(await reader.ReadLineAsync(), @"socket://\S+|/dev/\S+").Select(match => match.Value)];
        await reader.ReadLineAsync();
    }

    [TestMethod]
    public async Task BrowserTapsThroughAnOrder()
    {
        await using IBrowser browser = await Chromium.LaunchAsync();
        IPage page = await browser.OpenAsync(_page);
        Task Shows(string id, string text) => page.WaitForFunctionAsync("(id, text) => document.getElementById(id).textContent.includes(text)", id, text);
        await Shows("cost", " ms");
        PuppeteerSharp.BoundingBox glass = await (await page.QuerySelectorAsync("#glass")).BoundingBoxAsync();
        foreach ((int x, int y, string heard) in new[] { (160, 194, "page menu"), (292, 72, "click more-creme"), (260, 216, "click order"), (220, 148, "action order") })
        {
            await LookAsync();
            await page.Mouse.ClickAsync(glass.X + (2 * x), glass.Y + (2 * y));
            await Shows("log", $"event {heard}");
        }

        await page.TypeAsync("#line", "get creme value\n");
        await Shows("log", "ok 1");
        await page.EvaluateExpressionAsync("new MutationObserver(() => window.hasBeeped ||= beep.classList.contains('on')).observe(beep, { attributes: true })");
        await page.TypeAsync("#line", "beep\n");
        await page.WaitForFunctionAsync("() => window.hasBeeped && !beep.classList.contains('on')");
        await page.WaitForFunctionAsync("() => glass.getContext('2d').getImageData(20, 90, 1, 1).data.join() === '255,255,255,255'");

        string text = await File.ReadAllTextAsync(_work["kiosk.json"]);
        _work.Write("kiosk.json", text.Replace("\"radius\"", "\"radios\"", StringComparison.Ordinal));
        await Shows("problem", "Did you mean \"radius\"");
        _work.Write("kiosk.json", text.Replace("#f7efe6", "#0000ff", StringComparison.Ordinal));
        await page.WaitForFunctionAsync("() => glass.getContext('2d').getImageData(0, 0, 1, 1).data.join() === '0,0,255,255'");
    }

    [TestMethod, Slow]
    public async Task BrowserSetsTheThermostatAndSignsInAVisitor()
    {
        await using IBrowser browser = await Chromium.LaunchAsync();
        IPage page = await browser.OpenAsync(_page);
        Task Hears(string text) => page.WaitForFunctionAsync("text => document.getElementById('log').textContent.includes(text)", text);
        async Task<PuppeteerSharp.BoundingBox> BecomeAsync(CompiledKiosk kiosk)
        {
            Array.ForEach([.. kiosk.Inputs.Reverse()], file => File.WriteAllBytes(_work[Path.GetFileName(file)], File.ReadAllBytes(file)));
            await Hears($"event page {kiosk.Pages[0].Id}");
            await page.WaitForFunctionAsync("width => glass.width === width", kiosk.Content.Screen.Width);
            await LookAsync();
            return await (await page.QuerySelectorAsync("#glass")).BoundingBoxAsync();
        }

        await Hears("event page home");
        PuppeteerSharp.BoundingBox glass = await BecomeAsync(Kiosks.Plate);
        decimal zoom = glass.Width / 240;
        await page.Mouse.ClickAsync(glass.X + (zoom * 90), glass.Y + (zoom * 296));
        await Hears("event page climate");
        await LookAsync();

        // From the top of the ring round to its end, which is 28; and then half a degree down.
        await page.Mouse.MoveAsync(glass.X + (zoom * 120), glass.Y + (zoom * 48));
        await page.Mouse.DownAsync();
        await Hears("event long target");
        await page.Mouse.MoveAsync(glass.X + (zoom * 200), glass.Y + (zoom * 128));
        await Hears("event value target 25");
        await page.Mouse.MoveAsync(glass.X + (zoom * 160), glass.Y + (zoom * 205));
        await Hears("event value target 28.0");
        await page.Mouse.UpAsync();
        await Hears("event release target");
        await page.Mouse.ClickAsync(glass.X + (zoom * 30), glass.Y + (zoom * 240));
        await Hears("event click cooler");
        await page.TypeAsync("#line", "get target value\n");
        await Hears("ok 27.5");

        glass = await BecomeAsync(Kiosks.Visitor);
        await page.Mouse.ClickAsync(glass.X + (glass.Width / 2), glass.Y + (glass.Width * 180 / 320));
        await Hears("event page form");
        await LookAsync();
        foreach ((int x, int y) in Kiosks.Taps(Ui.Keyboard.Polish, new(0, 50, 320, 190), "Paweł Żółć✓✓"))
        {
            await page.EvaluateExpressionAsync("log.textContent = ''");
            await page.Mouse.ClickAsync(glass.X + (glass.Width * x / 320), glass.Y + (glass.Width * y / 320));
            await Hears("event release");
        }

        await Hears("event page pass");
        await page.WaitForFunctionAsync("() => glass.getContext('2d').getImageData(100, 208, 1, 1).data[0] === 0");
        int[] pixels = await page.EvaluateFunctionAsync<int[]>("() => [...glass.getContext('2d').getImageData(0, 0, 320, 240).data]");
        Assert.AreEqual("Paweł Żółć", Kiosks.Scan(new(320, 240, (x, y) => pixels[(4 * ((320 * y) + x)) + 1] << 8)));
    }

    [TestMethod]
    public async Task OtherOriginsAreRefused()
    {
        Assert.StartsWith("http://127.0.0.1:", _page);
        using HttpClient client = new(new HttpClientHandler { UseProxy = false });
        foreach ((string header, string value, HttpStatusCode status) in new[]
        {
            ("Origin", _page, HttpStatusCode.OK), ("Origin", "http://other.example", HttpStatusCode.Forbidden), ("Host", "rebound.example", HttpStatusCode.Forbidden),
        })
        {
            using HttpRequestMessage request = new(HttpMethod.Get, _page) { Headers = { { header, value } } };
            Assert.AreEqual(status, (await client.SendAsync(request)).StatusCode);
        }

        using ClientWebSocket socket = new() { Options = { Proxy = null } };
        socket.Options.SetRequestHeader("Origin", "http://other.example");
        await Assert.ThrowsExactlyAsync<WebSocketException>(() => socket.ConnectAsync(new Uri(_page.Replace("http", "ws", StringComparison.Ordinal)), default));
        await Assert.ThrowsExactlyAsync<HttpRequestException>(() => client.PostAsync(_ports[0].Replace("socket", "http", StringComparison.Ordinal), new StringContent("\npage status\n")));
        Assert.EndsWith("ok home", Workspace.Panel("send", "page", "--port", _ports[0]).Output.TrimEnd());
    }

    [TestMethod]
    public void SendExplainsLooseWordsAndBareAddresses()
    {
        Assert.Contains("panel send \"set total text calibrate\"", Workspace.Panel("send", "set", "total", "text", "calibrate", "--port", _ports[0]).Error);
        Assert.Contains("panel send \"page menu\"", Workspace.Panel("send", "page", "menu", "--port", _ports[0]).Error);
        Assert.Contains("ok page=home", Workspace.Panel("send", "page", "status", "--port", _ports[0]).Output);
        Assert.Contains(_ports[0], Workspace.Panel("send", "ping", "--port", _ports[0]["socket://".Length..]).Error);
        Assert.Contains(_ports[0], Workspace.Panel("send", "ping", "--port", _ports[0].Split(':')[^1]).Error);
        Assert.Contains("socket://", Workspace.Panel("send", "ping", "--port", _page).Error);
    }

    [TestMethod]
    public async Task EachHostGetsItsOwnAnswers()
    {
        using HostPort first = new(_ports[0], 115_200), second = new(_ports[0], 115_200);
        foreach ((HostPort host, string line, string answer) in new[] { (first, "ping", "ok"), (second, "page", "ok home"), (first, "get boiler max", "ok 120"), (second, "ping", "ok") })
        {
            Assert.AreEqual(answer, await host.AskAsync(line, TextWriter.Null, default));
        }
    }

    // The last port is a pseudo-terminal where there is one.
    [TestMethod]
    public void HostUploadsAndSends()
    {
        Outcome upload = Workspace.Panel("upload", Sources.Sample("starter"), "--port", _ports[^1]);
        Assert.AreEqual(0, upload.ExitCode, upload.Error);
        Outcome sent = Workspace.Panel("send", "get level value", "nonsense", "--port", _ports[^1]);
        Assert.AreEqual(1, sent.ExitCode);
        Assert.Contains("ok 40\nerror 'nonsense'", sent.Output.ReplaceLineEndings("\n"));
    }

    /// <summary>Lets the board run until a new page takes touches. Each answer takes it a step of 10 ms, however busy the PC is.</summary>
    private async Task LookAsync()
    {
        using HostPort host = new(_ports[0], 115_200);
        for (int steps = 0; steps < 30; steps++)
        {
            await host.AskAsync("ping", TextWriter.Null, default);
        }
    }
}
