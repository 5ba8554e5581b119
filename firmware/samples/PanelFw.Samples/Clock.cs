using PanelFw.Display;
using PanelFw.Geometry;
using PanelFw.Raster;

namespace PanelFw.Samples;

/// <summary>
/// An analogue clock. Each hand is drawn upright under a rotation, and a tick repaints only where hands were and are.
/// </summary>
internal sealed class Clock(int centreX, int centreY, int radius)
{
    // A slanted hand is marked in this many pieces, since one box round all of it would be mostly empty.
    private const int Pieces = 4;
    private const int Tail = 14;

    private readonly Transform _turn = new();
    private readonly char[][] _numerals = [['1', '2'], ['3'], ['6'], ['9']];
    private readonly int[] _minutes = Round(centreX, centreY, radius - 9, 60);
    private readonly int[] _quarters = Round(centreX, centreY, radius - 28, 4);

    /// <summary>The time, in seconds after twelve.</summary>
    public int Seconds { get; set; }

    /// <summary>Moves on a second, and marks what moved. Render the scene afterward.</summary>
    public void Tick(Screen screen)
    {
        for (int hand = 0; hand < 3; hand++)
        {
            if (Angle(hand, Seconds) != Angle(hand, Seconds + 1))
            {
                Mark(screen, hand, Seconds);
                Mark(screen, hand, Seconds + 1);
            }
        }

        Seconds++;
    }

    /// <summary>Draws the clock. It is a <see cref="Scene"/>.</summary>
    public void Draw(Canvas canvas)
    {
        canvas.Color = 0x101828;
        canvas.Clear();
        canvas.Antialias = true;
        canvas.Color = 0xF4F0E8;
        canvas.FillCircle(centreX, centreY, radius);
        canvas.Color = 0x283048;
        for (int i = 0; i < _minutes.Length; i += 2)
        {
            if (canvas.IsVisible(_minutes[i] - 4, _minutes[i + 1] - 4, 9, 9))
            {
                canvas.FillCircle(_minutes[i], _minutes[i + 1], i % 10 == 0 ? 3 : 0);
            }
        }

        canvas.Font = Font.Stroke;
        canvas.TextHeight = 26;
        canvas.LineWidth = 2;
        canvas.TextAlign = TextAlign.Center;
        canvas.TextAnchor = TextAnchor.Half;
        for (int i = 0; i < 4; i++)
        {
            int x = _quarters[2 * i], y = _quarters[(2 * i) + 1];
            if (canvas.IsVisible(x - 16, y - 16, 32, 32))
            {
                canvas.DrawText(x, y, _numerals[i]);
            }
        }

        canvas.LineCap = LineCap.Round;
        for (int hand = 0; hand < 3; hand++)
        {
            canvas.Color = hand == 2 ? 0xE03848 : 0x283048;
            canvas.LineWidth = Width(hand);
            canvas.Transform.Reset().Translate(centreX, centreY).Rotate(Angle(hand, Seconds));
            canvas.DrawLine(0, Tail, 0, -Length(hand));
        }

        canvas.FillCircle(0, 0, 4);
    }

    /// <summary>
    /// Points evenly round a circle, from the top. They are worked out once, since the scene runs for every strip.
    /// </summary>
    private static int[] Round(int x, int y, int distance, int count)
    {
        int[] points = new int[2 * count];
        Transform turn = new();
        for (int i = 0; i < count; i++)
        {
            turn.Reset().Translate(x, y).Rotate(360 * i / count);
            points[2 * i] = turn.MapX(0, -distance);
            points[(2 * i) + 1] = turn.MapY(0, -distance);
        }

        return points;
    }

    private static int Angle(int hand, int seconds) => hand == 0 ? seconds / 120 : hand == 1 ? seconds / 10 : seconds * 6;

    private static int Width(int hand) => hand == 0 ? 7 : hand == 1 ? 5 : 2;

    private int Length(int hand) => radius * (hand == 0 ? 48 : hand == 1 ? 72 : 82) / 100;

    private void Mark(Screen screen, int hand, int seconds)
    {
        _turn.Reset().Translate(centreX, centreY).Rotate(Angle(hand, seconds));
        int margin = (Width(hand) / 2) + 2, whole = Tail + Length(hand);
        for (int piece = 0; piece < Pieces; piece++)
        {
            int from = Tail - (whole * piece / Pieces), to = Tail - (whole * (piece + 1) / Pieces);
            int x0 = _turn.MapX(0, from), y0 = _turn.MapY(0, from), x1 = _turn.MapX(0, to), y1 = _turn.MapY(0, to);
            screen.Invalidate((x0 < x1 ? x0 : x1) - margin, (y0 < y1 ? y0 : y1) - margin,
                (x0 < x1 ? x1 - x0 : x0 - x1) + (2 * margin) + 1, (y0 < y1 ? y1 - y0 : y0 - y1) + (2 * margin) + 1);
        }
    }
}
