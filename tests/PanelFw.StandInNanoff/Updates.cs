using System.Globalization;

namespace PanelFw.StandInNanoff;

/// <summary>What nanoff does with the server and the chip's boot loader: its FirmwarePackage, Esp32Operations and EspTool.</summary>
internal static class Updates
{
    private const string SerialError = "Error executing ESP32 serial command.";

    internal static int List(World world)
    {
        if (world.Offline)
        {
            // Nothing catches it.
            Console.Error.WriteLine("Unhandled exception. System.Net.Http.HttpRequestException: Resource temporarily unavailable");
            return 134;
        }

        Console.WriteLine("Available targets:\n  ESP32_REV3\n    1.17.0.999");
        foreach (IGrouping<string, Runtime> target in world.Published.GroupBy(runtime => runtime.Target))
        {
            IEnumerable<Runtime> listed = target.Where(runtime => runtime.DaysOld < 30).Take(3);
            Console.WriteLine($"  {target.Key}{string.Concat(listed.Select(runtime => $"\n    {runtime.Version}"))}");
        }

        Console.WriteLine("  M5Core\n    1.17.0.998");
        return 0;
    }

    internal static int Install(Call call, World world)
    {
        world.Bauds.Add(int.Parse(call["--baud"] ?? "1500000", CultureInfo.InvariantCulture));
        call.Say("Reading details from chip...");
        if (world.NeedsBootButton)
        {
            Console.WriteLine("*** Hold down the BOOT/FLASH button in ESP32 board ***");
            return call.Error(4000, $"{SerialError} (Failed to connect to ESP32 bootloader. No sync response received.)");
        }

        // It changes speed before it reads the chip's details, and never falls back.
        if (world.FailsAtOnce && world.Bauds[^1] > world.FastestBaud)
        {
            Console.WriteLine("\nCan't connect to ESP32 bootloader. Try to put the board in bootloader manually.");
            return call.Error(4000, $"{SerialError} (No complete SLIP frame received within 3000ms.)");
        }

        call.Say($"OK\n\nConnected to:\n{world.Chip} ({world.Chip} (revision {world.Revision}))\n");
        if (world.Offline)
        {
            return call.Error(9007, "Error downloading firmware file.");
        }

        // Left to itself it takes the newest, whatever that is and however old.
        Runtime? runtime = world.Published.Find(
            runtime => runtime.Target == call["--target"] && runtime.Version == (call["--fwversion"] ?? runtime.Version));
        if (runtime is null)
        {
            return call.Error(9005, "Can't find the target in Cloudsmith repository.");
        }

        call.Say($"\nUpdating to {runtime.Version}\n\n");
        try
        {
            Write(call, world, runtime);
            return 0;
        }
        catch (Exception problem) when (problem is ArgumentOutOfRangeException or IOException)
        {
            return call.Error(4000, $"{SerialError} ({problem.Message})");
        }
    }

    private static void Write(Call call, World world, Runtime runtime)
    {
        // Only once it has the runtime to write. Without this the program and the drive stay.
        if (call.Has("--masserase"))
        {
            call.Say("Erasing flash...");
            (world.Installed, world.Image, world.Drive) = (null, [], []);
            call.Say("OK\n");
        }
        else if (!call.Has("--nobackupconfig"))
        {
            call.Say("Backup configuration...\n");
            MoveCursorUp(call);
        }

        call.Say("Flashing firmware...\n");
        for (int percent = 10; percent <= 100; percent += 10)
        {
            call.Say($"\rWriting at 0x00010000 [====>     ] {percent,5:F1}% {percent * 8}/800 bytes...");
        }

        call.Say("\r     \rWrote 1300 bytes (800 compressed) at 0x00010000 in 1.0 seconds (6.4 kbit/s).\n");
        if (world.CorruptsWrites || world.Bauds[^1] > world.FastestBaud)
        {
            world.Installed = null;
            throw new IOException("MD5 of file does not match data in flash.");
        }

        // Any chip takes it, but only its own runs it. With --target, nanoff does not even look at the revision.
        bool starts = runtime.Target switch
        {
            "ESP32_C3" => world.Chip == "ESP32-C3" && world.Revision != "v0.2",
            "ESP32_C3_BETA" => world.Chip == "ESP32-C3",
            _ => world.Chip == "ESP32",
        };
        world.Installed = starts ? runtime : null;
        call.Say("Flash write complete.\n");
        world.Reset(call["--serialport"]!);
        MoveCursorUp(call);
    }

    // Piped, the cursor's row is 0, and .NET throws.
    private static void MoveCursorUp(Call call)
    {
        if (!call.IsQuiet)
        {
            Console.SetCursorPosition(0, Console.CursorTop - 1);
        }
    }
}
