using System;
using nanoFramework.Hardware.Esp32;
using PanelFw.Display;
using PanelFw.Kiosk;
using PanelFw.Touch;

namespace PanelFw.Esp32;

/// <summary>A board's hardware and its UART to the host.</summary>
internal sealed class KioskDevice : IDevice, IDisposable
{
    // Two of the longest lines. The usual 256 bytes fill in less time than a repaint takes.
    private const int ReceiveRing = 512;

    private readonly Hardware _hardware;
    private readonly SerialPort? _port;

    internal KioskDevice(Board board)
    {
        _hardware = new Hardware(board);
        if (board.LinkRx != Board.NoPin)
        {
            Configuration.SetPinFunction(board.LinkRx, DeviceFunction.COM2_RX);
            Configuration.SetPinFunction(board.LinkTx, DeviceFunction.COM2_TX);
            _port = new SerialPort("COM2", board.LinkBaud) { ReadBufferSize = ReceiveRing };
            _port.Open();
        }
    }

    public Screen Screen => _hardware.Screen;

    public TouchScreen? Touch => _hardware.Touch;

    public PushButton[] Buttons => _hardware.Buttons;

    public void SetBacklight(int percent) => _hardware.SetBacklight(percent);

    // Read waits for all that it is asked for.
    public int Receive(byte[] buffer) => _port == null || _port.BytesToRead is not (> 0 and var count) ? 0 : _port.Read(buffer, 0, count < buffer.Length ? count : buffer.Length);

    public void Send(byte[] bytes) => _port?.Write(bytes, 0, bytes.Length);

    public void Dispose() => _hardware.Dispose();
}
