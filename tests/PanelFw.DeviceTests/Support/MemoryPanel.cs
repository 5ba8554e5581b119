using System;
using PanelFw.Display;

namespace PanelFw.DeviceTests;

/// <summary>A small panel that keeps what it is sent.</summary>
internal sealed class MemoryPanel(int width, int height) : IPanel
{
    private readonly ushort[] _pixels = new ushort[width * height];
    private int _address;
    private int _windowWidth;
    private int _column;

    public int Width => width;

    public int Height => height;

    public PixelFormat Format => PixelFormat.Rgb565;

    /// <summary>The windows opened so far, as "x,y,w,h " each.</summary>
    internal string Windows { get; set; } = "";

    public void Start(int bufferLength)
    {
        for (int i = 0; i < _pixels.Length; i++)
        {
            _pixels[i] = 0x1234;
        }
    }

    public void OpenWindow(int x, int y, int w, int h)
    {
        Windows += x + "," + y + "," + w + "," + h + " ";
        _address = (y * width) + x;
        _windowWidth = w;
        _column = 0;
    }

    public void Write(ushort[] pixels, int start, int count)
    {
        while (count > 0)
        {
            int run = count < _windowWidth - _column ? count : _windowWidth - _column;
            Array.Copy(pixels, start, _pixels, _address + _column, run);
            start += run;
            count -= run;
            if ((_column += run) == _windowWidth)
            {
                _column = 0;
                _address += width;
            }
        }
    }

    public void Sleep()
    {
    }

    public void Wake()
    {
    }

    public void CloseWindow()
    {
    }

    internal int At(int x, int y) => Colors.FromRgb565(_pixels[(y * width) + x]);

    internal string Art()
    {
        char[] art = new char[((width + 1) * height) + 1];
        art[0] = '\n';
        for (int y = 0, i = 1; y < height; y++)
        {
            for (int x = 0; x < width; x++)
            {
                art[i++] = Picture.Symbol(At(x, y));
            }

            art[i++] = '\n';
        }

        return new string(art);
    }
}
