using PanelFw.Display;
using PanelFw.Raster;

namespace PanelFw.Ui;

/// <summary>
/// A widget's text together with its icon, if it has one. The icon stands before the text, or over it where that suits the box.
/// </summary>
internal static class Caption
{
    /// <summary>Paints one that is all there is of its widget.</summary>
    internal static void PaintAlone(Widget widget, Skin skin, TextAlign align)
    {
        if (widget.Characters.Length == 0 && widget.Extras.Icon == null)
        {
            return;
        }

        int ground = GroundUnder(widget, skin, out int corner);
        Paint(widget, skin, 0, widget.BoxWidth, align, widget.ColorOr(widget.TextColorOr(skin.Theme.Text)), ground, corner);
    }

    /// <summary>
    /// For such a one that is better painted in tiles, the row after the line that a row is in. Otherwise 0. Whatever is not one
    /// colour costs less by rows.
    /// </summary>
    internal static int LineEnd(Widget widget, Skin skin, TextAlign align, int row)
    {
        char[] text = widget.Characters;
        int x = 0, width = widget.BoxWidth;
        if (text.Length == 0 || (widget.Flags & WidgetFlags.ShowsReading) != 0
            || !skin.Text.InBox(0, 0, width, widget.BoxHeight, widget.Font).PrefersTiles
            || GroundUnder(widget, skin, out _) == Colors.None)
        {
            return 0;
        }

        if (widget.Extras.Icon is { } icon && icon.Size <= width)
        {
            // Any other place depends on the text's width, which each tile would measure again.
            if (align != TextAlign.Left)
            {
                return 0;
            }

            x = TextStart(widget, skin, text, 0, width, align);
        }

        skin.Text.Widget = widget;
        return skin.Text.InBox(x, 0, width - x, widget.BoxHeight, widget.Font).LineEnd(text, align, row);
    }

    /// <summary>Repaints where such a one differs from what it was.</summary>
    internal static void RepaintAlone(Widget widget, char[] before, TextAlign align)
    {
        if (widget.RepaintStage is { } stage && AddDifference(widget, stage.Skin, before, align, stage.Area.Set(0, 0, 0, 0)))
        {
            widget.Repaint(stage.Area);
        }
        else
        {
            widget.Repaint();
        }
    }

    /// <summary>
    /// Paints it between two columns of the widget, on a ground that may be <see cref="Colors.None"/>. The ground may stop some
    /// columns short of the widget's sides.
    /// </summary>
    internal static void Paint(
        Widget widget, Skin skin, int left, int right, TextAlign align, int ink, int ground, int groundInset = 0)
    {
        char[] text = widget.Characters;
        int height = widget.BoxHeight;
        if (widget.Extras.Icon is { } icon && icon.Size <= right - left)
        {
            if (align == TextAlign.Center && PutsIconOnTop(widget, skin, right - left, icon.Size))
            {
                PaintStacked(widget, skin, icon, left, right - left, ink);
                return;
            }

            left = TextStart(widget, skin, text, left, right, align);
            align = TextAlign.Left;
            icon.Paint(skin, left - icon.Size - (text.Length == 0 ? 0 : Gap(icon.Size)), (height - icon.Size) >> 1, ink);
        }

        TextPainter painter = skin.Text.InBox(left, 0, right - left, height, widget.Font);
        if (groundInset != 0)
        {
            painter.Smooth.GroundLeft = IntegerMath.Max(left, groundInset);
            painter.Smooth.GroundEnd = IntegerMath.Min(right, widget.BoxWidth - groundInset);
        }

        painter.Draw(text, text.Length, ink, align, ground, wraps: (widget.Flags & WidgetFlags.ShowsReading) == 0);
    }

