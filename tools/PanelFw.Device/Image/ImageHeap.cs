using System.Collections.Concurrent;
using System.IO.Hashing;
using System.Reflection;
using Mono.Cecil;
using PanelFw.Display;
using PanelFw.Esp32;

namespace PanelFw.Device;

/// <summary>What decides which code a kiosk's image has: its board, whether its bundle is in it, the user's C#, and the network.</summary>
internal sealed record ImageKind(BoardFile Board, bool BuiltIn = false, BuiltCode? Code = null, bool HasNetwork = false);

/// <summary>
/// The heap that the kiosk's image takes before Main begins, worked out without nanoFramework's packages. PanelFw's share
/// comes from planning the link of this tool's own copy of the firmware. The libraries are pinned, so theirs is listed.
/// </summary>
internal static class ImageHeap
{
    /// <summary>What each library's tables take, and whether an image needs it.</summary>
    internal static readonly (string Name, int Tables, Func<ImageKind, bool> IsNeeded)[] Libraries =
    [
        ("mscorlib", 4056, Always),
        ("nanoFramework.Hardware.Esp32", 1548, Always),
        ("nanoFramework.Runtime.Events", 600, Always),
        ("nanoFramework.Runtime.Native", 420, Always),
        ("nanoFramework.System.IO.Hashing", 204, Always),
        ("nanoFramework.System.Text", 636, Always),
        ("System.Device.Gpio", 816, Always),
        ("System.Device.Pwm", 264, Always),
        ("System.Device.Spi", 468, Always),
        ("System.IO.FileSystem", 1944, Always),
        ("System.IO.Ports", 840, Always),
        ("System.IO.Streams", 888, Always),
        ("System.Device.I2c", 348, image => image.Board.Touch is { Chip.OnSpi: false }),
        ("nanoFramework.ResourceManager", 312, image => image.BuiltIn),
        ("System.Net", 2520, image => image.HasNetwork),
        ("System.Threading", 612, image => image.HasNetwork),
        ("nanoFramework.Graphics", 6684, image => image.Board.Display.Graphics),
        ("nanoFramework.Graphics.Core", 1320, image => image.Board.Display.Graphics),
        ("nanoFramework.System.Collections", 660, image => image.Board.Display.Graphics),
    ];

    // What the libraries' static constructors leave, as measured on nanoCLR: mostly empty lists of event listeners.
    private const int LibraryStatics = 2124;
    private const int GraphicsStatics = 1800;
    private const int NetworkStatics = 816;

    // For the class that is written from the board file, and for what the compiler does otherwise for the device.
    private const int Allowance = 200;

    // That class's code, which may be what makes the image need one assembly more.
    private const int BoardCode = 500;

    // The runtime gives an array initialiser's field an empty object.
    private const int InitialiserBytes = 12;

    private static readonly ConcurrentDictionary<string, Lazy<(int Tables, int Statics)>> s_own = [];

    /// <summary>The libraries that only a kiosk's C# may need, and the start of the names of their types.</summary>
    internal static readonly (string Name, int Tables, string Types)[] CodeLibraries =
    [
        ("System.Device.Adc", 360, "System.Device.Adc."),
        ("System.Device.I2c", 348, "System.Device.I2c."),
        ("System.Math", 288, "System.Math"),
    ];

    /// <summary>The tables of every assembly on stock firmware, and what the libraries' statics and the array initialisers hold.</summary>
    /// <param name="image">The image.</param>
    /// <param name="tables">What its tables take, if it has been built.</param>
    internal static int Bytes(ImageKind image, int? tables = null) => (tables ?? TableBytes(image)) + Own(image).Statics
        + LibraryStatics + (image.Board.Display.Graphics ? GraphicsStatics : 0) + (image.HasNetwork ? NetworkStatics : 0);

    /// <summary>Those tables alone: at least the built image's <see cref="DeviceImage.TableBytes"/>.</summary>
    internal static int TableBytes(ImageKind image) => Own(image).Tables + Allowance + LibrariesOf(image).Sum(library => library.Tables);

