using System.ComponentModel;
using System.Device.Spi;

#pragma warning disable CS1591 // Public only so that instrumented code can call it.

namespace PanelFw.Meter;

/// <summary>
/// Takes the reports of instrumented code. A method named for a type and one of its members stands in for that member.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Tally
{
    // SpiDevice wraps each of a byte transfer's two buffers, the absent one too, in a SpanByte of three fields.
    private const int SpanByteSize = 48;

    // By the estimates, so many IL instructions take a board 8 to 24 s.
    private const long MostInALap = 20_000_000;

    [ThreadStatic]
    private static Cost? t_cost;

    [ThreadStatic]
    private static Action<object>? t_made;

    [ThreadStatic]
    private static Action<Cost>? t_watch;

    internal static Cost Current => t_cost ??= new Cost();

    public static void Enter(int locals) => Current.Locals += locals;

    public static void Block(int instructions, int comparisons, int elementAccesses, int fieldAccesses, int calls)
    {
        Cost cost = Current;
        cost.Instructions += instructions;
        cost.Comparisons += comparisons;
        cost.ElementAccesses += elementAccesses;
        cost.FieldAccesses += fieldAccesses;
        cost.Calls += calls;
    }

    public static void GuardedBlock(int instructions, int comparisons, int elementAccesses, int fieldAccesses, int calls)
    {
        Block(instructions, comparisons, elementAccesses, fieldAccesses, calls);
        VirtualBoard.TimeLimit.ThrowIfUnwinding();
        if (t_watch is { } watch)
        {
            watch(Current);
        }
        else if (Current.Instructions > MostInALap)
        {
            throw new nanoFramework.Runtime.Native.ConstraintException();
        }
    }

    public static void GuardStack()
    {
        if (!System.Runtime.CompilerServices.RuntimeHelpers.TryEnsureSufficientExecutionStack())
        {
            throw new TimeoutException("The code calls itself without end, which would fill the heap.");
        }
    }

    // For code that names the real class in full.
    public static void ThreadSleep(int millisecondsTimeout) => VirtualBoard.VirtualThread.Sleep(millisecondsTimeout);

    public static void Allocated(object? made)
    {
        if (made is not null)
        {
            Allocate(1, DeviceHeap.SizeOf(made));
            t_made?.Invoke(made);
        }
    }

    // Its text stays in flash, but each load of a literal makes a block that points there.
    public static void AllocatedLiteral() => Allocate(1, DeviceHeap.Block);

    public static void AllocatedStruct(RuntimeTypeHandle type) =>
        Allocate(1, DeviceHeap.SizeOfInstance(Type.GetTypeFromHandle(type)!));

    public static void ArrayCopy(Array source, Array destination, int length)
    {
        // CoreLibrary's short form is a managed method around the long one.
        Block(7, 0, 0, 0, 1);
        ArrayCopy(source, 0, destination, 0, length);
    }

    public static void ArrayCopy(Array source, int sourceIndex, Array destination, int destinationIndex, int length)
    {
        Array.Copy(source, sourceIndex, destination, destinationIndex, length);
        Copied(source, length);
    }

    public static void ArrayClear(Array array, int index, int length)
    {
        Array.Clear(array, index, length);
        Copied(array, length);
    }

    public static int StringLength(string text)
    {
        Scanned(text.Length);
        return text.Length;
    }

    public static char StringChars(string text, int index)
    {
        Scanned(text.Length + index);
        return text[index];
    }

    public static void SpiDeviceWriteByte(SpiDevice device, byte value)
    {
        device.WriteByte(value);
        Sent(1, spans: 2);
    }

    public static void SpiDeviceWrite(SpiDevice device, SpanByte buffer)
    {
        device.Write(buffer);
        Sent(buffer.Length, spans: 2);
    }

    public static void SpiDeviceWrite(SpiDevice device, ushort[] buffer)
    {
        device.Write(buffer);
        Sent(2 * buffer.Length, spans: 0);
    }

    public static void SpiDeviceTransferFullDuplex(SpiDevice device, ushort[] sent, ushort[] received)
    {
        device.TransferFullDuplex(sent, received);
        Sent(2 * sent.Length, spans: 0);
    }

    public static void DisplayControlWrite(ushort x, ushort y, ushort width, ushort height, ushort[] colors)
    {
        nanoFramework.UI.DisplayControl.Write(x, y, width, height, colors);
        Sent(2 * width * height, spans: 0);
    }

    public static int StreamRead(Stream file, byte[] buffer, int offset, int count)
    {
        int read = file.Read(buffer, offset, count);
        Current.FlashCalls++;
        Current.FlashBytes += read;
        return read;
    }

    public static void StreamPosition(Stream file, long value)
    {
        file.Position = value;
        Current.FlashCalls++;
        Current.FlashSeeks++;
    }

    public static void ReadResource(object slice)
    {
        Allocated(slice);
        Current.FlashCalls++;
        Current.FlashBytes += ((byte[])slice).Length;
    }

    // Opening, deleting or looking for a file takes its path apart in managed code.
    public static void NamedFile() => Current.FlashCalls += 40;

    // Making the span, and the two calls that lead to the native one.
    public static void Checked() => Block(40, 3, 0, 6, 3);

    // Collecting and compacting a kiosk's heap takes nanoCLR about as long as this many instructions.
    public static void Compacted() => Block(3000, 0, 0, 0, 0);

    internal static Cost Lap()
    {
        Cost cost = Current;
        t_cost = null;
        return cost;
    }

    /// <summary>Starts a new count on this thread.</summary>
    internal static Cost Begin(Action<object>? made = null, Action<Cost>? watch = null)
    {
        (t_made, t_watch) = (made, watch);
        return t_cost = new Cost();
    }

    /// <summary>Lets go of those who were watching, and leaves the count as it is.</summary>
    internal static void Unwatch() => (t_made, t_watch) = (null, null);

    private static void Allocate(int objects, int bytes)
    {
        Current.Allocations += objects;
        Current.AllocatedBytes += bytes;
    }

    private static void Copied(Array array, int length)
    {
        Current.BlockCopies++;
        Current.BytesCopied += length * DeviceHeap.ElementSize(array);
    }

    private static void Scanned(int characters)
    {
        Current.Calls++;
        Current.CharactersScanned += characters;
    }

    private static void Sent(int bytes, int spans)
    {
        Current.SpiCalls++;
        Current.SpiBytes += bytes;

        // Each span's constructor checks and stores three fields.
        Allocate(spans, spans * SpanByteSize);
        Block(12 * spans, spans, 0, 3 * spans, spans);
    }
}
