using PanelFw.Geometry;
using PanelFw.Raster;
using PanelFw.Solids;

namespace PanelFw.Samples;

/// <summary>Six small worlds, each in another manner. They are built once, and only scanned for each strip.</summary>
internal sealed class SolidsPage
{
    private const int Backdrop = 0x101828;

    private readonly World[] _worlds = new World[6];
    private readonly string[] _captions = ["scan line", "depth buffer", "A-buffer", "hidden edges", "exploded", "cutaway"];

    /// <summary>Builds them.</summary>
    public SolidsPage()
    {
        Mesh box = Mesh.Box(100, 100, 100), cone = Mesh.Lathe(12, 0, -75, 50, -75, 0, 95);
        Start(0, 110, 0xFFA030).Add(Ring(16, 8, 64, 28));

        World world = Start(1, 24, 0x30B070);
        world.Visibility = Visibility.DepthBuffer;
        world.Add(box);
        world.Color = 0xE85060;
        world.Transform.Rotate(Axis.Z, -55);
        world.Add(cone);

        world = Start(2, 24, 0xFFD040);
        world.Visibility = Visibility.ABuffer;
        world.Transform.Scale(1, 1, 1, 2);
        world.Add(cone);
        world.Transform.Scale(9, 9, 9, 4);
        world.Color = 0x50A0FF;
        world.Opacity = 35;
        world.Add(box);

        world = Start(3, 16, 0xFFFFFF);
        world.Look = Look.HiddenDashed;
        world.DepthCue = 65;
        world.Add(box);
        world.AddLabel(56, 70, -50, ['A']);

        world = Start(4, 6, 0xB080FF);
        world.Explode = 60;
        world.Add(Mesh.Box(76, 76, 76));

        world = Start(5, 80, 0x40D0D0);
        world.Cut(0, 1, 3, 30);
        world.Add(Mesh.Lathe(12, 0, -72, 34, -72, 62, -24, 54, 20, 24, 50, 36, 78));
    }

    /// <summary>A ring round the y axis, of so many faces round and across.</summary>
    public static Mesh Ring(int round, int across, int radius, int thickness)
    {
        int[] profile = new int[2 * (across + 1)];
        for (int i = 0; i <= across; i++)
        {
            profile[2 * i] = radius + (int)((long)thickness * Fixed.Cos(360 * i, across) / Fixed.One);
            profile[(2 * i) + 1] = (int)((long)thickness * Fixed.Sin(360 * i, across) / Fixed.One);
        }

        return Mesh.Lathe(round, profile);
    }

    /// <summary>The scene.</summary>
    public void Draw(Canvas canvas)
    {
        canvas.Color = Backdrop;
        canvas.Clear();
        canvas.Color = 0xB0BCD0;
        canvas.TextAlign = TextAlign.Center;
        for (int i = 0; i < _worlds.Length; i++)
        {
            _worlds[i].Draw(canvas);
            canvas.DrawText(_worlds[i].Camera.CenterX, _worlds[i].Camera.CenterY + 52, _captions[i]);
        }
    }

    private World Start(int index, int capacity, int color)
    {
        Camera camera = new(54 + (106 * (index % 3)), 54 + (118 * (index / 3))) { FocalLength = 260 };
        camera.LookAt(230, index == 0 ? 360 : 220, index == 0 ? 270 : 380, 0, 0, 0);
        return _worlds[index] = new World(camera, capacity) { Color = color, Backdrop = Backdrop };
    }
}
