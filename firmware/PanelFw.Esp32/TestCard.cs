using PanelFw.Display;
using PanelFw.Raster;

namespace PanelFw.Esp32;

/// <summary>
/// A picture for bringing up a panel. The white border shows offsets, the yellow top left corner shows rotation and
/// mirroring, and the bars (red, green, blue, cyan, magenta, yellow, white, grey) show colour order and inversion.
/// </summary>
/// <param name="board">The board that it is for. On a Cheap Yellow Display the card also tells which kind that is.</param>
internal sealed class TestCard(Board? board = null)
{
    private const int Margin = 6;
    private const int Columns = 4;
    private const int Rows = 3;
    private const int Orange = 0xFF9020;
    private const int Sky = 0x40B0FF;

    private readonly int[] _bars =
        [Colors.Red, Colors.Green, Colors.Blue, Colors.Cyan, Colors.Magenta, Colors.Yellow, Colors.White, 0x808080];

    // Outlines on a grid of -100 to 100, and the same placed in a cell.
    private readonly int[] _star = [0, -100, 59, 81, -95, -31, 95, -31, -59, 81];
    private readonly int[] _arrow = [-100, -40, 10, -40, 10, -90, 100, 0, 10, 90, 10, 40, -100, 40];
    private readonly int[] _zigzag = [-100, 80, -60, -80, -20, 50, 20, -50, 60, 20, 100, -20];
    private readonly int[] _placed = new int[14];

    private readonly NamePlates? _plates = board != null && NamePlates.AreNeededFor(board) ? new NamePlates(board) : null;

    /// <summary>Draws the card to fit the canvas. It is a <see cref="Scene"/>.</summary>
    public void Draw(Canvas canvas)
    {
        int width = canvas.Width, height = canvas.Height;
        int corner = (width < height ? width : height) / 8;
        canvas.DrawRectangle(0, 0, width, height);
        canvas.Color = Colors.Yellow;
        _placed[0] = _placed[1] = _placed[3] = _placed[4] = 1;
        _placed[2] = corner + (corner / 2);
        _placed[5] = corner;
        canvas.FillPolygon(_placed, 0, 3);

        int left = Margin + _placed[2];
        int barWidth = (width - Margin - left) / _bars.Length;
        for (int i = 0; i < _bars.Length; i++)
        {
            canvas.Color = _bars[i];
            canvas.FillRectangle(left + (i * barWidth), Margin, barWidth, corner);
        }

        int top = Margin + corner + 2;
        int bottom = height - Margin - (_plates == null ? 0 : NamePlates.Height);
        _plates?.Draw(canvas, bottom);
        int cellWidth = (width - (2 * Margin)) / Columns, cellHeight = (bottom - top) / Rows;
        int radius = (cellWidth < cellHeight ? cellWidth : cellHeight) * 2 / 5;
        for (int cell = 0; cell < Columns * Rows; cell++)
        {
            int x = Margin + (cell % Columns * cellWidth), y = top + (cell / Columns * cellHeight);
            if (canvas.IsVisible(x, y, cellWidth, cellHeight))
            {
                canvas.Color = cell < Columns ? Colors.White : cell < 2 * Columns ? Orange : Sky;
                DrawShape(canvas, cell, x + (cellWidth / 2), y + (cellHeight / 2), radius);
            }
        }
    }

    private void DrawShape(Canvas canvas, int shape, int x, int y, int r)
    {
        switch (shape)
        {
            case 0: canvas.DrawRectangle(x - r, y - r, 2 * r, 2 * r); break;
            case 1: canvas.DrawCircle(x, y, r); break;
            case 2: canvas.DrawEllipse(x, y, r, r / 2); break;
            case 3: canvas.DrawPolygon(_placed, 0, Place(_arrow, x, y, r)); break;
            case 4: canvas.FillRectangle(x - r, y - r, 2 * r, 2 * r); break;
            case 5: canvas.FillCircle(x, y, r); break;
            case 6: canvas.FillEllipse(x, y, r, r / 2); break;
            case 7: canvas.FillPolygon(_placed, 0, Place(_arrow, x, y, r)); break;
            case 8:
                for (int i = -2; i < 2; i++)
                {
                    canvas.DrawLine(x - r, y + (i * r / 2), x + r, y - (i * r / 2));
                    canvas.DrawLine(x - (i * r / 2), y - r, x + (i * r / 2), y + r);
                }

                break;
            case 9: canvas.DrawPolyline(_placed, 0, Place(_zigzag, x, y, r)); break;
            default:
                canvas.FillRule = shape == 10 ? FillRule.EvenOdd : FillRule.NonZero;
                canvas.FillPolygon(_placed, 0, Place(_star, x, y, r));
                break;
        }
    }

    private int Place(int[] outline, int x, int y, int radius)
    {
        for (int i = 0; i < outline.Length; i += 2)
        {
            _placed[i] = x + (outline[i] * radius / 100);
            _placed[i + 1] = y + (outline[i + 1] * radius / 100);
        }

        return outline.Length / 2;
    }
}
