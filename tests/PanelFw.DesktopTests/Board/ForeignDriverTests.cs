extern alias Iot;

using System.Drawing;
using Iot::Iot.Device.Ili934x;
using Iot::System.Device.Gpio;
using Iot::System.Device.Spi;
using PanelFw.VirtualBoard;

namespace PanelFw.DesktopTests;

/// <summary>The ILI9341 model, judged by a driver from elsewhere: that of Iot.Device.Bindings.</summary>
[TestClass]
public class ForeignDriverTests
{
    private const int DataCommand = 2;
    private const int Reset = 4;

    [TestMethod]
    public void ItDrawsOnTheModel()
    {
        Wire wire = new();
        using GpioController gpio = new(wire);
        using Spi spi = new(wire);
        using Ili9341 driver = new(spi, DataCommand, Reset, gpioController: gpio, shouldDispose: false);
        driver.ClearScreen(Color.Blue, true);
        driver.FillRect(Color.Red, 10, 20, 30, 40);
        driver.FillRect(Color.Lime, 100, 5, 7, 3);
        driver.SendFrame(true);

        // It does not wait after its software reset as the datasheet asks, so every step is given time.
        Picture glass = PanelModelTests.Play("W120 " + string.Join(" W120 ", wire.Script));
        Frames frames = new(240, 320);
        frames.Same(frames.Of((x, y) => x is >= 10 and < 40 && y is >= 20 and < 60 ? 0xFF0000 : x is >= 100 and < 107 && y is >= 5 and < 8 ? 0x00FF00 : 0x0000FF), glass.Colors);
    }

    /// <summary>Writes down the pins and the bytes as a script for the model.</summary>
    private sealed class Wire : GpioDriver
    {
        private bool _isData;

        internal List<string> Script { get; } = [];

        protected override int PinCount => 40;

        internal void Send(ReadOnlySpan<byte> bytes) => Script.Add($"{(_isData ? 'D' : 'C')}{Convert.ToHexString(bytes)}");

        protected override void Write(int pinNumber, PinValue value)
        {
            if (pinNumber == Reset)
            {
                Script.Add($"R{(int)value}");
            }
            else
            {
                _isData = (bool)value;
            }
        }

        protected override void OpenPin(int pinNumber) { }

        protected override void ClosePin(int pinNumber) { }

        protected override void SetPinMode(int pinNumber, PinMode mode) { }

        protected override PinMode GetPinMode(int pinNumber) => PinMode.Output;

        protected override bool IsPinModeSupported(int pinNumber, PinMode mode) => true;

        protected override PinValue Read(int pinNumber) => throw new NotSupportedException();

        protected override WaitForEventResult WaitForEvent(int pinNumber, PinEventTypes eventTypes, CancellationToken cancellationToken) => throw new NotSupportedException();

        protected override void AddCallbackForPinValueChangedEvent(int pinNumber, PinEventTypes eventTypes, PinChangeEventHandler callback) => throw new NotSupportedException();

        protected override void RemoveCallbackForPinValueChangedEvent(int pinNumber, PinChangeEventHandler callback) => throw new NotSupportedException();
    }

    private sealed class Spi(Wire wire) : SpiDevice
    {
        public override SpiConnectionSettings ConnectionSettings { get; } = new(0);

        public override void Write(ReadOnlySpan<byte> buffer) => wire.Send(buffer);

        public override void Read(Span<byte> buffer) => throw new NotSupportedException();

        public override void TransferFullDuplex(ReadOnlySpan<byte> writeBuffer, Span<byte> readBuffer) => throw new NotSupportedException();
    }
}
