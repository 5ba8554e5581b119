using System;
using PanelFw.Display;
using PanelFw.Raster;

namespace PanelFw.Benchmark;

internal enum Way
{
    /// <summary>The textbook loops, into a whole frame.</summary>
    Baseline,

    /// <summary>The raster core, into a whole frame.</summary>
    Tuned,

    /// <summary>The raster core, once for each strip of a drawing program's buffer. The strips are not sent.</summary>
    Program,

    /// <summary>The same, in the smaller strips that a kiosk has room for.</summary>
    Default,
}

/// <summary>Sets a drawing up to be measured, so that the cost meter and nanoCLR run exactly the same code.</summary>
internal static class Rig
{
    /// <summary>Gives the work to measure. The raster core has run it once already, so it is warm.</summary>
    public static Action Prepare(Drawing draw, Way way)
    {
        if (way == Way.Baseline)
        {
            // The fonts are made on first use, which is no part of the baseline's work.
            _ = CellFont.Large;
            Shapes textbook = new(new Textbook(Workload.Width, Workload.Height));
            return () => draw(textbook);
        }

        Screen screen = new(new NoPanel(),
            way == Way.Tuned ? Screen.WholeFrame : way == Way.Program ? Workload.ProgramBytes : Workload.DefaultBytes);
        Action work = way == Way.Tuned ? Direct(draw, new Shapes(new Canvas(screen))) : InStrips(draw, screen);
        work();
        return work;
    }

    /// <summary>Gives the work of repainting a whole screen with a drawing.</summary>
    public static Action InStrips(Drawing draw, Screen screen)
    {
        Canvas canvas = new(screen);
        Shapes shapes = new(canvas);
        Scene scene = _ => draw(shapes);
        return () =>
        {
            screen.Invalidate();
            canvas.Render(scene);
        };
    }

    private static Action Direct(Drawing draw, Shapes shapes) => () => draw(shapes);

    private sealed class NoPanel : IPanel
    {
        public int Width => Workload.Width;

        public int Height => Workload.Height;

        public PixelFormat Format => PixelFormat.Rgb565Swapped;

        public void Start(int bufferLength)
        {
        }

        public void OpenWindow(int x, int y, int width, int height)
        {
        }

        public void Write(ushort[] pixels, int start, int count)
        {
        }

        public void Sleep()
        {
        }

        public void Wake()
        {
        }

        public void CloseWindow()
        {
        }
    }
}
