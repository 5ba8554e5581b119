using PanelFw.Cli;
using PanelFw.Ui;

namespace PanelFw.DesktopTests;

/// <summary>The sample kiosks, and a user for them.</summary>
internal static class Kiosks
{
    internal static readonly CompiledKiosk Cafe = KioskCompiler.Compile(KioskCommands.Sample("cafe"));
    internal static readonly CompiledKiosk Widgets = KioskCompiler.Compile(KioskCommands.Sample("widgets"));

    internal static VirtualKiosk Start(this CompiledKiosk kiosk, params string[] commands)
    {
        VirtualKiosk running = new(kiosk.Board, kiosk.Bundle);
        Array.ForEach(commands, command => Assert.AreEqual("ok", running.Ask(command), command));
        running.Lines.Clear();
        return running;
    }

    /// <summary>Taps a widget so many percent across and down it.</summary>
    internal static void Tap(this VirtualKiosk kiosk, string id, int across = 50, int down = 50)
    {
        Widget widget = kiosk.App.Bundle.FindWidget(id);
        kiosk.Stroke(widget.X + (widget.Width * across / 100), widget.Y + (widget.Height * down / 100));
    }

    internal static void Stroke(this VirtualKiosk kiosk, params int[] points)
    {
        Array.ForEach([.. points.Chunk(2)], point => kiosk.Touch(point[0], point[1]));
        kiosk.Lift();
    }

    internal static void Type(this VirtualKiosk kiosk, string pad, string keys)
    {
        foreach (int key in keys.Select(key => "123456789<0>".IndexOf(key, StringComparison.Ordinal)))
        {
            kiosk.Tap(pad, 17 + (key % 3 * 33), 30 + (key / 3 * 20));
        }
    }

    internal static void Wait(this VirtualKiosk kiosk, int seconds)
    {
        for (int i = 0; i < seconds; i++)
        {
            kiosk.Step(1000);
        }
    }

    /// <summary>Takes the events so far, but for presses and releases.</summary>
    internal static string Events(this VirtualKiosk kiosk)
    {
        string events = string.Join("; ", kiosk.Lines.Where(line => line.Split(' ') is ["event", not ("press" or "release"), ..]).Select(line => line["event ".Length..]));
        kiosk.Lines.Clear();
        return events;
    }

    internal static void EqualsFullRepaint(this VirtualKiosk kiosk)
    {
        VirtualBoard.Picture before = kiosk.Look();
        kiosk.App.Stage.Screen.Invalidate();
        kiosk.Board.Run(kiosk.App.Stage.Render);
        new Frames(before.Width, before.Height).Same([.. kiosk.Look().Colors], before.Colors);
    }
}
