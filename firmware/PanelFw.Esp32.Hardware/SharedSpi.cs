using System.Device.Gpio;
using System.Device.Spi;
using PanelFw.Touch;

namespace PanelFw.Esp32;

/// <summary>
/// An XPT2046 on the display's bus. The runtime gives all of a bus's devices the first one's clock, so the two take
/// turns: each closes the other's device and opens its own when it has something to send. That makes garbage, and so
/// does reading a pin, so nothing happens until the chip's pen interrupt has changed.
/// </summary>
internal sealed class SharedSpi : IPenDevice, ISpiBorrower
{
    // A conversion after which the chip powers down. Only then does its pen interrupt work.
    private const ushort PowerDown = 0x90;
    private const byte NoOperation = 0x00;

    private readonly SpiPanelBus _display;
    private readonly SpiConnectionSettings _displaySettings;
    private readonly SpiConnectionSettings _touchSettings;
    private readonly GpioPin _pen;
    private SpiDevice? _spi;
    private bool _penChanged = true;

    internal SharedSpi(GpioController gpio, SpiPanelBus display, Bus displayBus, Bus touchBus)
    {
        _display = display;
        _displaySettings = SpiHost.Settings(displayBus, SpiBusConfiguration.HalfDuplex);
        _touchSettings = SpiHost.Settings(touchBus, SpiBusConfiguration.FullDuplex);

        // The chip pulls the line up itself.
        _pen = gpio.OpenPin(touchBus.Interrupt, PinMode.Input);
        _pen.ValueChanged += OnPenChanged;

        // The panel stays selected until it has had a transfer. One that is not held in reset may still be awake from before.
        if (display.HasResetLine)
        {
            display.SendDummyWord();
        }
        else
        {
            display.Command(NoOperation);
        }

        // A reset of the ESP32 leaves the chip as the last program had it. This also drives its chip select high for good.
        Transfer([PowerDown, 0], new ushort[2]);
    }

    public bool SensesPen()
    {
        if (!_penChanged)
        {
            return false;
        }

        // Cleared before the pin is read, so that an edge in between is not lost.
        _penChanged = false;
        if ((bool)_pen.Read())
        {
            return false;
        }

        _penChanged = true;
        return true;
    }

    public void Transfer(ushort[] sent, ushort[] received)
    {
        if (_spi == null)
        {
            _display.Release(this);
            _spi = SpiDevice.Create(_touchSettings);
        }

        _spi.TransferFullDuplex(sent, received);
    }

    public SpiDevice GiveBack()
    {
        _spi?.Dispose();
        _spi = null;
        return SpiDevice.Create(_displaySettings);
    }

    private void OnPenChanged(object sender, PinValueChangedEventArgs change) => _penChanged = true;
}
