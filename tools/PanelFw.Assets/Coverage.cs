using SkiaSharp;

namespace PanelFw.Assets;

/// <summary>
/// How much of each pixel a shape covers. Skia's own antialiasing is approximate, so it draws larger and the samples are
/// averaged.
/// </summary>
internal sealed class Coverage
{
    /// <summary>Samples along a pixel's side.</summary>
    internal const int Samples = 8;

    private readonly byte[] _samples;
    private readonly int _width;
    private readonly int _height;

    /// <summary>Fills a path by the non-zero rule, with so many pixels to its unit.</summary>
    internal Coverage(SKPath path, int width, int height, float scale = 1)
    {
        (_width, _height) = (width, height);
        using SKBitmap bitmap = new(width * Samples, height * Samples, SKColorType.Alpha8, SKAlphaType.Premul);
        using SKCanvas canvas = new(bitmap);
        using SKPaint paint = new() { IsAntialias = true };
        path.FillType = SKPathFillType.Winding;
        canvas.Clear();
        canvas.Scale(scale * Samples);
        canvas.DrawPath(path, paint);
        _samples = bitmap.Bytes;
    }

    /// <summary>Levels of 0 to 15, [row, column], with the shape moved right by some samples.</summary>
    internal byte[,] Levels(int shift = 0)
    {
        const int Full = byte.MaxValue * Samples * Samples;
        byte[,] levels = new byte[_height, _width];
        for (int i = 0; i < levels.Length; i++)
        {
            (int y, int x) = Math.DivRem(i, _width);
            int first = Math.Max(0, (x * Samples) - shift), end = Math.Min(_width * Samples, ((x + 1) * Samples) - shift);
            int ink = 0;
            for (int row = y * Samples; row < (y + 1) * Samples; row++)
            {
                foreach (byte sample in _samples.AsSpan((row * _width * Samples) + first, end - first))
                {
                    ink += sample;
                }
            }

            // The faintest level would cost as much to draw as any other, and not be seen.
            int level = ((ink * 15) + (Full / 2)) / Full;
            levels[y, x] = (byte)(level < 2 ? 0 : level);
        }

        return levels;
    }
}
