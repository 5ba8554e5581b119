using System.Text;

namespace PanelFw.Device;

/// <summary>Keeps the files that have passwords out of git.</summary>
internal static class GitIgnore
{
    internal const string FileName = ".gitignore";

    /// <summary>Matches each such file that panel writes.</summary>
    internal const string Secrets = "*.network.*";

    /// <summary>Matches the pictures that a failed <c>look</c> of a kiosk's test leaves.</summary>
    internal const string FailedLooks = "*.failed.*.png";

    private const int Ignored = 0;
    private const int NotIgnored = 1;

    /// <summary>A .gitignore with whatever it had and the patterns that it lacked; or none if it lacks none.</summary>
    internal static (string Path, byte[] Content)[] Including(string path, params string[] patterns) =>
        patterns.Except(Lines(path)).ToArray() is [_, ..] missing ? [Appended(path, missing)] : [];

    /// <summary>Makes git ignore a file that <see cref="Secrets"/> matches, also in a repository that is made later.</summary>
    internal static async Task CoverAsync(string file, CancellationToken cancel)
    {
        string folder = Path.GetDirectoryName(file)!, path = Path.Combine(folder, FileName);
        if (await CheckAsync(file, cancel) == Ignored)
        {
            return;
        }

        // The last line of the nearest .gitignore outranks every other rule.
        if (Lines(path).LastOrDefault() != Secrets)
        {
            // A new one hides itself, or "git clean" would take it and leave the passwords.
            // One at a project's top is for committing.
            bool isTop = folder == Environment.CurrentDirectory || Path.Exists(Path.Combine(folder, ".git"));
            OutputFiles.Write(Appended(path, isTop || File.Exists(path) ? [Secrets] : [$"/{FileName}", Secrets]));
        }

        if (await CheckAsync(file, cancel) == NotIgnored)
        {
            throw PanelException.Failure($"{file} would have passwords, but " + (File.Exists(file)
                ? $"git tracks it. Choose another --out, or run: {Shell.Command("git", "rm", "--cached", file)}"
                : $"git does not ignore it, whatever {path} says. Choose another --out."));
        }
    }

    /// <summary>git's verdict, by which no tracked file is ignored. With no repository or no git, it is neither.</summary>
    private static async Task<int?> CheckAsync(string file, CancellationToken cancel)
    {
        string[] arguments = ["-C", Path.GetDirectoryName(file)!, "check-ignore", "--quiet", $"./{Path.GetFileName(file)}"];
        return ExternalTool.Find("git") is { } git
            ? (await new ExternalTool(git).RunAsync(arguments, TimeSpan.FromMinutes(1), cancel)).ExitCode
            : null;
    }

    private static string[] Lines(string path) => File.Exists(path) ? File.ReadAllLines(path) : [];

    private static (string Path, byte[] Content) Appended(string path, string[] patterns)
    {
        byte[] before = File.Exists(path) ? File.ReadAllBytes(path) : [];
        string lineEnd = before is [] or [.., (byte)'\n'] ? "" : "\n";
        return (path, [.. before, .. Encoding.UTF8.GetBytes($"{lineEnd}{string.Join('\n', patterns)}\n")]);
    }
}
