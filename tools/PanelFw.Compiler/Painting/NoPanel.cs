using System.Drawing;
using PanelFw.Display;

namespace PanelFw.Compiler.Painting;

/// <summary>Takes pixels and shows none. The screen's own buffer has them all.</summary>
internal sealed class NoPanel(Size size) : IPanel
{
    public int Width => size.Width;

    public int Height => size.Height;

    public PixelFormat Format => PixelFormat.Rgb565Swapped;

    public void Start(int bufferLength)
    {
    }

    public void Sleep()
    {
    }

    public void Wake()
    {
    }

    public void OpenWindow(int x, int y, int width, int height)
    {
    }

    public void Write(ushort[] pixels, int start, int count)
    {
    }

    public void CloseWindow()
    {
    }
}
