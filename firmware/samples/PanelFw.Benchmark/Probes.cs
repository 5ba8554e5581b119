namespace PanelFw.Benchmark;

/// <summary>
/// Drawings outside the workload. The first three check the cost meter, whose weights were not fitted to them.
/// The rest come in pairs, to show that cost follows the visible work.
/// </summary>
internal static class Probes
{
    public static Row[] Rows()
    {
        int[] trace = Points(120, (i, random) => i % 2 == 0 ? i : 100 + (random % 120));
        int[] tangle = Points(25, (i, random) => (random % 400) - 60);
        int[] few = Scribble(200), many = Scribble(2000);
        return
        [
            new("chart", shapes => shapes.Polygon(trace)),
            new("tangle", shapes => shapes.FilledPolygon(tangle)),
            new("bubbles", Bubbles),
            new("line-on-screen", shapes => shapes.Line(0, 0, 239, 239)),
            new("line-60000", shapes => shapes.Line(-30000, -30000, 30000, 30000)),
            new("arc-of-300", shapes => shapes.Circle(120 - 300, 160, 300)),
            new("arc-of-16000", shapes => shapes.Circle(120 - 16000, 160, 16000)),
            new("polygon-200", shapes => shapes.FilledPolygon(few)),
            new("polygon-2000", shapes => shapes.FilledPolygon(many)),
        ];
    }

    /// <summary>A polygon with its vertices anywhere on the screen, so that nearly every edge crosses many others.</summary>
    private static int[] Scribble(int vertices) =>
        Points(vertices, (i, random) => random % (i % 2 == 0 ? Workload.Width : Workload.Height));

    private static void Bubbles(Shapes shapes)
    {
        for (int i = 0; i < 40; i++)
        {
            int x = i * 53 % 260, y = i * 97 % 340, size = 3 + (i * 7 % 45);
            shapes.Color(i * 0x050301);
            shapes.FilledEllipse(x, y, size, 50 - size);
            shapes.Circle(y, x, size);
            shapes.Rectangle(x, y, size, size);
        }
    }

    private static int[] Points(int count, Coordinate coordinate)
    {
        int[] points = new int[2 * count];
        for (int i = 0, state = 1; i < points.Length; i++)
        {
            // Lehmer's generator, so that both runtimes draw the same.
            state = (int)(state * 48271L % int.MaxValue);
            points[i] = coordinate(i, state >> 8);
        }

        return points;
    }

    private delegate int Coordinate(int index, int random);
}
