using System;
using PanelFw.Display;
using PanelFw.Raster;

namespace PanelFw.Ui;

/// <summary>A line through the latest values, on a card. Each value that is set comes in from the right.</summary>
public sealed class Chart : Widget
{
    private const int Margin = 8;

    private readonly int[] _samples;
    private int _count;

    /// <summary>Makes one that keeps 2 to 240 values.</summary>
    public Chart(int length) => _samples = new int[length is >= 2 and <= 240 ? length : throw new ArgumentException("A chart keeps 2 to 240 values.")];

    /// <inheritdoc/>
    public override int Value
    {
        get => base.Value;
        set
        {
            base.Value = value;
            Array.Copy(_samples, 0, _samples, 1, _samples.Length - 1);
            _samples[0] = base.Value;
            _count += _count < _samples.Length ? 1 : 0;
            Repaint(true);
        }
    }

    /// <summary>Forgets the values.</summary>
    public void Erase()
    {
        _count = 0;
        Repaint(true);
    }

    internal override void Paint(Skin skin, int pressedPart)
    {
        int width = Across - Margin - Margin - 1, height = Down - Margin - Margin - 1, foot = Margin + height, top = skin.Top, bottom = skin.Bottom;
        skin.Box(0, 0, Across, Down, skin.Theme.Radius, skin.Theme.Surface);
        skin.Plotter.SetInk(Colors.Mix(skin.Theme.Surface, skin.Theme.Muted, 1, 3));
        for (int line = 0; line <= 2; line++)
        {
            skin.Plotter.Box(Margin, Margin + (height * line / 2), Margin + width, Margin + (height * line / 2));
        }

        Canvas canvas = skin.Canvas(ColorOr(skin.Theme.Accent, skin));
        int[] samples = _samples;
        int least = Minimum, span = Clamp(Maximum - least, 1, int.MaxValue), steps = samples.Length - 1;
        for (int i = 0, count = _count, x = Margin + width, y = foot - Along(samples[0], height), nextX, nextY; i < count; i++, x = nextX, y = nextY)
        {
            // A value from before the range changed may lie outside it.
            nextX = Margin + width - (width * i / steps);
            nextY = foot - ((nextY = samples[i] - least) < 0 ? 0 : nextY > span ? height : (int)((long)nextY * height / span));
            if ((y <= bottom || nextY <= bottom) && (y + 1 >= top || nextY + 1 >= top))
            {
                canvas.DrawLine(x, y, nextX, nextY);
                canvas.DrawLine(x, y + 1, nextX, nextY + 1);
            }
        }
    }
}
