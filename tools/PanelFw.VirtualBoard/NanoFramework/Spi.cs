using System.Runtime.InteropServices;
using PanelFw.VirtualBoard;

namespace System.Device.Spi;

public enum SpiMode
{
    Mode0,
    Mode1,
    Mode2,
    Mode3,
}

public enum SpiBusConfiguration
{
    FullDuplex,
    HalfDuplex,
    Simplex,
}

public sealed class SpiConnectionSettings(int busId, int chipSelectLine = -1)
{
    public int BusId { get; set; } = busId;

    public int ChipSelectLine { get; set; } = chipSelectLine;

    public int ClockFrequency { get; set; } = 500_000;

    public SpiMode Mode { get; set; }

    public SpiBusConfiguration Configuration { get; set; }
}

public sealed class SpiDevice : IDisposable
{
    private readonly int _chipSelect;
    private readonly bool _fullDuplex;
    private SpiBus? _bus;

    public SpiDevice(SpiConnectionSettings settings)
    {
        _bus = Esp32Chip.Current.Spi(settings.BusId);
        _chipSelect = settings.ChipSelectLine;
        _fullDuplex = settings.Configuration == SpiBusConfiguration.FullDuplex;
        _bus.Open(settings);
    }

    private SpiBus Bus => _bus ?? throw new BoardFaultException("An SPI device was used after it was closed.");

    public static SpiDevice Create(SpiConnectionSettings settings) => new(settings);

    public void Dispose()
    {
        _bus?.Close(_chipSelect);
        _bus = null;
    }

    public void TransferFullDuplex(ushort[] writeBuffer, ushort[] readBuffer)
    {
        if (!_fullDuplex || writeBuffer.Length != readBuffer.Length || writeBuffer.Length % 2 != 0)
        {
            throw new BoardFaultException(
                "An SPI read needs full duplex, and two buffers of one length that is a multiple of four bytes.");
        }

        Array.Clear(readBuffer);
        Bus.Write(_chipSelect, MemoryMarshal.AsBytes(writeBuffer.AsSpan()), MemoryMarshal.AsBytes(readBuffer.AsSpan()));
    }

    public void WriteByte(byte value) => Bus.Write(_chipSelect, [value]);

    public void Write(ushort[] buffer) => Bus.Write(_chipSelect, MemoryMarshal.AsBytes(buffer.AsSpan()));

    public void Write(SpanByte buffer)
    {
        if (buffer.Start > short.MaxValue)
        {
            throw new BoardFaultException(
                $"An SPI slice starts at byte {buffer.Start}. "
                + "The runtime cuts that to 16 signed bits and sends other memory; start below 32,768.");
        }

        Bus.Write(_chipSelect, buffer.Bytes);
    }
}
