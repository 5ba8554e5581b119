using PanelFw.Esp32;
using PanelFw.Kiosk;

namespace PanelFw.Device;

/// <summary>The files that <c>panel flash</c> puts on a board's drive.</summary>
internal static class BoardDrive
{
    internal const string NetworkFile = FlashStorage.Drive + Network.NetworkSettings.FileName;

    /// <summary>Whether a bundle is too large for the drive, and goes in the firmware's image.</summary>
    internal static bool IsBuiltIn(byte[] bundle) => bundle.Length > Bundle.MostUploaded;

    /// <summary>The kinds of widget that a bundle has, a bit each.</summary>
    internal static int KindsIn(byte[] bundle) => BitConverter.ToInt32(bundle, Bundle.KindsAt) & ~Bundle.IsWide;

    /// <summary>What each of a bundle's stored pixels takes.</summary>
    internal static int PixelBytesIn(byte[] bundle) =>
        (BitConverter.ToInt32(bundle, Bundle.KindsAt) & Bundle.IsWide) != 0 ? Display.WidePixels.Bytes : 2;

    /// <summary>
    /// The files that make a bundle a board's only one: the first slot sealed, and then the second spoilt. For one in the
    /// image, both are spoilt.
    /// </summary>
    /// <remarks>The network's settings come first. Without any, that file is empty, so that old passwords are deleted.</remarks>
    internal static (string Path, byte[] Content)[] Files(byte[] bundle, byte[]? network = null) =>
    [
        (NetworkFile, network ?? []),
        (FlashStorage.Drive + Slots.FileName("bundle", 0),
            IsBuiltIn(bundle) ? [0] : [.. bundle, .. Pack(packer => Slots.Seal(packer, 1))]),
        (FlashStorage.Drive + Slots.FileName("bundle", 1), [0]),
    ];

    /// <summary>The resources that the image needs for a bundle, by their ids: none, unless it is built in.</summary>
    internal static byte[][] Resources(byte[] bundle) => IsBuiltIn(bundle) ? [BitConverter.GetBytes(bundle.Length), bundle] : [];

    /// <summary>Gives what the firmware's own packer writes.</summary>
    internal static byte[] Pack(Action<Packer> write)
    {
        using MemoryStream bytes = new();
        using Packer packer = new(new FlashStorage.OpenFile(bytes), new NativeChecksum());
        write(packer);
        return bytes.ToArray();
    }
}
