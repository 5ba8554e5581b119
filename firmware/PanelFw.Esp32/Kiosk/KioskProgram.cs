using System;
using nanoFramework.Runtime.Native;
using PanelFw.Kiosk;

namespace PanelFw.Esp32;

/// <summary>The entry point that <c>panel flash DIR</c> deploys.</summary>
internal static class KioskProgram
{
    internal const int StepTime = 10;

    // How long the user's code may keep the kiosk waiting, in its first step and in any other.
    internal const int LongestStart = 30_000;
    internal const int LongestStep = 10_000;

    private const int NoLimit = -1;

    // For the last line to leave the UART.
    private const int FlushTime = 100;

    /// <summary>
    /// Runs the kiosk. There is no watchdog, and a Main that ends waits for a debugger, so every way out is a reboot.
    /// </summary>
    public static void Main()
    {
        KioskApp? kiosk = null;
        try
        {
            using KioskDevice device = new(FlashedBoard.Create());

            // The runtime ties a limit to the method that sets it, and unwinds to there even if the code catches the exception.
            ExecutionConstraint.Install(LongestStart, 0);
            kiosk = Start(device, WidgetKinds.LeftOut);
            bool running = kiosk.Step(Hardware.Now);
            PrintStartLine(kiosk.Trouble);
            while (running)
            {
                ExecutionConstraint.Install(kiosk.Bundle.Code == null ? NoLimit : LongestStep, 0);
                Thread.Sleep(StepTime);
                running = kiosk.Step(Hardware.Now);
            }

            Thread.Sleep(FlushTime);
        }
        catch (Exception problem)
        {
            ExecutionConstraint.Install(NoLimit, 0);

            // The cause may be a full heap, so the kiosk is let go first.
            bool wasInSafeMode = kiosk != null && kiosk.IsInSafeMode, forcesSafeMode = kiosk != null && kiosk.RisksUpload;
            kiosk = null;
            FlashedCode.Report(problem);
            problem = problem is ConstraintException ? new TimeoutException("The code does not return.") : problem;
            Greeting.Failed(problem);
            Thread.Sleep(FlushTime + Crashes.Record(new FlashStorage(), problem, wasInSafeMode, forcesSafeMode));
        }
        finally
        {
            Power.RebootDevice();
        }
    }

    /// <summary>Makes the kiosk, with what this image has beside it.</summary>
    internal static KioskApp Start(KioskDevice device, int leftOutKinds)
    {
        FlashStorage storage = new();
#if NETWORK
        return new(
            device, storage, Hardware.Now, FlashedCode.Create(),
            Network.MqttLink.Open(storage, new NetworkStack()), leftOutKinds);
#else
        return new(device, storage, Hardware.Now, FlashedCode.Create(), null, leftOutKinds);
#endif
    }

    private static void PrintStartLine(string? trouble)
    {
        if (trouble == null)
        {
            Greeting.Started();
        }
        else
        {
            Greeting.Failed(trouble);
        }
    }
}
