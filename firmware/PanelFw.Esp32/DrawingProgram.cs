using System;
using System.Threading;
using nanoFramework.Runtime.Native;

namespace PanelFw.Esp32;

/// <summary>The entry point around a Main of the user's own.</summary>
internal static class DrawingProgram
{
    // By then most programs have their picture up, so the greeting tells what is left of the heap.
    private const int GreetingTime = 3000;

    // For the message to be read, and for a program that always fails to be replaced.
    internal const int RestartTime = 5000;

    private static Timer? s_greeting;

    /// <summary>Runs the program. If it returns, its picture stays. If it throws, the board restarts.</summary>
    public static void Main()
    {
        try
        {
            s_greeting = new(_ => Greeting.Started(), null, GreetingTime, Timeout.Infinite);
            Make();
            Thread.Sleep(Timeout.Infinite);
        }
        catch (Exception problem)
        {
            s_greeting?.Dispose();
            Greeting.Failed(problem);
            Thread.Sleep(RestartTime);
            Power.RebootDevice();
        }
    }

    /// <summary>The linker makes this call the user's static constructors, and then their Main.</summary>
    internal static void Make() => throw new NotSupportedException();
}
