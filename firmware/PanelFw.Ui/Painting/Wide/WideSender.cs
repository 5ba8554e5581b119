using PanelFw.Display;
using PanelFw.Raster;

namespace PanelFw.Ui;

/// <summary>Gives an array of at least a row or a column of the screen, whose contents nothing needs any more.</summary>
internal delegate byte[] ScratchLender();

/// <summary>
/// Spares a panel of three bytes a pixel the widening of large widgets that are mostly flat colour: a chart's plot, a QR code,
/// and the straight stretches of a slider or a bar. Its driver would have to look at each of their pixels.
/// </summary>
internal sealed class WideSender(Stage stage, DcsPanel panel, ScratchLender lend, Widget widget)
{
    // Fewer pixels cost less to widen than cutting them out of a dirty area does.
    private const int FewestPixels = 400;

    private readonly Area _part = new();

    private bool IsUpright => widget.BoxHeight > widget.BoxWidth;

    /// <summary>Sends what it can of the dirty areas, whose widgets have been made. The rest stays dirty.</summary>
    internal static void SendDirtyAreas(Stage stage, DcsPanel panel, ScratchLender lend)
    {
        foreach (Widget widget in stage.Page!.Widgets)
        {
            if (widget is Chart or QrCode or Slider or ProgressBar && widget.Shown && widget != stage.Focused.Widget
                && stage.Page.Modal == null)
            {
                new WideSender(stage, panel, lend, widget).SendFlatParts();
            }
        }
    }

    private static void AddUnlessEmpty(DirtyRegion region, int left, int top, int right, int bottom)
    {
        if (left != right && top != bottom)
        {
            region.AddApart(left, top, right, bottom);
        }
    }

    private void SendFlatParts()
    {
        int width = widget.BoxWidth, height = widget.BoxHeight, edge = widget.Extras.Border < 0 ? 0 : 1;
        int length = IsUpright ? height : width, thickness = width + height - length;
        int corner = edge + IntegerMath.Min(widget.CornerRadius, (thickness + 1) >> 1);
        bool isStraight = widget is Slider or ProgressBar && widget.Extras.ShadowReach == 0
            && thickness <= stage.Skin.Plotter.Room && stage.Page!.GroundUnder(widget, stage.Skin) != Colors.None;
        switch (widget)
        {
            case Chart chart when chart.Ground(stage.Skin) != Colors.None && chart.Frame(stage.Skin) is { IsEmpty: false } frame:
                SendWithin(frame.Left - 1, frame.Top - 1, frame.Right + 2, height - PlotSender.CornerRows);
                break;
            case QrCode:
                SendWithin(edge, corner, width - edge, height - corner);
                break;
            case Slider slider when isStraight:
                int knob = slider.Scale(slider.Value, slider.Travel);
                SendStretch(Slider.Track, knob - Slider.Track);
                SendStretch(knob + slider.Knob + Slider.Track, length - Slider.Track);
                break;
            case ProgressBar when isStraight:
                int filled = widget.Scale(widget.Indicated, length);
                SendStretch(corner, filled - corner);
                SendStretch(IntegerMath.Max(filled, corner), length - corner);
                break;
        }
    }

    /// <summary>Sends what is dirty between two places along a slider or a bar. An upright one counts from its bottom.</summary>
    private void SendStretch(int start, int end)
    {
        if (IsUpright)
        {
            SendWithin(0, widget.BoxHeight - end, widget.BoxWidth, widget.BoxHeight - start);
        }
        else
        {
            SendWithin(start, 0, end, widget.BoxHeight);
        }
    }

    /// <summary>Sends what is dirty between some edges in the widget, the last two just past it, if that is bare.</summary>
    private void SendWithin(int left, int top, int right, int bottom)
    {
        DirtyRegion dirty = stage.Screen.Dirty, rest = new(0);
        short[] areas = dirty.TakeAll();
        for (int i = 0; i != areas.Length; i += 4)
        {
            int x = IntegerMath.Max(areas[i], widget.Left + left), endX = IntegerMath.Min(areas[i + 2], widget.Left + right);
            int y = IntegerMath.Max(areas[i + 1], widget.Top + top), endY = IntegerMath.Min(areas[i + 3], widget.Top + bottom);
            if (x < endX && (endX - x) * (endY - y) >= FewestPixels && IsBare(_part.Set(x, y, endX - x, endY - y)))
            {
                Send(_part);
                AddUnlessEmpty(rest, areas[i], areas[i + 1], areas[i + 2], y);
                AddUnlessEmpty(rest, areas[i], endY, areas[i + 2], areas[i + 3]);
                AddUnlessEmpty(rest, areas[i], y, x, endY);
                AddUnlessEmpty(rest, endX, y, areas[i + 2], endY);
            }
            else
            {
                AddUnlessEmpty(rest, areas[i], areas[i + 1], areas[i + 2], areas[i + 3]);
            }
        }

        areas = rest.ToArray();
        for (int i = 0; i != areas.Length; i += 4)
        {
            dirty.AddApart(areas[i], areas[i + 1], areas[i + 2], areas[i + 3]);
        }
    }

    private bool IsBare(Area area) => Stage.Topmost(stage.Page!.Widgets, area) == widget
        && (stage.Overlay == null || Stage.Topmost(stage.Overlay.Widgets, area) == null);

    private void Send(Area area)
    {
        bool isStretch = widget is Slider or ProgressBar;
        if (isStretch)
        {
            // This leaves one line across it in the frame buffer. Nothing else is dirty just now.
            stage.Screen.Invalidate(area.X, area.Y, IsUpright ? area.Width : 1, IsUpright ? 1 : area.Height);
            stage.Render();
        }

        byte[] scratch = lend();
        if (widget is Chart || (isStretch && IsUpright))
        {
            SendColumns(area, scratch);
            return;
        }

        panel.OpenWindow(area.X, area.Y, area.Width, area.Height);
        if (widget is QrCode code)
        {
            WideQrCode.Send(code, panel, scratch, area);
        }
        else
        {
            WideStretch.Send(stage.Screen.Buffer, panel, scratch, area.X, area.Y, area.Width, area.Height, isUpright: false);
        }
    }

    private void SendColumns(Area area, byte[] scratch)
    {
        try
        {
            panel.OpenColumns(area.X, area.Y, area.Width, area.Height);
            if (widget is Chart chart)
            {
                WidePlot.Send(chart, stage.Skin, panel, scratch, area);
            }
            else
            {
                WideStretch.Send(stage.Screen.Buffer, panel, scratch, area.X, area.Y, area.Width, area.Height, isUpright: true);
            }
        }
        finally
        {
            panel.CloseColumns();
        }
    }
}
