using PanelFw.Meter;
using PanelFw.Raster;
using PanelFw.Samples;
using PanelFw.Solids;

namespace PanelFw.Cli;

/// <summary>A benchmark row for one frame of a program on cyd: input, painting and sending, by the cost meter.</summary>
internal sealed record FrameRow(string Name, long Cost, long HeapBytes, long AllocatedBytes, long DisplayBytes)
{
    internal static IReadOnlyList<FrameRow> MeasureAll()
    {
        CompiledKiosk cafe = KioskCompiler.Compile(KioskCommands.Sample("cafe"));
        string[] visits = [.. cafe.Pages.Select(page => $"page {page.Id}")];
        string[] content = ["set total text €12.40", .. Enumerable.Range(0, 20).Select(i => $"set rate value {i * 7 % 10}")];
        (string Name, string[] Script)[] rows =
        [
            ("kiosk-idle", ["page home", "wait"]),
            ("kiosk-press", ["page home", "press 160 194"]),
            ("kiosk-press-small", ["page menu", "press 286 30"]),
            .. cafe.Pages.Select((page, i) => ($"kiosk-{page.Id}", new[] { visits[i == 0 ? 1 : 0], visits[i] })),
        ];
        return [.. rows.AsParallel().AsOrdered().Select(row => Worse(Kiosk(row.Name, cafe.Bundle, [.. content, .. row.Script]), Kiosk(row.Name, cafe.Bundle, [.. content, .. visits, .. row.Script]))), Solid("solids-cube"), Solid("solids-mesh")];
    }

    // Of a page's first showing and a later one, when every page has left its mark on the heap.
    private static FrameRow Worse(FrameRow first, FrameRow later) => (first.Cost > later.Cost ? first : later) with { HeapBytes = Math.Max(first.HeapBytes, later.HeapBytes) };

    /// <summary>The whole screen, with a cube whose edges are 120 pixels at its centre, or a ring of 200 faces that is 200 across and hides parts of itself.</summary>
    private static FrameRow Solid(string name)
    {
        Cost cost = CostMeter.Measure(name == "solids-cube", static cube => FrameCost.OnBoard(Boards.Load(Boards.Default), screen =>
        {
            Mesh mesh = cube ? Mesh.Box(120, 120, 120) : SolidsPage.Ring(20, 10, 70, 30);
            World world = new(new Camera(160, 120) { FocalLength = 600 }, mesh.Faces);
            world.Camera.LookAt(0, 0, 600, 0, 0, 0);
            (Canvas canvas, Scene scene) = (new(screen), world.Draw);
            return () =>
            {
                world.Clear();
                world.Transform.Rotate(Axis.X, 35).Rotate(Axis.Y, 30);
                world.Add(mesh);
                screen.Invalidate();
                canvas.Render(scene);
            };
        }));
        return new(name, cost.Total, cost.HeapBytes, cost.AllocatedBytes, cost.SpiBytes);
    }

    /// <summary>The one step of the kiosk's loop in which it acts on the script's last line.</summary>
    private static FrameRow Kiosk(string name, byte[] bundle, string[] script)
    {
        long[] sent = new long[1];
        Cost cost = CostMeter.Measure((bundle, script, sent), static given =>
        {
            VirtualKiosk kiosk = new(Boards.Load(Boards.Default), given.bundle);
            Array.ForEach(given.script[..^1], line => kiosk.Ask(line));
            if (given.script[^1].Split(' ') is ["press", var x, var y])
            {
                // The first reading is not yet believed.
                kiosk.Board.Touch(int.Parse(x, provider: null), int.Parse(y, provider: null), 90);
                kiosk.Step();
            }
            else if (given.script[^1] != "wait")
            {
                kiosk.Board.Uart.Send(System.Text.Encoding.UTF8.GetBytes($"{given.script[^1]}\n"));
            }

            (Kiosk.KioskApp app, long before, long[] sent) = (kiosk.App, kiosk.Board.SpiBytes, given.sent);
            return () =>
            {
                kiosk.Step();
                sent[0] = kiosk.Board.SpiBytes - before;
                GC.KeepAlive(app);
            };
        });
        return new(name, cost.Total, cost.HeapBytes, cost.AllocatedBytes, sent[0]);
    }
}