    /// <summary>The libraries that an image has.</summary>
    internal static IEnumerable<(string Name, int Tables)> LibrariesOf(ImageKind image)
    {
        using ModuleDefinition? module = image.Code is null ? null : ModuleDefinition.ReadModule(new MemoryStream(image.Code.Image));
        string[] used = [.. module?.GetTypeReferences().Select(type => type.FullName) ?? []];
        return Libraries.Where(library => library.IsNeeded(image)).Select(library => (library.Name, library.Tables))
            .Union(CodeLibraries.Where(library => used.Any(type => type.StartsWith(library.Types, StringComparison.Ordinal))).Select(library => (library.Name, library.Tables)));
    }

    private static bool Always(ImageKind image) => true;

    private static (int Tables, int Statics) Own(ImageKind image)
    {
        (BoardFile board, BoardDrivers drivers, uint code) = (image.Board, new(image.Board), Crc32.HashToUInt32(image.Code?.Image));
        string kind = $"{drivers.PanelSource} {drivers.SensorSource} {board.Display.Graphics} {board.HasUsbLink()} {image.BuiltIn} {image.HasNetwork} {code}";
        return s_own.GetOrAdd(kind, _ => new(() => Plan(image))).Value;
    }

    private static (int Tables, int Statics) Plan(ImageKind image)
    {
        (BoardFile board, bool builtIn, BuiltCode? code, bool hasNetwork) = image;
        IEnumerable<string> firmware = Firmware(typeof(KioskProgram).Assembly).Append(typeof(Solids.World).Assembly).Select(each => each.Location).Distinct();
        using ProgramAssemblies assemblies = new([.. firmware, .. code is null ? [] : new[] { code.Path }], [typeof(VirtualBoard.DevBoard).Assembly.Location], code?.Path);
        MemberReference Find(MethodBase method) =>
            (MemberReference)assemblies.Own.Single(module => module.Name == method.Module.Name).LookupToken(method.MetadataToken);

        // The desktop's build has all of these, and the device's only when they are wanted.
        bool IsAbsent(TypeDefinition type) => type.Name == nameof(FlashedCode)
            || ((type.Name == nameof(NetworkStack) || type.Namespace == typeof(Network.MqttLink).Namespace) && !hasNetwork)
            || (type.Name.StartsWith("Usb", StringComparison.Ordinal) && !board.HasUsbLink())
            || (type.Name == nameof(GraphicsPanel) && !board.Display.Graphics) || (type.Name == nameof(BuiltInBundle) && !builtIn);

        IEnumerable<MemberReference> ofCode = code is null ? [] :
        [
            .. typeof(Kiosk.CodeHost).GetConstructors().Select(Find),
            .. assemblies.Own.Select(module => module.GetType(code.Class.Replace('+', '/'))).OfType<TypeDefinition>().SelectMany(type => type.Methods).Where(method => method.IsConstructor),
        ];
        LinkPlan plan = new(assemblies, new Reach(assemblies, [.. Roots(board).Select(Find), .. ofCode], IsAbsent), LinkPlan.UsualRoom - BoardCode);
        int initialisers = plan.Parts.SelectMany(part => part.Members).Count(member => member is FieldDefinition { RVA: not 0 });
        return (plan.Parts.Sum(plan.TableBytes), InitialiserBytes * initialisers);
    }

    private static IEnumerable<Assembly> Firmware(Assembly assembly) => assembly.GetReferencedAssemblies()
        .Where(name => name.Name!.StartsWith("PanelFw.", StringComparison.Ordinal))
        .Select(Assembly.Load)
        .Where(each => each.GetCustomAttributes<AssemblyMetadataAttribute>().Any(note => note.Key == "RunsOnDevice"))
        .SelectMany(Firmware)
        .Prepend(assembly);

    /// <summary>Main, and what the class that is written from the board file calls.</summary>
    private static IEnumerable<MethodBase> Roots(BoardFile board) =>
    [
        typeof(KioskProgram).GetMethod(nameof(KioskProgram.Main))!,
        typeof(Board).GetConstructor([typeof(IDrivers)])!,
        .. typeof(Bus).GetConstructors(),
        .. typeof(Glass).GetConstructors(),
        .. board.Display.Chip.Driver.GetConstructors(),
        .. board.Touch?.Chip.Driver.GetConstructors() ?? [],
        .. board.Touch is null ? [] : new BoardDrivers(board).Openings().Select(call => typeof(TouchWires).GetMethod(call.Method)!),
    ];
}
