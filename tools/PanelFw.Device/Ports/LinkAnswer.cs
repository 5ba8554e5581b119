namespace PanelFw.Device;

/// <summary>Reads the panel's answers to the host's lines.</summary>
internal static class LinkAnswer
{
    private const string Error = "error ";

    internal static bool IsOk(string? line) => line == "ok" || line?.StartsWith("ok ", StringComparison.Ordinal) == true;

    internal static bool IsError(string line) => line.StartsWith(Error, StringComparison.Ordinal);

    /// <summary>Whether it is an error with one of the <see cref="Kiosk.ErrorCodes"/>.</summary>
    internal static bool HasCode(string line, string code) => IsError(line) && line.EndsWith(code, StringComparison.Ordinal);

    /// <summary>What follows <c>ok</c> or <c>error</c>.</summary>
    internal static string Detail(string line) => line.Split(' ', 2) is [_, var detail] ? detail : "";
}
