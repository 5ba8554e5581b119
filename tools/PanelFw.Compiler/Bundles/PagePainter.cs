using System.Drawing;
using PanelFw.Display;
using PanelFw.Kiosk;
using PanelFw.Ui;

namespace PanelFw.Compiler;

/// <summary>How much a patch is worth its room, from the most to the least.</summary>
internal enum Worth
{
    /// <summary>Painting it live would be felt.</summary>
    Needed,

    /// <summary>So would this, but it is large and seldom wanted.</summary>
    Large,

    /// <summary>It only makes a press a little quicker.</summary>
    Slight,

    /// <summary>It only makes a release a little quicker.</summary>
    None,
}

/// <summary>One look of a single widget, and its key among a page's patches.</summary>
internal sealed record Patch(int Key, Painting Picture, Worth Worth);

/// <summary>A page as it was written, and its patches.</summary>
internal sealed record PaintedPage(Painting Picture, Patch[] Patches);

/// <summary>Paints a kiosk's pages with the firmware's own widgets, from a bundle that has no stored pictures.</summary>
internal sealed class PagePainter
{
    // Roughly what the device spends on a live repaint: to begin, on a glyph, and on a pixel, bare or over a picture.
    private const int RepaintCost = 500_000;
    private const int GlyphCost = 70_000;
    private const int IconPixelCost = 500;
    private const int PixelCost = 40;
    private const int PicturePixelCost = 800;
    private const int Felt = 1_000_000;
    private const int MostLooks = 8;

    private readonly Stage _stage;
    private readonly PagedBundle _bundle;
    private readonly JsonFile _file;

    internal PagePainter(byte[] bundle, Size screen, JsonFile file)
    {
        _file = file;
        (_stage, _bundle) = OffscreenBundle.Open(bundle, screen);
    }

    private Rectangle Screen => new(0, 0, _stage.Screen.Buffer.Width, _stage.Screen.Buffer.Height);

    /// <summary>Paints a page, with its dialogs closed. If the firmware refuses one of its widgets, that is reported and there is no picture.</summary>
    internal PaintedPage? Paint(CompiledPage compiled)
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
        return new(Look(Screen), [.. widgets.SelectMany((widget, i) => Patches(compiled, i, widget))]);
    }

    // On a new page, one's patch would show the other as it was written.
    private static bool MeetsAnotherWithLooks(CompiledPage page, int number) => page.Widgets.Index().Any(other =>
        other.Index != number && other.Item.Section.Sample is Button or Dropdown or Keyboard && other.Item.Area.IntersectsWith(page.Widgets[number].Area));

    private List<Patch> Patches(CompiledPage page, int number, Widget widget)
    {
        Rectangle area = page.Widgets[number].Area;
        bool overPicture = page.Widgets.Take(number).Any(under => under[WidgetTag.Picture] is not null && under.Area.IntersectsWith(area));
        int iconPixels = widget.Icon is { } icon ? icon.Size * icon.Size : 0, written = widget.Value;
        bool felt = widget.Shadow || RepaintCost + (GlyphCost * widget.Text.Length) + (IconPixelCost * iconPixels) + ((overPicture ? PicturePixelCost : PixelCost) * area.Width * area.Height) > Felt;
        List<Patch> patches = [];
        void Add(int look, bool pressed, Rectangle part, Worth worth) => patches.Add(new(StoredPage.PatchKey(number, look, pressed), Look(part), worth));
        void AddPressed(Worth worth)
        {
            _stage.Pressed.Move(widget, 0);
            Add(widget.Value, true, area, worth);
            _stage.Pressed.Move(null, -1);
        }

        switch (widget)
        {
            case Button { Visible: true, Enabled: true, Latch: false }:
                Add(0, false, area, felt ? Worth.Needed : Worth.None);
                AddPressed(felt ? Worth.Needed : Worth.Slight);
                break;
            case Button or Dropdown or Keyboard when !widget.Visible || !widget.Enabled || MeetsAnotherWithLooks(page, number):
                break;
            case Button:
                // Pressed, each look is the other one, and takes no more room.
                for (int look = 0; look <= 1; look++)
                {
                    widget.Value = look;
                    Add(look, false, area, felt ? Worth.Needed : Worth.Slight);
                    AddPressed(felt ? Worth.Needed : Worth.Slight);
                }

                break;
            case Dropdown when widget.Maximum < MostLooks:
                for (int look = 0; look <= widget.Maximum; look++)
                {
                    widget.Value = look;
                    AddPressed(Worth.Large);
                }

                break;
            case Keyboard:
                for (int look = 0; look <= widget.Maximum; look++)
                {
                    widget.Value = look;
                    Add(look, false, area, Worth.Large);
                }

                break;
            case ListBox { Visible: true }:
                string items = widget.Text;
                widget.Text = "";
                Add(0, false, Screen, Worth.Needed);
                widget.Text = items;
                break;
            case Dialog:
                widget.Visible = true;
                Add(1, false, Screen, Worth.Needed);
                widget.Visible = false;
                break;
        }

        if (widget.Value != written)
        {
            widget.Value = written;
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

    private Painting Look(Rectangle area)
    {
        _bundle.Render();
        FrameBuffer frame = _stage.Screen.Buffer;
        return new(area.Width, [.. Enumerable.Range(area.Y, area.Height).SelectMany(y => frame.Pixels.AsSpan((y * frame.Width) + area.X, area.Width).ToArray())]);
    }
}
