using System.CommandLine;

namespace PanelFw.Cli;

/// <summary>The commands that talk to a running kiosk.</summary>
internal static class LinkCommands
{
    private const int UsualBaud = 115_200;

    internal static Command Send()
    {
        Argument<string[]> lines = new("LINE")
        {
            Description = "The commands, each in quotes. With none, they are read from standard input.",
        };
        Option<bool> listen = new("--listen") { Description = "Go on printing events, until Ctrl+C." };
        Option<string?> port = ToolOptions.Port();
        Option<int?> baud = Baud();
        Command command = new("send", "Send commands to a kiosk, or to many on a broker, and print its answers.")
        {
            lines, port, baud, listen,
        };
        BrokerOptions broker = new(command, many: true);
        command.SetAction(async (call, cancel) =>
        {
            RefuseLooseWords(call.GetValue(lines)!);
            TextWriter output = call.InvocationConfiguration.Output;
            IEnumerable<string> given = call.GetValue(lines)!.Length > 0 || call.GetValue(listen)
                ? call.GetValue(lines)!.SelectMany(line => line.Split('\r', '\n'))
                : StandardStreams.InputLines();
            given = given.Where(line => !string.IsNullOrWhiteSpace(line));
            if (broker.ReadFleet(call, call.GetValue(port)) is var (address, names))
            {
                return await FleetCommands.SendAsync(address, names, given, call.GetValue(listen), output, cancel);
            }

            using HostPort host = Open(call.GetValue(port), call.GetValue(baud));
            bool refused = false;
            foreach (string line in given)
            {
                string answer = await host.AskAsync(line, output, cancel);
                await output.WriteLineAsync(answer);
                refused |= LinkAnswer.IsError(answer);
            }

            await foreach (string heard in call.GetValue(listen) ? host.ListenAsync(cancel) : AsyncEnumerable.Empty<string>())
            {
                await output.WriteLineAsync(heard);
            }

            return refused ? 1 : 0;
        });
        return command;
    }

    internal static Option<int?> Baud() => new("--baud") { Description = "The link's speed, if it is not the usual 115200." };

    internal static HostPort Open(string? name, int? baud) => baud is null or (>= 1200 and <= 921_600)
        ? new(name ?? SerialPorts.Only(SerialPorts.Present()), baud ?? UsualBaud)
        : throw PanelException.BadCall("--baud is 1200 to 921600.");

    // Each word would be run by itself, even a "restart" that was meant as text.
    private static void RefuseLooseWords(string[] lines)
    {
        for (int i = 0; i < lines.Length - 1; i++)
        {
            bool needsWords = lines[i] is "set" or "get" or "add" or "append" or "copy" or "draw" or "erase" or "dim";
            bool nextIsCommand = lines[i + 1] is "page" or "ping" or "status" or "version" or "wake" or "calibrate" or "restart";
            if (needsWords || (lines[i] == "page" && Ids.IsValid(lines[i + 1]) && !nextIsCommand))
            {
                string meant = Shell.Command("panel", "send", string.Join(' ', lines[i..]));
                throw PanelException.BadCall($"Each argument is a whole command. Put it in quotes: {meant}");
            }
        }
    }
}
