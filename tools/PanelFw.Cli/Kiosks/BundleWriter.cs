using PanelFw.Esp32;
using PanelFw.Kiosk;

namespace PanelFw.Cli;

/// <summary>Writes a bundle with the firmware's own packer.</summary>
internal static class BundleWriter
{
    /// <summary>Packs numbers, texts and blocks of bytes, and adds the checksum.</summary>
    internal static byte[] Write(IEnumerable<object> fields) => Pack(packer =>
    {
        foreach (object field in fields)
        {
            switch (field)
            {
                case int number: packer.Number(number); break;
                case string text: packer.Text(text); break;
                default: packer.Block((byte[])field); break;
            }
        }

        packer.End();
    });

    /// <summary>The files that make a bundle a board's only one: the first slot sealed, and then the second spoilt.</summary>
    internal static (string Path, byte[] Content)[] DriveFiles(byte[] bundle) =>
    [
        (FlashStorage.Drive + Slots.FileName("bundle", 0), [.. bundle, .. Pack(packer => Slots.Seal(packer, 1))]),
        (FlashStorage.Drive + Slots.FileName("bundle", 1), [0]),
    ];

    private static byte[] Pack(Action<Packer> write)
    {
        using MemoryStream bytes = new();
        using Packer packer = new(new FlashStorage.OpenFile(bytes));
        write(packer);
        return bytes.ToArray();
    }
}
