namespace PanelFw.StandInNanoff;

/// <summary>Stands in for nanoff. Its words, exit codes and faults follow the source of 2.5.156, 2.5.162 and 3.0.0-preview.1.</summary>
internal static class Program
{
    private static int Main(string[] args)
    {
        World world = World.Load(AppContext.BaseDirectory);
        if (args is ["--version"])
        {
            Console.Error.WriteLine($"nanoff {world.NanoffVersion}+0123abc");
            return 0;
        }

        if (world.NanoffVersion.StartsWith('3'))
        {
            Console.Error.WriteLine($"Verb '{args[0]}' is not recognized.");
            return 9000;
        }

        Console.WriteLine($".NET nanoFramework Firmware Flasher v{world.NanoffVersion}+0123abc");
        Call call = new(args);
        int code = call.Has("--listtargets") ? Updates.List(world)
            : world.PortIsTaken ? call.Error(6002, "Couldn't access serial device.")
            : call.Has("--update") ? Updates.Install(call, world)
            : call.Has("--filedeployment") ? Deployments.Store(call, world)
            : call.Has("--networkdeployment") ? Deployments.SetWifi(call, world)
            : call.Has("--nanodevice") && call.Has("--devicedetails") ? Deployments.Describe(call, world)
            : call.Has("--nanodevice") && call.Has("--deploy") ? Deployments.Deploy(call, world)
            : call.Error(9000, "Invalid or missing arguments.");
        world.Save(AppContext.BaseDirectory);
        return code;
    }
}

/// <summary>The arguments of one run.</summary>
internal sealed class Call(string[] args)
{
    internal bool IsQuiet => this["-v"] is "m" or "q";

    internal string? this[string option] => args.SkipWhile(word => word != option).ElementAtOrDefault(1);

    internal bool Has(string option) => args.Contains(option);

    internal void Say(string text) => Console.Write(IsQuiet ? "" : text);

    internal int Error(int code, string text)
    {
        Console.WriteLine(IsQuiet ? $"E{code}" : $"Error E{code}: {text}");
        return code;
    }
}
