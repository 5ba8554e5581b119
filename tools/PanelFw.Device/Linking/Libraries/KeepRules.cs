namespace PanelFw.Device;

/// <summary>Something that native code reaches with no reference to it in any IL.</summary>
/// <param name="Natives">The rule holds once a native method is reached whose full name starts with one of these.</param>
/// <param name="Kept">A type stays ready to be made, a method stays, and a static field stays at its index.</param>
/// <param name="Reason">What the native code does with them.</param>
/// <param name="Source">Where it does, in nanoFramework's nf-interpreter.</param>
internal sealed record KeepRule(string[] Natives, string[] Kept, string Reason, string Source);

/// <summary>A class that passes the runtime's events on to a .NET event, and is idle until something subscribes.</summary>
internal sealed record EventListener(string Class, string Subscriber);

/// <summary>
/// What trimming must know about nanoFramework's native code, as read for the ESP32 in nf-interpreter a3e8139a.
/// Before changing a library's version here, read its natives again for FindTypeDef, WellKnownTypes, WellKnownMethods and
/// GetStaticField, and its static constructors for effects that something else relies on.
/// </summary>
/// <remarks>
/// Three more rules hold for every library. A native method keeps its index, by which it is found (CLR_RT_StackFrame.cpp).
/// A type keeps all its instance fields in order, since natives use their indices. An object keeps its finalizer, which is
/// found by a flag (CLR_RT_HeapBlock_Finalizer.cpp).
/// </remarks>
internal static class KeepRules
{
    /// <summary>The assemblies whose natives and static constructors were read. No other is trimmed.</summary>
    internal static readonly Dictionary<string, Version> ReadLibraries = new()
    {
        ["mscorlib"] = new(1, 17, 11),
        ["nanoFramework.Hardware.Esp32"] = new(1, 6, 40),
        ["nanoFramework.ResourceManager"] = new(1, 2, 32),
        ["nanoFramework.Runtime.Events"] = new(1, 11, 37),
        ["nanoFramework.Runtime.Native"] = new(1, 7, 11),
        ["nanoFramework.System.IO.Hashing"] = new(1, 0, 40),
        ["nanoFramework.System.Text"] = new(1, 3, 42),
        ["System.Device.Adc"] = new(1, 1, 24),
        ["System.Device.Gpio"] = new(1, 1, 62),
        ["System.Device.I2c"] = new(1, 1, 29),
        ["System.Device.Pwm"] = new(1, 1, 23),
        ["System.Device.Spi"] = new(1, 3, 89),
        ["System.IO.FileSystem"] = new(1, 1, 93),
        ["System.IO.Ports"] = new(1, 1, 139),
        ["System.IO.Streams"] = new(1, 1, 96),
        ["System.Math"] = new(1, 5, 116),
        ["System.Net"] = new(1, 11, 60),
        ["System.Threading"] = new(1, 1, 52),
    };

