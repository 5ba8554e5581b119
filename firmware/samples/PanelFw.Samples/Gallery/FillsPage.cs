using PanelFw.Display;
using PanelFw.Raster;

namespace PanelFw.Samples;

/// <summary>Hollow, hatched, edged, patterned, graded, smooth and translucent fills, and those that spread from a seed.</summary>
internal sealed class FillsPage : GalleryPage
{
    private static readonly Stencil s_bricks = new("########", "#.......", "#.......",
        "#.......", "########", "....#...", "....#...", "....#...");

    private readonly Fill[] _fills =
    [
        Fill.Hollow,
        Fill.Hatched(Hatch.Rising, 5),
        Fill.Edged(Fill.Hatched(Hatch.DiagonalCross, 8), Sky, 2, LineType.Dashed),
        Fill.Tiled(s_bricks, 2, 1),
        Fill.Gradient(0, 90, Sky, 0, 140, Rose),
        Fill.Gradient(92, 95, Colors.White, 148, 135, 0x2040C0),
    ];

    private readonly Fill _largeBricks = Fill.Tiled(s_bricks, 0, 3, 24, 16);
    private readonly int[] _star = [0, -31, 19, 27, -30, -9, 30, -9, -19, 27];
    private readonly int[] _loop = [-30, 20, 24, -20, 24, 20, -30, -20];

    // Seed fills need their whole picture in one buffer, so they are done off screen.
    private readonly IndexedBuffer[] _spread = new IndexedBuffer[3];
    private readonly FrameBuffer _soft = new(48, 48);

    /// <summary>Draws the off-screen pictures.</summary>
    public FillsPage()
        : base("hollow|hatch|edged|tile sizes|gradient|smooth|translucent|blended once|flood 4|flood 8|boundary|soft fill")
    {
        for (int i = 0; i < _spread.Length; i++)
        {
            _spread[i] = new IndexedBuffer(64, 56, 2);
            _spread[i].SetEntry(0, Paper);
            _spread[i].SetEntry(1, Mint);
            _spread[i].SetEntry(2, Rose);
            Canvas canvas = new(_spread[i]);
            canvas.DrawRectangle(0, 0, 64, 56);
            canvas.DrawCircle(32, 28, 20);
            canvas.Color = Rose;
            canvas.FillRectangle(28, 2, 8, 22);
            canvas.Color = Mint;
            if (i < 2)
            {
                canvas.FloodFill(32, 32, (Connectivity)i);
            }
            else
            {
                canvas.Color = Colors.White;
                canvas.DrawCircle(32, 28, 20);
                canvas.Color = Mint;
                canvas.BoundaryFill(32, 32, Colors.White);
            }
        }

        Canvas soft = new(_soft) { Color = Paper };
        soft.Clear();
        soft.Antialias = true;
        soft.Color = Orange;
        soft.FillRing(24, 24, 15, 22);
        soft.FillCircle(24, 24, 9);
        soft.Color = Mint;
        soft.SoftFill(24, 5, Paper, Connectivity.Eight);
    }

    private protected override void DrawCell(Canvas canvas, int cell)
    {
        switch (cell)
        {
            case 3:
                canvas.Background = 0x702010;
                canvas.Fill = _fills[cell];
                canvas.FillRectangle(-32, -26, 64, 24);
                canvas.Fill = _largeBricks;
                canvas.FillRectangle(-32, 0, 64, 26);
                break;
            case 5:
                canvas.Fill = _fills[cell];
                canvas.FillRule = FillRule.NonZero;
                canvas.Antialias = true;
                canvas.FillPolygon(_star);
                break;
            case < 5:
                canvas.Fill = _fills[cell];
                canvas.FillRoundedRectangle(-32, -26, 64, 52, 14);
                break;
            case 6:
                canvas.Opacity = 50;
                for (int i = 0; i < 3; i++)
                {
                    canvas.Color = Colors.Red >> (8 * i);
                    canvas.FillCircle(i == 0 ? 0 : (24 * i) - 36, i == 0 ? -10 : 10, 19);
                }

                break;
            case 7:
                canvas.Opacity = 50;
                canvas.LineWidth = 9;
                canvas.LineJoin = LineJoin.Round;
                canvas.DrawPolyline(_loop);
                break;
            case < 11: canvas.Draw(_spread[cell - 8], -32, -28); break;
            default: canvas.Draw(_soft, -24, -24); break;
        }
    }
}
