using PanelFw.Display;
using PanelFw.Raster;

namespace PanelFw.Ui;

/// <summary>
/// What widgets are drawn with: smooth boxes and text, in the coordinates of the widget being painted and cut to it. A page
/// is some hundred small pieces, so these go straight to a plotter, past a canvas's attributes that they never use.
/// </summary>
internal sealed class Skin
{
    internal readonly Theme Theme;
    internal readonly TextPainter Text;
    internal readonly Corners Corners = new();
    internal readonly Shades Shades = new();

    /// <summary>Its edges are those of the part of the widget that is in the strip.</summary>
    internal readonly Plotter Plotter;

    /// <summary>Whether what is being painted lies behind a dialog, and so is half as bright.</summary>
    internal bool IsDimmed;

    // Between these lumas a fill is a strong colour, on which white text looks best.
    private const int DarkestStrong = 64;
    private const int LightestStrong = 150;

    private Canvas? _canvas;

    // The last answer of InkOn, which each strip asks for again.
    private int _lastFill = Colors.None;
    private int _lastInk;

    internal Skin(FrameBuffer buffer, Theme theme)
    {
        Theme = theme;
        Plotter = new Plotter(buffer, null);
        Text = new TextPainter(this, Shades);
    }

    /// <summary>The colour of the empty part of a dial, and of other things that stand a little off a card.</summary>
    internal int Track => Colors.Mix(Theme.Surface, Theme.Muted, 1, 3);

    internal Font FontOr(Font? own) => own ?? Theme.Font ?? Font.Small;

    /// <summary>A colour as it is painted just now.</summary>
    internal int DimIfNeeded(int color) => IsDimmed && color >= 0 ? (color >> 1) & 0x7F7F7F : color;

    internal void SetInk(int color) => Plotter.SetInk(IsDimmed ? DimIfNeeded(color) : color);

    /// <summary>Dims a rectangle of pixels that were not painted by colour, if they lie behind a dialog.</summary>
    internal void DimPixels(int x, int y, int width, int height)
    {
        if (IsDimmed)
        {
            Dimming.Halve(Plotter, x, y, width, height);
        }
    }

    /// <summary>Draws a picture. Behind a dialog, one with clear parts lets the dimmed page show through it.</summary>
    internal void Draw(Bitmap picture, int x, int y)
    {
        Canvas canvas = Canvas(Colors.Black);
        if (IsDimmed && !picture.IsRaw)
        {
            canvas.Opacity = 50;
            canvas.Draw(picture, x, y);
            canvas.Opacity = 100;
            Canvas(Colors.Black);
            return;
        }

        canvas.Draw(picture, x, y);
        DimPixels(x, y, picture.Width, picture.Height);
    }

    /// <summary>
    /// The canvas, set to the widget's frame and to a colour. Most pages never need it, and it takes a kilobyte.
    /// </summary>
    internal Canvas Canvas(int color)
    {
        Plotter plotter = Plotter;
        plotter.Buffer!.Reframe(plotter.Origin, plotter.Left, plotter.Top, plotter.Right, plotter.Bottom);
        _canvas ??= new Canvas(plotter);
        _canvas.FollowPlotter();
        _canvas.Color = DimIfNeeded(color);
        SetInk(color);
        return _canvas;
    }

    /// <summary>
    /// The theme's text colour or its background, whichever stands out more on a fill. Strong fills take white.
    /// </summary>
    internal int InkOn(int fill)
    {
        if (fill == _lastFill)
        {
            return _lastInk;
        }

        _lastFill = fill;
        int light = Luma(fill);
        if (light is > DarkestStrong and < LightestStrong)
        {
            return _lastInk = Colors.White;
        }

        int text = Luma(Theme.Text) - light, background = Luma(Theme.Background) - light;
        return _lastInk = text * text >= background * background ? Theme.Text : Theme.Background;
    }

    /// <summary>The colour of a hint on a ground; or for <see cref="Colors.None"/>, the theme's.</summary>
    internal int MutedOn(int ground) => ground < 0 ? Theme.Muted : Colors.Mix(InkOn(ground), ground, 1, 5);

    /// <summary>Forgets what the theme may have changed since.</summary>
    internal void BeginRepaint()
    {
        _lastFill = Colors.None;
        Text.Smooth.BeginRepaint();
    }

