using PanelFw.VirtualBoard;

namespace nanoFramework.Hardware.Esp32;

// Each value is the kind of device << 16 | its number << 8 | which of its pins.
public enum DeviceFunction
{
    SPI1_MOSI = 0x10100,
    SPI1_MISO = 0x10101,
    SPI1_CLOCK = 0x10102,
    SPI2_MOSI = 0x10200,
    SPI2_MISO = 0x10201,
    SPI2_CLOCK = 0x10202,
    I2C1_DATA = 0x20100,
    I2C1_CLOCK = 0x20101,
    I2C2_DATA = 0x20200,
    I2C2_CLOCK = 0x20201,
    COM2_TX = 0x30200,
    COM2_RX = 0x30201,
    PWM1 = 0x40100,
}

public static class HighResTimer
{
    public static ulong GetCurrent() => (ulong)Esp32Chip.Current.Now.TotalMicroseconds;
}

public static class Configuration
{
    public static void SetPinFunction(int pin, DeviceFunction value)
    {
        if (value < DeviceFunction.I2C1_DATA)
        {
            Esp32Chip.Current.Spi(((int)value >> 8) & 0xFF).Assign((SpiLine)((int)value & 0xFF), pin);
        }
        else
        {
            Esp32Chip.Current.Assigned[value.ToString()] = pin;
        }
    }
}
