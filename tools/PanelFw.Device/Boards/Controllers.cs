using System.ComponentModel.DataAnnotations;
using PanelFw.Display;
using PanelFw.Touch;

namespace PanelFw.Device;

/// <summary>
/// The controllers that a board file may name, each by its driver's name in capitals. The file's choices, schema and rules,
/// the firmware's source and <c>panel boards --controllers</c> all follow from these lines.
/// </summary>
internal static class Controllers
{
    internal static readonly DisplayChip[] Displays =
    [
        new(typeof(Ili9341)),
        new(typeof(Ili9342C)),
        new(typeof(Ili9488), Clock: 20_000_000, PixelBytes: WidePixels.Bytes, HoldsMiso: true),
        new(typeof(St7789)),
        new(typeof(St7735), Clock: 26_000_000, HasChoiceOfMemory: true),
        new(typeof(St7796)),
        new(typeof(Gc9A01)),
        new(typeof(Ssd1306), Clock: 8_000_000),
    ];

    internal static readonly TouchChip[] Touch =
    [
        new(typeof(Xpt2046), Addresses: []),
        new(typeof(Ft6236), Addresses: [Ft6236.Address]),
        new(typeof(Cst816), Addresses: [Cst816.Address]),
        new(typeof(Gt911), Addresses: [Gt911.Address, Gt911.OtherAddress]),
    ];
}

/// <summary>A display controller. Its driver's constructor takes a bus, a glass and a rotation.</summary>
internal sealed record DisplayChip(
    Type Driver, int Clock = 40_000_000, bool HasChoiceOfMemory = false, int PixelBytes = 2, bool HoldsMiso = false)
{
    internal string Name => Driver.Name.ToUpperInvariant();
}

/// <summary>
/// A touch controller. Its driver's constructor takes a device for each I2C address, or with none an SPI device.
/// </summary>
internal sealed record TouchChip(Type Driver, int[] Addresses)
{
    internal string Name => Driver.Name.ToUpperInvariant();

    internal bool OnSpi => Addresses.Length == 0;
}

[AttributeUsage(AttributeTargets.Property)]
internal sealed class DisplayChoicesAttribute() : AllowedValuesAttribute([.. Controllers.Displays.Select(chip => chip.Name)]);

[AttributeUsage(AttributeTargets.Property)]
internal sealed class TouchChoicesAttribute() : AllowedValuesAttribute([.. Controllers.Touch.Select(chip => chip.Name)]);
