using System;
using PanelFw.Display;
using PanelFw.Geometry;

namespace PanelFw.Raster;

/// <summary>Draws a picture. It is called once per strip, and must draw the same picture each time.</summary>
public delegate void Scene(Canvas canvas);

/// <summary>
/// Draws on a screen or a buffer, in the attributes that it has as a <see cref="Style"/>. The origin is the top left,
/// y runs down, and integers are pixel centres. Strips and clips only remove pixels: they never move one.
/// </summary>
public sealed partial class Canvas : Style
{
    private const int ColorBit = 1 << (int)Setting.Color;

    private readonly Plotter _plotter;
    private readonly Toolkit _tools;
    private readonly Screen? _screen;
    private readonly StripPainter? _paintStrip;
    private Scene? _scene;

    // A scene makes the same calls for every strip. So if none was refused in the first strip, the later ones are trusted to be within
    // the limits, but for the rest of a strip in which it asks what is visible. To tell, the refusals before the repaint are counted.
    private bool _trusted;
    private int _refusalsBefore;

    // Whether a shape needs checking: against the limits, or for attributes that the plain kernels cannot draw.
    private bool _checks;

    // The plain shapes' tools, at hand because asking the toolkit costs a call.
    private CircleOutline? _circleOutline;
    private OvalFill? _ovalFill;

    /// <summary>Draws on a screen, through <see cref="Render"/>.</summary>
    public Canvas(Screen screen)
        : this(screen.Buffer)
    {
        _screen = screen;
        _paintStrip = PaintStrip;
        _tools.Copier = new GlyphCopier(_plotter);
    }

    /// <summary>Draws straight into a buffer.</summary>
    public Canvas(FrameBuffer buffer)
        : this(new Plotter(buffer, null))
    {
    }

    /// <summary>Draws straight into an indexed buffer. A colour is drawn with the nearest entry of its table.</summary>
    public Canvas(IndexedBuffer buffer)
        : this(new Plotter(null, buffer))
    {
    }

    /// <summary>Draws with a plotter that is in use already.</summary>
    internal Canvas(Plotter plotter)
    {
        _plotter = plotter;
        Transform = new Transform(ChoosePaths);
        _tools = new Toolkit(plotter, this, Transform);
        ResetClip();
        Use(s_defaults);
    }

    /// <inheritdoc cref="Style.Color"/>
    public new int Color
    {
        get => Values[(int)Setting.Color];
        set
        {
            // A scene sets its colours anew for every strip, so for a display's pixels this does at once what the style's setter does by two calls.
            Plotter plotter = _plotter;
            if ((uint)value > Colors.White || !plotter.SwapsBytes)
            {
                base.Color = value;
                return;
            }

            Values[(int)Setting.Color] = value;
            _individual |= ColorBit;
            plotter.Color = value;
            plotter.Ink = (ushort)((((value & 0xF800F8) * 0x200001) >> 16) | (((value & 0x00FC00) * 0x10001) >> 13));
            plotter.InkLength = 0;
        }
    }

    /// <summary>The width of the whole picture.</summary>
    public int Width => _plotter.Width;

    /// <summary>The height of the whole picture.</summary>
    public int Height => _plotter.Height;

    /// <summary>
    /// What is done to coordinates before they are drawn. Widths, dashes, markers, pictures and bitmap text keep their
    /// size, and clips and fills stay in screen pixels.
    /// </summary>
    public Transform Transform { get; }

    internal Toolkit Tools => _tools;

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
            Distrust();
            Reset();
        }
    }

    /// <summary>The colour of a pixel of the screen, or <see cref="Colors.None"/> if it is outside the strip.</summary>
    public int GetPixel(int x, int y)
    {
        Distrust();
        if (_plotter.Indexed is not { } indexed)
        {
            return _plotter.Buffer!.GetPixel(x, y);
        }

        int index = indexed.GetIndex(x, y);
        return index < 0 ? Colors.None : indexed.GetEntry(index);
    }

    private void Distrust()
    {
        _trusted = false;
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
        _trusted = _refusalsBefore == Limits.Refusals;
        _checks = !_trusted || _styledLines || _styledAreas;
    }
}
