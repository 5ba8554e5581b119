namespace PanelFw.DesktopTests;

[TestClass]
public class CodeSimTests
{
    [TestMethod, Slow]
    public async Task BrowserWarmsTheThermostatAndFollowsItsCode()
    {
        using Workspace work = new();
        Workspace.Panel("new", work.Folder, "--from", "thermostat");
        await using Bench bench = await Bench.OpenAsync(work.Folder);
        Task Relay(string level) => bench.Until($"document.getElementById('gpio16')?.nextSibling.value === '{level}'");
        Task Sensor(int reading) =>
            bench.Page.EvaluateExpressionAsync($"gpio35.value = {reading}; gpio35.dispatchEvent(new Event('input'))");

        // By the B equation 2511 is 15 °C, and 1825 is 30.
        await Relay("low");
        await Sensor(2511);
        await Relay("high");
        await Sensor(1825);
        await Relay("low");

        string code = await File.ReadAllTextAsync(work["Thermostat.cs"]);
        int line = code[..code.IndexOf("TickPeriod = 1000", StringComparison.Ordinal)].Count(c => c == '\n') + 1;
        void Start(string statement) => work.Write("Thermostat.cs", code
            .Replace("TickPeriod = 1000", statement, StringComparison.Ordinal)
            .Replace("using System.Device.Adc;", "using System; using System.Device.Adc;", StringComparison.Ordinal));

        Start("TickPeriod = Widgets.Targit.Value");
        await bench.Shows("status", "Building");
        await bench.Shows("problem", $"Thermostat.cs:{line}: 'Kiosk.KioskWidgets' does not contain a definition for 'Targit'");

        // The sensor stays as it was set. Its control outlasts the crashes that it causes, so that it can be set back.
        Start("TickPeriod = _sensor.Read() == 300 ? -1 : 1000");
        await bench.Shows("problem", $"Thermostat.cs:{line}: ArgumentException: The tick's period cannot be negative.");
        await bench.Hears("event page message");
        await Sensor(2511);
        await bench.Page.ClickAsync("#restart");
        await Relay("high");
        await Sensor(1825);
        await bench.Page.ClickAsync("#power-cut");
        await bench.Hears("event page message");

        // A repaired build starts clean.
        Start("Console.WriteLine(\"It is \" + _sensor.Read())");
        await bench.Shows("log", "It is 300");
        await bench.Until("problem.textContent === '' && [...log.children].some(row => row.textContent === 'event restart')");
    }
}
