namespace PanelFw.Kiosk;

/// <summary>CRC-32, as in zip, half a byte at a time so that its table is small.</summary>
internal sealed class Checksum
{
    // What any bytes come to when their own CRC follows them, low byte first.
    private const uint Residue = 0x2144DF1C;

    private readonly uint[] _table = new uint[16];
    private uint _state = uint.MaxValue;

    internal Checksum()
    {
        for (uint half = 0; half < 16; half++)
        {
            uint value = half;
            for (int bit = 0; bit < 4; bit++)
            {
                value = (value >> 1) ^ ((value & 1) * 0xEDB88320);
            }

            _table[half] = value;
        }
    }

    internal int Value => (int)~_state;

    /// <summary>Whether the bytes so far end in their own checksum.</summary>
    internal bool IsSealed => ~_state == Residue;

    internal void Add(byte[] bytes, int count)
    {
        uint[] table = _table;
        uint state = _state;
        for (int i = 0; i != count; i++)
        {
            state = table[(state ^= bytes[i]) & 15] ^ (state >> 4);
            state = table[state & 15] ^ (state >> 4);
        }

        _state = state;
    }
}
