using PanelFw.Compiler.Resolving;
using PanelFw.Display;
using PanelFw.Kiosk;

namespace PanelFw.Compiler.Writing;

/// <summary>
/// The array in which the device expands a stored picture: a band of rows, and behind it the block that was read.
/// </summary>
/// <param name="Bytes">All of it. Between pictures it holds glyphs.</param>
/// <param name="BandBytes">The band, or 0 for a panel that takes no stored pictures.</param>
/// <param name="PixelBytes">What a pixel takes in it, and on the wire.</param>
internal sealed record StreamBuffer(int Bytes, int BandBytes, int PixelBytes = 2)
{
    // Sending a band costs as much as three copies, and reading a block as twenty. A photograph has a block for each band.
    private const int SmallBand = 3840;
    private const int LargeBand = 4480;
    private const int PhotographBand = 5120;
    private const int WidePhotographBand = 5760;
    private const int SmallBlock = 1024;

    // For a small heap. Each cut makes pictures larger and slower, and the café's only just fit an upload with these.
    private const int LeastBand = 1920;
    private const int LeastBlock = 768;

    // Enough for the glyphs of a page of text.
    private const int LargeBuffer = 6152;

    private const int ManyLiveGlyphs = 24;
    private const int GlyphsOfASmallFont = 64;

    internal int BlockBytes => Bytes - PictureStream.StepsAt(BandBytes);

    /// <summary>It is large only where that is worth the heap: for much live text, or a photograph.</summary>
    /// <remarks>
    /// The glyphs that the file asks for tell how much text to expect. Spare ones do not: nearly every kiosk has them.
    /// </remarks>
    internal static StreamBuffer For(KioskContent kiosk, BoardFile board)
    {
        // A monochrome panel does not take pixels as they are stored, nor does one behind nanoFramework.Graphics.
        if (board.Display.Graphics || !board.Display.Chip.Driver.IsSubclassOf(typeof(DcsPanel)))
        {
            return new(board.HasSmallHeap ? LeastBand + LeastBlock : LargeBuffer, 0);
        }

        int pixelBytes = board.Display.Chip.PixelBytes, rowBytes = pixelBytes * kiosk.Screen.Width;
        int WholeRows(int bytes) => bytes / rowBytes * rowBytes;
        if (board.HasSmallHeap)
        {
            // Parts of rows are gathered behind the band, so there must be room for one.
            int band = WholeRows(LeastBand);
            return new(PictureStream.StepsAt(band) + Math.Max(LeastBlock, rowBytes), band, pixelBytes);
        }

        if (kiosk.Pictures.Any(picture => picture.IsRaw && picture.Width == kiosk.Screen.Width))
        {
            int band = WholeRows(pixelBytes == WidePixels.Bytes ? WidePhotographBand : PhotographBand);
            return new(Math.Max(LargeBuffer, PictureStream.StepsAt(band) + SmallBlock), band, pixelBytes);
        }

        bool paintsMuchText = kiosk.Editions.SelectMany(each => each.Pages).Any(page => page.LiveGlyphs >= ManyLiveGlyphs)
            || kiosk.Fonts.Any(font => font.GlyphCount > GlyphsOfASmallFont);

        // With three bytes a pixel, the small band would hold too few rows.
        return paintsMuchText || pixelBytes == WidePixels.Bytes
            ? new(LargeBuffer, WholeRows(LargeBand), pixelBytes)
            : new(PictureStream.StepsAt(WholeRows(SmallBand)) + SmallBlock, WholeRows(SmallBand));
    }
}
