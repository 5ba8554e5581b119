using System;
using PanelFw.Kiosk;

namespace PanelFw.Network;

/// <summary>A panel's choices, as <c>panel flash</c> stored them.</summary>
[Flags]
internal enum NetworkOptions
{
    None = 0,
    Uploads = 1,
    HomeAssistant = 2,

    /// <summary>Connecting stops the screen for a while, since it has a name to look up or a handshake to make.</summary>
    Stalls = 4,
}

/// <summary>
/// The panel's name and its broker. They are read for each attempt to connect, so that no password stays on the heap.
/// </summary>
/// <remarks>
/// Version 2 is what a <see cref="Packer"/> writes: the version, the options, the name, the host, the port, the user,
/// the password, the certificate of the authority for TLS or no bytes, the minute of flashing for TLS or 0, and the checksum.
/// The minutes are UTC's since <see cref="WallClock.Epoch"/>. Version 1 has none.
/// </remarks>
internal sealed class NetworkSettings
{
    internal const string FileName = "network.bin";
    internal const int Version = 2;

    internal readonly NetworkOptions Options;
    internal readonly string Name;
    internal readonly string Host;
    internal readonly int Port;
    internal readonly byte[] User;
    internal readonly byte[] Password;
    internal readonly byte[] Authority;

    /// <summary>In ticks, or 0 if it is not known.</summary>
    internal readonly long FlashedAt;

    private NetworkSettings(Unpacker record)
    {
        int version = record.Number(1, Version);
        Options = (NetworkOptions)record.Number();
        Name = record.Text();
        Host = record.Text();
        Port = record.Number();
        User = record.Block();
        Password = record.Block();
        Authority = record.Block();
        int minute = version == 1 ? 0 : record.Number();
        FlashedAt = minute == 0 ? 0 : WallClock.Epoch + (minute * TimeSpan.TicksPerMinute);
    }

    /// <summary>Null if there are none, or they are damaged.</summary>
    internal static NetworkSettings? Read(IStorage storage)
    {
        using IFile? file = storage.Open(FileName);
        try
        {
            return file != null && Slots.IsSealed(file, file.Length, storage.Native)
                ? new NetworkSettings(new Unpacker(file, file.Length - 4))
                : null;
        }
        catch (FormatException)
        {
            return null;
        }
    }
}
