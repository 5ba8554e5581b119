using PanelFw.Raster;
using PanelFw.Ui;

namespace PanelFw.OutsiderTests;

/// <summary>A rating: five squares, of which a finger lights those up to itself.</summary>
internal sealed class Stars : CustomWidget
{
    internal const int Pitch = 40;

    internal Stars()
    {
        IsInteractive = true;
        SetRange(0, 5);
    }

    protected override void Paint(Canvas canvas)
    {
        int lit = canvas.Color;
        for (int star = 0; star < Maximum; star++)
        {
            canvas.Color = star < Value ? lit : Theme.Muted;

            // Taller than the widget, which must cut it.
            canvas.FillRectangle(star * Pitch, -10, Pitch - 10, Height + 20);
        }
    }

    protected override bool OnTouch(int x, int y)
    {
        ReportValue((x / Pitch) + 1);
        return true;
    }

    protected override void OnLift() => ReportClick();

    protected override void OnValueChanged(int before) => Invalidate(Math.Min(before, Value) * Pitch, 0, Math.Abs(Value - before) * Pitch, Height);
}