    /// <summary>
    /// The one colour under a widget. Near the corners of a card that holds only so many columns in from the widget's sides.
    /// </summary>
    private static int GroundUnder(Widget widget, Skin skin, out int inset)
    {
        inset = 0;
        Page page = widget.Owner!;
        int ground = page.GroundUnder(widget, skin);
        for (int i = ground == Colors.None ? page.PositionOf(widget) - 1 : -1; i >= 0; i--)
        {
            // The widget's margins within the other, which are less than 0 where it stands out.
            Widget other = page.Widgets[i];
            int left = widget.Left - other.Left, right = other.BoxWidth - left - widget.BoxWidth;
            int top = widget.Top - other.Top, bottom = other.BoxHeight - top - widget.BoxHeight;
            int reach = other.Extras.ShadowReach, edge = other.Extras.Border < 0 ? 0 : 1;
            if ((left < right ? left : right) + widget.BoxWidth + reach > 0
                && (top < bottom ? top : bottom) + widget.BoxHeight + reach > 0 && other.Shown)
            {
                if (other is not Card card || card.Characters.Length != 0 || card.Extras.Icon != null
                    || ((left - edge) | (right - edge) | (top - edge) | (bottom - edge)) < 0)
                {
                    return Colors.None;
                }

                inset = IntegerMath.Max(0, card.CornerRadius + edge - (left < right ? left : right));
                return card.Fill(skin);
            }
        }

        return ground;
    }

    /// <summary>Grows an area by where a widget's text differs from what it was. False if that is not so simple.</summary>
    private static bool AddDifference(Widget widget, Skin skin, char[] before, TextAlign align, Area area)
    {
        int x = 0, width = widget.BoxWidth;
        if (widget.Extras.Icon is { } icon && icon.Size <= width)
        {
            x = TextStart(widget, skin, before, 0, width, align);
            if (align == TextAlign.Center || before.Length == 0 || widget.Characters.Length == 0
                || x != TextStart(widget, skin, widget.Characters, 0, width, align))
            {
                return false;
            }

            align = TextAlign.Left;
        }

        return skin.Text.InBox(x, 0, width - x, widget.BoxHeight, widget.Font)
            .AddDifference(before, widget.Characters, align, area);
    }

    private static int Gap(int iconSize) => iconSize >> 2;

    /// <summary>The column after the icon and its gap.</summary>
    private static int TextStart(Widget widget, Skin skin, char[] text, int left, int right, TextAlign align)
    {
        int size = widget.Extras.Icon!.Size, lead = size + (text.Length == 0 ? 0 : Gap(size)), room = right - left - lead;
        int width = text.Length == 0 || align == TextAlign.Left
            ? 0
            : skin.Text.InBox(0, 0, room, widget.BoxHeight, widget.Font).Measure(text);
        return left + lead + (((room - width) * (int)align) >> 1);
    }

    private static bool PutsIconOnTop(Widget widget, Skin skin, int width, int iconSize)
    {
        char[] text = widget.Characters;
        if (text.Length == 0 || widget.BoxHeight < iconSize + skin.FontOr(widget.Font).Height)
        {
            return false;
        }

        // The icon goes on top in a squarish box, and in any other if the text would not fit beside it.
        return 3 * widget.BoxHeight >= 2 * width
            || skin.Text.InBox(0, 0, width, widget.BoxHeight, widget.Font).Measure(text) > width - iconSize - Gap(iconSize);
    }

    private static void PaintStacked(Widget widget, Skin skin, Icon icon, int left, int width, int ink)
    {
        char[] text = widget.Characters;
        Font font = skin.FontOr(widget.Font);
        TextPainter painter = skin.Text;
        painter.InBox(0, 0, width, widget.BoxHeight - icon.Size, font).Measure(text);
        int lines = painter.Lines, capitals = ((lines - 1) * font.Height) + font.Base - font.CapLine;
        int box = (lines * font.Height) + font.Height - 1;

        // The icon's own margin and the text's descenders are about as deep.
        int gap = IntegerMath.Min(Gap(icon.Size), (widget.BoxHeight - icon.Size - capitals) / 3);
        int top = ((widget.BoxHeight - icon.Size - gap - capitals) >> 1) - 1;
        icon.Paint(skin, left + ((width - icon.Size) >> 1), top, ink);
        painter.InBox(left, top + icon.Size + gap - ((box - capitals) >> 1), width, box, font)
            .Draw(text, text.Length, ink, TextAlign.Center, wraps: (widget.Flags & WidgetFlags.ShowsReading) == 0);
    }
}
