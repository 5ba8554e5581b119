namespace PanelFw.VirtualBoard;

/// <summary>
/// The GT911. It makes a report each cycle while it is touched, and one when the finger has gone; but it holds a report,
/// however old, until the host clears it. In between, the registers are not valid. It is deaf for a while after a reset.
/// </summary>
internal sealed class Gt911Model : II2cPeripheral
{
    private const int Status = 0x814E;
    private const int Ready = 0x80;

    private static readonly TimeSpan s_cycle = TimeSpan.FromMilliseconds(10);
    private static readonly TimeSpan s_startUp = TimeSpan.FromMilliseconds(50);

    private readonly TouchModule _module;
    private readonly Finger _finger;
    private readonly Esp32Chip _chip;
    private readonly byte[] _registers = new byte[0x10000];
    private TimeSpan _runsFrom;
    private TimeSpan _nextCycle;
    private bool _reportedTouch;

    internal Gt911Model(TouchModule module, Finger finger, Esp32Chip chip)
    {
        (_module, _finger, _chip) = (module, finger, chip);
        _runsFrom = module.Reset < 0 ? TimeSpan.Zero : TimeSpan.MaxValue;
        chip.Slept += _ => Scan();
        chip.Pins.Changed += (pin, high) =>
        {
            if (pin == module.Reset)
            {
                _runsFrom = high ? chip.Now + s_startUp : TimeSpan.MaxValue;
                _registers[Status] = 0;
            }
        };
    }

    /// <summary>
    /// The first two bytes name a register, high byte first. The rest is written from there, or the answer read.
    /// </summary>
    public bool Transfer(int clock, int data, int address, ReadOnlySpan<byte> sent, Span<byte> received)
    {
        if ((clock, data, address) != (_module.Clock, _module.Data, _module.OtherAddress ? 0x14 : 0x5D) || _chip.Now < _runsFrom)
        {
            return false;
        }

        // A search of the bus reads or writes a lone byte, and asks only to be acknowledged.
        if (sent.IsEmpty || (sent.Length == 1 && received.IsEmpty))
        {
            return true;
        }

        int register = sent.Length >= 2
            ? (sent[0] << 8) | sent[1]
            : throw new BoardFaultException("A GT911 was sent a register number of one byte. It takes two, the high one first.");
        sent[2..].CopyTo(_registers.AsSpan(register));
        if ((_registers[Status] & Ready) == 0)
        {
            _registers.AsSpan(Status + 1, 5).Fill(0xFF);
        }

        _registers.AsSpan(register, received.Length).CopyTo(received);
        return true;
    }

    private void Scan()
    {
        if (_chip.Now < _nextCycle || _chip.Now < _runsFrom || (_registers[Status] & Ready) != 0)
        {
            return;
        }

        _nextCycle = _chip.Now + s_cycle;
        bool touched = _finger.Contact.Read();
        if (touched || _reportedTouch)
        {
            int x = _finger.Reading(true, 1), y = _finger.Reading(false, 1);
            byte[] report = [(byte)(touched ? Ready | 1 : Ready), 0, (byte)x, (byte)(x >> 8), (byte)y, (byte)(y >> 8)];
            report.CopyTo(_registers, Status);
            _reportedTouch = touched;
        }
    }
}
