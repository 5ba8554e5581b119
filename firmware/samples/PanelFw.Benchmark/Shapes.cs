using PanelFw.Raster;

namespace PanelFw.Benchmark;

internal delegate void ColorChange(int color);

internal delegate void ThreeNumberShape(int a, int b, int c);

internal delegate void FourNumberShape(int a, int b, int c, int d);

internal delegate void FiveNumberShape(int a, int b, int c, int d, int e);

internal delegate void PointsShape(int[] points);

internal delegate void TextShape(int x, int y, char[] text, CellFont font, int scale, int background);

/// <summary>
/// The calls that the workload makes, bound to the raster core or to the baseline. They are delegates because an
/// adapter behind an interface would add a call to every shape.
/// </summary>
internal sealed class Shapes
{
    public Shapes(Canvas canvas)
    {
        Color = color => canvas.Color = color;
        Line = canvas.DrawLine;
        Rectangle = canvas.DrawRectangle;
        FilledRectangle = canvas.FillRectangle;
        Circle = canvas.DrawCircle;
        FilledCircle = canvas.FillCircle;
        Ellipse = canvas.DrawEllipse;
        FilledEllipse = canvas.FillEllipse;
        Polygon = canvas.DrawPolygon;
        FilledPolygon = canvas.FillPolygon;
        RoundedRectangle = canvas.DrawRoundedRectangle;
        FilledRoundedRectangle = canvas.FillRoundedRectangle;
        Text = (x, y, text, font, scale, background) =>
        {
            if (canvas.IsVisible(x, y, short.MaxValue, scale * font.Height))
            {
                canvas.Font = font.Font;
                canvas.TextHeight = scale * font.Height;
                canvas.Background = background;
                canvas.DrawText(x, y, text);
            }
        };
    }

    public Shapes(Textbook textbook)
    {
        Color = textbook.SetColor;
        Line = textbook.DrawLine;
        Rectangle = textbook.DrawRectangle;
        FilledRectangle = textbook.FillRectangle;
        Circle = textbook.DrawCircle;
        FilledCircle = textbook.FillCircle;
        Ellipse = textbook.DrawEllipse;
        FilledEllipse = textbook.FillEllipse;
        Polygon = textbook.DrawPolygon;
        FilledPolygon = textbook.FillPolygon;
        RoundedRectangle = textbook.DrawRoundedRectangle;
        FilledRoundedRectangle = textbook.FillRoundedRectangle;
        Text = textbook.DrawText;
    }

    public ColorChange Color { get; }

    public FourNumberShape Line { get; }

    public FourNumberShape Rectangle { get; }

    public FourNumberShape FilledRectangle { get; }

    public ThreeNumberShape Circle { get; }

    public ThreeNumberShape FilledCircle { get; }

    public FourNumberShape Ellipse { get; }

    public FourNumberShape FilledEllipse { get; }

    public PointsShape Polygon { get; }

    public PointsShape FilledPolygon { get; }

    public FiveNumberShape RoundedRectangle { get; }

    public FiveNumberShape FilledRoundedRectangle { get; }

    public TextShape Text { get; }

    /// <summary>Room for a triangle, so that the workload allocates nothing.</summary>
    internal int[] Triangle { get; } = new int[6];
}
