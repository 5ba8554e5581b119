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
    private readonly Plotter _plotter;
    private readonly Toolkit _tools;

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
            // A scene sets its colours anew for every strip, so for a display's pixels this does at once what the style's
            // setter does by two calls.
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

    /// <summary>The colour of a pixel of the screen, or <see cref="Colors.None"/> if it is outside the strip.</summary>
    public int GetPixel(int x, int y)
    {
        ResumeChecks();
        if (_plotter.Indexed is not { } indexed)
        {
            return _plotter.Buffer!.GetPixel(x, y);
        }

        int index = indexed.GetIndex(x, y);
        return index < 0 ? Colors.None : indexed.GetEntry(index);
    }
}
