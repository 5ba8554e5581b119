using System;

namespace PanelFw.Benchmark;

/// <summary>The entry point under callgrind, which is told to close a count whenever the clock is read.</summary>
internal static class Counts
{
    /// <summary>Runs each piece of work between two readings of the clock, and names it afterward.</summary>
    public static void Main()
    {
        Count("nothing", () => { });
        foreach (Row row in Workload.Rows())
        {
            for (Way way = Way.Baseline; way <= Way.Default; way++)
            {
                Count(row.Name + "," + (int)way, Rig.Prepare(row.Draw, way));
            }
        }

        foreach (Row row in Probes.Rows())
        {
            for (Way way = Way.Tuned; way <= Way.Default; way++)
            {
                Count(row.Name + "," + (int)way, Rig.Prepare(row.Draw, way));
            }
        }

        Console.WriteLine("Counted all.");
    }

    private static void Count(string name, Action work)
    {
        _ = DateTime.UtcNow;
        work();
        _ = DateTime.UtcNow;
        Console.WriteLine("Counted," + name);
    }
}
