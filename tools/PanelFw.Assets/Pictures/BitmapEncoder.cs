using System.Buffers.Binary;
using PanelFw.Display;
using PanelFw.Raster;

namespace PanelFw.Assets;

/// <summary>Writes pixels in the forms that <see cref="Bitmap"/> describes.</summary>
internal static class BitmapEncoder
{
    private const int Opaque = 32;

    // A flat run is slower to draw than a copied one, so it has to save a good many words.
    private const int ShortestFlatRun = 12;

    private enum Kind
    {
        Clear,
        Flat,
        Varied,
        Translucent,
    }

    /// <summary>
    /// The form that is cheaper to draw, of those that fit the memory; or null. A raw row is one copy, so raw wins whenever
    /// it can be had, unless the smallest is asked for.
    /// </summary>
    internal static ushort[]? Cheapest(Rgba[] pixels, int width, PictureRequest request, out int smallest)
    {
        int height = pixels.Length / width;
        (ushort Word, int Alpha)[] encoded = [.. pixels.Select(Encode)];
        List<(ushort[] Words, int Bytes)> forms = [];
        if (encoded.All(pixel => pixel.Alpha == Opaque))
        {
            ushort[] raw = [Bitmap.Raw, (ushort)width, (ushort)height, .. encoded.Select(pixel => pixel.Word)];
            forms.Add((raw, 2 * raw.Length));
        }

        // The firmware adds an index of four bytes a row.
        ushort[] runs = [Bitmap.RunLength, (ushort)width, (ushort)height, .. encoded.Chunk(width).SelectMany(Runs)];
        forms.Add((runs, (2 * runs.Length) + (4 * height)));
        smallest = forms.Min(form => form.Bytes);
        return forms.OrderBy(form => request.Smallest ? form.Bytes : 0)
            .FirstOrDefault(form => form.Bytes <= request.Memory).Words;
    }

    /// <summary>RGB565 in the wire's byte order, and an opacity of 0 to <see cref="Opaque"/>.</summary>
    private static (ushort Word, int Alpha) Encode(Rgba pixel)
    {
        ushort color = (ushort)Colors.ToRgb565((pixel.R << 16) | (pixel.G << 8) | pixel.B);
        return (BinaryPrimitives.ReverseEndianness(color), ((pixel.A * Opaque) + 127) / 255);
    }

    private static IEnumerable<ushort> Runs((ushort Word, int Alpha)[] row)
    {
        Kind[] kinds = new Kind[row.Length];
        for (int start = 0, end; start < row.Length; start = end)
        {
            end = start + row.Skip(start).TakeWhile(pixel => pixel == row[start]).Count();
            Kind kind = row[start].Alpha switch
            {
                0 => Kind.Clear,
                < Opaque => Kind.Translucent,
                _ => end - start >= ShortestFlatRun ? Kind.Flat : Kind.Varied,
            };
            Array.Fill(kinds, kind, start, end - start);
        }

        for (int start = 0, length; start < row.Length; start += length)
        {
            Kind kind = kinds[start];
            length = Enumerable.Range(start, row.Length - start)
                .TakeWhile(x => kinds[x] == kind && (kind != Kind.Flat || row[x] == row[start])).Count();
            yield return (ushort)(((int)kind << 14) | length);
            foreach ((ushort word, int alpha) in row.Skip(start).Take(kind < Kind.Varied ? (int)kind : length))
            {
                yield return word;
                if (kind == Kind.Translucent)
                {
                    yield return (ushort)alpha;
                }
            }
        }
    }
}
