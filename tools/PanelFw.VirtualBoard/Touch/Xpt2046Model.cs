using System.Device.Spi;

namespace PanelFw.VirtualBoard;

/// <summary>The XPT2046 on a resistive film. An axis's first conversion has not settled, a light touch reads wide, and some conversions spike.</summary>
internal sealed class Xpt2046Model(TouchModule module, Finger finger) : ISpiPeripheral
{
    private int _channel;

    public void Exchange(SpiSignal signal, ReadOnlySpan<byte> sent, Span<byte> received)
    {
        if ((signal.Sck, signal.Mosi, signal.ChipSelect) != (module.Clock, module.Data, module.ChipSelect))
        {
            return;
        }

        if (signal.Frequency > 2_500_000 || signal.Mode != SpiMode.Mode0)
        {
            throw new BoardFaultException($"An XPT2046 gives wrong readings at {signal.Frequency} Hz, {signal.Mode}. Use mode 0 and at most 2.5 MHz.");
        }

        bool touched = finger.Contact.Read();
        for (int i = 0, shift = 0; i < received.Length && signal.Miso == module.Miso; i++)
        {
            received[i] = (byte)(module.StuckMiso is { } high ? (high ? 0xFF : 0) : shift >> 8);
            shift = (sent[i] & 0x80) != 0 ? Convert((sent[i] >> 4) & 7, touched) << 3 : (shift << 8) & 0xFFFF;
        }
    }

    private int Convert(int channel, bool touched)
    {
        bool unsettled = channel != _channel || finger.Contact.Bouncing || finger.OneIn(40);
        _channel = channel;
        return (channel, touched) switch
        {
            (3, _) => touched ? 600 : 2,
            (4, _) => touched ? 3400 : 4090,
            (5 or 1, true) => finger.Reading(channel == 5, unsettled ? 400 : 8),
            _ => finger.Reading(true, 4000),
        };
    }
}
