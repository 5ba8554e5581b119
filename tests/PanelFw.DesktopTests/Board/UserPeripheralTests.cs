using System.Device.Adc;
using System.Device.Gpio;
using System.Device.I2c;
using System.Device.Pwm;
using nanoFramework.Hardware.Esp32;
using PanelFw.VirtualBoard;
using static PanelFw.DesktopTests.UserPinTests;

namespace PanelFw.DesktopTests;

/// <summary>The ADC, PWM and I2C, as a user's code meets them.</summary>
[TestClass]
public class UserPeripheralTests
{
    [TestMethod]
    [DataRow(ChipKind.Esp32, 0, 36)]
    [DataRow(ChipKind.Esp32, 3, 39)]
    [DataRow(ChipKind.Esp32, 4, 32)]
    [DataRow(ChipKind.Esp32, 7, 35)]
    [DataRow(ChipKind.Esp32S3, 0, 1)]
    [DataRow(ChipKind.Esp32S3, 9, 10)]
    [DataRow(ChipKind.Esp32S3, 17, 18)]
    public void ChannelReadsItsPin(ChipKind chip, int number, int pin)
    {
        DevBoard board = new(Modules.Cyd) { Chip = chip };
        board.Run(() =>
        {
            AdcChannel channel = new AdcController().OpenChannel(number);
            Assert.AreEqual((2048, pin), (channel.ReadValue(), Configuration.GetFunctionPin(DeviceFunction.ADC1_CH0 + number)));
            board.SetAnalog(pin, 4095);
            Assert.AreEqual(1, channel.ReadRatio());
            Faults($"already ADC channel {number}", () => new GpioController().OpenPin(pin));
            channel.Dispose();
            Assert.ThrowsExactly<ObjectDisposedException>(() => channel.ReadValue());
            new GpioController().OpenPin(pin);
        });
    }

    [TestMethod]
    public void AdcHasItsLimits() => AsUser(board =>
    {
        AdcController adc = new();
        AdcChannel onAdc2 = adc.OpenChannel(10), hall = adc.OpenChannel(9);
        Faults("GPIO 4, cannot be read: it is on ADC2", () => onAdc2.ReadValue());
        Faults("no Differential mode", () => adc.ChannelMode = AdcChannelMode.Differential);
        Assert.ThrowsExactly<ArgumentException>(() => hall.ReadValue());
        Assert.ThrowsExactly<ArgumentException>(() => adc.OpenChannel(35));
        Assert.ThrowsExactly<ArgumentException>(() => Configuration.SetPinFunction(35, DeviceFunction.ADC1_CH7));
        Assert.ThrowsExactly<ArgumentOutOfRangeException>(() => board.SetAnalog(7, 0));
        Assert.ThrowsExactly<ArgumentOutOfRangeException>(() => board.SetAnalog(35, 4096));
    });

    [TestMethod]
    public void PwmPulsesFromStartToStop() => AsUser(board =>
    {
        PwmChannel pwm = Pwm(4, DeviceFunction.PWM3, 440, 0.12345);
        Assert.AreEqual((0.1234, 0.0), (pwm.DutyCycle, board.DutyCycle(4)));
        pwm.Start();
        (pwm.Frequency, pwm.DutyCycle) = (880, 0.75);
        Assert.AreEqual((880, 0.75, null), (pwm.Frequency, board.DutyCycle(4), board.Output(4)));
        Faults("does not stop it", pwm.Dispose);
        pwm.Stop();
        Assert.IsFalse(board.Output(4));
        pwm.Dispose();
        new GpioController().OpenPin(4, PinMode.Output);
    });

