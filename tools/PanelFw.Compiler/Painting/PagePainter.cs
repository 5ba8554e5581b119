using System.Drawing;
using PanelFw.Compiler.Model;
using PanelFw.Compiler.Resolving;
using PanelFw.Display;
using PanelFw.Kiosk;
using PanelFw.Ui;

namespace PanelFw.Compiler.Painting;

/// <summary>
/// The pass that paints a kiosk's pages with the firmware's own widgets, from a bundle that has no stored pictures.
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

    private readonly Stage _stage;
    private readonly PagedBundle _bundle;
    private readonly Rectangle _screen;
    private readonly JsonFile _file;

    private PagePainter(byte[] bundle, Size screen, JsonFile file)
    {
        (_file, _screen) = (file, new(Point.Empty, screen));
        (_stage, _bundle) = OffscreenBundle.Open(bundle, screen);
    }

    /// <summary>Paints every page. A widget that the firmware refuses is a mistake in the file.</summary>
    internal static PaintedPage[] Paint(KioskContent kiosk, byte[] bundle, JsonFile file)
    {
        PagePainter painter = new(bundle, kiosk.Screen, file);
        PaintedPage[] pages = [.. kiosk.Pages.Select(painter.Paint).OfType<PaintedPage>()];
        file.ThrowIfMistaken();
        return pages;
    }

    // On a new page, the patch of one would show the other as it was written.
    private static bool OverlapsAnotherWithPatches(CompiledPage page, int number) => page.Widgets.Index().Any(other =>
        other.Index != number
        && other.Item.Section.Prototype is Button or Dropdown or Keyboard
        && other.Item.Area.IntersectsWith(page.Widgets[number].Area));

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

    /// <summary>Paints a page with its dialogs closed, or gives null if the firmware refuses one of its widgets.</summary>
    private PaintedPage? Paint(CompiledPage compiled)
    {
        StoredPage page = (StoredPage)_bundle.FindPage(compiled.Section.Id).Source!;
        bool[] made = [.. compiled.Widgets.Select((widget, i) => CanMake(page, i, widget.Section))];
        if (made.Contains(false))
        {
            return null;
        }

        _bundle.ShowPage(page.Page);
        Widget[] widgets = [.. compiled.Widgets.Select((_, i) => page.Get(i))];

        // The page would let go of a widget that had not changed.
        Array.ForEach(widgets, widget => widget.Changed |= Changes.Content);
        Array.ForEach([.. widgets.OfType<Dialog>()], dialog => dialog.Visible = false);
        return new(Capture(_screen), [.. widgets.SelectMany((widget, i) => Patches(compiled, i, widget))]);
    }

    private List<Patch> Patches(CompiledPage page, int number, Widget widget)
    {
        Rectangle area = page.Widgets[number].Area;
        int startValue = widget.Value;
        bool isSlow = IsSlowToPaint(page, number, widget);
        PatchPriority pressPriority = isSlow ? PatchPriority.Needed : PatchPriority.Optional;
        List<Patch> patches = [];
        void Add(int value, bool pressed, Rectangle part, PatchPriority priority) =>
            patches.Add(new(StoredPage.PatchKey(number, value, pressed), Capture(part), priority));
        void AddPressed(PatchPriority priority)
        {
            _stage.Pressed.Move(widget, 0);
            Add(widget.Value, pressed: true, area, priority);
            _stage.Pressed.Move(null, -1);
        }

        switch (widget)
        {
            case Button { Visible: true, Enabled: true, Latch: false }:
                Add(0, pressed: false, area, isSlow ? PatchPriority.Needed : PatchPriority.Negligible);
                AddPressed(pressPriority);
                break;
            case Button or Dropdown or Keyboard
                when !widget.Visible || !widget.Enabled || OverlapsAnotherWithPatches(page, number):
                break;
            case Button:
                // Pressed, a latching button looks as it does with its other value, so those patches take no more room.
                for (int value = 0; value <= 1; value++)
                {
                    widget.Value = value;
                    Add(value, pressed: false, area, pressPriority);
                    AddPressed(pressPriority);
                }

                break;
            case Dropdown when widget.Maximum < MostDropdownPatches:
                for (int item = 0; item <= widget.Maximum; item++)
                {
                    widget.Value = item;
                    AddPressed(PatchPriority.NeededButLarge);
                }

                break;
            case Keyboard:
                // Its value says which sheet it shows, and whether that is shifted.
                for (int value = 0; value <= widget.Maximum; value++)
                {
                    widget.Value = value;
                    Add(value, pressed: false, area, PatchPriority.NeededButLarge);
                }

                break;
            case ListBox { Visible: true }:
                string items = widget.Text;
                widget.Text = "";
                Add(0, pressed: false, _screen, PatchPriority.Needed);
                widget.Text = items;
                break;
            case Dialog:
                widget.Visible = true;
                Add(1, pressed: false, _screen, PatchPriority.Needed);
                widget.Visible = false;
                break;
        }

        if (widget.Value != startValue)
        {
            widget.Value = startValue;
        }

        return patches;
    }

    private bool CanMake(StoredPage page, int index, WidgetSection section)
    {
        try
        {
            page.Get(index);
            return true;
        }
        catch (Exception problem) when (problem is FormatException or ArgumentException or InvalidOperationException)
        {
            _file.Report(section, null, $"This {section.Type} cannot be shown. {problem.Message}");
            return false;
        }
    }

    private Snapshot Capture(Rectangle area)
    {
        _bundle.Render();
        FrameBuffer frame = _stage.Screen.Buffer;
        return new(area.Width, Snapshot.Cut(frame.Pixels, frame.Width, area));
    }
}
