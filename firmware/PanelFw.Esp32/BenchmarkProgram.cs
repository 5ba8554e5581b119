using System;
using nanoFramework.Hardware.Esp32;
using PanelFw.Benchmark;
using PanelFw.Display;

namespace PanelFw.Esp32;

/// <summary>The entry point that <c>panel bench --port</c> deploys.</summary>
internal static class BenchmarkProgram
{
    /// <summary>Draws and sends each row of the workload, and prints how many microseconds that took.</summary>
    public static void Main()
    {
        Board board = FlashedBoard.Create();
        board.Rotation = board.Glass.Width <= board.Glass.Height ? Rotation.None : Rotation.Clockwise90;
        using Hardware hardware = new(board);
        hardware.SetBacklight(100);
        Drawing? current = null;
        Action repaint = Rig.InStrips(shapes => current!(shapes), hardware.Screen);
        foreach (Row row in Workload.Rows())
        {
            current = row.Draw;
            ulong start = HighResTimer.GetCurrent();
            repaint();
            ulong time = HighResTimer.GetCurrent() - start;
            Console.WriteLine("Timed," + row.Name + "," + time);
        }

        Console.WriteLine("Done.");
        Thread.Sleep(System.Threading.Timeout.Infinite);
    }
}
