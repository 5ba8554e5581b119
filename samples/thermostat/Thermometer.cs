using PanelFw.Display;
using PanelFw.Raster;
using PanelFw.Ui;

/// <summary>A column of bars, one for each degree of its range, lit up to its value. They run from blue to its own colour.</summary>
internal sealed class Thermometer : CustomWidget
{
    private const int Degree = 10;
    private const int Cold = 0x3399FF;
    private const int Gap = 2;

    private int Bars => (Maximum - Minimum) / Degree;

    protected override void Paint(Canvas canvas)
    {
        int bars = Bars, pitch = Height / bars, width = Width, lit = IsKnown ? Lit(Value) : 0, warm = canvas.Color;
        int unlit = Colors.Mix(Theme.Surface, Theme.Muted, 1, 5);
        for (int bar = 0, top = Height - pitch; bar < bars; bar++, top -= pitch)
        {
            // This runs for each strip of the screen, so it passes over the bars that are in another.
            if (canvas.IsVisible(0, top, width, pitch - Gap))
            {
                canvas.Color = bar < lit ? Colors.Mix(Cold, warm, bar, bars - 1) : unlit;
                canvas.FillRectangle(0, top, width, pitch - Gap);
            }
        }
    }

    // Only the bars that have come or gone.
    protected override void OnValueChanged(int before)
    {
        int pitch = Height / Bars, low = Lit(before < Value ? before : Value), high = Lit(before < Value ? Value : before);
        Invalidate(0, Height - (high * pitch), Width, (high - low) * pitch);
    }

    private int Lit(int value) => (value - Minimum + (Degree / 2)) / Degree;
}
