using System.Collections.Concurrent;
using System.IO.Hashing;
using System.Reflection;
using Mono.Cecil;
using PanelFw.Display;
using PanelFw.Esp32;

namespace PanelFw.Device;

/// <summary>
/// What decides which code a kiosk's image has: its board, a built-in bundle, the user's C#, the network and its kinds of widget.
/// </summary>
internal sealed record ImageKind(
    BoardFile Board, bool BuiltIn = false, BuiltCode? Code = null, bool HasNetwork = false, int Kinds = Omissions.AllKinds)
{
    internal Omissions Omissions => Omissions.For(Board, Kinds, Code is not null);
}

/// <summary>
/// The heap that the kiosk's image takes before Main begins, worked out without nanoFramework's packages. It plans the link of
/// this tool's own copy of the firmware, and asks <see cref="LibraryHeap"/> about what that uses.
/// </summary>
internal static class ImageHeap
{
    // For the class that is written from the board file, and for what the compiler does otherwise for the device.
    private const int Allowance = 200;

    // That class's code, which may be what makes the image need one assembly more.
    private const int BoardCode = 500;

    // The runtime gives an array initialiser's field an empty object.
    private const int InitialiserBytes = 12;

    private static readonly ConcurrentDictionary<string, Lazy<Forecast>> s_forecasts = [];

    /// <summary>Every assembly's tables on stock firmware, and what statics and array initialisers hold.</summary>
    /// <param name="image">The image.</param>
    /// <param name="tables">What its tables take, if it has been built.</param>
    internal static int Bytes(ImageKind image, int? tables = null) =>
        (tables ?? TableBytes(image)) + Of(image).Statics + LibrariesOf(image).Sum(library => library.Statics);

    /// <summary>Those tables alone: at least the built image's <see cref="DeviceImage.TableBytes"/>.</summary>
    internal static int TableBytes(ImageKind image) =>
        Of(image).Tables + Allowance + LibrariesOf(image).Sum(library => library.Tables);

    /// <summary>The same for a drawing program, whose assembly for the virtual board is at a path.</summary>
    internal static int BytesOfProgram(BoardFile board, string code)
    {
        using ProgramAssemblies assemblies = OwnMain.CalledBy(Open(code));
        MethodDefinition main = assemblies.Program.GetType(typeof(DrawingProgram).FullName).Methods
            .Single(method => method.Name == nameof(DrawingProgram.Main));
        Reach reach = new(assemblies, [main], type => type.Name == nameof(GraphicsPanel) && !board.Display.Graphics);
        Forecast forecast = Weigh(assemblies, reach, hasCode: true, hasPackages: false);
        int libraries = forecast.Libraries.Sum(library => library.Tables + library.Statics);
        return forecast.Tables + Allowance + forecast.Statics + libraries;
    }

    /// <summary>The libraries that an image has.</summary>
    internal static LibraryShare[] LibrariesOf(ImageKind image) => Of(image).Libraries;

    private static Forecast Of(ImageKind image)
    {
        (BoardFile board, BoardDrivers drivers) = (image.Board, new(image.Board));
        uint code = Crc32.HashToUInt32(image.Code?.Image);
        string kind = $"{drivers.PanelSource} {drivers.SensorSource} {board.Display.Graphics} {board.HasUsbLink()} "
            + $"{image.BuiltIn} {image.HasNetwork} {code} {image.Code?.Packages.Length} {image.Omissions}";
        return s_forecasts.GetOrAdd(kind, _ => new(() => Plan(image))).Value;
    }

    private static Forecast Plan(ImageKind image)
    {
        (BoardFile board, bool builtIn, BuiltCode? code, bool hasNetwork, _) = image;
        using ProgramAssemblies assemblies = Open(code?.Path);
        MemberReference Find(MethodBase method) =>
            (MemberReference)assemblies.Own.Single(module => module.Name == method.Module.Name)
                .LookupToken(method.MetadataToken);

        // The desktop's build has all of these, and the device's only when they are wanted.
        bool IsAbsent(TypeDefinition type) => type.Name == nameof(FlashedCode)
            || ((type.Name == nameof(NetworkStack) || type.Namespace == typeof(Network.MqttLink).Namespace) && !hasNetwork)
            || (type.Name.StartsWith("Usb", StringComparison.Ordinal) && !board.HasUsbLink())
            || (type.Name == nameof(GraphicsPanel) && !board.Display.Graphics)
            || (type.Name == nameof(BuiltInBundle) && !builtIn);

        IEnumerable<MemberReference> ofCode = code is null ? [] :
        [
            .. typeof(Kiosk.CodeHost).GetConstructors().Select(Find),
            .. assemblies.Own.Select(module => module.GetType(code.Class.Replace('+', '/'))).OfType<TypeDefinition>()
                .SelectMany(type => type.Methods).Where(method => method.IsConstructor),
        ];
        image.Omissions.ApplyTo(assemblies);
        Reach reach = new(assemblies, [.. Roots(board).Select(Find), .. ofCode], IsAbsent);
        return Weigh(assemblies, reach, hasCode: code is not null, hasPackages: code is { Packages.Length: > 0 });
    }

    /// <summary>This tool's own copy of the firmware, and the user's code if there is any.</summary>
    private static ProgramAssemblies Open(string? code)
    {
        IEnumerable<string> firmware = Firmware(typeof(KioskProgram).Assembly).Append(typeof(Solids.World).Assembly)
            .Select(each => each.Location).Distinct();
        return new([.. firmware, .. code is null ? [] : new[] { code }], [typeof(VirtualBoard.DevBoard).Assembly.Location], code);
    }

    private static Forecast Weigh(ProgramAssemblies assemblies, Reach reach, bool hasCode, bool hasPackages)
    {
        LinkPlan plan = new(assemblies, reach, LinkPlan.UsualRoom - BoardCode);
        int initialisers = plan.Parts.SelectMany(part => part.Members).Count(member => member is FieldDefinition { RVA: not 0 });
        IEnumerable<MemberReference> outside = plan.Parts.SelectMany(part => plan.Outside(part.Members));
        MemberReference[] used = [.. outside.Where(member => assemblies.Definition(member) is null)];
        return new(plan.Parts.Sum(plan.TableBytes), InitialiserBytes * initialisers, LibraryHeap.Of(used, hasCode, hasPackages));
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
        .. board.Touch is null
            ? []
            : new BoardDrivers(board).Openings().Select(call => typeof(TouchWires).GetMethod(call.Method)!),
    ];

    /// <summary>The tables and the statics of PanelFw's own assemblies, and the libraries beside them.</summary>
    private sealed record Forecast(int Tables, int Statics, LibraryShare[] Libraries);
}
