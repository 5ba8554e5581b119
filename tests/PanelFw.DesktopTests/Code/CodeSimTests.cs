using System.IO.Pipelines;
using PuppeteerSharp;

namespace PanelFw.DesktopTests;

[TestClass]
public class CodeSimTests
{
    [TestMethod, Slow]
    public async Task BrowserWarmsTheThermostatAndFollowsItsCode()
    {
        await using IBrowser browser = await Chromium.LaunchAsync();
        using Workspace work = new();
        using CancellationTokenSource stop = new();
        Workspace.Panel("new", work.Folder, "--from", "thermostat");
        Pipe printed = new();
        using StreamReader reader = new(printed.Reader.AsStream());
        CompiledKiosk Compile() => KioskCompiler.Compile(work.Folder).WithCodeBuilt();
        Task server = Task.Run(() => SimServer.RunAsync(new(() => new KioskFirmware(Compile()), TextWriter.Null), 0, new StreamWriter(printed.Writer.AsStream()) { AutoFlush = true }, stop.Token));
        try
        {
            IPage page = await browser.OpenAsync((await reader.ReadLineAsync().WaitAsync(TimeSpan.FromMinutes(5)))["Open ".Length..]);
            await UseAsync(page, work);
        }
        finally
        {
            await stop.CancelAsync();
            await server;
        }
    }

    private static async Task UseAsync(IPage page, Workspace work)
    {
        Task Shows(string id, string text) => page.WaitForFunctionAsync("(id, text) => document.getElementById(id).textContent.includes(text)", id, text);
        Task Relay(string level) => page.WaitForFunctionAsync("level => document.getElementById('gpio16')?.nextSibling.value === level", level);
        Task Sensor(int reading) => page.EvaluateFunctionAsync("reading => { gpio35.value = reading; gpio35.dispatchEvent(new Event('input')); }", reading);

        // By the B equation 2511 is 15 °C, and 1825 is 30.
        await Relay("low");
        await Sensor(2511);
        await Relay("high");
        await Sensor(1825);
        await Relay("low");

        string code = await File.ReadAllTextAsync(work["Thermostat.cs"]);
        int line = code[..code.IndexOf("TickPeriod = 1000", StringComparison.Ordinal)].Count(c => c == '\n') + 1;
        void Start(string statement) => work.Write("Thermostat.cs", code.Replace("TickPeriod = 1000", statement, StringComparison.Ordinal).Replace("using System.Device.Adc;", "using System; using System.Device.Adc;", StringComparison.Ordinal));
        Start("TickPeriod = Widgets.Targit.Value");
        await Shows("problem", $"Thermostat.cs:{line}: 'Kiosk.KioskWidgets' does not contain a definition for 'Targit'");

        // The sensor stays as it was set.
        Start("Console.WriteLine(\"It is \" + _sensor.Read())");
        await Shows("log", "It is 300");
        await page.WaitForFunctionAsync("() => problem.textContent === ''");

        Start("TickPeriod = -1");
        await Shows("problem", $"Thermostat.cs:{line}: ArgumentException: The tick's period cannot be negative.");
        await Shows("log", "event page message");
    }
}
