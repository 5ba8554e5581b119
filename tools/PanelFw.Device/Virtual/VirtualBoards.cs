using PanelFw.Esp32;
using PanelFw.Raster;
using PanelFw.VirtualBoard;

namespace PanelFw.Device;

/// <summary>Takes a scene through the firmware and the wire to a virtual panel.</summary>
internal static class VirtualBoards
{
    /// <summary>A virtual board that is soldered as the file says, with firmware built for that file.</summary>
    internal static DevBoard PowerUp(BoardFile file)
    {
        DisplaySection display = file.Display;
        DisplayModule module = new(
            display.Controller, display.Width, display.Height, display.Sck, display.Mosi, display.Cs ?? -1, display.Dc)
        {
            Miso = display.SdoOpen ? -1 : display.Miso ?? -1,
            Reset = display.Reset ?? -1,
            Backlight = display.Backlight ?? -1,
            BacklightActiveLow = display.BacklightActiveLow,
            Offset = (display.OffsetX, display.OffsetY),
            Memory = (display.MemoryWidth, display.MemoryHeight),
            Mirrored = display.Mirrored,
            BlueFirst = display.BlueFirst,
            Inverted = display.Inverted,
        };
        TouchModule? sensor = file.Touch is { } touch ? Sensor(touch, display) : null;
        if (file.SharesBus)
        {
            sensor = sensor! with { Clock = display.Sck, Data = display.Mosi, Miso = display.Miso ?? -1 };
        }

        return new DevBoard(module, sensor) { Chip = file.Chip, Flashed = file.ToBoard(), HasGraphics = display.Graphics };
    }

    internal static Picture Show(BoardFile file, Scene scene, TextWriter? trace = null)
    {
        DevBoard board = PowerUp(file);
        board.Trace = trace;
        board.Run(() =>
        {
            Hardware hardware = Start();
            new Canvas(hardware.Screen).Render(scene);
            hardware.SetBacklight(100);
        });
        return board.Look(file.Rotation);
    }

    private static TouchModule Sensor(TouchSection touch, DisplaySection display)
    {
        (int left, int right, int top, int bottom) = touch.Edges(display);
        return new(touch.Controller, touch.Sck ?? touch.Scl ?? -1, touch.Mosi ?? touch.Sda ?? -1, (left, right), (top, bottom))
        {
            Miso = touch.Miso ?? -1,
            ChipSelect = touch.Cs ?? -1,
            Interrupt = touch.Irq ?? -1,
            Reset = touch.Reset ?? -1,
            SwapAxes = touch.SwapAxes,
        };
    }

    private static Hardware Start()
    {
        try
        {
            return new Hardware(FlashedBoard.Create());
        }
        catch (ArgumentException problem)
        {
            throw PanelException.BadCall(problem.Message);
        }
    }
}
