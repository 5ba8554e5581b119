using PanelFw.Raster;

namespace PanelFw.Samples;

/// <summary>Rounded rectangles, arcs, slices, curves, holes and markers.</summary>
internal sealed class ShapesPage() : GalleryPage(
    "rounded|filled|arcs|pie|ring|quadratic|cubic|holes|markers|large|smooth|smooth ring")
{
    private readonly int[][] _frame =
        [[-32, -24, 32, -28, 28, 26, -28, 22], [-22, -14, -4, -14, -13, 12], [4, -14, 20, -14, 20, 12, 4, 12]];

    private protected override void DrawCell(Canvas canvas, int cell)
    {
        canvas.Antialias = cell >= 10;
        switch (cell)
        {
            case 0: canvas.DrawRoundedRectangle(-32, -24, 64, 48, 12); canvas.DrawRoundedRectangle(-22, -8, 44, 17, 99); break;
            case 1: canvas.FillRoundedRectangle(-32, -24, 64, 48, 12); break;
            case 2:
                canvas.DrawArc(0, 0, 28, 135, 270);
                canvas.DrawArc(0, 0, 20, 330, 60);
                canvas.DrawArc(0, 0, 12, 90, -180);
                break;
            case 3: canvas.FillPie(0, 0, 28, 20, 290); canvas.Color = Rose; canvas.FillPie(5, -2, 28, 315, 60); break;
            case 4: canvas.FillRing(0, 0, 20, 28); canvas.FillRing(0, 0, 8, 15, 180, 270); break;
            case 5: canvas.DrawBezier(-32, 24, -10, -70, 32, 24); break;
            case 6: canvas.DrawBezier(-32, 24, 90, -44, -90, -44, 32, 24); break;
            case 7: canvas.FillPolygon(_frame); break;
            case 8 or 9:
                canvas.MarkerSize = cell == 8 ? 7 : 19;
                for (int i = 0; i < 5; i++)
                {
                    canvas.Marker = (Marker)i;
                    canvas.DrawMarker((i * 13) - 26, i % 2 == 0 ? -13 : 13);
                }

                break;
            case 10:
                canvas.FillRoundedRectangle(-32, -26, 64, 24, 9);
                canvas.DrawRoundedRectangle(-32, 3, 36, 24, 9);
                canvas.FillCircle(20, 15, 11);
                break;
            default: canvas.FillRing(0, 0, 20, 28, 135, 200); canvas.FillPie(0, 0, 14, 30, 300); break;
        }
    }
}
