using System.Buffers.Binary;
using System.Device.Spi;
using System.Runtime.InteropServices;
using PanelFw.VirtualBoard;

namespace nanoFramework.UI;

public enum DisplayOrientation
{
    Portrait,
    Portrait180,
    Landscape,
    Landscape180,
}

public enum SetWindowType
{
    NoWindowing,
    X16bitsY16Bit = 3,
}

public class GraphicDriver
{
    public uint Width { get; set; }

    public uint Height { get; set; }

    public byte[]? InitializationSequence { get; set; }

    public byte[]? OrientationLandscape { get; set; }

    public byte MemoryWrite { get; set; }

    public byte SetColumnAddress { get; set; }

    public byte SetRowAddress { get; set; }

    public DisplayOrientation DefaultOrientation { get; set; }

    public SetWindowType SetWindowType { get; set; }
}

public readonly struct SpiConfiguration(byte spiBus, int chipselect, int dataCommand, int reset, int backLight)
{
    internal (int Bus, int ChipSelect, int DataCommand, int Reset, int Backlight) Wiring =>
        (spiBus, chipselect, dataCommand, reset, backLight);
}

public readonly struct ScreenConfiguration(ushort x, ushort y, ushort width, ushort height, GraphicDriver? graphicDriver = null)
{
    internal (int X, int Y, ushort Width, ushort Height, GraphicDriver? Driver) Screen => (x, y, width, height, graphicDriver);
}

// The runtime's generic SPI driver, in landscape, on pins that the firmware has opened.
public static class DisplayControl
{
    private const int DmaBytes = 5120;

    public static uint Initialize(SpiConfiguration spi, ScreenConfiguration screen, uint bufferSize = 20 * 1024)
    {
        Esp32Chip chip = Esp32Chip.Current;
        (_, _, ushort width, ushort height, GraphicDriver? driver) = screen.Screen;
        string? fault = !chip.HasGraphics
            ? "This runtime has no native graphics, so the first call to DisplayControl throws."
            : driver is not { Width: 0, Height: 0 }
            ? "A GraphicDriver is needed, with Width and Height left at 0: the runtime mixes them up."
            : driver is not { InitializationSequence: { } start, OrientationLandscape: { } landscape }
                || driver is not { DefaultOrientation: DisplayOrientation.Landscape, SetWindowType: SetWindowType.X16bitsY16Bit }
            ? "The GraphicDriver needs an InitializationSequence, a landscape orientation and 16-bit windows."
            : Open(chip, spi, screen, [.. start, .. landscape]);
        Write(0, 0, width, height, fault is null ? new ushort[width * height] : throw new BoardFaultException(fault));
        return bufferSize;
    }

    public static void Write(ushort x, ushort y, ushort width, ushort height, ushort[] colors)
    {
        Esp32Chip chip = Esp32Chip.Current;
        (int left, int top, int columns, int rows, GraphicDriver? driver) = chip.Graphics?.Screen.Screen
            ?? throw new BoardFaultException("DisplayControl has not been initialised.");
        if (width * height > colors.Length || x + width > columns || y + height > rows)
        {
            throw new BoardFaultException(
                $"DisplayControl.Write was given {width}x{height} at {x}, {y} and {colors.Length} pixels. "
                + "It checks nothing, and would read or write past the end.");
        }

        Send(chip, driver!.SetColumnAddress, [(ushort)(left + x), (ushort)(left + x + width - 1)]);
        Send(chip, driver.SetRowAddress, [(ushort)(top + y), (ushort)(top + y + height - 1)]);
        Send(chip, driver.MemoryWrite, colors.AsSpan(0, width * height));
    }

    private static string? Open(Esp32Chip chip, SpiConfiguration spi, ScreenConfiguration screen, byte[] sequence)
    {
        chip.Graphics = (spi, screen);
        SpiConnectionSettings settings = new(spi.Wiring.Bus, spi.Wiring.ChipSelect) { ClockFrequency = 40_000_000 };
        chip.Spi(spi.Wiring.Bus).Open(settings);

        // Each step is 1, a length and a command with its parameters; or 0 and a wait, which the runtime multiplies by that 0.
        for (int at = 0; at < sequence.Length; at += 2 + (sequence[at] * sequence[at + 1]))
        {
            if (sequence[at] == 1)
            {
                Send(chip, sequence[at + 2], sequence[(at + 3)..(at + 2 + sequence[at + 1])]);
            }
        }

        return null;
    }

    private static void Send(Esp32Chip chip, byte command, ReadOnlySpan<ushort> words)
    {
        ushort[] swapped = new ushort[words.Length];
        BinaryPrimitives.ReverseEndianness(words, swapped);
        Send(chip, command, MemoryMarshal.AsBytes(swapped.AsSpan()).ToArray());
    }

    private static void Send(Esp32Chip chip, byte command, byte[] data)
    {
        (int bus, int chipSelect, int dataCommand, _, _) = chip.Graphics!.Value.Spi.Wiring;
        chip.Pins.Drive(dataCommand, false);
        chip.Spi(bus).Write(chipSelect, [command]);
        chip.Pins.Drive(dataCommand, true);
        foreach (byte[] part in data.Chunk(DmaBytes))
        {
            chip.Spi(bus).Write(chipSelect, part);
        }
    }
}
