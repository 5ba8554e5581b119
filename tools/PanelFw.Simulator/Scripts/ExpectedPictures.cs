using System.Runtime.InteropServices;
using PanelFw.VirtualBoard;

namespace PanelFw.Simulator;

/// <summary>The pictures that a kiosk's tests compare its glass with.</summary>
/// <param name="folder">The folder of the tests.</param>
/// <param name="glass">The part of the picture that can be seen.</param>
/// <param name="updates">Whether a picture that differs is written anew, at the first look at it in a run.</param>
internal sealed class ExpectedPictures(string folder, GlassShape glass, bool updates)
{
    private const string Seen = ".failed.seen.png";
    private const string Difference = ".failed.difference.png";
    private const int Marked = 0xFF00FF;

    private readonly HashSet<string> _looked = [];

    /// <summary>A line for each picture that has been written.</summary>
    internal List<string> Written { get; } = [];

    internal void Compare(string name, Picture seen)
    {
        string path = FileNames.Locate(Path.Combine(folder, name)), stem = Path.ChangeExtension(path, null);
        string inside = FileNames.Canonical(folder) + Path.DirectorySeparatorChar;
        if (!FileNames.Canonical(path).StartsWith(inside, StringComparison.Ordinal))
        {
            throw new TestFailedException($"{name} is outside {folder}. Keep a test's pictures there.");
        }

        bool mayWrite = _looked.Add(FileNames.Canonical(path)) && updates;
        Picture? expected = Read(path, mayBeDamaged: mayWrite);
        bool Differs(int x, int y) => glass.Shows(x, y) && expected![x, y] != seen[x, y];
        bool isSameSize = (expected?.Width, expected?.Height) == (seen.Width, seen.Height);
        IEnumerable<(int X, int Y)> pixels =
            from y in Enumerable.Range(0, seen.Height) from x in Enumerable.Range(0, seen.Width) select (x, y);
        (int X, int Y)[] wrong = isSameSize ? [.. pixels.Where(pixel => Differs(pixel.X, pixel.Y))] : [];
        Array.ForEach([.. new[] { stem + Seen, stem + Difference }.Where(File.Exists)], File.Delete);
        if (isSameSize && wrong.Length == 0)
        {
            return;
        }

        OutputFiles.Write((mayWrite ? path : stem + Seen, Png.Encode(seen, glass.Shows)));
        if (mayWrite)
        {
            bool isDark = seen.Colors.All(color => color == 0);
            Written.Add($"Wrote {path}{(isDark ? ", which is all black. If the screen sleeps, send 'wake' first." : "")}");
            return;
        }

        string advice = $"{stem + Seen} is what was seen. If that is right, run the tests with --update.";
        if (!isSameSize)
        {
            throw new TestFailedException(expected is null
                ? $"There is no {path} yet. {advice}"
                : $"{name} is {expected.Width} by {expected.Height}, and the glass {seen.Width} by {seen.Height}. {advice}");
        }

        // What is alike is dimmed to a quarter.
        Picture difference = new(seen.Width, seen.Height, (x, y) => Differs(x, y) ? Marked : (seen[x, y] >> 2) & 0x3F3F3F);
        OutputFiles.Write((stem + Difference, Png.Encode(difference, glass.Shows)));
        string corners = $"{wrong.Min(each => each.X)} {wrong[0].Y} and {wrong.Max(each => each.X)} {wrong[^1].Y}";
        throw new TestFailedException(
            $"{wrong.Length:N0} pixels differ from {name}, between {corners}. {stem + Difference} marks them, and {advice}");
    }

    // Not through InputFile, which would keep --update from replacing it.
    private static Picture? Read(string path, bool mayBeDamaged)
    {
        try
        {
            DecodedPicture? file = File.Exists(path) ? PictureDecoder.Decode(path, File.ReadAllBytes(path)) : null;
            Rgba[] pixels = MemoryMarshal.Cast<byte, Rgba>(file?.Rgba ?? []).ToArray();
            return file is null ? null : new(file.Width, file.Height, (x, y) => ColorOf(pixels[(y * file.Width) + x]));
        }
        catch (PanelException problem)
        {
            return mayBeDamaged ? null : throw new TestFailedException(problem.Message);
        }
    }

    private static int ColorOf(Rgba pixel) => (pixel.R << 16) | (pixel.G << 8) | pixel.B;
}
