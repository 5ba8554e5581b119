using PanelFw.Display;
using PanelFw.Geometry;
using PanelFw.Raster;

namespace PanelFw.Ui;

/// <summary>A half dial on a card, which shows its value as a number too. Its text is the unit.</summary>
public sealed class Gauge : Widget
{
    private const int Margin = 10;

    // The number and the unit, and what they were made from.
    private char[]? _reading;
    private char[]? _unit;
    private int _read;

    private int Radius => Clamp(Across >> 1 < Down - Margin ? (Across >> 1) - Margin : Down - Margin - Margin, 4, 240);

    internal override void Prepare(Corners corners)
    {
        corners.Of(Radius);
        corners.Of(Inner(Radius));
    }

    internal override void Paint(Skin skin, int pressedPart)
    {
        Theme theme = skin.Theme;
        int radius = Radius, inner = Inner(radius);
        int middle = Across >> 1, foot = (Down + radius) >> 1, top = foot - radius;
        skin.Box(0, 0, Across, Down, theme.Radius, theme.Surface);
        if (top <= skin.Bottom && foot > skin.Top)
        {
            // The filled part ends where the value's ray crosses a row. Rows above and below where it crosses the dial go together.
            Plotter plotter = skin.Plotter;
            int angle = Along(Value, 180), sine = Fixed.Sin(angle) >> 16, cosine = Fixed.Cos(angle) >> 16;
            int enters = sine == 0 ? top : foot - ((radius * sine) >> 14) - 2, leaves = sine == 0 ? top : foot - ((inner * sine) >> 14) + 2;
            int left = plotter.Left, first = plotter.Top, right = plotter.Right, last = plotter.Bottom;
            for (int pass = 0; pass < 2; pass++)
            {
                plotter.SetInk(pass == 0 ? ColorOr(theme.Accent, skin) : Colors.Mix(theme.Surface, theme.Muted, 1, 3));
                for (int y = top > first ? top : first; y < foot && y <= last; y = plotter.Bottom + 1)
                {
                    int split = Clamp(y < enters ? (angle > 90 ? Across : 0) : y >= leaves ? (angle == 0 ? 0 : angle == 180 ? Across : middle)
                        : middle - (((2 * (foot - y)) - 1) * cosine / (2 * sine)), left, right + 1);
                    plotter.Left = pass == 0 ? left : split;
                    plotter.Right = pass == 0 ? split - 1 : right;
                    plotter.Top = y;
                    plotter.Bottom = Clamp(y < enters ? enters - 1 : y >= leaves ? last : y, y, last);
                    skin.Cap(middle - radius, top, 2 * radius, radius, 1);
                }
            }

            plotter.Left = left;
            plotter.Top = first;
            plotter.Right = right;
            plotter.Bottom = last;
            plotter.SetInk(theme.Surface);
            skin.Cap(middle - inner, foot - inner, 2 * inner, inner, 1);
        }

        if (_reading == null || _unit != Characters || _read != Value)
        {
            _unit = Characters;
            _reading = ((_read = Value) + Text).ToCharArray();
        }

        // The box is made taller about the same middle, so that a small dial does not cut the reading.
        skin.Text(_reading, _reading.Length, Font, theme.Text, TextAlign.Center, middle - inner, foot - (inner * 2 / 3) - Down, 2 * inner, (inner * 2 / 3) + Down + Down);
    }

    private static int Inner(int radius) => radius - 1 - (radius / 5);
}
