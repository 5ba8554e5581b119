namespace PanelFw.Display;

/// <summary>The wires to a panel controller: an SPI bus, a data/command line and perhaps a reset line.</summary>
public interface IPanelBus
{
    /// <summary>Whether a GPIO drives the controller's reset line.</summary>
    bool HasResetLine { get; }

    /// <summary>Drives the reset line. Low holds the controller in reset.</summary>
    void SetResetLine(bool high);

    /// <summary>Sends one byte with the data/command line low.</summary>
    void Command(byte command);

    /// <summary>Sends bytes as data, in one transfer.</summary>
    void Write(byte[] data, int start, int count);

    /// <summary>Sends a whole array as data, each word's low byte first, in one transfer of at most 16,384 bytes.</summary>
    void Write(ushort[] data);

    /// <summary>Waits at least this long.</summary>
    void Wait(int milliseconds);
}
