using PanelFw.Display;
using PanelFw.Ui;

namespace PanelFw.Kiosk;

/// <summary>Has a <see cref="WideSender"/> paint in the bundle's scratch array.</summary>
internal static class WideAreas
{
    /// <summary>On a panel of three bytes a pixel, sends those dirty areas that need no widening.</summary>
    internal static void Send(Bundle bundle)
    {
        if (bundle.Stage.Screen.Panel is DcsPanel { PixelBytes: WidePixels.Bytes } panel)
        {
            WideSender.SendDirtyAreas(bundle.Stage, panel, bundle.Blocks.Lend);
        }
    }
}
