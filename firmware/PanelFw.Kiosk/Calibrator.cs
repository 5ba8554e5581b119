using System;
using PanelFw.Raster;
using PanelFw.Touch;
using PanelFw.Ui;

namespace PanelFw.Kiosk;

/// <summary>A page that asks for a tap on each of three dots.</summary>
internal sealed class Calibrator
{
    /// <summary>The tool puts these glyphs in the first font, since building the small one takes 5 KB.</summary>
    internal const string Prompt = "Tap the dot";

    internal readonly Page Page;

    private const int DotRadius = 8;
    private const int Timeout = 30_000;

    private readonly TouchScreen _touch;
    private readonly Card _dot = new();
    private readonly long _deadline;
    private int _target;
    private bool _wasDown;
    private bool _pressed;

    internal Calibrator(Stage stage, Theme theme, TouchScreen touch, long now)
    {
        _touch = touch;
        _wasDown = touch.IsDown;
        _deadline = now + Timeout;
        _dot.Color = theme.Accent;
        Page = new Page(stage, "calibration");
        Page.Add(
            new Label { Text = Prompt, Font = CanPrompt(theme.Font) ? theme.Font : Font.Small, Align = TextAlign.Center },
            0, 0, stage.Screen.Buffer.Width, stage.Screen.Buffer.Height);
        Page.Add(_dot, 0, 0, 0, 0);
        PlaceDot();
    }

    /// <summary>Whether the touch screen has a new calibration.</summary>
    internal bool Succeeded => _target == 3;

    /// <summary>False when it is over, one way or the other.</summary>
    internal bool Step(long now)
    {
        // A finger that was down already is no tap, and nor is one that came before the dot could be seen.
        _pressed |= _touch.IsDown && !_wasDown && Page.Stage.Finger.IsReady(now);
        _wasDown = _touch.IsDown;
        if (_pressed && !_wasDown)
        {
            _pressed = false;
            try
            {
                _touch.Calibrate(_target, _dot.X + DotRadius, _dot.Y + DotRadius);
                _target++;
            }
            catch (ArgumentException)
            {
                _target = 0;
            }

            PlaceDot();
            Page.Stage.Finger.SceneChanged();
        }

        return !Succeeded && now < _deadline;
    }

    private static bool CanPrompt(Font? font)
    {
        bool has = font != null;
        foreach (char c in Prompt.ToCharArray())
        {
            has = has && font!.Has(c);
        }

        return has;
    }

    // Inside a round glass too.
    private void PlaceDot()
    {
        int x = Page.Stage.Screen.Buffer.Width * (_target == 0 ? 2 : _target == 1 ? 8 : 5) / 10;
        int y = Page.Stage.Screen.Buffer.Height * (_target < 2 ? 2 : 8) / 10;
        _dot.Place(Widget.Clamp(x - DotRadius, 0, x), Widget.Clamp(y - DotRadius, 0, y), 2 * DotRadius, 2 * DotRadius);
    }
}
