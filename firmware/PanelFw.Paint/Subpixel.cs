namespace PanelFw.Raster;

/// <summary>Paths and outlines are placed in 256ths of a pixel.</summary>
internal static class Subpixel
{
    internal const int Bits = 8;
    internal const int One = 1 << Bits;
    internal const int Half = One / 2;
}
