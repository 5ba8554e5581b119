using System.Drawing;
using PanelFw.Compiler.Resolving;
using PanelFw.Display;
using PanelFw.Esp32;
using PanelFw.Kiosk;
using PanelFw.Ui;

namespace PanelFw.Compiler.Painting;

/// <summary>
/// A bundle, opened with the firmware's own classes for the tool to paint from. Its stage has a buffer that holds the whole
/// picture, and no panel.
/// </summary>
internal sealed class OffscreenBundle
{
    internal OffscreenBundle(byte[] bytes, Size screen, string language = "")
    {
        Stage = new(new Screen(new NoPanel(screen), Screen.WholeFrame), new Theme());
        Blocks blocks = new(new FlashStorage.OpenFile(new MemoryStream(bytes)), bytes.Length - 4, new NativeCode(), null);
        Bundle = new(Stage, blocks, BitConverter.ToInt32(bytes, Bundle.HeaderBytes)) { Code = new AbsentCode() };
        PixelBytes = BoardDrive.PixelBytesIn(bytes);
        Bundle.Translate(language);
        Stage.Skin.Text.Smooth.FixCache(0);
    }

    internal Stage Stage { get; }

    internal Bundle Bundle { get; }

    /// <summary>What each of the pixels that it stores takes.</summary>
    internal int PixelBytes { get; }

    internal StoredPage OpenPage(int number) => new(Bundle, new WidgetBinder(Bundle), number);

    /// <summary>Makes one of a page's widgets as the table has it, and leaves it to own its properties from then on.</summary>
    internal static Widget Make(StoredPage page, int number)
    {
        Widget widget = page.Get(number);
        widget.Store = null;
        return widget;
    }

    /// <summary>Has a widget be made in a look from now on, whatever its conditions say.</summary>
    internal void SetLook(CompiledWidget widget, int look)
    {
        if (widget.Styles.Length > 0)
        {
            Bundle.Values.Formulas!.Looks[widget.Slot!.Value] = (byte)look;
        }
    }

    /// <summary>Paints an area of the page that is on the stage.</summary>
    internal Snapshot Capture(Rectangle area)
    {
        Stage.Screen.Invalidate(area.X, area.Y, area.Width, area.Height);
        Stage.Render();
        FrameBuffer frame = Stage.Screen.Buffer;
        return new(area.Width, Snapshot.Cut(frame.Pixels, frame.Width, area));
    }
}
