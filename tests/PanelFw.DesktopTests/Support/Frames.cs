using PanelFw.Benchmark;
using PanelFw.Display;
using PanelFw.Raster;

namespace PanelFw.DesktopTests;

/// <summary>Pictures as arrays of colours, drawn in the ways that must agree.</summary>
internal sealed record Frames(int Width, int Height)
{
    internal int[] Whole(Scene scene)
    {
        Canvas canvas = new(new FrameBuffer(Width, Height));
        scene(canvas);
        return Of(canvas.GetPixel);
    }

    /// <summary>Draws commands that are separated by semicolons.</summary>
    internal int[] Drawn(string commands) => Whole(DrawingProperties.Parse(commands.Replace("; ", "\n", StringComparison.Ordinal)));

    internal int[] InStrips(int rows, Scene scene, PixelFormat format = PixelFormat.Rgb565)
    {
        Collector panel = new(this, format);
        Screen screen = new(panel, rows * Width * 2);
        new Canvas(screen).Render(scene);
        return [.. panel.Words.Select(screen.Buffer.Decode)];
    }

    internal int[] ByTextbook(Action<Textbook> draw)
    {
        Textbook textbook = new(Width, Height);
        draw(textbook);
        return Of(textbook.GetPixel);
    }

    internal int[] Of(Func<int, int, int> colorAt)
    {
        int[] colors = new int[Width * Height];
        for (int i = 0; i < colors.Length; i++)
        {
            colors[i] = colorAt(i % Width, i / Width);
        }

        return colors;
    }

    internal void Same(IReadOnlyList<int> expected, IReadOnlyList<int> actual, string what = "")
    {
        Assert.HasCount(expected.Count, actual, what);
        for (int i = 0; i < expected.Count; i++)
        {
            if (expected[i] != actual[i])
            {
                Assert.Fail($"{what}: pixel {i % Width}, {i / Width} should be {expected[i]:x6} but is {actual[i]:x6}.");
            }
        }
    }

    /// <summary>Strips and a clip only remove pixels from the expected picture.</summary>
    internal void Agree(int[] expected, Scene scene, int stripRows, (int X, int Y, int W, int H) clip)
    {
        Same(expected, Whole(scene), "Whole");
        Same(expected, InStrips(stripRows, scene), $"Strips of {stripRows}");
        Same(expected, InStrips(stripRows, scene, PixelFormat.Rgb565Swapped), $"Swapped strips of {stripRows}");
        Same(
            Of((x, y) => x >= clip.X && x < clip.X + clip.W && y >= clip.Y && y < clip.Y + clip.H ? expected[(y * Width) + x] : 0),
            InStrips(stripRows * 3, canvas =>
            {
                canvas.SetClip(clip.X, clip.Y, clip.W, clip.H);
                scene(canvas);
            }),
            "Clipped");
    }

    private sealed class Collector(Frames frames, PixelFormat format) : IPanel
    {
        public int Width => frames.Width;

        public int Height => frames.Height;

        public PixelFormat Format => format;

        internal List<ushort> Words { get; } = [];

        public void Start(int bufferLength)
        {
        }

        public void OpenWindow(int x, int y, int width, int height) => Words.Clear();

        public void Write(ushort[] pixels, int start, int count) => Words.AddRange(pixels.AsSpan(start, count));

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
