using System.Reflection;

namespace PanelFw.VirtualBoard;

/// <summary>Stands in for nanoFramework's <c>ResourceManager</c> in firmware built for the desktop.</summary>
internal sealed class VirtualResourceManager
{
    /// <summary>Finds the image's resources. It throws if there are none.</summary>
    public VirtualResourceManager(string baseName, Assembly assembly) =>
        Resources = Esp32Chip.Current.Flash.Resources is { Count: > 0 } all
            ? all
            : throw new ArgumentException($"{assembly.GetName().Name} has no resources {baseName}.");

    internal IReadOnlyList<byte[]> Resources { get; }
}

/// <summary>Stands in for nanoFramework's <c>ResourceUtility</c>.</summary>
internal static class VirtualResourceUtility
{
    /// <summary>Copies a slice of a binary resource to a new array.</summary>
    public static object GetObject(VirtualResourceManager rm, Enum id, int offset, int length)
    {
        byte[] resource = rm.Resources[(short)(object)id];
        return offset < resource.Length
            ? resource[offset..Math.Min(offset + length, resource.Length)]
            : throw new BoardFaultException("A resource was read past its end.");
    }
}
