using PanelFw.Compiler.Writing;
using PanelFw.Kiosk;

namespace PanelFw.Compiler.Checking;

/// <summary>Whether a kiosk fits in an upload, and what to tell the user if it does not, or only just.</summary>
internal static class UploadFit
{
    /// <summary>The bundle to upload, once it has been tried. Throws if the kiosk must be flashed.</summary>
    internal static FittedBundle Checked(RunnableKiosk runnable)
    {
        if (runnable is not CompiledKiosk kiosk)
        {
            return !BoardDrive.IsBuiltIn(runnable.Bundle) ? runnable.Flashed : throw PanelException.Failure(
                $"This bundle must be flashed. It is {runnable.Bundle.Length:N0} bytes, "
                + $"and an upload may have {Bundle.MostUploaded:N0}. Use 'panel flash'.");
        }

        FittedBundle fitted = kiosk.ForUpload() ?? throw PanelException.Failure(MustBeFlashed(kiosk));
        return fitted with { Bytes = KioskTrial.Run(kiosk, fitted.Bytes).Spare.PutIn(fitted.Bytes) };
    }

    internal static string MustBeFlashed(CompiledKiosk kiosk) =>
        $"This kiosk must be flashed. It takes at least {kiosk.Plan.Unpainted.Length:N0} bytes, "
        + $"and an upload may have {Bundle.MostUploaded:N0}. Use 'panel flash'.";

    /// <summary>The end of a sentence that starts with what has no room.</summary>
    internal static string LivePages(FittedBundle bundle) =>
        $"no room to store every page, so these are painted live, which is slower: {string.Join(", ", bundle.LivePages)}.";
}
