using System;
using System.Device.I2c;
using System.Device.Spi;
using nanoFramework.Hardware.Esp32;
using PanelFw.Touch;

namespace PanelFw.Esp32;

/// <summary>Opens devices, with their pins assigned first as the runtime needs.</summary>
internal static class Buses
{
    internal static SpiDevice OpenSpi(Bus bus, SpiBusConfiguration duplex)
    {
        bool first = bus.Id == 1;
        Configuration.SetPinFunction(bus.Sck, first ? DeviceFunction.SPI1_CLOCK : DeviceFunction.SPI2_CLOCK);
        Configuration.SetPinFunction(bus.Mosi, first ? DeviceFunction.SPI1_MOSI : DeviceFunction.SPI2_MOSI);
        Configuration.SetPinFunction(bus.Miso, first ? DeviceFunction.SPI1_MISO : DeviceFunction.SPI2_MISO);
        return SpiDevice.Create(new SpiConnectionSettings(bus.Id, bus.ChipSelect) { ClockFrequency = bus.Frequency, Mode = (SpiMode)bus.Mode, Configuration = duplex });
    }

    internal sealed class DuplexDevice(Bus bus) : IDuplexDevice
    {
        private readonly SpiDevice _spi = OpenSpi(bus, SpiBusConfiguration.FullDuplex);

        public void Transfer(ushort[] sent, ushort[] received) => _spi.TransferFullDuplex(sent, received);
    }

    internal sealed class RegisterDevice : IRegisterDevice
    {
        private readonly I2cDevice _i2c;
        private readonly byte[] _sent = new byte[2];

        internal RegisterDevice(Bus bus, int address)
        {
            Configuration.SetPinFunction(bus.Sck, bus.Id == 1 ? DeviceFunction.I2C1_CLOCK : DeviceFunction.I2C2_CLOCK);
            Configuration.SetPinFunction(bus.Mosi, bus.Id == 1 ? DeviceFunction.I2C1_DATA : DeviceFunction.I2C2_DATA);
            _i2c = I2cDevice.Create(new I2cConnectionSettings(bus.Id, address));
        }

        public bool Read(byte first, byte[] values)
        {
            _sent[0] = first;
            return _i2c.WriteRead(new SpanByte(_sent, 0, 1), values).Status == I2cTransferStatus.FullTransfer;
        }

        public bool Write(byte number, byte value)
        {
            _sent[0] = number;
            _sent[1] = value;
            return _i2c.Write(_sent).Status == I2cTransferStatus.FullTransfer;
        }
    }
}
