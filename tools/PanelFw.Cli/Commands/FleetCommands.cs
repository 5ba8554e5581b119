using System.CommandLine;

namespace PanelFw.Cli;

/// <summary>What the commands do with panels on a broker.</summary>
internal static class FleetCommands
{
    internal const int UsualSeconds = 10;

    internal static Command List()
    {
        Command command = new("list", "List the panels on a broker, with their state, their bundle and their page.");
        BrokerOptions options = new(command, many: true);
        command.SetAction(async (call, cancel) =>
        {
            (BrokerSection broker, string[] names) = options.ReadFleet(call)
                ?? throw PanelException.BadCall("Give --broker or --network.");
            bool isNamed = call.GetValue<string[]>("--name") is { Length: > 0 };
            using Fleet fleet = await Fleet.JoinAsync(broker, isNamed ? names : [NetworkFile.Everyone], cancel);
            TextWriter output = call.InvocationConfiguration.Output;
            IEnumerable<string[]> rows =
                fleet.Panels.Select(panel => new[] { panel.Name, panel.State, panel.Bundle ?? "", panel.Page ?? "" });
            Table.Print(output, [["panel", "state", "bundle", "page"], .. rows], leftAligned: true);
        });
        return command;
    }

    /// <summary>
    /// Sends each line to each panel, and prints the answers. With several panels, each line starts with its panel's name.
    /// </summary>
    internal static async Task<int> SendAsync(
        BrokerSection broker, string[] names, IEnumerable<string> lines, bool listens, TextWriter output,
        CancellationToken cancel)
    {
        using Fleet fleet = await JoinSomeAsync(broker, names, cancel);
        TextWriter shared = TextWriter.Synchronized(output);
        void Print(RemotePanel panel, string line) =>
            shared.WriteLine(names is [not NetworkFile.Everyone] ? line : $"{panel.Name}: {line}");
        fleet.EventReceived += Print;
        bool failed = false;
        foreach (string line in lines)
        {
            string[] answers = await fleet.AskAllAsync(line, TimeSpan.FromSeconds(UsualSeconds), cancel);
            foreach ((RemotePanel panel, string answer) in fleet.Panels.Zip(answers))
            {
                Print(panel, answer);
                failed |= !LinkAnswer.IsOk(answer);
            }
        }

        while (listens && fleet.IsConnected)
        {
            await Task.Delay(250, cancel);
        }

        return listens ? throw PanelException.Failure("The broker was lost.") : failed ? 1 : 0;
    }

    /// <summary>
    /// Uploads to each panel, and prints which bundle each has. The exit code is 0 only if all have the new one.
    /// </summary>
    internal static async Task<int> UploadAsync(
        BrokerSection broker, string[] names, RunnableKiosk kiosk, byte[] bundle, string flash, TimeSpan timeout,
        Terminal terminal, CancellationToken cancel)
    {
        if (kiosk.Stamp == "")
        {
            throw PanelException.BadInput(kiosk.File.Path, 1, "This bundle was not made for a broker. Name its kiosk's folder.");
        }

        using Fleet fleet = await JoinSomeAsync(broker, names, cancel);
        string panels = fleet.Panels.Length == 1 ? "1 panel" : $"{fleet.Panels.Length} panels";
        terminal.Say($"Uploading {bundle.Length:N0} bytes, bundle {kiosk.Stamp}, to {panels}");
        FleetUpload upload = new(fleet, bundle, kiosk.Stamp, kiosk.HasCustomWidgets, timeout) { FlashCommand = flash };
        Task<UploadOutcome[]> running = upload.RunAsync(cancel);
        using (ProgressMeter progress = new(terminal))
        {
            while (await Task.WhenAny(running, Task.Delay(250, CancellationToken.None)) != running)
            {
                progress.Show(upload.Progress);
            }
        }

        UploadOutcome[] outcomes = await running;
        int done = outcomes.Count(outcome => outcome.Has == UploadOutcome.New);
        IEnumerable<string[]> rows = outcomes.Select(outcome => new[] { outcome.Name, outcome.Has, outcome.Remark });
        Table.Print(terminal.Output, [["panel", "bundle", ""], .. rows], leftAligned: true);
        string advice = done < outcomes.Length ? " Mend what is named above, and run this again to finish the rest." : "";
        terminal.Say($"{done} of {outcomes.Length} have the new bundle.{advice}");
        return done < outcomes.Length ? 1 : 0;
    }

    private static async Task<Fleet> JoinSomeAsync(BrokerSection broker, string[] names, CancellationToken cancel)
    {
        Fleet fleet = await Fleet.JoinAsync(broker, names, cancel);
        if (fleet.Panels.Length == 0)
        {
            fleet.Dispose();
            throw PanelException.Failure(
                "The broker knows of no panel. Check that one is flashed with --network, and that this user may read panelfw/#.");
        }

        return fleet;
    }
}
