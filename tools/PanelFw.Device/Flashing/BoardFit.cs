using PanelFw.VirtualBoard;

namespace PanelFw.Device;

/// <summary>Whether an image suits the board itself, whichever build of the runtime that has.</summary>
internal static class BoardFit
{
    // The deployment partitions with 4 MB of flash, at 0x1E0000 on a classic ESP32 and at 0x1B0000 on a C3. An S3's is no smaller
    // than the classic one's. The runtime is asked to write the image, so nothing here needs an address.
    private const int UsualPartition = 0x1C0000;
    private const int PartitionOfC3 = 0x1F0000;

    internal static int LargestImage(DeviceImage image) =>
        image.Program?.Board?.Chip.IsC3() == true ? PartitionOfC3 : UsualPartition;

    /// <summary>Why the board that has a runtime cannot run an image, or null if it can.</summary>
    /// <remarks>All chips' runtimes have the same checksums, so an image for another chip would start.</remarks>
    internal static string? Refusal(BoardRuntime runtime, DeviceImage image)
    {
        string? found = RuntimeNames.ChipName(runtime.Target), meant = image.Program?.Board?.Chip.Series().Name;
        if (found is not null && meant is not null && found != meant)
        {
            return $"The board's chip is an {found}, since it runs {runtime.Target}, "
                + $"and this firmware is for the pins of an {meant}. "
                + (RuntimeNames.Series(runtime.Target) is null
                    ? "PanelFw does not know that chip."
                    : "Name your board with --board; 'panel boards' lists them.");
        }

        // nanoff does not tell a board's heap, and only this target's is known.
        int? heap = runtime.Target == "ESP32_C3" ? BoardFile.HeapOfC3 : null;
        return heap < image.Program?.LeastHeap
            ? $"This program needs {image.Program.LeastHeap:N0} bytes of heap, and {runtime} leaves the board {heap:N0}. "
                + "Nothing was written. Use a board with more, or leave out --port to run it on this computer."
            : null;
    }
}
