using System;

namespace PanelFw.Kiosk;

/// <summary>
/// Reads a record, a field at a time. A field is a byte of tag &lt;&lt; 2 | form, and then a number or some bytes.
/// </summary>
internal sealed class Fields(byte[] data, int start, int end, INativeCode native)
{
    // The forms: a number of one byte or of four; bytes, after a length of one byte or of four.
    internal const int Wide = 1;
    internal const int Counted = 2;

    internal readonly byte[] Data = data;
    internal int Tag;

    /// <summary>The field's number, or how many bytes it has.</summary>
    internal int Number;

    /// <summary>Where its bytes start.</summary>
    internal int At;

    private readonly int _end = end;
    private int _next = start;

    /// <summary>Moves to the next field. False if there is none.</summary>
    internal bool Next()
    {
        int at = _next;
        if (at >= _end)
        {
            return false;
        }

        int lead = Data[at], number = (lead & Wide) == 0 ? Data[at + 1] : BitConverter.ToInt32(Data, at + 1);
        at += (lead & Wide) == 0 ? 2 : 5;
        Tag = lead >> 2;
        Number = number;
        At = at;
        _next = (lead & Counted) == 0 ? at : at + number;
        return true;
    }

    internal string Text() => Number == 0 ? "" : native.Decode(Data, At, Number);

    internal byte[] Bytes()
    {
        byte[] bytes = new byte[Number];
        Array.Copy(Data, At, bytes, 0, Number);
        return bytes;
    }

    internal Fields Record() => new(Data, At, At + Number, native);

    internal Index Index() => new(Data, At, Number);
}
