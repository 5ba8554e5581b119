using PanelFw.Display;

namespace PanelFw.Benchmark;

internal delegate void Drawing(Shapes shapes);

internal sealed class Row(string name, Drawing draw)
{
    public string Name { get; } = name;

    public Drawing Draw { get; } = draw;
}

/// <summary>The "graphicstest" that display libraries are usually compared by, on a 240x320 screen.</summary>
internal static class Workload
{
    public const int Width = 240;
    public const int Height = 320;

    // The buffers that a drawing program and a kiosk get on the default board.
    public const int ProgramBytes = 30_720;
    public const int DefaultBytes = 7680;

    private const int CentreX = 119;
    private const int CentreY = 159;

    public static Row[] Rows() =>
    [
        new("fills", Fills),
        new("text", new TextRows().Transparent),
        new("text-opaque", new TextRows().Opaque),
        new("lines", Lines),
        new("grid", Grid),
        new("rects", Rectangles),
        new("filled-rects", FilledRectangles),
        new("filled-circles", FilledCircles),
        new("circles", Circles),
        new("ellipses", Ellipses),
        new("triangles", Triangles),
        new("filled-triangles", FilledTriangles),
        new("round-rects", RoundedRectangles),
        new("filled-round-rects", FilledRoundedRectangles),
    ];

    private static void Fills(Shapes shapes)
    {
        for (int i = 0; i < 5; i++)
        {
            shapes.Color(i == 1 ? Colors.Red : i == 2 ? Colors.Green : i == 3 ? Colors.Blue : Colors.Black);
            shapes.FilledRectangle(0, 0, Width, Height);
        }
    }

    private static void Lines(Shapes shapes)
    {
        FourNumberShape line = shapes.Line;
        shapes.Color(Colors.Cyan);
        for (int corner = 0; corner < 4; corner++)
        {
            int x0 = (corner & 1) * (Width - 1), y0 = (corner >> 1) * (Height - 1);
            for (int x = 0, y = Height - 1 - y0; x < Width; x += 6)
            {
                line(x0, y0, x, y);
            }

            for (int y = 0, x = Width - 1 - x0; y < Height; y += 6)
            {
                line(x0, y0, x, y);
            }
        }
    }

    private static void Grid(Shapes shapes)
    {
        FourNumberShape line = shapes.Line;
        shapes.Color(Colors.Red);
        for (int y = 0; y < Height; y += 5)
        {
            line(0, y, Width - 1, y);
        }

        shapes.Color(Colors.Blue);
        for (int x = 0; x < Width; x += 5)
        {
            line(x, 0, x, Height - 1);
        }
    }

    private static void Rectangles(Shapes shapes)
    {
        FourNumberShape rectangle = shapes.Rectangle;
        shapes.Color(Colors.Green);
        for (int side = 2; side <= 236; side += 6)
        {
            rectangle(120 - (side / 2), 160 - (side / 2), side, side);
        }
    }

    private static void FilledRectangles(Shapes shapes)
    {
        FourNumberShape rectangle = shapes.FilledRectangle;
        shapes.Color(Colors.Yellow);
        for (int side = 240; side >= 6; side -= 6)
        {
            rectangle(CentreX - (side / 2), CentreY - (side / 2), side, side);
        }
    }

    private static void FilledCircles(Shapes shapes)
    {
        shapes.Color(Colors.Magenta);
        CircleGrid(shapes.FilledCircle, 10, Width, Height);
    }

    private static void Circles(Shapes shapes)
    {
        shapes.Color(Colors.White);
        CircleGrid(shapes.Circle, 0, Width + 1, Height + 1);
    }

    private static void CircleGrid(ThreeNumberShape circle, int first, int endX, int endY)
    {
        for (int x = first; x < endX; x += 20)
        {
            for (int y = first; y < endY; y += 20)
            {
                circle(x, y, 10);
            }
        }
    }

    private static void Ellipses(Shapes shapes)
    {
        FourNumberShape ellipse = shapes.Ellipse;
        shapes.Color(Colors.Yellow);
        for (int r = 4; r <= 116; r += 4)
        {
            ellipse(CentreX, CentreY, r, 4 * r / 3);
        }
    }

    private static void Triangles(Shapes shapes)
    {
        for (int i = 0; i <= 115; i += 5)
        {
            shapes.Color((i + 128) << 16);
            shapes.Polygon(Triangle(shapes.Triangle, i));
        }
    }

    private static void FilledTriangles(Shapes shapes)
    {
        for (int i = 119; i >= 14; i -= 5)
        {
            shapes.Color(2 * i * 0x0101);
            shapes.FilledPolygon(Triangle(shapes.Triangle, i));
        }
    }

    private static void RoundedRectangles(Shapes shapes)
    {
        FiveNumberShape rectangle = shapes.RoundedRectangle;
        for (int side = 0; side <= 234; side += 6)
        {
            shapes.Color(side << 16);
            rectangle(CentreX - (side / 2), CentreY - (side / 2), side, side, side / 8);
        }
    }

    private static void FilledRoundedRectangles(Shapes shapes)
    {
        FiveNumberShape rectangle = shapes.FilledRoundedRectangle;
        for (int side = 240; side >= 24; side -= 6)
        {
            shapes.Color(side << 8);
            rectangle(CentreX - (side / 2), CentreY - (side / 2), side, side, side / 8);
        }
    }

    private static int[] Triangle(int[] points, int size)
    {
        points[0] = CentreX;
        points[1] = CentreY - size;
        points[2] = CentreX - size;
        points[4] = CentreX + size;
        points[3] = points[5] = CentreY + size;
        return points;
    }
}