    /// <summary>A rule with no natives is the runtime's own, and always holds.</summary>
    internal static readonly KeepRule[] All =
    [
        new([],
            In("System", "Boolean", "Char", "SByte", "Byte", "Int16", "UInt16", "Int32", "UInt32", "Int64", "UInt64", "Single",
                "Double", "DateTime", "TimeSpan", "String", "Void", "Object", "ValueType", "Enum", "Delegate",
                "MulticastDelegate", "Array", "WeakReference", "Collections.ArrayList", "Threading.Thread"),
            "The classes of the runtime's own kinds of value, found by name when mscorlib is loaded.",
            "TypeSystem.cpp, c_TypeIndexLookup"),
        new([],
            In("System", "Type", "RuntimeType", "Reflection.Assembly", "Reflection.RuntimeConstructorInfo",
                "Reflection.RuntimeMethodInfo", "Reflection.RuntimeFieldInfo"),
            "What typeof and GetType give. An enum's ToString reads its number through a RuntimeFieldInfo.",
            "TypeSystem.cpp, InitializeFromObject"),
        new([],
            In("System", "Exception", "ArgumentException", "ArgumentNullException", "ArgumentOutOfRangeException",
                "IndexOutOfRangeException", "InvalidCastException", "FormatException", "InvalidOperationException",
                "NotSupportedException", "NotImplementedException", "NullReferenceException", "OutOfMemoryException",
                "TimeoutException", "ObjectDisposedException", "Threading.ThreadAbortException"),
            "A native's error becomes one of these, and a thread that is aborted gets the last.",
            "corlib_native_System_Exception.cpp, c_ExceptionLookup; Thread.cpp"),
        new([], ["System.String::Empty"], "Natives return it for an empty string.", "CLR_RT_HeapBlock_String.cpp"),
        new(["System.Reflection.MethodBase::GetParametersNative"], ["System.Reflection.ParameterInfo"],
            "Made by name.", "corlib_native_System_Reflection_MethodBase.cpp"),
        new(["nanoFramework.Runtime.Native.ExecutionConstraint::"], ["nanoFramework.Runtime.Native.ConstraintException"],
            "Thrown when the time is up.", "Execution.cpp"),
        new(["nanoFramework.Runtime.Native.ResourceUtility::", "System.Resources.ResourceManager::GetObject"],
            In("System.Resources", "ResourceManager::GetObjectFromId", "ResourceManager::GetObjectChunkFromId"),
            "Called by name.", "nf_system_resourcemanager_System_Resources_ResourceManager.cpp"),
        new(["System.Device.Gpio.GpioPin::Read"], ["System.Device.Gpio.PinValue"],
            "Made by name.", "sys_dev_gpio_native_System_Device_Gpio_GpioPin.cpp"),
        new(In("System.Device.Gpio", "GpioController::SetPinMode", "GpioController::NativeRead", "GpioController::NativeWrite"),
            ["System.Device.Gpio.GpioController::s_GpioPins"],
            "Searched for the pin that has a number.", "sys_dev_gpio_native_System_Device_Gpio_GpioController.cpp"),
        new(["System.Device.Gpio.GpioPulseCounter::"], ["System.Device.Gpio.GpioPulseCount"],
            "Made by name.", "nanoFramework_hardware_esp32_native_System_Device_Gpio_GpioPulseCounter.cpp"),
        new(["nanoFramework.Hardware.Esp32.Touch.TouchPad::"],
            In("nanoFramework.Hardware.Esp32.Touch", "Esp32FilterSetting", "S2S3FilterSetting"),
            "A setting's class is compared with these.",
            "nanoFramework_hardware_esp32_native_nanoFramework_Hardware_Esp32_Touch_TouchPad.cpp"),
        new(["System.Device.I2c.I2cDevice::"], ["System.Device.I2c.I2cTransferResult"],
            "Made by name.", "sys_dev_i2c_native_System_Device_I2c_I2cDevice.cpp"),
        new(["System.IO.NativeFindFile::"], ["System.IO.NativeFileInfo"],
            "Made by name.", "nf_sys_io_filesystem_System_IO_NativeFindFile.cpp"),
        new(["System.IO.DriveInfo::"], ["System.IO.DriveInfo"], "Made by name.", "nf_sys_io_filesystem_System_IO_DriveInfo.cpp"),
        new(["System.Net."], In("System.Net", "Sockets.SocketException", "IPAddress", "IPEndPoint"),
            "Errors and addresses are made by name.", "sys_net_native_System_Net_Sockets_NativeSocket.cpp"),
        new(["System.Net.Security.SslNative::"],
            In("System.Security.Cryptography", "CryptographicException", "X509Certificates.X509Certificate2"),
            "A failed handshake throws the first. A certificate's class is compared with the second, by its index.",
            "sys_net_native_System_Net_Security_SslNative.cpp"),
        new(["System.Net.NetworkInformation.IPGlobalProperties::"], ["System.Net.IPAddress::Any"],
            "Returned while there is no address.", "sys_net_native_System_Net_NetworkInformation_IPGlobalProperties.cpp"),
        new(["System.Net.NetworkInformation.NetworkInterface::"], ["System.Net.NetworkInformation.NetworkInterface"],
            "Made by name.", "sys_net_native_System_Net_NetworkInformation_NetworkInterface.cpp"),
        new(["System.Net.NetworkInformation.Wireless"],
            In("System.Net.NetworkInformation", "Wireless80211Configuration", "WirelessAPConfiguration", "WirelessAPStation"),
            "Made by name.", "sys_net_native_System_Net_NetworkInformation_Wireless*Configuration.cpp"),
    ];

    /// <summary>
    /// The listeners that every open pin and port registers with. Each is only called, and by methods that return nothing.
    /// Their libraries keep the pins and ports from being collected in other lists. With no listener at all, the runtime drops
    /// its events (nf_rt_events_native_nanoFramework_Runtime_Events_EventSink.cpp).
    /// </summary>
    internal static readonly EventListener[] Listeners =
    [
        new("System.Device.Gpio.GpioPinEventListener", "System.Device.Gpio.GpioPin::add_ValueChanged"),
        new("System.IO.Ports.SerialDeviceEventListener", "System.IO.Ports.SerialPort::add_DataReceived"),
    ];

    private static readonly string[] s_reflection =
        In("System", "Reflection.", "Type::", "AppDomain::", "Runtime.CompilerServices.RuntimeHelpers::RunClassConstructor");

    // These only describe what the caller already holds. The constructors are those of attributes.
    private static readonly string[] s_describing =
    [
        ".ctor", "GetTypeFromHandle", "ToString", "IsInstanceOfType", "IsSubclassOf", "GetElementType", "GetExecutingAssembly",
        "GetName", "get_Name", "get_FullName", "get_Version", "get_Assembly", "get_BaseType", "get_IsArray", "get_IsEnum",
        "get_IsValueType", "get_IsClass", "get_IsInterface", "op_Equality", "op_Inequality",
    ];

    /// <summary>Whether a program that calls a method can come to types or members that its IL does not name.</summary>
    internal static bool IsReflection(string method) =>
        s_reflection.Any(start => method.StartsWith(start, StringComparison.Ordinal))
        && !s_describing.Contains(method.Split("::")[^1]);

    private static string[] In(string space, params string[] names) => [.. names.Select(name => $"{space}.{name}")];
}
