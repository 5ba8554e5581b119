using System.IO;
using PanelFw.Kiosk;

namespace PanelFw.Esp32;

/// <summary>The chip's internal drive.</summary>
internal sealed class FlashStorage : IStorage
{
    internal const string Drive = "I:\\";

    public INativeCode Native { get; } = new NativeCode();

    public IFile? Open(string name) => Files.Exists(Drive + name) ? Adopt(Files.OpenRead(Drive + name)) : null;

    public IFile Create(string name) => Adopt(Files.Create(Drive + name));

    public void Delete(string name) => Files.Delete(Drive + name);

#if BUILT_IN_BUNDLE
    public IFile? OpenBuiltIn() => BuiltInBundle.Open();
#else
    public IFile? OpenBuiltIn() => null;
#endif

    // Every file is disposed of, and the runtime would finalize it all the same. It starts a thread for that, in the middle of
    // the room that calls need, and crashes if there is no gap for one.
    private static OpenFile Adopt(Stream stream)
    {
#pragma warning disable CA1816
        System.GC.SuppressFinalize(stream);
#pragma warning restore CA1816
        return new OpenFile(stream);
    }

    internal sealed class OpenFile(Stream stream) : IFile
    {
        // A seek throws away what the C library has read ahead, so none is made that is not needed.
        private int _position;

        public int Length => (int)stream.Length;

        public void Read(int position, byte[] buffer, int start, int count)
        {
            if (position != _position)
            {
                stream.Position = position;
            }

            _position = -1;
            position += count;
            for (int read; (read = stream.Read(buffer, start, count)) != count; start += read, count -= read)
            {
                if (read <= 0)
                {
                    throw new IOException("A file ended early.");
                }
            }

            _position = position;
        }

        public void Append(byte[] buffer, int count) => stream.Write(buffer, 0, count);

        public void Dispose() => stream.Dispose();
    }
}
