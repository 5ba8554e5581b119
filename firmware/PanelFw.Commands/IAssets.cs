using PanelFw.Raster;

namespace PanelFw.Commands;

/// <summary>
/// Where the fonts and pictures that commands name come from.
/// What cannot be had is a <see cref="System.FormatException"/> that says why.
/// </summary>
public interface IAssets
{
    /// <summary>A font, at a size in pixels, or with 0 at its usual one.</summary>
    Font GetFont(string name, int size);

    /// <summary>A picture. A width or height of 0 follows from the other, or from the picture.</summary>
    Bitmap GetPicture(string name, int width, int height, bool dither);
}
