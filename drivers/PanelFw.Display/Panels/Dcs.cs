namespace PanelFw.Display;

/// <summary>The MIPI Display Command Set, as far as the drivers use it, by the datasheets' names.</summary>
internal static class Dcs
{
    internal const byte SoftwareReset = 0x01;
    internal const byte SleepIn = 0x10;
    internal const byte SleepOut = 0x11;
    internal const byte NormalDisplayMode = 0x13;
    internal const byte InversionOff = 0x20;
    internal const byte InversionOn = 0x21;
    internal const byte DisplayOn = 0x29;
    internal const byte ColumnAddressSet = 0x2A;
    internal const byte RowAddressSet = 0x2B;
    internal const byte MemoryWrite = 0x2C;
    internal const byte ScrollDefinition = 0x33;
    internal const byte MemoryAccessControl = 0x36;
    internal const byte ScrollStart = 0x37;
    internal const byte PixelFormatSet = 0x3A;

    // The parameter of PixelFormatSet.
    internal const byte SixteenBits = 0x55;
    internal const byte EighteenBits = 0x66;

    // The bits of MemoryAccessControl's parameter.
    internal const int MirrorY = 0x80;
    internal const int MirrorX = 0x40;
    internal const int SwapAxes = 0x20;
    internal const int BlueFirst = 0x08;
}
