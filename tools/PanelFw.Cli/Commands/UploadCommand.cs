using System.CommandLine;
using PanelFw.Kiosk;

namespace PanelFw.Cli;

internal static class UploadCommand
{
    internal static Command Create()
    {
        Option<string?> port = ToolOptions.Port();
        Option<int?> baud = LinkCommands.Baud();
        Command command = new("upload", "Replace a running kiosk's pages over its host link, or those of many on a broker.");
        KioskOptions options = new(command);
        command.Add(port);
        command.Add(baud);
        BrokerOptions broker = new(command, many: true);
        Option<int?> timeout = ToolOptions.Timeout($"How long a panel on a broker may take to answer. By default {FleetCommands.UsualSeconds}.");
        command.Add(timeout);
        command.SetAction(async (call, cancel) =>
        {
            Terminal terminal = Terminal.Of(call.InvocationConfiguration.Output);
            (BrokerSection Broker, string[] Names)? fleet = broker.ReadFleet(call, call.GetValue(port));
            CompiledKiosk kiosk = options.Compile(call, networked: fleet is not null);
            FittedBundle fitted = Fit(kiosk);
            if (fleet is var (address, names))
            {
                TimeSpan patience = ToolOptions.Limit(call.GetValue(timeout) ?? FleetCommands.UsualSeconds);
                return await FleetCommands.UploadAsync(address, names, kiosk, Told(fitted, terminal), patience, terminal, cancel);
            }

            using HostPort host = LinkCommands.Open(call.GetValue(port), call.GetValue(baud) ?? kiosk.Board.Link?.Baud);
            PortUpload upload = new(host);
            PanelReport panel = await upload.IdentifyAsync(cancel);
            byte[] bundle = Told(panel.IsOnABroker ? Fit(options.Compile(call, networked: true)) : fitted, terminal);
            if (kiosk.HasCustomWidgets && panel.LacksCode)
            {
                throw PanelException.Failure(PanelReport.NeedsCode);
            }

            terminal.Say($"Uploading {bundle.Length:N0} bytes");
            using (ProgressMeter progress = new(terminal))
            {
                await upload.SendAsync(bundle, progress.Show, cancel);
            }

            terminal.Say("Done. The board restarts with the new pages." + (kiosk.Code is null ? "" : " Its C# is as it was; 'panel flash' replaces that."));
            return 0;
        });
        return command;
    }

    internal static string MustBeFlashed(CompiledKiosk kiosk) =>
        $"This kiosk must be flashed. It takes at least {kiosk.Plan.Unpainted.Length:N0} bytes, and an upload may have {Bundle.MostUploaded:N0}. Use 'panel flash'.";

    internal static string Slower(FittedBundle bundle) => $"these are painted live, which is slower: {string.Join(", ", bundle.LivePages)}";

    private static FittedBundle Fit(CompiledKiosk kiosk)
    {
        FittedBundle fitted = kiosk.ForUpload() ?? throw PanelException.Failure(MustBeFlashed(kiosk));
        KioskTrial.Run(kiosk, fitted.Bytes);
        return fitted;
    }

    /// <summary>A bundle's bytes, once the user has been told what it lacks.</summary>
    private static byte[] Told(FittedBundle fitted, Terminal terminal)
    {
        if (fitted.LivePages.Length > 0)
        {
            terminal.Say($"There is no room to store every page, so {Slower(fitted)}.");
        }

        return fitted.Bytes;
    }
}