    [TestMethod]
    public void PwmRefusesWhatTheRuntimeDoes() => AsUser(_ =>
    {
        Assert.ThrowsExactly<ArgumentException>(() => PwmChannel.Create(1, 0));
        Assert.ThrowsExactly<ArgumentException>(() => Pwm(4, DeviceFunction.PWM3, 0));
        Assert.ThrowsExactly<ArgumentException>(() => Pwm(4, DeviceFunction.PWM3, 50, 1.01));
        Assert.ThrowsExactly<ArgumentException>(Pwm(4, DeviceFunction.PWM3, 40_000_001).Start);
        Assert.ThrowsExactly<ArgumentException>(() => Pwm(5, DeviceFunction.PWM11, 50));
        Faults("no PWM function", () => PwmChannel.CreateFromPin(18));
        Faults("input only", () => Pwm(35, DeviceFunction.PWM5, 50));
    });

    [TestMethod]
    [DataRow(DeviceFunction.PWM1)]
    [DataRow(DeviceFunction.PWM2)]
    public void BacklightsTimerTakesOnlyItsFrequency(DeviceFunction function) => AsUser(_ =>
    {
        Faults("runs GPIO 21 at 20000 Hz. Use PWM3", () => Pwm(4, function, 440));
        PwmChannel pwm = Pwm(4, function, 20_000);
        pwm.Start();
        Faults("Use PWM3", () => pwm.Frequency = 440);
    });

    [TestMethod]
    public void StopFreezesEveryOtherChannelButTheBacklight() => AsUser("cyd", (board, hardware) =>
    {
        PwmChannel buzzer = Pwm(4, DeviceFunction.PWM3, 440), fan = Pwm(5, DeviceFunction.PWM5, 50);
        fan.Start();
        buzzer.Start();
        buzzer.Stop();
        hardware.SetBacklight(60);
        VirtualThread.Sleep(10);
        Assert.AreEqual(0.6, board.Brightness);
        buzzer.Stop();
        fan.DutyCycle = 0.9;
        Faults("PWM5, on GPIO 5, has no effect", () => VirtualThread.Sleep(10));
    });

    [TestMethod]
    public void DutyCycleRevivesAStoppedChannel() => AsUser(_ =>
    {
        PwmChannel first = Pwm(4, DeviceFunction.PWM3, 440), second = Pwm(5, DeviceFunction.PWM5, 50);
        first.Start();
        first.Stop();
        second.Start();
        first.DutyCycle = 0.1;
        Faults("set it going again", () => VirtualThread.Sleep(10));
    });

    [TestMethod]
    public void UpperChannelsHaveFaultsOfTheirOwn()
    {
        new DevBoard(Modules.Cyd) { Chip = ChipKind.Esp32S3 }.Run(() => Faults("Use PWM1 to PWM8", () => Pwm(4, DeviceFunction.PWM9, 50)));
        new DevBoard(Modules.Cyd).Run(() =>
        {
            PwmChannel pwm = Pwm(4, DeviceFunction.PWM9, 50);
            pwm.Start();
            Faults("mistakes their timers", () => pwm.Frequency = 60);
        });
    }

    [TestMethod]
    public void AttachedChipAnswersOnTheDefaultPins() => AsUser(board =>
    {
        board.Attach(0x48, new Adder());
        I2cDevice present = I2cDevice.Create(new(1, 0x48)), absent = I2cDevice.Create(new(1, 0x49));
        byte[] answer = [9, 9, 9];
        I2cTransferResult result = present.WriteRead(new byte[] { 2, 3 }, new SpanByte(answer).Slice(1));
        Assert.AreEqual((I2cTransferStatus.FullTransfer, 4u, "090500"), (result.Status, result.BytesTransferred, Convert.ToHexString(answer)));
        result = absent.Read(answer);
        Assert.AreEqual((I2cTransferStatus.SlaveAddressNotAcknowledged, 0u, "090500"), (result.Status, result.BytesTransferred, Convert.ToHexString(answer)));
        absent.WriteByte(0xAB);
        Assert.AreEqual(0xAB, absent.ReadByte());
        Faults("already I2C1_DATA", () => new GpioController().OpenPin(18));
        present.Dispose();
        absent.Dispose();
        Assert.ThrowsExactly<InvalidOperationException>(() => present.ReadByte());
        new GpioController().OpenPin(18);
    });

