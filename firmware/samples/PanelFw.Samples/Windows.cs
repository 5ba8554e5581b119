using PanelFw.Geometry;
using PanelFw.Raster;

namespace PanelFw.Samples;

/// <summary>
/// Overlapping windows, drawn from front to back. Each is then cut out of the clip, so no pixel is painted for one behind it.
/// </summary>
internal sealed class Windows
{
    private const int Width = 150;
    private const int Height = 120;
    private const int Bar = 14;

    private readonly int[] _places = [158, 106, 92, 56, 14, 14];
    private readonly char[][] _titles =
        ["Convex clip".ToCharArray(), "Turned and sheared".ToCharArray(), "Reflected".ToCharArray()];
    private readonly ConvexWindow _hexagon = new(203, 128, 263, 128, 298, 172, 263, 218, 203, 218, 168, 172);
    private readonly Fill _desk = Fill.Hatched(Hatch.DiagonalCross, 8);
    private readonly char[] _word = "Panel".ToCharArray();

    /// <summary>Draws the windows, for a 320x240 screen. It is a <see cref="Scene"/>.</summary>
    public void Draw(Canvas canvas)
    {
        for (int i = 0; i < _titles.Length; i++)
        {
            int x = _places[2 * i], y = _places[(2 * i) + 1];
            canvas.Save();
            canvas.IntersectClip(x, y, Width, Height);
            canvas.Color = i == 0 ? 0x2868D8 : 0x586888;
            canvas.Clear();
            canvas.Color = 0xFFFFFF;
            canvas.DrawText(x + 5, y + 3, _titles[i]);
            canvas.IntersectClip(x + 1, y + Bar, Width - 2, Height - Bar - 1);
            canvas.Color = 0xF4F0E8;
            canvas.Clear();
            canvas.Transform.Translate(x + (Width / 2), y + Bar + 52);
            Content(canvas, i);
            canvas.Restore();
            canvas.ExcludeClip(x, y, Width, Height);
        }

        canvas.Color = 0x1C2840;
        canvas.Background = 0x101828;
        canvas.Fill = _desk;
        canvas.FillRectangle(0, 0, canvas.Width, canvas.Height);
    }

    private void Content(Canvas canvas, int window)
    {
        canvas.Antialias = window != 0;
        canvas.Font = Font.Stroke;
        canvas.Color = 0x283048;
        if (window == 0)
        {
            canvas.IntersectClip(_hexagon);
            for (int radius = 80; radius > 0; radius -= 10)
            {
                canvas.Color = radius % 20 == 0 ? 0xFF9830 : 0xE03848;
                canvas.FillCircle(10, -6, radius);
            }
        }
        else if (window == 1)
        {
            canvas.Transform.Translate(-20, -14).Rotate(-25);
            canvas.DrawEllipse(0, 0, 70, 24);
            canvas.Transform.Shear(-1, 0, 3).Scale(2, 2);
            canvas.DrawText(-19, -8, _word);
            canvas.Color = 0x40B880;
            canvas.FillRoundedRectangle(-24, 16, 40, 12, 4);
        }
        else
        {
            canvas.Transform.Translate(-68, -22).Scale(3, 3, 2);
            canvas.DrawText(0, -14, _word);
            canvas.Transform.Reflect(Mirror.XAxis);
            canvas.Color = 0x98A8C0;
            canvas.DrawText(0, -14, _word);
        }
    }
}
