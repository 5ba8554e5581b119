using System.Reflection;
using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Emit;
using Mono.Cecil;
using PanelFw.Display;
using PanelFw.Esp32;
using PanelFw.Touch;
using PanelFw.VirtualBoard;

namespace PanelFw.DesktopTests;

/// <summary>The source that <c>panel build</c> writes for each board: compiled, and run on that board as its maker solders it.</summary>
[TestClass]
public class FlashedSourceTests
{
    private static readonly byte[] s_image = Compile();
    private static readonly Assembly s_compiled = Assembly.Load(s_image);

    public static IEnumerable<string> BoardNames => Boards.Names;

    public static IEnumerable<string> TouchBoards => Modules.TouchByBoard.Keys;

    [TestMethod]
    [DynamicData(nameof(TouchBoards))]
    public void BoardShowsTheCardAndTakesTapsAtItsCorners(string name)
    {
        foreach (int rotation in new[] { 0, 90, 180, 270 })
        {
            Board firmware = Create(name);
            firmware.Rotation = (Rotation)rotation;
            DevBoard board = Modules.PowerUp(name, firmware);
            board.Run(() =>
            {
                Hardware hardware = new(firmware);
                TestCard card = new();
                Raster.Canvas canvas = new(hardware.Screen);
                canvas.Render(card.Draw);
                hardware.SetBacklight(100);
                Picture glass = board.Look(rotation);
                (int right, int bottom) = (glass.Width - 1, glass.Height - 1);
                foreach ((int x, int y) in new[] { (0, 0), (right, 0), (right, bottom), (0, bottom) })
                {
                    Assert.IsLessThanOrEqualTo(2, TouchTests.Miss(hardware, board, (x, y), rotation), $"{x}, {y} at {rotation} degrees");
                    hardware.Screen.Invalidate(x - 20, y - 20, 40, 40);
                    canvas.Render(card.Draw);
                }
            });
            Picture shown = board.Look(rotation);
            Frames frames = new(shown.Width, shown.Height);
            frames.Same(frames.Whole(new TestCard().Draw), shown.Colors, $"{rotation} degrees");
        }
    }

    [TestMethod]
    [DataRow("cyd", "Ili9341 OwnSpi Xpt2046")]
    [DataRow("cyd-35r", "SharedSpi St7796 Xpt2046")]
    [DataRow("cyd-32c", "Gt911 I2cDevice St7789 WideI2cRegisters")]
    [DataRow("wt32-sc01", "Ft6236 I2cDevice I2cRegisters St7796")]
    [DataRow("t-display", "St7789")]
    public void BoardReachesOnlyItsOwnDrivers(string name, string expected)
    {
        string[] optional =
        [
            .. Controllers.Displays.Select(chip => chip.Driver.Name), .. Controllers.Touch.Select(chip => chip.Driver.Name),
            "OwnSpi", "SharedSpi", "I2cDevice", "I2cRegisters", "WideI2cRegisters",
        ];
        using DefaultAssemblyResolver resolver = new();
        resolver.AddSearchDirectory(AppContext.BaseDirectory);
        using ModuleDefinition module = ModuleDefinition.ReadModule(new MemoryStream(s_image), new() { AssemblyResolver = resolver });
        TypeDefinition hardware = module.ImportReference(typeof(Hardware)).Resolve();
        Stack<MethodDefinition> pending = new([.. module.GetType($"PanelFw.Esp32.{ClassName(name)}").Methods, .. hardware.Methods]);
        HashSet<MethodDefinition> reached = [];
        while (pending.TryPop(out MethodDefinition method))
        {
            if (!reached.Add(method) || !method.HasBody || method.Module.Name == "PanelFw.VirtualBoard.dll")
            {
                continue;
            }

            // Whatever is made may have any of its virtual methods called.
            IEnumerable<MethodDefinition> called = method.Body.Instructions.Select(step => step.Operand).OfType<MethodReference>()
                .Where(target => !target.DeclaringType.Scope.Name.StartsWith("System.", StringComparison.Ordinal))
                .Select(target => target.Resolve());
            called.Concat(method.DeclaringType.Methods.Where(other => method.IsConstructor && other.IsVirtual)).ToList().ForEach(pending.Push);
        }

        IEnumerable<string> kept = reached.Select(method => method.DeclaringType.Name).Intersect(optional);
        Assert.AreEqual(expected, string.Join(' ', kept.Order(StringComparer.Ordinal)));
    }

    [TestMethod]
    [DynamicData(nameof(BoardNames))]
    public void DescriptionIsLetGoOnceTheBoardHasStarted(string name) => Modules.PowerUp(name, null).Run(() =>
    {
        (Hardware hardware, WeakReference[] description) = Start(name);
        GC.Collect();
        Assert.IsFalse(description.Any(part => part.IsAlive));
        GC.KeepAlive(hardware);
    });

    [TestMethod]
    [DataRow("cyd", "Ili9341")]
    [DataRow("cyd-32r", "St7789")]
    [DataRow("cyd-24c", "Ili9341")]
    [DataRow("cyd-32c", "St7789")]
    [DataRow("wt32-sc01", "St7796")]
    public void BoardOpensTheDriversThatItWasMadeWith(string name, string display)
    {
        Board firmware = Create(name);
        DevBoard board = Modules.PowerUp(name, firmware);
        board.Run(() =>
        {
            Hardware hardware = new(firmware);
            Assert.AreEqual(display, hardware.Screen.Panel.GetType().Name);
            Assert.IsLessThanOrEqualTo(2, TouchTests.Miss(hardware, board, (30, 200), 90));
        });
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static (Hardware, WeakReference[]) Start(string name)
    {
        Board board = Create(name);
        return (new Hardware(board), [new(board), new(board.Display), new(board.Touch), new(board.Calibration), new(board.Drivers)]);
    }

    private static string ClassName(string board) => $"Flashed_{board.Replace('-', '_')}";

    private static Board Create(string name) => (Board)s_compiled.GetType($"PanelFw.Esp32.{ClassName(name)}")
        .GetMethod("Create", BindingFlags.Static | BindingFlags.NonPublic).Invoke(null, null);

    // In the C# of a Visual Studio nanoFramework project, since 'panel boards --csharp' prints the same.
    private static byte[] Compile()
    {
        string runtime = Path.Combine(Path.GetDirectoryName(typeof(object).Assembly.Location), "System.Runtime.dll");
        Type[] used = [typeof(object), typeof(Board), typeof(Glass), typeof(Gt911)];
        string[] libraries = [runtime, .. used.Select(type => type.Assembly.Location)];
        CSharpParseOptions language = new(LanguageVersion.CSharp7_3);
        using MemoryStream image = new();
        EmitResult result = CSharpCompilation.Create(
            "Flashed",
            Boards.Names.Select(name => CSharpSyntaxTree.ParseText(Boards.Load(name).ToSource(ClassName(name)), language)),
            libraries.Select(path => MetadataReference.CreateFromFile(path)),
            new(OutputKind.DynamicallyLinkedLibrary)).Emit(image);
        Assert.IsTrue(result.Success, string.Join('\n', result.Diagnostics));
        return image.ToArray();
    }
}
