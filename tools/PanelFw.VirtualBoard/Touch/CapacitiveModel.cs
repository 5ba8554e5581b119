namespace PanelFw.VirtualBoard;

/// <summary>
/// The FT6236, whose count sometimes reads FF, and the CST816, which dozes after two seconds and then answers only while touched.
/// </summary>
internal sealed class CapacitiveModel(TouchModule module, Finger finger, Esp32Chip chip) : II2cPeripheral
{
    private readonly byte[] _registers = new byte[256];
    private TimeSpan _lastTouched;
    private byte _register;

    private bool IsCst816 => module.Controller == "CST816";

    /// <summary>
    /// Writes from the register that the first byte names, and then reads on; a plain read starts where the last did.
    /// False if the chip does not answer.
    /// </summary>
    public bool Transfer(int clock, int data, int address, ReadOnlySpan<byte> sent, Span<byte> received)
    {
        bool touched = finger.Contact.Read();
        _lastTouched = touched ? chip.Now : _lastTouched;
        bool dozing = IsCst816 && _registers[0xFE] == 0 && chip.Now - _lastTouched > TimeSpan.FromSeconds(2);
        bool inReset = module.Reset >= 0 && chip.Pins.Level(module.Reset) != true;
        if ((clock, data, address) != (module.Clock, module.Data, IsCst816 ? 0x15 : 0x38) || dozing || inReset)
        {
            return false;
        }

        // The top bits of the coordinates' registers hold an event and a finger's number.
        int x = finger.Reading(true, 1), y = finger.Reading(false, 1);
        int fingers = touched ? 1 : !IsCst816 && finger.OneIn(5) ? 0xFF : 0;
        byte[] point = [(byte)fingers, (byte)(0x80 | (x >> 8)), (byte)x, (byte)(0x10 | (y >> 8)), (byte)y];
        point.CopyTo(_registers, 2);
        if (!sent.IsEmpty)
        {
            _register = sent[0];
            sent[1..].CopyTo(_registers.AsSpan(_register));
        }

        _registers.AsSpan(_register, received.Length).CopyTo(received);
        return true;
    }
}
