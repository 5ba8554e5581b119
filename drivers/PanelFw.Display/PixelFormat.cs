namespace PanelFw.Display;

/// <summary>
/// How a colour is held in a 16-bit word. The panel's transport chooses, so that pixels need no work on the way out.
/// </summary>
public enum PixelFormat
{
    /// <summary>
    /// RGB565 with its bytes swapped: an SPI bus sends a word's low byte first, and a panel wants the high one.
    /// </summary>
    Rgb565Swapped,

    /// <summary>Plain RGB565, for a transport that swaps the bytes itself.</summary>
    Rgb565,
}
