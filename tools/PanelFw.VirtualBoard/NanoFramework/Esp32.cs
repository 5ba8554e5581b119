using PanelFw.VirtualBoard;

namespace nanoFramework.Hardware.Esp32;

public static class HighResTimer
{
    public static ulong GetCurrent() => (ulong)Esp32Chip.Current.Now.TotalMicroseconds;
}

public static class Configuration
{
    public static void SetPinFunction(int pin, DeviceFunction value) => Esp32Chip.Current.Functions.Assign(pin, value);

    public static int GetFunctionPin(DeviceFunction function) => Esp32Chip.Current.Functions.PinOf(function);
}
