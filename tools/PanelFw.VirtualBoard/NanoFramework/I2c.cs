using PanelFw.VirtualBoard;

namespace System.Device.I2c;

public enum I2cBusSpeed
{
    StandardMode,
    FastMode,
    FastModePlus,
}

public enum I2cTransferStatus
{
    UnknownError,
    FullTransfer,
    ClockStretchTimeout,
    PartialTransfer,
    SlaveAddressNotAcknowledged,
}

public struct I2cTransferResult
{
    public uint BytesTransferred { get; internal set; }

    public I2cTransferStatus Status { get; internal set; }
}

public sealed class I2cConnectionSettings(int busId, int deviceAddress, I2cBusSpeed busSpeed)
{
    public I2cConnectionSettings(int busId, int deviceAddress)
        : this(busId, deviceAddress, I2cBusSpeed.FastMode)
    {
    }

    public int BusId => busId;

    public int DeviceAddress => deviceAddress;

    public I2cBusSpeed BusSpeed => busSpeed;
}

// One that has been disposed of goes on working for as long as another keeps its bus open.
public class I2cDevice : IDisposable
{
    private readonly I2cBus _bus;

    // ReadByte and WriteByte share it, so a read that nothing answers gives the last byte of either.
    private readonly byte[] _oneByte = new byte[1];
    private bool _disposed;

    public I2cDevice(I2cConnectionSettings settings)
    {
        ConnectionSettings = settings;
        _bus = Esp32Chip.Current.I2c(settings.BusId);
        _bus.Open(settings);
    }

    public I2cConnectionSettings ConnectionSettings { get; }

    public static I2cDevice Create(I2cConnectionSettings settings) => new(settings);

    public I2cTransferResult Read(SpanByte buffer) => WriteRead(null, buffer);

    public byte ReadByte()
    {
        Read(_oneByte);
        return _oneByte[0];
    }

    public I2cTransferResult Write(SpanByte buffer) => WriteRead(buffer, null);

    public I2cTransferResult WriteByte(byte value)
    {
        _oneByte[0] = value;
        return Write(_oneByte);
    }

    public I2cTransferResult WriteRead(SpanByte writeBuffer, SpanByte readBuffer) =>
        _bus.Transfer(ConnectionSettings.DeviceAddress, writeBuffer.Bytes, readBuffer.Bytes)
            ? new() { Status = I2cTransferStatus.FullTransfer, BytesTransferred = (uint)(writeBuffer.Length + readBuffer.Length) }
            : new() { Status = I2cTransferStatus.SlaveAddressNotAcknowledged };

    public void Dispose()
    {
        if (!_disposed)
        {
            _disposed = true;
            _bus.Close(ConnectionSettings);
        }

        GC.SuppressFinalize(this);
    }
}
