using System.CommandLine;

namespace PanelFw.Cli;

/// <summary>The options of the commands that give a board its broker, or take that away.</summary>
internal sealed class BrokerLoginOptions
{
    private readonly BrokerOptions _broker;
    private readonly Option<bool> _forget = new("--forget-broker")
    {
        Description = "Delete the broker's address and login that the board has stored.",
    };

    internal BrokerLoginOptions(Command command)
    {
        _broker = new(command);
        command.Add(_forget);
    }

    /// <summary>The same options, to print for another command.</summary>
    internal IEnumerable<string> Arguments(ParseResult call) =>
        _broker.Arguments(call).Concat(call.GetValue(_forget) ? [_forget.Name] : []);

    internal BrokerLogin Read(ParseResult call) =>
        new(_broker.ReadPanel(call), call.GetValue(_forget)) { IsOnlyAnAddress = _broker.HasOnlyAnAddress(call) };
}
