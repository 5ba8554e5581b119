namespace PanelFw.Kiosk;

/// <summary>What the runtime's libraries do in native code, ten to a hundred times faster than it could be done here.</summary>
internal interface INativeCode
{
    /// <summary>Starts a checksum.</summary>
    IChecksum NewChecksum();

    /// <summary>Reads UTF-8 that is known to be valid.</summary>
    string Decode(byte[] bytes, int start, int count);

    /// <summary>Writes UTF-8.</summary>
    byte[] Encode(string text);

    /// <summary>
    /// Collects garbage, and closes the gaps in the heap. The runtime does so by itself to make room for an object, but not
    /// for a call.
    /// </summary>
    /// <returns>The bytes that are free.</returns>
    int CompactHeap();
}

/// <summary>CRC-32, as in zip.</summary>
internal interface IChecksum
{
    /// <summary>That of the bytes so far.</summary>
    int Value { get; }

    /// <summary>Takes more bytes.</summary>
    void Add(byte[] bytes, int start, int count);

    /// <summary>Starts again, and gives that of one or more bytes.</summary>
    int Of(byte[] bytes, int start, int count);
}
