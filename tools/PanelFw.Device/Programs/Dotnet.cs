using System.Text.RegularExpressions;
using CliWrap;
using CliWrap.Buffered;

namespace PanelFw.Device;

/// <summary>The .NET SDK's command, for builds.</summary>
internal static partial class Dotnet
{
    /// <summary>A text as the value of one of MSBuild's properties.</summary>
    internal static string Escaped(string text) => Special().Replace(text, sign => $"%{(int)sign.Value[0]:X2}");

    /// <summary>Runs it, and gives the errors, or null on success.</summary>
    internal static async Task<string?> ErrorsAsync(string[] arguments, CancellationToken cancel)
    {
        BufferedCommandResult result = await CliWrap.Cli.Wrap(ExternalTool.Dotnet.Location)
            .WithArguments(arguments)
            .WithEnvironmentVariables(variables => variables.Set("DOTNET_CLI_UI_LANGUAGE", "en"))
            .WithValidation(CommandResultValidation.None)
            .ExecuteBufferedAsync(System.Text.Encoding.UTF8, cancel);
        string[] lines = (result.StandardOutput + result.StandardError)
            .Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        string[] errors = [.. lines.Where(line => line.Contains("error", StringComparison.Ordinal)).Distinct()];
        return result.IsSuccess ? null : string.Join('\n', errors.Length > 0 ? errors : lines);
    }

    [GeneratedRegex(@"[%$@';,?*&<>""]")]
    private static partial Regex Special();
}
