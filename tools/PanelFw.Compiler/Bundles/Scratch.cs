using PanelFw.Kiosk;
using PanelFw.Raster;

namespace PanelFw.Compiler;

/// <summary>How the device's scratch array is shared out while a stored picture is sent: a band, and a block behind it.</summary>
/// <param name="Bytes">All of it, which between pictures holds glyphs.</param>
/// <param name="BandBytes">The band, or 0 for a panel that takes no stored pictures.</param>
internal sealed record Scratch(int Bytes, int BandBytes)
{
    // A band that is sent costs as much as three copies, and a block that is read as twenty. A photograph has a block for each band.
    private const int LeastBand = 3840;
    private const int UsualBand = 4480;
    private const int PhotographBand = 5120;
    private const int LeastBlock = 1024;

    // Enough for the glyphs of a page of text.
    private const int Roomy = 6152;

    internal int BlockBytes => Bytes - PictureStream.StepsAt(BandBytes);

    /// <summary>It is roomy only where that is worth the heap: for many readings, a font that can write any text, or a photograph.</summary>
    internal static Scratch For(KioskContent kiosk, BoardFile board)
    {
        bool photograph = kiosk.Pictures.Any(picture => picture.Words[0] == Bitmap.Raw && picture.Words[1] == kiosk.Screen.Width);
        bool roomy = photograph || kiosk.Pages.Any(page => page.LiveGlyphs >= 24) || kiosk.Fonts.Any(font => BitConverter.ToUInt16(font.Bytes, 6) > 64);
        int row = 2 * kiosk.Screen.Width, band = (photograph ? PhotographBand : roomy ? UsualBand : LeastBand) / row * row;
        return !TakesBytes(board) ? new(Roomy, 0) : new(roomy ? Roomy : PictureStream.StepsAt(band) + LeastBlock, band);
    }

    /// <summary>Whether a board's panel takes pixels as they are stored. A monochrome one does not, nor one behind nanoFramework.Graphics.</summary>
    private static bool TakesBytes(BoardFile board) => !board.Display.Graphics && board.Display.Chip.Driver.IsSubclassOf(typeof(Display.DcsPanel));
}
