using System.Device.Spi;

namespace PanelFw.VirtualBoard;

/// <summary>
/// The XPT2046 on a resistive film. An axis's first conversion has not settled, a light touch reads wide,
/// and some conversions spike.
/// </summary>
internal sealed class Xpt2046Model : ISpiPeripheral
{
    private readonly TouchModule _module;
    private readonly Finger _finger;
    private readonly Pins _pins;
    private int _channel;

    // It works only after a conversion that powers down.
    // The last program, which no reset undoes, is taken to have ended otherwise.
    private bool _penInterruptWorks;

    internal Xpt2046Model(TouchModule module, Finger finger, Pins pins)
    {
        (_module, _finger, _pins) = (module, finger, pins);
        pins.Signals[module.Interrupt] = () => !(_penInterruptWorks && finger.Contact.Read());
    }

    public void Exchange(SpiSignal signal, ReadOnlySpan<byte> sent, Span<byte> received)
    {
        // Stray zeros are no control bytes.
        bool? deselected = _module.ChipSelect < 0 ? false : _pins.Level(_module.ChipSelect);
        if ((signal.Sck, signal.Mosi) != (_module.Clock, _module.Data) || (deselected ?? !sent.ContainsAnyExcept((byte)0)))
        {
            return;
        }

        if (deselected is null)
        {
            throw new BoardFaultException(
                $"The XPT2046's chip select, GPIO {_module.ChipSelect}, floats while its bus is used. Drive it first.");
        }

        if (signal.Frequency > 2_500_000 || signal.Mode != SpiMode.Mode0)
        {
            throw new BoardFaultException(
                $"An XPT2046 gives wrong readings at {signal.Frequency} Hz, {signal.Mode}. Use mode 0 and at most 2.5 MHz.");
        }

        foreach (byte control in sent)
        {
            _penInterruptWorks = (control & 0x80) != 0 ? (control & 1) == 0 : _penInterruptWorks;
        }

        bool touched = _finger.Contact.Read();
        for (int i = 0, shift = 0; i < received.Length && signal.Miso == _module.Miso; i++)
        {
            received[i] = (byte)(_module.StuckMiso is { } high ? (high ? 0xFF : 0) : shift >> 8);
            shift = (sent[i] & 0x80) != 0 ? Convert((sent[i] >> 4) & 7, touched) << 3 : (shift << 8) & 0xFFFF;
        }
    }

    private int Convert(int channel, bool touched)
    {
        bool unsettled = channel != _channel || _finger.Contact.Bouncing || _finger.OneIn(40);
        _channel = channel;
        return (channel, touched) switch
        {
            (3, _) => touched ? 600 : 2,
            (4, _) => touched ? 3400 : 4090,
            (5 or 1, true) => _finger.Reading(channel == 5, unsettled ? 400 : 8),
            _ => _finger.Reading(true, 4000),
        };
    }
}
