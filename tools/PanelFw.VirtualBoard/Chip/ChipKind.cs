namespace PanelFw.VirtualBoard;

/// <summary>The chip on a board, with whatever takes some of its pins.</summary>
public enum ChipKind
{
    /// <summary>The classic ESP32, as in a WROOM module.</summary>
    Esp32,

    /// <summary>The classic ESP32 with PSRAM, as in a WROVER module.</summary>
    Esp32Psram,

    /// <summary>The ESP32-S3, with no PSRAM or with quad PSRAM.</summary>
    Esp32S3,

    /// <summary>The ESP32-S3 with octal PSRAM.</summary>
    Esp32S3Octal,

    /// <summary>The ESP32-C3, with the board's USB socket on its own USB Serial/JTAG port.</summary>
    Esp32C3,

    /// <summary>The ESP32-C3, with the board's USB socket on a bridge to its first UART.</summary>
    Esp32C3Bridged,
}
