using System.Drawing;
using PanelFw.Compiler.Model;
using PanelFw.Compiler.Resolving;
using PanelFw.Kiosk;
using PanelFw.Ui;

namespace PanelFw.Compiler.Painting;

/// <summary>
/// The pass that paints a kiosk's pages with the firmware's own widgets, from a bundle that has no stored pictures. A page's
/// picture leaves every value blank. Each look that the file foresees is a patch, and numbers have their glyphs.
/// </summary>
internal sealed class PagePainter
{
    // Roughly the instructions that the device spends on a live repaint: to begin, on a glyph, and on each kind of pixel.
    private const int RepaintCost = 500_000;
    private const int GlyphCost = 70_000;
    private const int IconPixelCost = 500;
    private const int PixelCost = 40;
    private const int PixelOverPictureCost = 800;
    private const int NoticeableCost = 1_000_000;

    private const int MostDropdownPatches = 8;

    private readonly KioskContent _kiosk;
    private readonly OffscreenBundle _bundle;
    private readonly ReadingPainter _readings;
    private readonly Rectangle _screen;
    private readonly JsonFile _file;

    private PagePainter(KioskContent kiosk, byte[] bundle, JsonFile file)
    {
        (_kiosk, _file, _screen) = (kiosk, file, new(Point.Empty, kiosk.Screen));
        _bundle = new(bundle, kiosk.Screen);
        _readings = new(_bundle, kiosk);
    }

    /// <summary>Paints every page. A widget that the firmware refuses is a mistake in the file.</summary>
    internal static PaintedPage[] Paint(KioskContent kiosk, byte[] bundle, JsonFile file)
    {
        PagePainter painter = new(kiosk, bundle, file);
        PaintedPage[] pages = [.. kiosk.Pages.Select(painter.Paint).OfType<PaintedPage>()];
        file.ThrowIfMistaken();
        return pages;
    }

    // A patch of one would show the other blank.
    private static bool OverlapsAValue(CompiledPage page, int number) => page.Widgets.Index().Any(other =>
        other.Index != number && other.Item.ValueStyle is not null && other.Item.Area.IntersectsWith(page.Widgets[number].Area));

    private static bool IsSlowToPaint(CompiledPage page, int number, Widget widget)
    {
        Rectangle area = page.Widgets[number].Area;
        bool overPicture =
            page.Widgets.Take(number).Any(under => under[WidgetTag.Picture] is not null && under.Area.IntersectsWith(area));
        int iconPixels = widget.Icon is { } icon ? icon.Size * icon.Size : 0;
        int groundCost = (overPicture ? PixelOverPictureCost : PixelCost) * area.Width * area.Height;
        int cost = RepaintCost + (GlyphCost * widget.Text.Length) + (IconPixelCost * iconPixels) + groundCost;
        return widget.Shadow || cost > NoticeableCost;
    }

    /// <summary>Has a widget leave its value out.</summary>
    private static void Blank(Widget widget)
    {
        switch (widget)
        {
            case Label or Clock: widget.Visible = false; break;
            case QrCode or ListBox: widget.ShowText(""); break;
            case Dropdown: widget.ShowValue(-1, true); break;
            default: widget.Flags |= WidgetFlags.OmitsIndicator | WidgetFlags.OmitsReading; break;
        }
    }

    /// <summary>Where a widget's patches go. Of a toggle or a checkbox, only the switch changes.</summary>
    private static Rectangle PatchBox(Widget widget) => widget is Toggle or Checkbox && widget.Bounds(0, new Area()) is var part
        ? new(widget.X + part.X, widget.Y + part.Y, part.Width, part.Height)
        : new(widget.X, widget.Y, widget.Width, widget.Height);

    /// <summary>The colour of most of a picture's pixels, if there is one.</summary>
    private static ushort? PlainGroundOf(Snapshot picture) =>
        picture.Pixels.CountBy(pixel => pixel).MaxBy(each => each.Value) is var (commonest, count)
        && 2 * count > picture.Pixels.Length ? commonest : null;

