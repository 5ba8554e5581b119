using PanelFw.Raster;

namespace PanelFw.Samples;

/// <summary>Dashes, widths, caps, joins, pens and antialiasing.</summary>
internal sealed class StrokesPage() : GalleryPage(
    "line types|widths|caps|joins|miter limit|round corners|dashed curve|pen|brush|smooth thin|smooth wide|smooth dash")
{
    private readonly int[] _peak = [-10, 18, 0, -12, 10, 18];
    private readonly int[] _wave = [-30, 18, -16, -20, 0, 14, 14, -12, 30, 4];
    private readonly int[] _dashes = [12, 5];
    private readonly int[] _dots = [0, 9];
    private readonly Stencil _nib = new("....##", "...##.", "..##..", ".##...", "##....");
    private readonly Stencil _brush = new("..#..", ".###.", "#####", ".###.", "..#..");

    private protected override void DrawCell(Canvas canvas, int cell)
    {
        canvas.Antialias = cell >= 9;
        switch (cell)
        {
            case 0 or 1 or 2 or 3 or 4:
                for (int i = 0; i < (cell < 2 ? 4 : 3); i++)
                {
                    Variant(canvas, cell, i);
                }

                break;
            case 5: canvas.LineWidth = 4; canvas.Dashes = _dashes; canvas.DrawRoundedRectangle(-30, -24, 60, 48, 12); break;
            case 6:
                canvas.LineType = LineType.DashDot;
                canvas.DrawEllipse(0, 0, 34, 26);
                canvas.LineWidth = 2;
                canvas.DrawBezier(-22, 10, -8, -40, 8, 40, 22, -10);
                break;
            case 7: canvas.Pen = _nib; canvas.DrawEllipse(0, 0, 28, 22); break;
            case 8: canvas.Pen = _brush; canvas.Dashes = _dashes; canvas.DrawPolyline(_wave); break;
            case 9: canvas.DrawPolyline(_wave); canvas.DrawCircle(0, 0, 30); break;
            case 10:
                canvas.LineWidth = 6;
                canvas.LineCap = LineCap.Round;
                canvas.LineJoin = LineJoin.Round;
                canvas.DrawPolyline(_wave);
                break;
            default:
                canvas.LineWidth = 5;
                canvas.LineCap = LineCap.Round;
                canvas.DrawArc(0, 0, 15, 135, 270);
                canvas.Dashes = _dots;
                canvas.DrawCircle(0, 0, 27);
                break;
        }
    }

    private void Variant(Canvas canvas, int cell, int i)
    {
        canvas.LineWidth = cell == 0 ? 1 : cell == 1 ? 2 + (2 * i) : cell == 2 ? 11 : 6;
        switch (cell)
        {
            case 0: canvas.LineType = (LineType)i; canvas.DrawLine(-32, (14 * i) - 21, 32, (14 * i) - 21); break;
            case 1: canvas.DrawLine((17 * i) - 31, 24, (17 * i) - 21, -24); break;
            case 2: canvas.LineCap = (LineCap)i; canvas.DrawLine(-24, (19 * i) - 19, 24, (19 * i) - 19); break;
            default:
                canvas.LineJoin = cell == 3 ? (LineJoin)i : LineJoin.Miter;
                canvas.MiterLimit = cell == 3 ? 4 : 5 - i - (i / 2);
                canvas.Transform.Translate(i == 0 ? -25 : 25, 0);
                canvas.DrawPolyline(_peak);
                break;
        }
    }
}
