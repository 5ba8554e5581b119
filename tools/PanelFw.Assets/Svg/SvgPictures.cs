using System.Security.Cryptography;

namespace PanelFw.Assets;

/// <summary>
/// Gives an SVG's pixels at a size, and remembers them by the file's content, so that a reload draws only what changed.
/// </summary>
internal static class SvgPictures
{
    private const int MostRemembered = 64 << 20;

    private static readonly Dictionary<(string Content, int Width, int Height), DecodedPicture> s_drawn = [];
    private static readonly SvgProcess s_process = new(TimeSpan.FromSeconds(20));

    internal static DecodedPicture Draw(string path, byte[] file, PictureRequest request)
    {
        (string, int, int) key = (Convert.ToHexString(SHA256.HashData(file)), request.Width, request.Height);
        lock (s_drawn)
        {
            if (s_drawn.TryGetValue(key, out DecodedPicture? known))
            {
                return known;
            }

            if (s_drawn.Values.Sum(picture => picture.Rgba.Length) > MostRemembered)
            {
                s_drawn.Clear();
            }

            return s_drawn[key] = s_process.Draw(path, file, request);
        }
    }
}
