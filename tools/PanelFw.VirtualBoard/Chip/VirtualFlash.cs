namespace PanelFw.VirtualBoard;

/// <summary>The power has gone. Nothing more that the firmware does has any effect.</summary>
internal sealed class PowerCutException() : Exception("The power has gone.");

/// <summary>
/// The chip's internal drive, with the faults of littlefs under nanoFramework. A file opens once at a time. One that is
/// written anew keeps its old blocks until it is closed. When room runs out nothing is said, and the file stays as it was.
/// In one thing it is harsher: a write that the power cuts short stays half done.
/// </summary>
internal sealed class VirtualFlash
{
    private readonly Dictionary<string, Stream> _open = [];

    /// <summary>The files, by their paths, such as <c>I:\bundle0.bin</c>.</summary>
    public IDictionary<string, byte[]> Files { get; } = new Dictionary<string, byte[]>();

    /// <summary>The binary resources in the firmware's image, by their ids. They are not on the drive.</summary>
    public IReadOnlyList<byte[]> Resources { get; set; } = [];

    /// <summary>How many more deletions, creations and writes succeed before the power goes, or null for all.</summary>
    public int? StepsToPowerCut { get; set; }

    /// <summary>Whether the flash is worn out, so that a bit of each file that is written comes back wrong.</summary>
    public bool IsWorn { get; set; }

    private int UsedBlocks =>
        Files.Values.Sum(file => LittleFs.BlocksFor(file.Length))
        + _open.Values.OfType<Writer>().Sum(file => LittleFs.BlocksFor((int)file.Length));

    /// <summary>The chip has restarted. What was written to a file that is still open is lost.</summary>
    internal void CloseAll() => _open.Clear();

    internal Stream OpenRead(string path)
    {
        RefuseIfOpen(path);
        byte[] content = Files.TryGetValue(path, out byte[]? found) ? found : throw new IOException($"There is no file {path}.");
        return _open[path] = new Reader(this, path, content);
    }

    internal Stream Create(string path)
    {
        RefuseIfOpen(path);
        Step(() => Files.TryAdd(path, []), () => Files[path] = []);
        return _open[path] = new Writer(this, path);
    }

    internal void Delete(string path)
    {
        RefuseIfOpen(path);
        Step(() => Files.Remove(path), () => Files.Remove(path));
    }

    private void RefuseIfOpen(string path)
    {
        if (!path.StartsWith("I:\\", StringComparison.Ordinal))
        {
            throw new BoardFaultException($"{path} is not on the internal drive, I:\\.");
        }

        if (_open.ContainsKey(path))
        {
            throw new IOException($"{path} is open already, and nanoFramework shares no file.");
        }
    }

    private void Step(Action whole, Action cutShort)
    {
        if (!(StepsToPowerCut < 0))
        {
            (StepsToPowerCut == 0 ? cutShort : whole)();
        }

        if (--StepsToPowerCut < 0)
        {
            throw new PowerCutException();
        }
    }

    /// <summary>False if the file was closed already, or by a restart.</summary>
    private bool Close(string path, Stream file) => _open.GetValueOrDefault(path) == file && _open.Remove(path);

    private sealed class Reader(VirtualFlash flash, string path, byte[] content) : MemoryStream(content, writable: false)
    {
        protected override void Dispose(bool disposing)
        {
            flash.Close(path, this);
            base.Dispose(disposing);
        }
    }

    private sealed class Writer(VirtualFlash flash, string path) : MemoryStream
    {
        private bool _failed;

        public override void Write(byte[] buffer, int offset, int count) => flash.Step(
            () => Add(buffer, offset, count),
            () => flash.Files[path] = [.. ToArray(), .. buffer.AsSpan(offset, count / 2)]);

        protected override void Dispose(bool disposing)
        {
            if (flash.Close(path, this) && !_failed && !(flash.StepsToPowerCut < 0))
            {
                byte[] content = ToArray();
                if (flash.IsWorn && content.Length > 0)
                {
                    content[content.Length / 2] ^= 0x10;
                }

                flash.Files[path] = content;
            }

            base.Dispose(disposing);
        }

        private void Add(byte[] buffer, int offset, int count)
        {
            int more = LittleFs.BlocksFor((int)Length + count) - LittleFs.BlocksFor((int)Length);
            _failed |= more > 0 && flash.UsedBlocks + more > LittleFs.Blocks;
            if (!_failed)
            {
                base.Write(buffer, offset, count);
            }
        }
    }
}

/// <summary>Stands in for <c>System.IO.File</c> in firmware built for the desktop.</summary>
internal static class VirtualFile
{
    /// <summary>Whether the drive has a file.</summary>
    public static bool Exists(string path) => Esp32Chip.Current.Flash.Files.ContainsKey(path);

    /// <summary>Opens a file to read.</summary>
    public static Stream OpenRead(string path) => Esp32Chip.Current.Flash.OpenRead(path);

    /// <summary>Opens an empty file to write.</summary>
    public static Stream Create(string path) => Esp32Chip.Current.Flash.Create(path);

    /// <summary>Deletes a file, if there is one.</summary>
    public static void Delete(string path) => Esp32Chip.Current.Flash.Delete(path);
}