    /// <summary>Paints a page with its dialogs closed, or gives null if the firmware refuses one of its widgets.</summary>
    private PaintedPage? Paint(CompiledPage compiled, int pageNumber)
    {
        StoredPage page = _bundle.OpenPage(pageNumber);
        Widget[] widgets = [.. compiled.Widgets.Select((widget, i) => Make(page, i, widget.Section)).OfType<Widget>()];
        if (widgets.Length != compiled.Widgets.Length)
        {
            return null;
        }

        _bundle.Stage.Page = page.Page;
        Array.ForEach([.. widgets.OfType<Dialog>()], dialog => dialog.Visible = false);
        Array.ForEach([.. widgets.Where((_, i) => compiled.Widgets[i].ValueStyle is not null)], Blank);
        Snapshot picture = _bundle.Capture(_screen);
        List<Patch> patches = [];
        List<PaintedValue> values = [];
        foreach ((int number, Widget widget) in widgets.Index())
        {
            CompiledWidget written = compiled.Widgets[number];
            if (widget is Dialog)
            {
                widget.Visible = true;
                patches.Add(new(StoredPage.PatchKey(number, Looks.AsWritten, false), _bundle.Capture(_screen),
                    PatchPriority.Needed));
                widget.Visible = false;
            }
            else if (written.IsHidden || OverlapsAValue(compiled, number))
            {
                continue;
            }
            else if (written.ValueStyle is null)
            {
                patches.AddRange(PatchesOfControl(number, widget, IsSlowToPaint(compiled, number, widget)));
            }
            else
            {
                PaintedValue value = PaintValue(compiled, number, widget, patches);
                values.Add(widget switch
                {
                    Arc arc => TakeRing(arc, value, picture),
                    Gauge gauge => TakeDial(gauge, value, picture),
                    _ => value,
                });
                Blank(widget);
            }
        }

        return new(picture, [.. patches], [.. values]);
    }

    private IEnumerable<Patch> PatchesOfControl(int number, Widget widget, bool isSlow)
    {
        if (widget is Button { Enabled: true })
        {
            PatchPriority released = isSlow ? PatchPriority.Useful : PatchPriority.Negligible;
            yield return PatchOf(number, widget, Looks.AsWritten, false, released);
            yield return PatchOf(number, widget, Looks.AsWritten, true, isSlow ? PatchPriority.Needed : PatchPriority.Optional);
        }
        else if (widget is Keyboard { Enabled: true })
        {
            // Its value says which sheet it shows, and whether that is shifted. The first is in the page's picture too.
            for (int value = widget.Maximum; value >= 0; value--)
            {
                widget.Value = value;
                PatchPriority priority = value == 0 ? PatchPriority.Useful : PatchPriority.NeededButLarge;
                yield return PatchOf(number, widget, Looks.OfNumber(value), false, priority);
            }
        }
    }

    /// <summary>
    /// Where the patch of a list goes. A wide one takes the screen or its rows whole, if no other value is there. The page's
    /// picture can then skip those, while going round a narrower patch would take longer than sending the blank under it.
    /// </summary>
    private Rectangle ListPatchBox(CompiledPage page, CompiledWidget list)
    {
        Rectangle rows = list.Area with { X = 0, Width = _screen.Width };
        CompiledWidget[] others = [.. page.Widgets.Where(other => other != list && other.ValueStyle is not null)];
        return 2 * list.Area.Width <= _screen.Width || others.Any(other => other.Area.IntersectsWith(rows)) ? list.Area
            : others.Length == 0 ? _screen
            : rows;
    }

