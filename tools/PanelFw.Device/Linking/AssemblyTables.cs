namespace PanelFw.Device;

/// <summary>
/// The tables that the runtime keeps on the heap for each assembly, as stock firmware for a 32-bit chip has them.
/// </summary>
internal static class AssemblyTables
{
    private const int Head = 140;
    private const int Block = 12;

    /// <summary>References are those to assemblies, types, fields and methods. Fields include the static ones.</summary>
    internal static int Bytes(int references, int types, int methods, int fields, int statics)
    {
        int forDebugger = RoundUp(methods, 4);
        int bytes = Head + (4 * references) + (8 * types) + RoundUp(2 * methods, 4) + RoundUp(2 * fields, 4) + (Block * statics);
        return RoundUp(bytes + forDebugger, Block);
    }

    private static int RoundUp(int bytes, int unit) => (bytes + unit - 1) / unit * unit;
}
