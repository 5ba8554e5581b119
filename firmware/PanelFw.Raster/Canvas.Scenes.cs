using System;
using PanelFw.Display;

namespace PanelFw.Raster;

// Running a scene once for each strip of a screen.
public sealed partial class Canvas
{
    private const int ColorBit = 1 << (int)Setting.Color;

    private readonly Screen? _screen;
    private readonly StripPainter? _paintStrip;
    private Scene? _scene;

    // A scene makes the same calls for every strip. If the first strip had no call out of range, later strips skip the checks.
    // A scene that asks what is visible may make other calls, so asking turns the checks back on for that strip.
    private bool _limitsPassed;
    private int _refusalsBefore;

    /// <summary>
    /// Repaints the screen's changed areas. Each strip starts black, with the settings that <see cref="Reset"/> gives,
    /// and so does the canvas afterward.
    /// </summary>
    public void Render(Scene scene)
    {
        if (_screen == null || _scene != null)
        {
            throw new InvalidOperationException(_screen == null
                ? "This canvas has no screen. Draw on it directly."
                : "A scene cannot render another. Call the other scene directly.");
        }

        _scene = scene;
        _refusalsBefore = Limits.Refusals;
        _tools.Copier!.BeginRepaint();
        try
        {
            _screen.Refresh(_paintStrip!);
        }
        finally
        {
            _scene = null;
            ResumeChecks();
            Reset();
        }
    }

    private void ResumeChecks()
    {
        _limitsPassed = false;
        _checks = true;
    }

    private void PaintStrip(FrameBuffer strip)
    {
        // Many scenes change nothing but the colour, and then a strip needs little of what Reset does.
        if ((_individual & ~ColorBit) != 0 || _clipped || _styledLines || _bundle != s_defaults || _saved != null)
        {
            Reset();
        }
        else
        {
            _plotter.Follow(strip);
            FollowPlotter();
            if (_individual != 0)
            {
                Color = Colors.White;
                _individual = 0;
            }
        }

        _scene!(this);
        _limitsPassed = _refusalsBefore == Limits.Refusals;
        _checks = !_limitsPassed || _styledLines || _styledAreas;
    }
}
