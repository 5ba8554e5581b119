using System;

namespace PanelFw.Ui;

/// <summary>How a slider and an arc take their values from a finger and from buttons.</summary>
internal static class Sliding
{
    internal static int Checked(Widget widget, int step)
    {
        widget.Change(true);
        return step is > 0 and <= Widget.Limit ? step : throw new ArgumentException("A step is 1 to " + Widget.Limit + ".");
    }

    /// <summary>
    /// Goes to the step that is nearest to a place along a length. The far end is the maximum, even if that is no step.
    /// </summary>
    internal static void To(Widget widget, int step, int place, int length, InputEvents events)
    {
        long whole = length < 1 ? 1 : length, along = Widget.Clamp(place, 0, (int)whole);
        long range = (long)widget.Maximum - widget.Minimum;
        long nearestStep = ((2 * along * range) + (whole * step)) / (2 * whole * step);
        Set(widget, along == whole ? widget.Maximum : widget.Minimum + (step * nearestStep), events);
    }

    /// <summary>Goes up or down by whole steps, so that about so many nudges cross the range.</summary>
    internal static void Nudge(Widget widget, int step, bool up, int nudges, InputEvents events)
    {
        long steps = ((long)widget.Maximum - widget.Minimum) / step / nudges, amount = step * (steps < 1 ? 1 : steps);
        Set(widget, widget.Indicated + (up ? amount : -amount), events);
    }

    /// <summary>Goes to a value within its range, and posts an event if that is new.</summary>
    internal static void Set(Widget widget, long value, InputEvents events)
    {
        int before = widget.Value;
        bool wasKnown = widget.IsKnown;
        widget.Value = value > widget.Maximum ? widget.Maximum : value < widget.Minimum ? widget.Minimum : (int)value;
        if (widget.Value != before || !wasKnown)
        {
            events.Post(EventKind.Value, widget, widget.Value);
        }
    }
}
