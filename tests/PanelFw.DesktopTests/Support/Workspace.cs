using SixLabors.ImageSharp;
using SixLabors.ImageSharp.PixelFormats;

namespace PanelFw.DesktopTests;

internal sealed record Outcome(int ExitCode, string Output, string Error);

/// <summary>A scratch folder in which to call `panel`.</summary>
internal sealed class Workspace : IDisposable
{
    internal string Folder { get; } = Directory.CreateTempSubdirectory("panel").FullName;

    internal string this[string name] => Path.Combine(Folder, name);

    public void Dispose() => Directory.Delete(Folder, recursive: true);

    internal static Outcome Panel(params string[] args)
    {
        using StringWriter output = new(), error = new();
        return new Outcome(Program.RunAsync(args, output, error).GetAwaiter().GetResult(), output.ToString(), error.ToString());
    }

    internal static int[] ReadPng(string path)
    {
        using Image<Rgb24> image = Image.Load<Rgb24>(path);
        return new Frames(image.Width, image.Height).Of((x, y) => (image[x, y].R << 16) | (image[x, y].G << 8) | image[x, y].B);
    }

    internal string Write(string name, string text)
    {
        File.WriteAllText(this[name], text);
        return this[name];
    }

    /// <summary>Runs a command that must succeed, and gives the picture that it wrote.</summary>
    internal int[] Picture(params string[] args)
    {
        Outcome outcome = Panel([.. args, "--out", this["out.png"]]);
        Assert.AreEqual(0, outcome.ExitCode, outcome.Error);
        return ReadPng(this["out.png"]);
    }
}
