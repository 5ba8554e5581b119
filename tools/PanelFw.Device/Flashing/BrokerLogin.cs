namespace PanelFw.Device;

/// <summary>What is to become of the broker's settings on a board's drive.</summary>
/// <param name="Network">Those that replace them, if any.</param>
/// <param name="Forgets">Whether the user has asked for the stored ones to go.</param>
internal sealed record BrokerLogin(NetworkFile? Network, bool Forgets)
{
    private readonly byte[]? _settings = Network?.ToBytes();

    /// <summary>Whether the new settings are only an address and a name, which say nothing of a login.</summary>
    internal bool IsOnlyAnAddress { get; init; }

    internal bool IsKept => Network is null && !Forgets;

    /// <summary>The files for the board's drive, with or without a kiosk's. An empty one is deleted.</summary>
    internal (string Path, byte[] Content)[] DriveFiles(byte[]? bundle)
    {
        (string Path, byte[] Content)[] files = bundle is null
            ? [(BoardDrive.NetworkFile, [])]
            : BoardDrive.Files(bundle, _settings);
        return [.. files.Where(file => !(IsKept && file.Path == BoardDrive.NetworkFile))];
    }

    /// <summary>For a board that is on a broker. nanoff reads no files, so it is not known if it has a login.</summary>
    internal void ConfirmReplacing(Terminal terminal)
    {
        const string Loss = "The panel is on a broker, and --broker alone deletes any login that it has for that.";
        if (IsOnlyAnAddress && !Forgets && !terminal.Agrees($"{Loss} Go on?"))
        {
            throw PanelException.Failure($"{Loss} Leave out --broker and --name to keep its settings, "
                + "give a login with --network, or add --forget-broker.");
        }
    }
}
