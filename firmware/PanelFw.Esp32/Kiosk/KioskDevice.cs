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
    private readonly int _speakerPin;
    private readonly int _speakerPwm;
    private Speaker? _speaker;
#if USB_LINK
    // A SerialPort or a UsbLink. The desktop has this build for every board, and would count a second field in each one's heap.
    private readonly object? _port;
#else
    private readonly SerialPort? _port;
#endif

    internal KioskDevice(Board board)
    {
        _hardware = new Hardware(board);
        _speakerPin = board.Speaker;
        _speakerPwm = board.SpeakerPwm;
        if (board.LinkRx != Board.NoPin)
        {
            Configuration.SetPinFunction(board.LinkRx, DeviceFunction.COM2_RX);
            Configuration.SetPinFunction(board.LinkTx, DeviceFunction.COM2_TX);
            _port = new SerialPort("COM2", board.LinkBaud) { ReadBufferSize = ReceiveRing };
#if USB_LINK
            if (board.LinkRx == UsbLink.Rx && board.LinkTx == UsbLink.Tx)
            {
                _port = new UsbLink((SerialPort)_port);
                return;
            }
#endif
            ((SerialPort)_port).Open();
        }
    }

    public Screen Screen => _hardware.Screen;

    public TouchScreen? Touch => _hardware.Touch;

    public PushButton[] Buttons => _hardware.Buttons;

    public void SetBacklight(int percent) => _hardware.SetBacklight(percent);

    public bool SetSpeaker(bool isOn)
    {
        _speaker ??= _speakerPin == Board.NoPin ? null : new Speaker(_speakerPin, _speakerPwm);
        _speaker?.Set(isOn);
        return _speaker != null;
    }

    public int Receive(byte[] buffer)
    {
#if USB_LINK
        if (_port is UsbLink usb)
        {
            return usb.Receive(buffer);
        }
#endif

        // Read waits for all that it is asked for.
        return _port == null || ((SerialPort)_port).BytesToRead is not (> 0 and var count) ? 0
            : ((SerialPort)_port).Read(buffer, 0, count < buffer.Length ? count : buffer.Length);
    }

    public void Send(byte[] bytes)
    {
#if USB_LINK
        if (_port is UsbLink usb)
        {
            usb.Send(bytes);
            return;
        }
#endif
        ((SerialPort?)_port)?.Write(bytes, 0, bytes.Length);
    }

    public void Dispose() => _hardware.Dispose();
}
