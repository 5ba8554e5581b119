namespace PanelFw.VirtualBoard;

/// <summary>The power has gone. Nothing more that the firmware does has any effect.</summary>
internal sealed class PowerCutException() : Exception("The power has gone.");

/// <summary>The chip's internal drive. It is harsher than littlefs: a write that the power cuts short stays half done.</summary>
internal sealed class VirtualFlash
{
    private const int Capacity = 256 * 1024;

    internal VirtualFlash()
    {
    }

    /// <summary>The files, by their paths, such as <c>I:\bundle0.bin</c>.</summary>
    public IDictionary<string, byte[]> Files { get; } = new Dictionary<string, byte[]>();

    /// <summary>How many more creations and writes succeed before the power goes, or null for all.</summary>
    public int? StepsToPowerCut { get; set; }

    internal void Write(string path, ReadOnlySpan<byte> bytes, bool append)
    {
        if (append && Files.Values.Sum(file => file.Length) + bytes.Length > Capacity)
        {
            throw new IOException("The drive is full.");
        }

        if (!(StepsToPowerCut < 0))
        {
            Files[path] = append ? [.. Files[path], .. StepsToPowerCut == 0 ? bytes[..(bytes.Length / 2)] : bytes] : [];
        }

        if (--StepsToPowerCut < 0)
        {
            throw new PowerCutException();
        }
    }
}

/// <summary>Stands in for <c>System.IO.File</c> in firmware built for the desktop.</summary>
internal static class VirtualFile
{
    /// <summary>Whether the drive has a file.</summary>
    public static bool Exists(string path) => Esp32Chip.Current.Flash.Files.ContainsKey(path);

    /// <summary>Opens a file to read.</summary>
    public static Stream OpenRead(string path) => new MemoryStream(Esp32Chip.Current.Flash.Files[path], writable: false);

    /// <summary>Opens an empty file to write.</summary>
    public static Stream Create(string path)
    {
        VirtualFlash flash = path.StartsWith("I:\\", StringComparison.Ordinal) ? Esp32Chip.Current.Flash : throw new BoardFaultException($"{path} is not on the internal drive, I:\\.");
        flash.Write(path, [], append: false);
        return new Writer(flash, path);
    }

    private sealed class Writer(VirtualFlash flash, string path) : MemoryStream
    {
        public override void Write(byte[] buffer, int offset, int count) => flash.Write(path, buffer.AsSpan(offset, count), append: true);
    }
}
