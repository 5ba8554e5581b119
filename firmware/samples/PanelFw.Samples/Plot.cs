using PanelFw.Geometry;
using PanelFw.Raster;

namespace PanelFw.Samples;

/// <summary>A damped wave in milliseconds and millivolts, with a second view that enlarges part of it.</summary>
internal sealed class Plot
{
    private const int Samples = 101;

    private readonly int[] _wave = new int[2 * Samples];
    private readonly View _whole = new View(0, -3000, 2000, 3000).Show(30, 10, 280, 210);
    private readonly View _detail = new View(400, 900, 800, 2100).Show(200, 18, 102, 62);
    private readonly int[] _detailFrame = [400, 900, 800, 900, 800, 2100, 400, 2100];

    /// <summary>Works out the wave.</summary>
    public Plot()
    {
        for (int i = 0, height = 2900; i < Samples; i++, height -= height / 45)
        {
            _wave[2 * i] = 20 * i;
            _wave[(2 * i) + 1] = (int)(((long)height * Fixed.Sin(15 * i)) >> Fixed.Bits);
        }
    }

    /// <summary>Draws the plot, for a 320x240 screen. It is a <see cref="Scene"/>.</summary>
    public void Draw(Canvas canvas)
    {
        canvas.Color = 0x101828;
        canvas.Clear();
        Grid(canvas);
        canvas.Save();
        canvas.Enter(_whole);
        canvas.ExcludeClip(_detail.X, _detail.Y, _detail.Width, _detail.Height);
        Curve(canvas, 1);
        canvas.Restore();

        canvas.Enter(_detail);
        canvas.Color = 0x1C2840;
        canvas.Clear();
        Curve(canvas, 2);
        canvas.Color = 0xFFFFFF;
        canvas.MarkerSize = 5;
        for (int i = 40; i <= 80; i += 2)
        {
            canvas.DrawMarker(_wave[i], _wave[i + 1]);
        }
    }

    // Text keeps its size under a transform, so labels are placed in the world too.
    private void Grid(Canvas canvas)
    {
        canvas.Save();
        canvas.Transform.CopyFrom(_whole.ToScreen);
        canvas.TextAlign = TextAlign.Center;
        for (int i = 0; i < 7; i++)
        {
            canvas.Color = 0x283450;
            canvas.DrawLine(0, 1000 * (i - 3), 2000, 1000 * (i - 3));
            canvas.DrawLine(500 * (i % 5), -3000, 500 * (i % 5), 3000);
            canvas.Color = 0x98A8C0;
            canvas.TextAnchor = TextAnchor.Half;
            canvas.DrawText(-110, 1000 * (i - 3), i - 3 + "V");
            canvas.TextAnchor = TextAnchor.Top;
            canvas.DrawText(500 * (i % 5), -3160, (i % 5 & 1) == 0 ? (i % 5 / 2) + "s" : "");
        }

        canvas.Restore();
    }

    private void Curve(Canvas canvas, int width)
    {
        canvas.Color = 0xFF9830;
        canvas.DrawPolygon(_detailFrame);
        canvas.Color = 0x48B8FF;
        canvas.Antialias = true;
        canvas.LineWidth = width;
        canvas.DrawPolyline(_wave);
    }
}
