using System.Drawing;
using PanelFw.Display;
using PanelFw.Esp32;
using PanelFw.Kiosk;
using PanelFw.Ui;

namespace PanelFw.Compiler.Painting;

/// <summary>Opens a bundle with the firmware's own classes, for the tool to paint from.</summary>
internal static class OffscreenBundle
{
    /// <summary>Opens it on a stage whose buffer holds the whole picture, and which has no panel.</summary>
    internal static (Stage Stage, PagedBundle Bundle) Open(byte[] bundle, Size screen)
    {
        Stage stage = new(new Screen(new NoPanel(screen), Screen.WholeFrame), new Theme());
        Blocks blocks = new(new FlashStorage.OpenFile(new MemoryStream(bundle)), bundle.Length - 4, new NativeCode());
        int head = BitConverter.ToInt32(bundle, Bundle.HeaderBytes);
        return (stage, new PagedBundle(stage, null, blocks, head) { Code = new AbsentCode() });
    }
}