    [TestMethod]
    [DataRow("wt32-sc01", 19, 18, 0x38)]
    [DataRow("cyd-35c", 32, 33, 0x5D)]
    public void UserJoinsTheTouchControllersBus(string name, int clock, int data, int touchAddress) => AsUser(name, (board, hardware) =>
    {
        board.Attach(0x48, new Adder());
        Configuration.SetPinFunction(clock, DeviceFunction.I2C1_CLOCK);
        Configuration.SetPinFunction(data, DeviceFunction.I2C1_DATA);
        CollectionAssert.AreEquivalent(new[] { touchAddress, 0x48 }, Enumerable.Range(0, 128).Where(Answers).ToArray());
        Assert.IsLessThanOrEqualTo(2, TouchTests.Miss(hardware, board, (100, 50), 90));
        Faults("touch SCL", () => Configuration.SetPinFunction(clock, DeviceFunction.I2C2_CLOCK));
        Faults("asked for FastMode", () => I2cDevice.Create(new(1, 0x48, I2cBusSpeed.FastModePlus)));
        board.Attach(touchAddress, new Adder());
        Faults("Two chips", () => Answers(touchAddress));
        Configuration.SetPinFunction(4, DeviceFunction.I2C1_DATA);
        Faults("use bus 2", () => Answers(0x48));
    });

    [TestMethod]
    public void I2cHasItsLimits() => AsUser(_ =>
    {
        Assert.ThrowsExactly<ArgumentException>(() => I2cDevice.Create(new(0, 0x48)));
        Faults("seven bits", () => I2cDevice.Create(new(1, 0x90)));
        Faults("touch SCK", () => I2cDevice.Create(new(2, 0x48)));
        Faults("no bytes", () => I2cDevice.Create(new(1, 0x48)).Write(SpanByte.Empty));
    });

    [TestMethod]
    public void SpanByteIsAWindowOnItsArray()
    {
        byte[] bytes = [1, 2, 3, 4, 5];
        SpanByte middle = new SpanByte(bytes).Slice(1, 3);
        middle[0] = 9;
        middle.Slice(1).CopyTo(middle);
        Assert.AreEqual(("0103040405", "030404", true), (Convert.ToHexString(bytes), Convert.ToHexString(middle.ToArray()), middle.Slice(3).IsEmpty));
        Assert.ThrowsExactly<ArgumentOutOfRangeException>(() => new SpanByte(bytes, 1, 3)[3]);
        Assert.ThrowsExactly<ArgumentOutOfRangeException>(() => { new SpanByte(bytes, 1, 3).Slice(2, 2); });
        Assert.ThrowsExactly<ArgumentException>(() => new SpanByte(bytes).CopyTo(new byte[4]));
        Faults("the bytes before it", () => _ = new SpanByte(bytes, 1, 3)[-1]);
        Faults("from the front", () => new SpanByte(bytes, 0, 3).CopyTo(new SpanByte(bytes, 1, 3)));
    }

    internal static PwmChannel Pwm(int pin, DeviceFunction function, int frequency, double duty = 0.5)
    {
        Configuration.SetPinFunction(pin, function);
        return PwmChannel.CreateFromPin(pin, frequency, duty);
    }

    private static bool Answers(int address)
    {
        using I2cDevice device = new(new(1, address));
        return device.Read(new byte[1]).Status == I2cTransferStatus.FullTransfer;
    }

    /// <summary>A chip whose first byte of answer is the sum of what it was sent.</summary>
    private sealed class Adder : II2cModel
    {
        public bool Transfer(ReadOnlySpan<byte> sent, Span<byte> received)
        {
            received[0] = (byte)sent.ToArray().Sum(value => value);
            return true;
        }
    }
}
