using nanoFramework.Hardware.Esp32;

namespace PanelFw.VirtualBoard;

/// <summary>
/// The wire to a host, from the host's end. Bytes take their time, and those that find the chip's ring full are lost in silence.
/// </summary>
internal sealed class VirtualUart
{
    /// <summary>Stands for both pins where the tool is wired straight to the UART, so that it takes none of the chip's.</summary>
    internal const int Probe = -2;

    private readonly Func<TimeSpan> _now;
    private readonly Queue<(byte Value, TimeSpan Arrival)> _onTheWire = [];
    private readonly Queue<byte> _ring = [];
    private TimeSpan _busyUntil;
    private int _ringSize;
    private int _baud = 115_200;

    internal VirtualUart(Func<TimeSpan> now) => _now = now;

    /// <summary>The chip has sent bytes.</summary>
    public event Action<byte[]>? Received;

    /// <summary>How many bytes the chip has lost.</summary>
    public int Overruns { get; private set; }

    /// <summary>Whether the chip is listening.</summary>
    public bool IsOpen => _ringSize != 0;

    /// <summary>Whether the port has the USB cable's pins, so that the console is mute.</summary>
    public bool HasUsbCable { get; private set; }

    /// <summary>Whether bytes are still on their way to the chip.</summary>
    public bool IsBusy => _busyUntil > _now();

    internal Queue<byte> Ring
    {
        get
        {
            while (_onTheWire.TryPeek(out (byte Value, TimeSpan Arrival) next) && next.Arrival <= _now())
            {
                _onTheWire.Dequeue();
                if (_ring.Count < _ringSize)
                {
                    _ring.Enqueue(next.Value);
                }
                else
                {
                    Overruns++;
                }
            }

            return _ring;
        }
    }

    /// <summary>Sends bytes to the chip.</summary>
    public void Send(ReadOnlySpan<byte> bytes)
    {
        foreach (byte value in bytes)
        {
            _busyUntil = (IsBusy ? _busyUntil : _now()) + TimeSpan.FromSeconds(10.0 / _baud);
            _onTheWire.Enqueue((value, _busyUntil));
        }
    }

    internal void Open(int baud, int ringSize)
    {
        Ring.Clear();
        (_baud, _ringSize) = (baud, ringSize);
    }

    /// <summary>
    /// Such a port opens a step late. The host is taken to wait for that, so what it has sent since the reset arrives.
    /// </summary>
    internal void OpenOnUsbCable(int baud, int ringSize) => (_baud, _ringSize, HasUsbCable) = (baud, ringSize, true);

    internal void Close()
    {
        Open(_baud, 0);
        HasUsbCable = false;
    }

    internal void Transmit(byte[] bytes) => Received?.Invoke(bytes);
}

/// <summary>Stands in for <c>System.IO.Ports.SerialPort</c> in firmware built for the desktop.</summary>
/// <param name="portName">COM2. COM1 is the debugger's.</param>
/// <param name="baudRate">Bits a second.</param>
internal sealed class VirtualSerialPort(string portName, int baudRate)
{
    private VirtualUart? _uart;

    /// <summary>The size of the receive ring, which takes effect on opening.</summary>
    public int ReadBufferSize { get; set; } = 256;

    /// <summary>How many bytes wait in the ring.</summary>
    public int BytesToRead => Uart.Ring.Count;

    private VirtualUart Uart => _uart ?? throw new BoardFaultException($"{portName} is not open.");

    /// <summary>Takes the pins and starts.</summary>
    public void Open()
    {
        Esp32Chip chip = portName == "COM2"
            ? Esp32Chip.Current
            : throw new BoardFaultException($"{portName} is not wired. COM1 belongs to the debugger; use COM2.");
        if (chip.Pins.Chip.IsUsbCable(chip.Functions.PinOf(DeviceFunction.COM2_RX), chip.Functions.PinOf(DeviceFunction.COM2_TX)))
        {
            // Nothing else may have these two, so they need no claim.
            (_uart = chip.Uart).OpenOnUsbCable(baudRate, ReadBufferSize);
            return;
        }

        if (chip.Functions.PinOf(DeviceFunction.COM2_RX) != VirtualUart.Probe)
        {
            chip.ClaimAssigned(DeviceFunction.COM2_RX, output: false);
            chip.ClaimAssigned(DeviceFunction.COM2_TX, output: true);
        }

        (_uart = chip.Uart).Open(baudRate, ReadBufferSize);
    }

    /// <summary>Takes bytes from the ring.</summary>
    public int Read(byte[] buffer, int offset, int count)
    {
        Queue<byte> ring = count <= BytesToRead
            ? Uart.Ring
            : throw new BoardFaultException("Read was asked for more than has come, and would wait for it.");
        for (int i = 0; i < count; i++)
        {
            buffer[offset + i] = ring.Dequeue();
        }

        return count;
    }

    /// <summary>Sends bytes.</summary>
    public void Write(byte[] buffer, int offset, int count) => Uart.Transmit(buffer[offset..(offset + count)]);
}
