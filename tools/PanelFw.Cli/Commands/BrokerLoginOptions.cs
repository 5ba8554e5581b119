using System.CommandLine;

namespace PanelFw.Cli;

/// <summary>What is to become of the broker's settings on a board's drive.</summary>
/// <param name="Network">Those that replace them, if any.</param>
/// <param name="Forgets">Whether they are deleted.</param>
internal sealed record BrokerLogin(NetworkFile? Network, bool Forgets)
{
    private readonly byte[]? _settings = Network?.ToBytes();

    internal bool IsKept => Network is null && !Forgets;

    /// <summary>The files for the board's drive, with or without a kiosk's. An empty one is deleted.</summary>
    internal (string Path, byte[] Content)[] DriveFiles(byte[]? bundle)
    {
        (string Path, byte[] Content)[] files = bundle is null ? [(BundleWriter.NetworkFile, [])] : BundleWriter.DriveFiles(bundle, _settings);
        return [.. files.Where(file => !(IsKept && file.Path == BundleWriter.NetworkFile))];
    }
}

/// <summary>The options of the commands that give a board its broker, or take that away.</summary>
internal sealed class BrokerLoginOptions
{
    private readonly BrokerOptions _broker;
    private readonly Option<bool> _forget = new("--forget-broker")
    {
        Description = "Delete the broker's address and login from the board. Otherwise it keeps them until it is given others.",
    };

    internal BrokerLoginOptions(Command command)
    {
        _broker = new(command);
        command.Add(_forget);
    }

    /// <summary>The same options, to print for another command.</summary>
    internal IEnumerable<string> Arguments(ParseResult call) => _broker.Arguments(call).Concat(call.GetValue(_forget) ? [_forget.Name] : []);

    internal BrokerLogin Read(ParseResult call)
    {
        NetworkFile? network = _broker.ReadPanel(call);
        return network is not null && call.GetValue(_forget)
            ? throw PanelException.BadCall($"Give a broker or {_forget.Name}, not both.")
            : new BrokerLogin(network, call.GetValue(_forget));
    }
}
