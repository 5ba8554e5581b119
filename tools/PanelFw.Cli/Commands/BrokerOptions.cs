using System.CommandLine;

namespace PanelFw.Cli;

/// <summary>
/// The options that name a broker and panels on it. A password comes from a file or the environment, never from the command
/// line.
/// </summary>
internal sealed class BrokerOptions
{
    private readonly Option<string?> _file = new("--network")
    {
        Description = $"A {NetworkFile.FileName}, with the Wi-Fi, the broker and the panel's name.",
        HelpName = "FILE",
    };
    private readonly Option<string?> _broker = new("--broker")
    {
        Description = "The broker, such as mqtt://192.168.1.5:1883, in place of the file's.",
        HelpName = "ADDRESS",
    };
    private readonly Option<string[]> _names = new("--name") { HelpName = "NAME", Arity = ArgumentArity.OneOrMore };

    /// <param name="command">What they are options of.</param>
    /// <param name="many">Whether it takes several panels.</param>
    internal BrokerOptions(Command command, bool many = false)
    {
        _names.Description = many
            ? $"A panel on the broker, or {NetworkFile.Everyone}. May be repeated."
            : "The panel's name, in place of the file's.";
        Array.ForEach<Option>([_file, _broker, _names], command.Add);
    }

    /// <summary>The same options, to print for another command.</summary>
    internal IEnumerable<string> Arguments(ParseResult call) =>
    [
        .. ToolOptions.AsGiven(_file, call.GetValue(_file)),
        .. ToolOptions.AsGiven(_broker, call.GetValue(_broker)),
        .. ToolOptions.AsGiven(_names, call.GetValue(_names)?.FirstOrDefault()),
    ];

    internal bool HasOnlyAnAddress(ParseResult call) => call.GetValue(_file) is null && call.GetValue(_broker) is not null;

    /// <summary>The settings for one panel, or null if no broker is named.</summary>
    internal NetworkFile? ReadPanel(ParseResult call)
    {
        NetworkFile? file = Read(call, call.GetValue(_broker));
        if (file is not null && call.GetValue(_names) is [var name, .. var more])
        {
            if (more.Length > 0)
            {
                throw PanelException.BadCall("A panel has one --name.");
            }

            file.Name = NetworkFile.IsName(name) ? name : throw PanelException.BadCall(NetworkFile.NameRule);
        }

        return file;
    }

    /// <summary>The broker that this tool is to use and the panels that are meant, or null if none is named.</summary>
    /// <param name="call">The call.</param>
    /// <param name="port">Its --port, which may be a broker's address with names after it.</param>
    internal (BrokerSection Broker, string[] Names)? ReadFleet(ParseResult call, string? port = null)
    {
        // Such a port is mqtt://HOST/NAMES, so its first three parts are the address.
        string[] parts = port is not null && IsBroker(port) ? port.Split('/', 4) : [];
        if (Read(call, parts.Length > 0 ? string.Join('/', parts[..3]) : call.GetValue(_broker)) is not { } file)
        {
            return null;
        }

        if (port is not null && parts.Length == 0)
        {
            throw PanelException.BadCall("Give a --port or a broker, not both.");
        }

        IEnumerable<string> lists = (call.GetValue(_names) ?? []).Concat(parts.Skip(3));
        string[] names = [.. lists.SelectMany(list => list.Split(',', StringSplitOptions.RemoveEmptyEntries)).Distinct()];
        return names.All(name => name == NetworkFile.Everyone || NetworkFile.IsName(name))
            ? (file.Broker, names.Length > 0 || file.Name is null ? names : [file.Name])
            : throw PanelException.BadCall(NetworkFile.NameRule);
    }

    private static bool IsBroker(string port) =>
        port.StartsWith("mqtt", StringComparison.OrdinalIgnoreCase) && port.Contains("://", StringComparison.Ordinal);

    private NetworkFile? Read(ParseResult call, string? address)
    {
        if (address is not null && BrokerSection.Fault(address) is { } fault)
        {
            throw PanelException.BadCall(fault);
        }

        NetworkFile? file = call.GetValue(_file) is { } path ? NetworkFile.Load(path) : null;
        file ??= address is null ? null : new() { Broker = new() { Address = address } };
        if (file is null)
        {
            return call.GetValue(_names) is { Length: > 0 }
                ? throw PanelException.BadCall("--name is for a panel on a broker. Give --broker or --network too.")
                : null;
        }

        file.Broker.Address = address ?? file.Broker.Address;
        return file;
    }
}