    private PaintedValue PaintValue(CompiledPage page, int number, Widget widget, List<Patch> patches)
    {
        CompiledWidget written = page.Widgets[number];
        Rectangle box = widget is ListBox ? ListPatchBox(page, written) : PatchBox(widget);
        void Add(int look, PatchPriority priority, PatchPriority? ifPressed = null)
        {
            patches.Add(PatchOf(number, widget, look, false, priority));
            patches.AddRange(ifPressed is { } pressed && widget.Enabled ? [PatchOf(number, widget, look, true, pressed)] : []);
        }

        widget.Visible = true;
        if (widget is Clock or Gauge or Arc || (widget is Label && written.Section.IsNumber))
        {
            return _readings.Paint(written, number, widget);
        }

        switch (widget)
        {
            case Toggle or Checkbox when !written.Area.Contains(box):
                return new(number, Rectangle.Empty, [], PatchPriority.Needed);
            case Button or Toggle or Checkbox:
                // Pressed, a latching button looks as it does with its other value, so those patches take no more room.
                widget.Flags = WidgetFlags.None;
                for (int value = 0; value <= 1; value++)
                {
                    widget.ShowValue(value, true);
                    Add(Looks.OfNumber(value), PatchPriority.Needed, PatchPriority.Needed);
                }

                widget.ShowValue(0, false);
                bool isWanted = written.Section.MayBeUnknown || widget is not Button;
                Add(Looks.Unknown, isWanted ? PatchPriority.Needed : PatchPriority.Optional, PatchPriority.Needed);
                break;
            case Dropdown when widget.Maximum < MostDropdownPatches:
                for (int item = 0; item <= widget.Maximum; item++)
                {
                    widget.ShowValue(item, true);
                    Add(Looks.OfNumber(item), PatchPriority.NeededButLarge, PatchPriority.NeededButLarge);
                }

                break;
            case Field when written.Text == "":
                widget.Flags = WidgetFlags.None;
                Add(Looks.AsWritten, PatchPriority.Needed);
                break;
            case Label or QrCode:
                widget.ShowText(_kiosk.AsStored(written).Text);
                Add(Looks.AsWritten, PatchPriority.Needed);
                break;
            case ListBox when written.Text != "":
                widget.ShowText(_kiosk.AsStored(written).Text);
                patches.Add(new(StoredPage.PatchKey(number, Looks.AsWritten, false), _bundle.Capture(box), PatchPriority.Needed));
                break;
        }

        return new(number, box, [], PatchPriority.Needed);
    }

    /// <summary>Moves an arc's ring out of its page's picture, into tiles.</summary>
    private PaintedValue TakeRing(Arc arc, PaintedValue value, Snapshot picture)
    {
        Rectangle area = new(arc.X, arc.Y, arc.Width, arc.Height);
        PaintedRing? ring = RingPainter.Paint(_bundle, arc, area, Arc.Sweep, value.Box);
        if (ring is null || PlainGroundOf(picture.Part(area)) is not { } ground)
        {
            return value;
        }

        Array.ForEach(ring.Tiles, tile => picture.Fill(tile.Area, ground));
        return value with { Ring = ring };
    }

    /// <summary>Moves a gauge's dial out of its page's picture. With a value it is painted over, so it would be wasted.</summary>
    private PaintedValue TakeDial(Gauge gauge, PaintedValue value, Snapshot picture)
    {
        Area dial = gauge.DialArea(new Area());
        Rectangle area = new(dial.X, dial.Y, dial.Width, dial.Height);
        if (!new Rectangle(gauge.X, gauge.Y, gauge.Width, gauge.Height).Contains(area)
            || picture.Part(area) is not { } empty || PlainGroundOf(empty) is not { } ground)
        {
            return value;
        }

        // The ring can stand for the dial if its tiles have all that is not ground.
        PaintedRing? ring = RingPainter.Paint(_bundle, gauge, area, Gauge.Sweep, value.Box);
        Array.ForEach(ring?.Tiles ?? [], tile => picture.Fill(tile.Area, ground));
        bool isCovered = !picture.Cut(area).AsSpan().ContainsAnyExcept(ground);
        picture.Fill(area, ground);
        return value with { Ring = isCovered ? ring : null, Dial = new(area, empty, empty) };
    }

    private Patch PatchOf(int number, Widget widget, int look, bool pressed, PatchPriority priority)
    {
        _bundle.Stage.Pressed.Move(pressed ? widget : null, pressed ? 0 : -1);
        Snapshot picture = _bundle.Capture(PatchBox(widget));
        _bundle.Stage.Pressed.Move(null, -1);
        return new(StoredPage.PatchKey(number, look, pressed), picture, priority);
    }

    private Widget? Make(StoredPage page, int number, WidgetSection section)
    {
        try
        {
            return OffscreenBundle.Make(page, number);
        }
        catch (Exception problem) when (problem is FormatException or ArgumentException or InvalidOperationException)
        {
            _file.Report(section, null, $"This {section.Type} cannot be shown. {problem.Message}");
            return null;
        }
    }
}
