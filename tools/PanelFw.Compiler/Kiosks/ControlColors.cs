using System.Collections.Concurrent;
using System.Drawing;
using PanelFw.Kiosk;
using PanelFw.Ui;
using Colors = PanelFw.Display.Colors;

namespace PanelFw.Compiler;

/// <summary>
/// Sees that each control can be seen on what it lies on. Where a colour of the theme would vanish there, the control gets a
/// border or another colour. A colour that the file gives it stays.
/// </summary>
internal sealed class ControlColors
{
    // Colours whose channels all differ by less, of 255, look like one on a panel.
    private const int Distinct = 16;

    // The least contrast that WCAG 2.2 allows text (1.4.3) and the parts of a control (1.4.11).
    private const double Legible = 3;

    private readonly int _background;
    private readonly int _surface;
    private readonly int _text;
    private readonly int _muted;
    private readonly int _accent;

    // A layer's widget has a ground on each of its pages.
    private readonly ILookup<CompiledWidget, int> _grounds;

    // And it is one object on all of them.
    private readonly ConcurrentDictionary<CompiledWidget, CompiledWidget> _adapted = [];

    internal ControlColors(Palette palette, CompiledPage[] pages)
    {
        int[] theme = [.. palette.Colors];
        (_background, _surface, _text, _muted, _accent) = (theme[0], theme[1], theme[2], theme[3], theme[4]);
        _grounds = (from page in pages
                    from widget in page.Widgets
                    where widget.Section.Sample is not (Label or Card)
                    let ground = GroundOf(widget, page)
                    where ground is not null
                    select (Widget: widget, Ground: ground.Value)).Distinct().ToLookup(each => each.Widget, each => each.Ground);
    }

    internal CompiledPage Adapt(CompiledPage page) => page with { Widgets = [.. page.Widgets.Select(Adapt)] };

    internal CompiledWidget Adapt(CompiledWidget widget) => _adapted.GetOrAdd(widget, WithRemedies);

    private CompiledWidget WithRemedies(CompiledWidget widget)
    {
        (WidgetTag Tag, object Value)[] added =
        [
            .. from field in _grounds[widget].SelectMany(ground => Remedies(widget, ground)).DistinctBy(field => field.Tag)
               where widget[field.Tag] is null
               select (field.Tag, (object)field.Color),
        ];
        return added.Length == 0 ? widget : widget with { Fields = [.. widget.Fields, .. added] };
    }

    private static bool Alike(int one, int other) =>
        BitConverter.GetBytes(one).Zip(BitConverter.GetBytes(other)).All(channel => Math.Abs(channel.First - channel.Second) < Distinct);

    private static int Unlike(int ground, int preferred, int other) => TextContrast.Ratio(preferred, ground) >= Legible / 2 ? preferred : other;

    private static bool IsFaint(int ink, int ground) => TextContrast.Ratio(ink, ground) < Legible;

    /// <summary>The colour under a widget's middle, or null if a picture is there.</summary>
    private int? GroundOf(CompiledWidget widget, CompiledPage page)
    {
        Point middle = widget.Area.Location + (widget.Area.Size / 2);
        bool IsShownWith(CompiledWidget other) => !other.Traits.HasFlag(WidgetTraits.Hidden) || widget.Traits.HasFlag(WidgetTraits.Hidden);
        CompiledWidget? under = page.Widgets.TakeWhile(other => other != widget)
            .LastOrDefault(other => other.Area.Contains(middle) && other.Section.Sample is Card or PictureBox && IsShownWith(other));
        return under is null ? page.Background ?? _background : under.Section.Sample is Card ? under[WidgetTag.Color] as int? ?? _surface : null;
    }

    private IEnumerable<(WidgetTag Tag, int Color)> Remedies(CompiledWidget widget, int ground)
    {
        Widget kind = widget.Section.Sample;
        (int dark, int light) = Skin.Luma(_text) < Skin.Luma(_background) ? (_text, _background) : (_background, _text);
        bool hasOwnColor = widget[WidgetTag.Color] is not null;
        bool losesAccent = !hasOwnColor && Alike(_accent, ground), losesSurface = Alike(_surface, ground);

        // A tab that is not chosen is meant to lie flat in its bar.
        bool losesFace = kind switch
        {
            Button => losesAccent || (losesSurface && widget.Section.Latch),
            Dropdown => losesSurface && !hasOwnColor,
            ListBox => losesSurface || losesAccent,
            _ => false,
        };
        if (losesFace)
        {
            yield return (WidgetTag.Border, losesSurface ? Colors.Mix(ground, _muted, 1, 2) : Colors.Mix(ground, Unlike(ground, light, dark), 2, 3));
        }

        // A toggle's knob is white, so the darker colour comes first.
        if (losesAccent && kind is Toggle or Checkbox or Slider or Arc or ProgressBar or Keypad)
        {
            yield return (WidgetTag.Color, Unlike(ground, dark, light));
        }

        if (IsFaint(_text, ground) && ground != _background && kind is Toggle or Checkbox or Arc)
        {
            yield return (WidgetTag.TextColor, new[] { dark, light }.MaxBy(ink => TextContrast.Ratio(ink, ground)));
        }

        bool losesText = ground != _background && (IsFaint(_muted, ground) || IsFaint(_text, ground));
        if ((kind is Arc && losesText) || (kind is Keypad && (losesText || (losesSurface && ground != _background))))
        {
            yield return (WidgetTag.Ground, ground);
        }
    }
}
