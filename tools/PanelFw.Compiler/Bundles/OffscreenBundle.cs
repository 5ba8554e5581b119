using System.Drawing;
using PanelFw.Display;
using PanelFw.Esp32;
using PanelFw.Kiosk;
using PanelFw.Ui;

namespace PanelFw.Compiler;

/// <summary>Opens a bundle with the firmware's own classes, for the tool to paint from.</summary>
internal static class OffscreenBundle
{
    /// <summary>Opens it on a stage whose buffer holds the whole picture, and which has no panel.</summary>
    internal static (Stage Stage, PagedBundle Bundle) Open(byte[] bundle, Size screen)
    {
        Stage stage = new(new Screen(new NoPanel(screen), Screen.WholeFrame), new Theme());
        Blocks blocks = new(new FlashStorage.OpenFile(new MemoryStream(bundle)), bundle.Length - 4, new NativeCode());
        return (stage, new PagedBundle(stage, null, blocks, BitConverter.ToInt32(bundle, Bundle.HeaderBytes)) { Code = new AbsentCode() });
    }
}
