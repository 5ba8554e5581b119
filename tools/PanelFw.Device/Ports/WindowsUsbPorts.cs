using System.Runtime.Versioning;
using System.Security;
using Microsoft.Win32;

namespace PanelFw.Device;

/// <summary>Finds Windows's serial ports on USB in the registry, which files each device under its bus.</summary>
/// <param name="subKeys">Gives the names of the keys under a key of HKEY_LOCAL_MACHINE.</param>
/// <param name="portName">Gives a key's value PortName, if it has one.</param>
internal sealed class WindowsUsbPorts(Func<string, string[]> subKeys, Func<string, string?> portName)
{
    // FTDI's driver, and the older one of Silicon Labs, make a bus of their own.
    private static readonly string[] s_buses = ["USB", "FTDIBUS", "SLABSER"];

    [SupportedOSPlatform("windows")]
    internal static WindowsUsbPorts OfThisComputer() =>
        new(path => Read(path, key => key.GetSubKeyNames()) ?? [], path => Read(path, key => key.GetValue("PortName") as string));

    /// <summary>Those of the ports that are there. The registry also remembers devices that are unplugged.</summary>
    internal string[] Among(string[] present)
    {
        IEnumerable<string> Under(string key) => subKeys(key).Select(name => $@"{key}\{name}");
        IEnumerable<string?> usb = s_buses.Select(bus => $@"SYSTEM\CurrentControlSet\Enum\{bus}")
            .SelectMany(Under).SelectMany(Under).Select(device => portName($@"{device}\Device Parameters"));
        return [.. present.Intersect(usb.OfType<string>(), StringComparer.OrdinalIgnoreCase)];
    }

    [SupportedOSPlatform("windows")]
    private static T? Read<T>(string path, Func<RegistryKey, T?> read)
        where T : class
    {
        try
        {
            using RegistryKey? key = Registry.LocalMachine.OpenSubKey(path);
            return key is null ? null : read(key);
        }
        catch (SecurityException)
        {
            return null;
        }
    }
}
