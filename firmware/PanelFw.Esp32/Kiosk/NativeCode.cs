using System.Text;
using PanelFw.Kiosk;

namespace PanelFw.Esp32;

/// <summary>nanoFramework's System.Text, System.IO.Hashing and garbage collector.</summary>
internal sealed class NativeCode : INativeCode
{
    private readonly UTF8Encoding _utf8 = new();

    public IChecksum NewChecksum() => new NativeChecksum();

    public string Decode(byte[] bytes, int start, int count) => new(_utf8.GetChars(bytes, start, count));

    public byte[] Encode(string text) => _utf8.GetBytes(text);

    public int CompactHeap() => (int)nanoFramework.Runtime.Native.GC.Run(true);
}
