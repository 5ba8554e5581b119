using System.Text.Json;
using System.Text.Json.Serialization;

namespace PanelFw.StandInNanoff;

/// <summary>A build of the runtime, with the checksum of each assembly for which it has native code.</summary>
internal sealed record Runtime(string Version, Dictionary<string, uint> Native, string Built = "Dec  1 2026", int DaysOld = 0)
{
    public string Target { get; init; } = "ESP32_REV0";
}

/// <summary>All that lies outside nanoff: the server's runtimes and the board. A test sets it up, and looks at it afterwards.</summary>
internal sealed record World
{
    internal const string FileName = "world.json";
    internal const string UsbMarker = @"I:\usb-released";

    public string NanoffVersion { get; set; } = "2.5.162";

    /// <summary>Those of each target, newest first.</summary>
    public List<Runtime> Published { get; set; } = [];

    public bool Offline { get; set; }

    public bool PortIsTaken { get; set; }

    /// <summary>How many runs from now fail to connect to a healthy board.</summary>
    public int LostConnections { get; set; }

    public string Chip { get; set; } = "ESP32";

    public string Revision { get; set; } = "v1.0";

    /// <summary>Whether the port is the chip's own, which goes away at a reset. Its name is then a symbolic link.</summary>
    public bool HasNativeUsb { get; set; }

    public bool NeedsBootButton { get; set; }

    public bool CorruptsWrites { get; set; }

    /// <summary>The most that the board's USB adapter carries. A CH340 does not reach nanoff's own choice.</summary>
    public int FastestBaud { get; set; } = 921_600;

    /// <summary>Whether the adapter fails as soon as it is too fast, and not only in the long write.</summary>
    public bool FailsAtOnce { get; set; }

    /// <summary>The speed of each run of --update.</summary>
    public List<int> Bauds { get; set; } = [];

    /// <summary>Whether nanoff lowers DTR and RTS on opening the port, as it does everywhere but on Linux.</summary>
    public bool IsMacOS { get; set; }

    public Runtime? Installed { get; set; }

    public bool HasWifi { get; set; } = true;

    /// <summary>The name and the password of the network that it joins.</summary>
    public string[] Wifi { get; set; } = [];

    public byte[] Image { get; set; } = [];

    /// <summary>The access rights of the last files with passwords that it was given, and of their folder.</summary>
    public Dictionary<string, UnixFileMode> Rights { get; set; } = [];

    /// <summary>Whether the program, if there is one, is a kiosk with its link on the USB cable.</summary>
    public bool HasUsbLink { get; set; }

    /// <summary>How many runs from now reach the runtime before that kiosk has taken the cable.</summary>
    public int EarlyConnections { get; set; }

    public Dictionary<string, byte[]> Drive { get; set; } = [];

    /// <summary>What files may take of littlefs's 64 blocks, after its own and the network settings'.</summary>
    public int DriveRoom { get; set; } = 60 * 4096;

    /// <summary>The deployment partition's size, with 4 MB of flash.</summary>
    internal int Partition => Chip == "ESP32-C3" ? 0x1F0000 : 0x1C0000;

    internal bool HasProgram => Image.AsSpan().StartsWith("NFMRK1"u8);

    internal bool HasNetworkedProgram => HasProgram && Image.AsSpan().IndexOf("System.Net"u8) >= 0;

    internal bool LinkHasCable => HasProgram && HasUsbLink && !Drive.ContainsKey(UsbMarker);

    internal static World Load(string folder) =>
        JsonSerializer.Deserialize(File.ReadAllText(Path.Combine(folder, FileName)), WorldJson.Default.World)!;

    /// <summary>nanoff resets the chip, and ends without waiting for the port.</summary>
    internal void Reset(string port)
    {
        if (HasNativeUsb)
        {
            File.Delete(port);
        }
    }

    internal void Save(string folder) =>
        File.WriteAllText(Path.Combine(folder, FileName), JsonSerializer.Serialize(this, WorldJson.Default.World));
}

// The tests start this program some hundred times, and reflection would double the time of each start.
[JsonSerializable(typeof(World))]
internal sealed partial class WorldJson : JsonSerializerContext;
