using System.Collections;
using System.Collections.Concurrent;
using System.Reflection;
using System.Text;

namespace PanelFw.Meter;

/// <summary>The sizes of objects on an ESP32, whose heap is made of 12-byte blocks.</summary>
internal static class DeviceHeap
{
    internal const int Block = 12;

    private const int ArrayHeader = 20;

    private static readonly ConcurrentDictionary<Type, FieldInfo[]> s_fields = new();

    // The virtual board's stand-ins, by the blocks of the real class and of the objects that it owns.
    private static readonly Dictionary<string, int> s_libraryBlocks = new()
    {
        ["SpiDevice"] = 18,
        ["GpioPin"] = 18,
        ["GpioController"] = 12,
        ["AdcController"] = 4,
        ["AdcChannel"] = 6,
        ["PwmChannel"] = 9,
        ["I2cDevice"] = 12,
        ["VirtualSerialPort"] = 30,
        ["VirtualSocket"] = 12,
        ["VirtualSslStream"] = 24,
        ["IPEndPoint"] = 11,
        ["VirtualCrc32"] = 2,
        ["VirtualResourceManager"] = 14,
        ["Reader"] = 36,
        ["Writer"] = 36,
    };

    internal static int SizeOf(object item) => item switch
    {
        Array array => WholeBlocks(ArrayHeader + (array.Length * ElementSize(array))),
        string text => WholeBlocks(Block + Encoding.UTF8.GetByteCount(text) + 1),
        Delegate => 3 * Block,
        ArrayList or Hashtable or Queue or Stack => 4 * Block,
        StringBuilder text => (5 * Block) + WholeBlocks(ArrayHeader + (2 * text.Capacity)),
        DictionaryEntry => 4 * Block,
        ValueType when IsInline(item.GetType()) => 2 * Block,
        _ => SizeOfInstance(item.GetType()),
    };

    internal static int SizeOfInstance(Type type) =>
        Block * (s_libraryBlocks.TryGetValue(type.Name, out int blocks) ? blocks : 1 + Fields(type).Length);

    internal static int ElementSize(Array array) => Type.GetTypeCode(array.GetType().GetElementType()) switch
    {
        TypeCode.Boolean or TypeCode.Byte or TypeCode.SByte => 1,
        TypeCode.Char or TypeCode.Int16 or TypeCode.UInt16 => 2,
        TypeCode.Int32 or TypeCode.UInt32 or TypeCode.Single => 4,
        TypeCode.Int64 or TypeCode.UInt64 or TypeCode.Double => 8,
        _ => Block,
    };

    /// <summary>The firmware's objects that something holds. The desktop's own are passed through, but not counted.</summary>
    internal static long Reachable(object? root, IEnumerable<object?>? statics = null)
    {
        HashSet<object> seen = new(ReferenceEqualityComparer.Instance);
        Stack<(object? Item, bool OnDevice)> pending = new([(root, false), .. (statics ?? []).Select(item => (item, true))]);
        long total = 0;
        while (pending.TryPop(out var next))
        {
            if (next.Item is not { } item)
            {
                continue;
            }

            bool isFirmware = MeteredAssemblies.IsFirmware(item.GetType().Assembly);
            if ((isFirmware || next.OnDevice || item is Delegate || IsClosure(item)) && seen.Add(item))
            {
                bool counted = isFirmware || next.OnDevice;
                total += counted ? SizeOfHeld(item) : 0;
                foreach (object? child in Children(item, isFirmware))
                {
                    pending.Push((child, counted));
                }
            }
        }

        return total;
    }

    private static bool IsClosure(object item) => item.GetType().Name.StartsWith("<>", StringComparison.Ordinal);

    // A literal's text stays in flash.
    private static int SizeOfHeld(object item) =>
        item is string text && ReferenceEquals(string.IsInterned(text), text) ? Block : SizeOf(item);

    private static IEnumerable<object?> Children(object item, bool isFirmware) => item switch
    {
        Delegate callback => callback.GetInvocationList().Select(one => one.Target),
        object?[] array => array,
        Array structs when !IsInline(structs.GetType().GetElementType()!) => structs.Cast<object>(),
        ArrayList list => [new object[list.Capacity], .. list],
        ICollection items and not Array => [new object[2 * items.Count], .. items],
        DictionaryEntry entry => [entry.Key, entry.Value],
        _ when isFirmware || IsClosure(item) =>
            Fields(item.GetType()).Where(field => !IsInline(field.FieldType)).Select(field => field.GetValue(item)),
        _ => [],
    };

    /// <summary>Whether a value fits in the block of the field that has it. Any other struct is an object of its own.</summary>
    internal static bool IsInline(Type type) =>
        type.IsPrimitive || type.IsEnum || type == typeof(DateTime) || type == typeof(TimeSpan);

    private static FieldInfo[] Fields(Type type) => s_fields.GetOrAdd(type, _ =>
    [
        .. type.GetFields(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly),
        .. type.BaseType is { } parent ? Fields(parent) : [],
    ]);

    private static int WholeBlocks(int bytes) => (bytes + Block - 1) / Block * Block;
}
