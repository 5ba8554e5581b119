using System.Drawing;
using PanelFw.Display;
using PanelFw.Kiosk;
using PanelFw.Ui;

namespace PanelFw.Compiler;

/// <summary>Warns of a widget that later ones hide wholly, and for good.</summary>
internal static class Covering
{
    /// <summary>The warnings of a page from the top down, given the actions that set each id.</summary>
    internal static IEnumerable<Warning> Warnings(Easel easel, CompiledPage page, ILookup<string, ActionSection> changes)
    {
        // For each pixel, the nearest widget so far that hides it; and the nearest that keeps touches from it too, as a picture does not.
        int width = easel.Frame.Width;
        WidgetSection?[] hiding = new WidgetSection?[width * easel.Frame.Height], shielding = new WidgetSection?[hiding.Length];
        foreach ((CompiledWidget compiled, Widget widget) in easel.Make(page).Reverse())
        {
            (WidgetSection section, Rectangle area) = (compiled.Section, compiled.Area);
            if (widget is Dialog || compiled.Traits.HasFlag(WidgetTraits.Hidden) || page.Widgets.Count(other => other.Area.IntersectsWith(area)) == 1)
            {
                continue;
            }

            bool takesInput = compiled.Traits.HasFlag(WidgetTraits.TakesInput);
            WidgetSection?[] over = takesInput ? shielding : hiding;
            List<int> painted = Painted(easel, widget, area);
            bool isBackground = compiled == page.Widgets[0] && page.Section.Background is not null && widget is PictureBox;
            if (painted.Count > 0 && section.Described is not LayoutType && !isBackground && painted.TrueForAll(at => over[at] is not null))
            {
                yield return new(section, null, $"This {KioskWarnings.Name(section)} is wholly covered, by the {KioskWarnings.Name(over[painted[0]]!)} or others after it. "
                    + "Give each a place and a size, put them in a row or a column, or start one with \"visible\": false.");
            }

            // A control has an id for its events. Anything else may have one so that the host can take it away.
            bool mayGo = widget.Drag != DragAxes.None || (section.Id is { } id && (!takesInput || changes[id].Any(action => action.Visible == false)));
            bool shields = takesInput || widget is Card;
            foreach (int at in mayGo ? [] : painted)
            {
                hiding[at] = section;
                shielding[at] = shields ? section : shielding[at];
            }
        }
    }

    /// <summary>The pixels of the screen that a widget covers by more than half.</summary>
    private static List<int> Painted(Easel easel, Widget widget, Rectangle area)
    {
        ushort[] onBlack = easel.Paint(widget, easel.Plain(area.Size, Colors.Black)), onWhite = easel.Paint(widget, easel.Plain(area.Size, Colors.White));
        FrameBuffer frame = easel.Frame;
        int Blue(ushort pixel) => frame.Decode(pixel) & 0xFF;
        List<int> painted = [];
        for (int y = area.Top, at = 0, width = frame.Width; y < area.Bottom; y++)
        {
            for (int x = area.Left; x < area.Right; x++, at++)
            {
                bool bare = onBlack[at] == 0 && onWhite[at] == ushort.MaxValue;
                if (onWhite[at] == onBlack[at] || (!bare && Blue(onWhite[at]) - Blue(onBlack[at]) < 128))
                {
                    painted.Add((y * width) + x);
                }
            }
        }

        return painted;
    }
}
