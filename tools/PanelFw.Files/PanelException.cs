namespace PanelFw.Files;

/// <summary>An error to show as it is, with no stack trace. Each message says what is wrong and how to mend it.</summary>
internal sealed class PanelException : Exception
{
    private const string Prefix = "panel: ";

    private PanelException(int exitCode, string message)
        : base(message) => ExitCode = exitCode;

    internal int ExitCode { get; }

    /// <summary>The message without the tool's name, to quote within another.</summary>
    internal string Detail => Message.StartsWith(Prefix, StringComparison.Ordinal) ? Message[Prefix.Length..] : Message;

    /// <summary>For a mistake, the message without the place where it is.</summary>
    internal string? Cause { get; private init; }

    /// <summary>For one mistake in a file, that file.</summary>
    internal string? File { get; private init; }

    /// <summary>The call and its input were right, but the work could not be done.</summary>
    internal static PanelException Failure(string message) => new(1, Prefix + message);

    internal static PanelException BadCall(string message) => new(2, Prefix + message) { Cause = message };

    /// <summary>A mistake in a file. One that concerns the whole file is on line 1.</summary>
    internal static PanelException BadInput(string file, int line, string message) => new(2, $"{file}:{line}: {message}")
    {
        Cause = message,
        File = file,
    };

    internal static PanelException BadInput(string file, IEnumerable<(int Line, string Message)> mistakes) =>
        BadInput(mistakes.Select(mistake => $"{file}:{mistake.Line}: {mistake.Message}"));

    /// <summary>Mistakes that each start with their file and line.</summary>
    internal static PanelException BadInput(IEnumerable<string> mistakes) => new(2, string.Join(Environment.NewLine, mistakes));
}
