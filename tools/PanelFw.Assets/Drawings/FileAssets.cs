using PanelFw.Commands;
using PanelFw.Raster;

namespace PanelFw.Assets;

/// <summary>
/// The fonts and pictures that a drawing names, converted from files beside it. Fonts get the characters that its text has.
/// </summary>
internal sealed class FileAssets(string folder, string text) : IAssets
{
    private const int MostPictureBytes = 64 << 20;

    private readonly Dictionary<(string, object), object> _converted = [];
    private int _pictureBytes;

    public Font GetFont(string name, int size) =>
        Once(name, size, () => new Font(FontConverter.Convert(name, folder, size, $"{text}…".EnumerateRunes())));

    public Bitmap GetPicture(string name, int width, int height, bool dither)
    {
        PictureRequest request = new(width, height, dither);
        return Once(name, request, () =>
        {
            if (_pictureBytes > MostPictureBytes)
            {
                throw new FormatException(
                    $"The drawing's pictures take more than {MostPictureBytes >> 20} MB. Use fewer, or fewer sizes.");
            }

            ushort[] words = PictureConverter.Convert(Path.Combine(folder, name), request);
            _pictureBytes += 2 * words.Length;
            return new Bitmap(words);
        });
    }

    private T Once<T>(string name, object details, Func<T> convert)
        where T : class
    {
        try
        {
            return (T)(_converted.GetValueOrDefault((name, details)) ?? (_converted[(name, details)] = convert()));
        }
        catch (PanelException problem)
        {
            throw new FormatException($"{JsonFile.Start(name)}: {problem.Cause}");
        }
    }
}
