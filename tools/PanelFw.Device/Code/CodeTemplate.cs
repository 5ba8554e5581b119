namespace PanelFw.Device;

/// <summary>The files with which <c>panel new --csharp</c> starts a kiosk's code. The projects are the thermostat's.</summary>
internal static class CodeTemplate
{
    private const string Blank = """
        using PanelFw.Ui;

        // kiosk.json's ids are names here: "id": "set-point" is Widgets.SetPoint.
        public sealed class App : Kiosk
        {
            protected override void Start()
            {
            }

            protected override void OnInput(InputEvents input)
            {
            }

            protected override void Tick()
            {
            }
        }

        """;

    private const string Starter = """
        using System;
        using PanelFw.Ui;

        // kiosk.json's ids are names here: "id": "message" is Widgets.Message.
        public sealed class App : Kiosk
        {
            private int _seconds;

            protected override void Start() => TickPeriod = 1000;

            protected override void OnInput(InputEvents input)
            {
                if (input.Kind == EventKind.Value && input.Widget == Widgets.Lamp)
                {
                    Console.WriteLine(input.Value == 1 ? "The lamp is on." : "The lamp is off.");
                }
            }

            protected override void Tick()
            {
                if (Widgets.Lamp.Value == 1)
                {
                    _seconds++;
                }

                Widgets.Message.Text = "The lamp has been on for " + _seconds + " s";
            }
        }

        """;

    private const string Test = """
        using PanelFw.Testing;

        [TestClass]
        public sealed class AppTests
        {
            [TestMethod]
            public void RunsForAMinute()
            {
                TestKiosk kiosk = TestKiosk.Flash<App>();
                kiosk.PowerUp();
                kiosk.Wait(TimeSpan.FromMinutes(1));
                Assert.Contains("uptime=60 ", kiosk.Ask("status"));
            }
        }

        """;

    internal static (string Name, byte[] Bytes)[] Files(bool forStarter)
    {
        static byte[] Thermostats(params string[] path) =>
            File.ReadAllBytes(Path.Combine([Sources.Sample("thermostat"), .. path]));
        return
        [
            ("Directory.Build.props", Thermostats("Directory.Build.props")),
            ("App.csproj", Thermostats("Thermostat.csproj")),
            OutputFiles.Text("App.cs", forStarter ? Starter : Blank),
            (Path.Combine("tests", "Tests.csproj"), Thermostats("tests", "Tests.csproj")),
            OutputFiles.Text(Path.Combine("tests", "AppTests.cs"), Test),
        ];
    }
}
