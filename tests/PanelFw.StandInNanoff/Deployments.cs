using System.Globalization;
using System.Text;
using System.Text.Json.Nodes;

namespace PanelFw.StandInNanoff;

/// <summary>What nanoff does through a running runtime: its NanoDeviceOperations and its two DeploymentManagers.</summary>
internal static class Deployments
{
    private const string NotConnected = "Error occurred with listing nano devices. (Couldn't connect to specified nano device.)";

    internal static int Describe(Call call, World world)
    {
        if (Connect(call, world) is not { } runtime)
        {
            return call.Error(2001, NotConnected);
        }

        Console.WriteLine($"""
            HAL build info: nanoCLR running @ ESP32
              Target:   {runtime.Target}
              Platform: ESP32

            Firmware build Info:
              Date:        {runtime.Built}
              CLR Version: {runtime.Version}

            Assemblies:
            {(world.HasProgram ? "  mscorlib, 1.17.11.0\n  PanelFw.Esp32, 0.1.0.0\n" : "")}
            {(world.HasNetworkedProgram ? "  System.Net, 1.11.60.0\n" : "")}
            Native Assemblies:
            {string.Join('\n', runtime.Native.Select(native => $"  {native.Key} v100.0.0.1, checksum 0x{native.Value:X8}"))}
            """);
        return 0;
    }

    // It compares no checksums.
    internal static int Deploy(Call call, World world)
    {
        call.Say("Getting details from nano device...");
        if (Connect(call, world) is null)
        {
            return call.Error(2001, NotConnected);
        }

        call.Say("OK\nDeploying managed application...");
        byte[] image = File.ReadAllBytes(call["--image"]!);
        bool failed = world.CorruptsWrites || image.Length > world.Partition;
        world.Image = failed ? [] : image;
        call.Say(failed ? "FAILED!\n" : "OK\nRebooting...OK\n");
        world.Reset(call["--serialport"]!);

        // The failure is returned from within the test of the verbosity.
        return failed && !call.IsQuiet ? call.Error(2002, "Error executing operation with nano device.") : 0;
    }

    internal static int Store(Call call, World world)
    {
        int build = Version.Parse(world.NanoffVersion).Build;
        if (build < 157 || Connect(call, world) is not { } runtime)
        {
            return call.Error(2000, "Error connecting to nano device.");
        }

        // The packets changed in 2.5.158, and in the runtime after 24 July 2026.
        DateTime built = DateTime.Parse(runtime.Built, CultureInfo.InvariantCulture);
        bool understood = (build >= 158) == (built > new DateTime(2026, 7, 24));
        foreach (JsonNode file in JsonNode.Parse(File.ReadAllText(call["--filedeployment"]!))!["files"]!.AsArray().OfType<JsonNode>())
        {
            string path = (string)file["DestinationFilePath"]!;
            string? source = (string?)file["SourceFilePath"];
            if (source is null)
            {
                // littlefs keeps a file that a running program has open.
                bool deleted = understood && !world.HasProgram && world.Drive.Remove(path);
                Console.Write($"Deleting file {path}...");
                Console.WriteLine(deleted ? "OK" : $"\nError deleting file {path}, it may not exist on the storage.");
            }
            else
            {
                NoteRights(world, source);
                bool stored = understood && Write(world, path, File.ReadAllBytes(source));
                Console.Write($"Deploying file {source} to {path}...");
                Console.WriteLine(stored ? "OK" : $"\nError deploying content file {source} to {path}");
            }
        }

        return 0;
    }

    internal static int SetWifi(Call call, World world)
    {
        if (Connect(call, world) is null)
        {
            return call.Error(2000, "Error connecting to nano device.");
        }

        if (!world.HasWifi)
        {
            Console.WriteLine("\nCannot find any wireless configuration.");
            return call.Error(2002, "Error executing operation with nano device.");
        }

        JsonNode client = JsonNode.Parse(File.ReadAllText(call["--networkdeployment"]!), new() { PropertyNameCaseInsensitive = true })!["WirelessClient"]!;
        world.Wifi = [AsStored((string)client["Ssid"]!, 32), AsStored((string?)client["Password"] ?? "", 64)];
        NoteRights(world, call["--networkdeployment"]!);
        Console.WriteLine("Updating network configuration...OK\nUpdating wireless configuration...OK");
        return 0;
    }

    // It copies as many bytes of the UTF-8 as the text has characters. The runtime reads the field up to its first NUL.
    private static string AsStored(string text, int fieldBytes)
    {
        byte[] field = new byte[fieldBytes];
        Encoding.UTF8.GetBytes(text).AsSpan(0, text.Length).CopyTo(field);
        return Encoding.UTF8.GetString(field).Split('\0')[0];
    }

    private static void NoteRights(World world, string path)
    {
        if (!OperatingSystem.IsWindows() && path.Contains(".network.", StringComparison.Ordinal))
        {
            world.Rights[Path.GetFileName(path)] = File.GetUnixFileMode(path);
            world.Rights["."] = File.GetUnixFileMode(Path.GetDirectoryName(path)!);
        }
    }

    // On a full drive it is closing the file that fails, and the runtime does not look at that.
    private static bool Write(World world, string path, byte[] content)
    {
        world.Drive.Remove(path);
        int room = world.DriveRoom - world.Drive.Values.Sum(file => file.Length);
        world.Drive[path] = content[..Math.Clamp(room, 0, content.Length)];
        return content.Length > 0;
    }

    private static Runtime? Connect(Call call, World world)
    {
        bool lost = world.LostConnections-- > 0 || (world.LinkHasCable && world.EarlyConnections-- <= 0);
        bool isAway = !File.Exists(call["--serialport"]);
        return lost || isAway || RestartsBoard(call, world) || !ReaderSurvives() ? null : world.Installed;
    }

    // macOS raises DTR and RTS when a port that nobody has open is opened. nanoff lowers DTR first, which is a reset.
    // A pseudo-terminal has no such lines, so this looks at whether the program that started nanoff has the port open.
    private static bool RestartsBoard(Call call, World world)
    {
        if (!world.IsMacOS)
        {
            return false;
        }

        string parent = File.ReadLines("/proc/self/status").Select(line => line.Split('\t')).First(row => row[0] == "PPid:")[1];
        FileSystemInfo[] open = new DirectoryInfo($"/proc/{parent}/fd").GetFileSystemInfos();
        return open.All(file => file.LinkTarget != call["--serialport"]);
    }

    // Its reader quits unless its creator has stored it first. This creator is as slow as on a computer with no core to spare.
    private static bool ReaderSurvives()
    {
        Thread? stored = null;
        bool survives = false;
        Thread reader = new(() => survives = Volatile.Read(ref stored) is not null) { IsBackground = true };
        reader.Start();
        reader.Join(5);
        Volatile.Write(ref stored, reader);
        reader.Join();
        return survives;
    }
}
