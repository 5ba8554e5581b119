using PanelFw.Display;
using PanelFw.Raster;

namespace PanelFw.Samples;

/// <summary>Indexed buffers of each depth, colour tables, grey levels and an off-screen buffer.</summary>
internal sealed class ColorPage : GalleryPage
{
    private readonly IndexedBuffer[] _greys = new IndexedBuffer[4];
    private readonly IndexedBuffer _rings = new(57, 57, 2) { TransparentIndex = 0 };
    private readonly FrameBuffer _badge = new(30, 30);
    private readonly int[] _hues = [Orange, Sky, Mint, Rose, Colors.Red, Colors.Green, Colors.Blue, Colors.Yellow];

    /// <summary>Draws the off-screen pictures, once.</summary>
    public ColorPage()
        : base("1 bit|2 bits|4 bits|8 bits|one buffer,|its table|changed|each time|colours|their greys|grey levels|off screen")
    {
        Fill shading = Fill.Gradient(8, 8, Colors.White, 60, 60, Colors.Black);
        for (int i = 0; i < _greys.Length; i++)
        {
            _greys[i] = new IndexedBuffer(57, 57, 1 << i) { TransparentIndex = 0 };
            new Canvas(_greys[i]) { Fill = shading }.FillCircle(28, 28, 28);
        }

        Canvas canvas = new(_rings);
        for (int i = 0; i < 3; i++)
        {
            canvas.Color = Colors.Entry(i + 1);
            canvas.FillCircle(28, 28, 28 - (9 * i));
        }

        canvas = new Canvas(_badge) { Color = 0x304878 };
        canvas.Clear();
        canvas.Antialias = true;
        canvas.Color = Orange;
        canvas.FillPie(15, 15, 12, 30, 300);
    }

    private protected override void DrawCell(Canvas canvas, int cell)
    {
        if (cell < 8)
        {
            for (int i = 1; i < 4; i++)
            {
                _rings.SetEntry(i, _hues[(cell + i) % 4]);
            }

            canvas.Draw(cell < 4 ? _greys[cell] : _rings, -28, -28);
            return;
        }

        for (int i = 0; i < (cell == 11 ? 4 : 8); i++)
        {
            if (cell == 11)
            {
                canvas.Draw(_badge, (i % 2 * 32) - 31, (i / 2 * 32) - 31);
                continue;
            }

            canvas.Color = cell == 8 ? _hues[i] : Colors.Gray(cell == 9 ? Colors.GrayLevel(_hues[i]) : 255 * i / 7);
            canvas.FillRectangle((8 * i) - 32, -26, 8, 52);
        }
    }
}
