using PanelFw.Raster;

namespace PanelFw.Ui;

/// <summary>A bar that is filled as far as its value: from the left, or if it is taller than wide from the bottom.</summary>
public sealed class ProgressBar : Widget
{
    internal override void Paint(Skin skin, int pressedPart)
    {
        Plotter plotter = skin.Plotter;
        int radius = PaintFace(skin, skin.Track), length = IntegerMath.Max(Across, Down), filled = Along(Value, length), right = plotter.Right, top = plotter.Top;

        // A fill that is shorter than its corners is cut from one that is not, so that it keeps within the track.
        Area fill = Stretch(0, Clamp(IntegerMath.Min(2 * radius, Across + Down - length), filled, length), Across + Down - length);
        plotter.Right = IsUpright ? right : IntegerMath.Min(right, filled - 1);
        plotter.Top = IsUpright ? IntegerMath.Max(top, Down - filled) : top;
        if (plotter.Left <= plotter.Right && plotter.Top <= plotter.Bottom)
        {
            skin.Box(fill.X, fill.Y, fill.Width, fill.Height, radius, ColorOr(skin.Theme.Accent));
        }

        plotter.Right = right;
        plotter.Top = top;
    }

    // The fill's end is round.
    private protected override void RepaintValue(int before)
    {
        if (Owner != null)
        {
            int length = IntegerMath.Max(Across, Down), corners = 2 * Rounding;
            int from = Along(IntegerMath.Min(before, Value), length), to = Along(IntegerMath.Max(before, Value), length);
            Repaint(Stretch(from - corners, from == to ? 0 : to - from + corners, Across + Down - length));
        }
    }
}
