using PanelFw.VirtualBoard;

namespace System.Device.Adc;

public enum AdcChannelMode
{
    SingleEnded,
    Differential,
}

public abstract class AdcControllerBase
{
    public abstract int ChannelCount { get; }

    public abstract AdcChannelMode ChannelMode { get; set; }

    public abstract int MaxValue { get; }

    public abstract int MinValue { get; }

    public abstract int ResolutionInBits { get; }

    public abstract bool IsChannelModeSupported(AdcChannelMode channelMode);

    public abstract AdcChannel OpenChannel(int channelNumber);
}

public class AdcController : AdcControllerBase
{
    private readonly Esp32Chip _chip = Esp32Chip.Current;

    public override int ChannelCount => AdcUnit.Channels;

    public override AdcChannelMode ChannelMode
    {
        get => AdcChannelMode.SingleEnded;
        set
        {
            if (!IsChannelModeSupported(value))
            {
                throw new BoardFaultException(
                    $"The ADC has no {value} mode. The runtime would accept it, and go on measuring against ground.");
            }
        }
    }

    public override int MaxValue => AdcUnit.FullScale;

    public override int MinValue => 0;

    public override int ResolutionInBits => 12;

    public override bool IsChannelModeSupported(AdcChannelMode channelMode) => channelMode == AdcChannelMode.SingleEnded;

    public override AdcChannel OpenChannel(int channelNumber) => new(this, _chip, channelNumber);
}

public abstract class AdcChannelBase
{
    // Null once the channel has been disposed of.
    public AdcController Controller { get; private protected set; } = null!;

    public abstract int ReadValue();

    public double ReadRatio() => (double)ReadValue() / Controller.MaxValue;
}

public class AdcChannel : AdcChannelBase, IDisposable
{
    private readonly Esp32Chip _chip;
    private readonly AdcUnit _unit;
    private readonly int _channel;

    internal AdcChannel(AdcController controller, Esp32Chip chip, int channel)
    {
        (Controller, _chip, _unit, _channel) = (controller, chip, chip.Adc, channel);
        _unit.Open(channel);
    }

    private bool IsOpen => Controller is not null && _unit == _chip.Adc;

    public override int ReadValue()
    {
        ObjectDisposedException.ThrowIf(!IsOpen, this);
        return _unit.Read(_channel);
    }

    public void Dispose()
    {
        if (IsOpen)
        {
            _unit.Close(_channel);
        }

        Controller = null!;
        GC.SuppressFinalize(this);
    }
}
