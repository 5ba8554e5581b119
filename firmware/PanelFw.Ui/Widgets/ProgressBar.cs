using PanelFw.Raster;

namespace PanelFw.Ui;

/// <summary>A bar that is filled as far as its value: from the left, or if it is taller than wide from the bottom.</summary>
public sealed class ProgressBar : Widget
{
    internal override void Paint(Skin skin, int pressedPart)
    {
        int radius = PaintBackground(skin, skin.Track);
        int length = IntegerMath.Max(BoxWidth, BoxHeight);
        int thickness = IntegerMath.Min(BoxWidth, BoxHeight), filled = Scale(Indicated, length);

        // A fill that is shorter than its two corners would stand out of the track's. So one that is long enough is drawn, and
        // cut short.
        int shortest = IntegerMath.Min(2 * radius, thickness);
        Area fill = BarPart(0, Clamp(filled, shortest, length), thickness);

        // The plotter is in the widget's own coordinates. What is visible is narrowed to the filled part, and then put back.
        Plotter plotter = skin.Plotter;
        int visibleTop = plotter.Top, visibleRight = plotter.Right;
        int top = IsUpright ? IntegerMath.Max(visibleTop, BoxHeight - filled) : visibleTop;
        int right = IsUpright ? visibleRight : IntegerMath.Min(visibleRight, filled - 1);
        if (plotter.Left <= right && top <= plotter.Bottom)
        {
            plotter.Frame(plotter.Origin, plotter.Left, top, right, plotter.Bottom);
            skin.Box(fill.X, fill.Y, fill.Width, fill.Height, radius, ColorOr(skin.Theme.Accent));
            plotter.Frame(plotter.Origin, plotter.Left, visibleTop, visibleRight, plotter.Bottom);
        }
    }

    internal override void RepaintOverBlank(bool withText) => RepaintValue(Minimum);

    /// <summary>
    /// Repaints from the old end of the fill to the new. Its end is round, so the corners before the nearer one change too.
    /// </summary>
    private protected override void RepaintValue(int before)
    {
        if (Owner != null)
        {
            int length = IntegerMath.Max(BoxWidth, BoxHeight);
            int thickness = IntegerMath.Min(BoxWidth, BoxHeight), corners = 2 * CornerRadius;
            int nearEnd = Scale(IntegerMath.Min(before, Indicated), length);
            int farEnd = Scale(IntegerMath.Max(before, Indicated), length);
            Repaint(BarPart(nearEnd - corners, nearEnd == farEnd ? 0 : farEnd - nearEnd + corners, thickness));
        }
    }
}
