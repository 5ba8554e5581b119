namespace PanelFw.Esp32;

/// <summary>An SPI device's bus and pins, or an I2C device's, whose data line is <see cref="Mosi"/>.</summary>
public sealed class Bus
{
    /// <summary>The bus, 1 or 2.</summary>
    public int Id { get; set; }

    /// <summary>The clock, in hertz.</summary>
    public int Frequency { get; set; }

    /// <summary>The SPI mode.</summary>
    public int Mode { get; set; }

    /// <summary>The clock pin.</summary>
    public int Sck { get; set; }

    /// <summary>The output pin.</summary>
    public int Mosi { get; set; }

    /// <summary>The input pin. The runtime needs one even if nothing is wired to it.</summary>
    public int Miso { get; set; }

    /// <summary>The chip select, or <see cref="Board.NoPin"/>.</summary>
    public int ChipSelect { get; set; } = Board.NoPin;

    /// <summary>The device's reset line, or <see cref="Board.NoPin"/>.</summary>
    public int Reset { get; set; } = Board.NoPin;

    /// <summary>
    /// The device's interrupt line, or <see cref="Board.NoPin"/>. Only an XPT2046 on the display's bus needs it.
    /// </summary>
    public int Interrupt { get; set; } = Board.NoPin;
}
