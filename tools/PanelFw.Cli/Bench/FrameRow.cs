using PanelFw.Meter;
using PanelFw.Raster;
using PanelFw.Samples;
using PanelFw.Solids;

namespace PanelFw.Cli;

/// <summary>A benchmark row for one frame of a program on cyd: input, painting and sending, by the cost meter.</summary>
internal sealed record FrameRow(string Name, long Cost, long HeapBytes, long AllocatedBytes, long DisplayBytes, long FlashBytes = 0)
{
    internal static IReadOnlyList<FrameRow> MeasureAll() => [.. OfKiosk(KioskCompiler.Compile(KioskCommands.Sample("cafe"))), Solid("solids-cube"), Solid("solids-mesh")];

    /// <summary>Each page as it was written, and the worst of each other kind of work. Each kind starts on a board just powered up.</summary>
    internal static IEnumerable<FrameRow> OfKiosk(CompiledKiosk kiosk)
    {
        KioskScript script = new(kiosk.Content);
        IEnumerable<string>[] scripts =
        [
            ["wait 10", "mark idle", "wait 10"],
            script.Presses(),
            script.Pages(),
            script.Readings(),
            script.Drags(),
            script.ChangedPages().Concat(script.Scrolls()),
        ];
        ILookup<string, Stretch> kinds = scripts.AsParallel().AsOrdered().SelectMany(lines => MeteredKiosk.Play(kiosk.Board, kiosk.Bundle, lines))
            .AsSequential().ToLookup(stretch => stretch.Name.Split(' ')[0]);
        IEnumerable<FrameRow> Worst(string name, IEnumerable<Stretch> stretches) => stretches.OrderByDescending(each => each.Dearest.Total).Take(1).Select(each =>
            new FrameRow($"kiosk-{name}", each.Dearest.Total, each.HeapBytes, each.Dearest.AllocatedBytes, each.DisplayBytes, each.Dearest.FlashBytes));
        return
        [
            .. Worst("idle", kinds["idle"]),
            .. Worst("press", kinds["press"]),
            .. Worst("press-small", kinds["press"].OrderBy(press => press.DisplayBytes).Take(1)),
            .. kinds["page"].SelectMany(page => Worst(page.Name["page ".Length..], [page])),
            .. ((string[])["release", "reading", "drag", "changed", "list", "scroll", "boot"]).SelectMany(kind => Worst(kind, kinds[kind])),
        ];
    }

    /// <summary>The whole screen, with a cube whose edges are 120 pixels at its centre, or a ring of 200 faces that is 200 across and hides parts of itself.</summary>
    internal static FrameRow Solid(string name)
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
}