    /// <summary>Forgets all that painting which was broken off may have left half made.</summary>
    internal void Recover()
    {
        _lastFill = Colors.None;
        _canvas = null;
        Plotter.ForgetInkRow();
        Text.Forget();
        Text.Smooth.BeginPage();
    }

    /// <summary>What a fill turns to under a finger. A strong one darkens, and any other moves toward its text.</summary>
    internal int Pressed(int fill) =>
        Luma(fill) is > DarkestStrong and < LightestStrong
            ? Colors.Mix(fill, Colors.Black, 1, 3)
            : Colors.Mix(fill, InkOn(fill), 1, 4);

    /// <summary>A part of a widget to press, with text in its middle.</summary>
    internal void Key(Widget widget, Area area, int radius, int fill, bool pressed, char[] text)
    {
        int shown = pressed ? Pressed(fill) : fill;
        Box(area.X, area.Y, area.Width, area.Height, radius, shown);
        CenteredText(area, radius, shown, widget.InkOn(fill, this), text, widget.Font);
    }

    /// <summary>The text in the middle of a rounded box, on several lines if that is tall enough.</summary>
    internal void CenteredText(Area area, int radius, int fill, int ink, char[] text, Font? font)
    {
        int width = area.Width, height = area.Height, line = FontOr(font).Height;
        TextPainter painter = Text.InBox(area.X + 2, area.Y, width - 4, height, font);
        bool tall = text.Length > 1 && height >= line + line, clearOfCorners = tall || height >= line + radius + radius + 2;
        if (tall)
        {
            painter.WithGroundWidth(width - radius - radius - 4);
        }

        painter.Draw(text, text.Length, ink, TextAlign.Center, clearOfCorners ? fill : Colors.None, tall);
    }

    /// <summary>A rounded box from the origin, with a line of some thickness round it.</summary>
    internal void BorderedBox(int width, int height, int radius, int line, int border, int fill)
    {
        Plotter plotter = Plotter;
        int corner = radius > line ? radius : line;
        if (plotter.Top < corner || plotter.Bottom >= height - corner)
        {
            Box(0, 0, width, height, radius, border);
        }
        else
        {
            Box(0, 0, line, height, 0, border);
            Box(width - line, 0, line, height, 0, border);
        }

        Box(line, line, width - line - line, height - line - line, corner - line, fill);
    }

    /// <summary>A smooth V with arms at 45°, such as a tick, from the column and the row of its point.</summary>
    internal void Chevron(int x, int y, int leftArm, int rightArm, int ink, int ground)
    {
        for (int pass = 0; pass < 2 && y >= Plotter.Top - 1 && y - leftArm - rightArm - 2 <= Plotter.Bottom; pass++)
        {
            // Each column is two pixels of ink between two that are half as strong.
            SetInk(pass == 0 ? Colors.Mix(ground, ink, 2, 5) : ink);
            for (int column = -leftArm; column <= rightArm; column++)
            {
                int row = y - IntegerMath.Abs(column);
                Plotter.Box(x + column, row - 2 + pass, x + column, row + 1 - pass);
            }
        }
    }

    internal void Box(int x, int y, int width, int height, int radius, int color)
    {
        Plotter plotter = Plotter;
        if (y > plotter.Bottom || y + height <= plotter.Top || x > plotter.Right || x + width <= plotter.Left
            || (width | height) < 0)
        {
            return;
        }

        radius = radius + radius > height ? height >> 1 : radius;
        radius = radius + radius > width ? width >> 1 : radius;

        // What is repainted between the corners need not know of them.
        radius = plotter.Left >= x + radius && plotter.Right < x + width - radius ? 0 : radius;
        plotter.SetInk(IsDimmed ? DimIfNeeded(color) : color);
        plotter.Box(x, y + radius, x + width - 1, y + height - radius - 1);
        if (radius > 0 && y + radius > plotter.Top)
        {
            Corners.DrawEnd(plotter, Shades, x, y, width, radius, 1);
        }

        if (radius > 0 && y + height - radius <= plotter.Bottom)
        {
            Corners.DrawEnd(plotter, Shades, x, y + height - 1, width, radius, -1);
        }
    }

    internal static int Luma(int color) => ((77 * (color >> 16)) + (150 * ((color >> 8) & 0xFF)) + (29 * (color & 0xFF))) >> 8;
}
