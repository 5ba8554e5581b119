namespace PanelFw.Device;

/// <summary>What a library takes of the heap in an image that uses it in a certain way.</summary>
/// <param name="Tables">Its tables.</param>
/// <param name="Covers">Whether a call, as <see cref="LibraryHeap.CallName"/> spells it, is within that use.</param>
/// <param name="Needs">The libraries that it then uses, apart from mscorlib.</param>
internal sealed record LibrarySize(int Tables, Func<string, bool> Covers, params string[] Needs)
{
    /// <summary>What its static constructors leave.</summary>
    internal int Statics { get; init; }
}

/// <summary>One of nanoFramework's libraries.</summary>
/// <param name="Name">Its assembly.</param>
/// <param name="Types">How the names of its types start on the desktop, where stand-ins take their place.</param>
/// <param name="Sizes">From the least up. The last is that of the whole library.</param>
internal sealed record Library(string Name, string[] Types, params LibrarySize[] Sizes);

/// <summary>
/// The sizes of the libraries whose packages the tool does not have. A trimmed size is for the calls listed with it, and an
/// image that makes any other is forecast with the whole library. To add a call, list it, build a kiosk that makes it, and take
/// the new size from ImageHeapTests. The statics were measured on nanoCLR.
/// </summary>
internal static class LibrarySizes
{
    private const string Virtual = "PanelFw.VirtualBoard.Virtual";
    private const string Events = "nanoFramework.Runtime.Events";
    private const string Gpio = "System.Device.Gpio";
    private const string Streams = "System.IO.Streams";
    private const string Text = "nanoFramework.System.Text";
    private const string Threading = "System.Threading";
    private const string Collections = "nanoFramework.System.Collections";
    private const string GraphicsCore = "nanoFramework.Graphics.Core";

    private static readonly string[] s_pins =
    [
        "GpioController::.ctor/0", "GpioController::OpenPin/2", "GpioController::IsPinModeSupported/2",
        "GpioController::Dispose/0", "GpioPin::Read/0", "GpioPin::Write/1", "GpioPin::Toggle/0",
        "PinValue::op_Explicit/1", "PinValue::get_Low/0", "PinValue::get_High/0",
    ];

    private static readonly string[] s_pinEvents = ["GpioPin::add_ValueChanged/1", "PinValueChangedEventHandler::.ctor/2"];

    private static readonly string[] s_runtime = ["ExecutionConstraint::Install/2", "GC::Run/1", "Power::RebootDevice/1"];

    private static readonly string[] s_sockets =
    [
        "VirtualNetwork::GetIsNetworkAvailable/0", "VirtualNetwork::GetHostEntry/1", "VirtualNetwork::get_UtcNow/0",
        "IPHostEntry::get_AddressList/0", "IPAddress::get_AddressFamily/0", "IPEndPoint::.ctor/2",
        "VirtualSocket::.ctor/3", "VirtualSocket::set_SendTimeout/1", "VirtualSocket::set_ReceiveTimeout/1",
        "VirtualSocket::SetSocketOption/3", "VirtualSocket::Connect/1", "VirtualSocket::Poll/2", "VirtualSocket::Receive/4",
        "VirtualSocket::Send/4", "VirtualSocket::Close/0", "VirtualCertificate::.ctor/1", "VirtualSslStream::.ctor/1",
        "VirtualSslStream::AuthenticateAsClient/4", "VirtualSslStream::get_DataAvailable/0", "VirtualSslStream::Read/3",
        "VirtualSslStream::Write/3", "VirtualSslStream::Dispose/0",
    ];

    internal static readonly Library Graphics = new(
        "nanoFramework.Graphics",
        ["nanoFramework.UI."],
        new LibrarySize(6684, Any, Events, Collections, GraphicsCore) { Statics = 1800 });

