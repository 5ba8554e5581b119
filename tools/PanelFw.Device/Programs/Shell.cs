using System.Buffers;
using System.Text.RegularExpressions;

namespace PanelFw.Device;

internal enum ShellKind
{
    /// <summary>sh, bash and zsh. What is written for them suits fish too.</summary>
    Posix,
    PowerShell,
    Cmd,
}

/// <summary>Writes commands for the user to run, so that their shell takes each word as it is.</summary>
internal static partial class Shell
{
    // Between double quotes, some shell acts on each of these.
    private static readonly SearchValues<char> s_active = SearchValues.Create("\"$`%!\u201C\u201D\u201E");

    private static readonly ShellKind s_users = Guess(
        Environment.GetEnvironmentVariable,
        OperatingSystem.IsWindows(),
        Environment.GetFolderPath(Environment.SpecialFolder.UserProfile));

    internal static string Command(string program, params IEnumerable<string> words) =>
        string.Join(' ', [program, .. words.Select(Quote)]);

    /// <summary>A file or folder as an argument, which must not look like an option.</summary>
    internal static string AsPath(string path) => path.StartsWith('-') ? $".{Path.DirectorySeparatorChar}{path}" : path;

    internal static string Quote(string word) => Quote(word, s_users);

    internal static string Quote(string word, ShellKind shell)
    {
        bool isPosix = shell == ShellKind.Posix;
        if ((isPosix ? PlainInPosix() : PlainOnWindows()).IsMatch(word))
        {
            return word;
        }

        // Most names can be written so that every shell takes them, and then a wrong guess does no harm.
        bool backslashEscapes = isPosix ? word.Contains('\\', StringComparison.Ordinal) : word.EndsWith('\\');
        if (!word.ContainsAny(s_active) && !backslashEscapes)
        {
            return $"\"{word}\"";
        }

        return shell switch
        {
            // fish reads a backslash even between single quotes, and csh a !, so those stand outside them too.
            ShellKind.Posix => $"'{OutsideSingleQuotes().Replace(word, @"'\$0'")}'",
            ShellKind.PowerShell => $"'{PowerShellQuote().Replace(word, "$0$0")}'",

            // cmd expands %NAME% even between quotes, and ^ escapes only outside them.
            _ => string.Join("^%", word.Split('%').Select(ForCmd)),
        };
    }

    /// <summary>PowerShell adds the user's own modules to its path, and Git Bash sets SHELL.</summary>
    internal static ShellKind Guess(Func<string, string?> variable, bool isWindows, string home)
    {
        if (isWindows && variable("SHELL") is { Length: > 0 })
        {
            return ShellKind.Posix;
        }

        bool isPowerShell = home != "" && variable("PSModulePath")?.Contains(home, StringComparison.OrdinalIgnoreCase) == true;
        return isPowerShell ? ShellKind.PowerShell : isWindows ? ShellKind.Cmd : ShellKind.Posix;
    }

    // Windows programs take a doubled quote as one, and halve the backslashes before any quote.
    private static string ForCmd(string part) =>
        part == "" ? "" : $"\"{BackslashesBeforeQuote().Replace(part, "$0$0").Replace("\"", "\"\"", StringComparison.Ordinal)}\"";

    [GeneratedRegex(@"^[\p{L}\p{Nd}_./:,+-]+\z")]
    private static partial Regex PlainInPosix();

    // PowerShell splits a word such as -a.b in two.
    [GeneratedRegex(@"^(?!-[^-].*[.:])[\p{L}\p{Nd}_./:\\-]+\z")]
    private static partial Regex PlainOnWindows();

    [GeneratedRegex(@"['\\!]")]
    private static partial Regex OutsideSingleQuotes();

    [GeneratedRegex(@"['\u2018-\u201B]")]
    private static partial Regex PowerShellQuote();

    [GeneratedRegex(@"\\+(?=""|\z)")]
    private static partial Regex BackslashesBeforeQuote();
}