    /// <summary>Each comes before those that it needs. Where trimming saves little, only the whole size is listed.</summary>
    internal static readonly Library[] All =
    [
        Graphics,
        new(GraphicsCore, [], new LibrarySize(1320, Any)),
        new(Collections, [], new LibrarySize(660, Any)),
        new("System.Net",
            ["System.Net.", $"{Virtual}Network", $"{Virtual}Socket", $"{Virtual}SslStream", $"{Virtual}Certificate"],
            new(1584, Only(s_sockets), Streams) { Statics = 60 },
            new(2520, Any, Threading, Streams, Text, Events) { Statics = 816 }),
        new(Threading, [], new LibrarySize(612, Any)),
        new("System.IO.FileSystem", [$"{Virtual}File"],
            new(1152, Only("VirtualFile::Exists/1", "VirtualFile::OpenRead/1", "VirtualFile::Create/1", "VirtualFile::Delete/1"),
                Streams, Text),
            new(1944, Any, Streams, Text, Events) { Statics = 360 }),
        new("System.IO.Ports", [$"{Virtual}SerialPort"],
            new(624, Only("VirtualSerialPort::.ctor/2", "VirtualSerialPort::set_ReadBufferSize/1", "VirtualSerialPort::Open/0",
                "VirtualSerialPort::get_BytesToRead/0", "VirtualSerialPort::Read/3", "VirtualSerialPort::Write/3"), Streams),
            new(840, Any, Streams, Events) { Statics = 216 }),
        new(Streams, ["System.IO.Stream", "System.IO.MemoryStream", "System.IO.Text"],
            new(216, Only("Stream::get_Length/0", "Stream::set_Position/1", "Stream::Read/3",
                "Stream::Write/3", "Stream::Dispose/0")),
            new(888, Any, Text)),
        new(Text, ["System.Text."],
            new(492, Only("UTF8Encoding::.ctor/0", "Encoding::get_UTF8/0", "Encoding::GetChars/3", "Encoding::GetBytes/1")),
            new(636, Any)),
        new("nanoFramework.Hardware.Esp32", ["nanoFramework.Hardware.Esp32."],
            new(300, Only("Configuration::SetPinFunction/2", "Configuration::GetFunctionPin/1", "HighResTimer::GetCurrent/0")),
            new(1548, Any, Events) { Statics = 408 }),
        new("System.Device.Spi", ["System.Device.Spi."], new LibrarySize(468, Any)),
        new(Gpio, ["System.Device.Gpio."],
            new(552, Only(s_pins)),
            new(564, Only([.. s_pins, "PinValue::op_Implicit/1"])),
            new(816, call => !IsSubscription(call)),
            new(696, Only([.. s_pins, .. s_pinEvents]), Events) { Statics = 216 },
            new(816, Any, Events) { Statics = 216 }),
        new(Events, [], new(504, Any) { Statics = 300 }, new(600, Any) { Statics = 396 }),
        new("nanoFramework.Runtime.Native", ["nanoFramework.Runtime.Native."],
            new(264, Only(s_runtime)), new(324, Only([.. s_runtime, "Rtc::SetSystemTime/1"])), new(420, Any)),
        new("nanoFramework.ResourceManager", [$"{Virtual}Resource"], new LibrarySize(312, Any)),
        new("nanoFramework.System.IO.Hashing", [$"{Virtual}Crc32"], new LibrarySize(204, Any)),
        new("System.Device.Adc", ["System.Device.Adc."], new LibrarySize(360, Any)),
        new("System.Device.I2c", ["System.Device.I2c."], new LibrarySize(348, Any)),
        new("System.Device.Pwm", ["System.Device.Pwm."], new LibrarySize(264, Any)),
        new("System.Math", ["System.Math"], new LibrarySize(288, Any)),
    ];

    /// <summary>
    /// What these libraries use of mscorlib, beyond what it always keeps; and what the device's compiler or a stand-in calls in
    /// place of what the desktop's IL names.
    /// </summary>
    internal static readonly string[] CoreCalls =
    [
        "System.Console::WriteLine", "System.DateTime::get_UtcNow", "System.DateTime::get_DayOfWeek", "System.Delegate::Combine",
        "System.GC::SuppressFinalize", "System.IDisposable::Dispose", "System.IO.IOException::.ctor",
        "System.MarshalByRefObject::.ctor", "System.MathInternal::Min", "System.Object::Equals", "System.Object::GetHashCode",
        "System.Object::ToString", "System.SpanByte::op_Implicit", "System.String::Format", "System.TimeSpan::Zero",
        "System.Collections.ArrayList::Remove", "System.Threading.Monitor::Enter", "System.Threading.Thread::Sleep",
    ];

    private static bool Any(string call) => true;

    private static Func<string, bool> Only(params string[] calls) => calls.Contains;

    private static bool IsSubscription(string call) => call.Split("::")[^1] is var member
        && (member.StartsWith("add_", StringComparison.Ordinal)
            || member.StartsWith("RegisterCallback", StringComparison.Ordinal));
}
