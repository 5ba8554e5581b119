using System.Xml.Linq;
using static PanelFw.DesktopTests.PeAssembler;

namespace PanelFw.DesktopTests;

[TestClass]
public class LibraryTrimTests
{
    private const string Gpio = "System.Device.Gpio";
    private const string Events = "nanoFramework.Runtime.Events";
    private const string Streams = "System.IO.Streams";
    private const string Subscribing = $"call [{Gpio}]{Gpio}.GpioPin::Init; call [{Gpio}]{Gpio}.GpioPin::add_ValueChanged";

    private static readonly PeFile s_events = Assemble(Events, """
        eager Events.Sink
          static s_sink
          method Add:
          method .cctor: ldnull; stsfld Events.Sink::s_sink
        """);

    // The real library's shape: a listener that every pin registers with, and a list that native code finds by its index.
    private static readonly PeFile s_gpio = Assemble(Gpio, $"""
        class {Gpio}.GpioPinEventListener
          method .ctor: call [{Events}]Events.Sink::Add
          method AddPin:
        class {Gpio}.GpioPin
          static s_listener {Gpio}.GpioPinEventListener
          field _number
          field _unused
          method add_ValueChanged:
          method Init: ldsfld {Gpio}.GpioPin::s_listener; callvirt {Gpio}.GpioPinEventListener::AddPin
          native Toggle
          method .cctor: newobj {Gpio}.GpioPinEventListener::.ctor; stsfld {Gpio}.GpioPin::s_listener
        class {Gpio}.GpioController
          static s_GpioPins
          static s_lock
          native NativeWrite
          method .cctor: ldc.i4.1; stsfld {Gpio}.GpioController::s_GpioPins; ldc.i4.2; stsfld {Gpio}.GpioController::s_lock
        """);

    private static readonly PeFile s_streams = Assemble(Streams, """
        class Io.IReader
          abstract Peek
        class Io.IUnused
        class Io.Stream : [mscorlib]System.Object, [mscorlib]System.IDisposable, Io.IReader, Io.IUnused
          virtual Flush:
          virtual Seek:
          virtual Dispose:
          virtual Io.IReader.Peek:
          method .ctor:
        class Io.File : Io.Stream
          virtual Flush:
          virtual Seek:
          virtual ToString:
          virtual Finalize:
          method .ctor: call Io.Stream::.ctor
        class Io.Pipe : Io.Stream
          virtual Flush:
          method .ctor: call Io.Stream::.ctor
        """);

    [TestMethod]
    public void CoreLibraryIsWrittenAgainByteForByte() => CollectionAssert.AreEqual(
        File.ReadAllBytes(TrimmedImage.CoreLibrary.Location),
        TrimmedImage.CoreLibrary.With(table => TrimmedImage.CoreLibrary.Bytes(table).ToArray()));

    [TestMethod]
    [DataRow(1, 0)]
    [DataRow(2, 5)]
    [DataRow(3, 40)]
    [DataRow(4, 200)]
    [DataRow(5, int.MaxValue)]
    public void CoreLibraryStaysSoundWhateverIsUsed(int seed, int count)
    {
        PeImage whole = new TrimmedImage([], []).Before;
        string[] names = [.. TrimmedImage.CoreLibrary.Rows(PeTable.Methods).Select(whole.FullName).Distinct()];
        new Random(seed).Shuffle(names);
        string[] used = [.. names.Take(count)];
        TrimmedImage image = new([], [], used);
        image.AssertSound();
        Assert.AreEqual("", string.Join(' ', used.Where(name => !image.Has(name))));
    }

    [TestMethod]
    public void CoreLibraryKeepsWhatTheRuntimeLooksUpAndLittleElse()
    {
        TrimmedImage image = new([], []);
        IEnumerable<string> always = KeepRules.All.Where(rule => rule.Natives.Length == 0).SelectMany(rule => rule.Kept);
        Assert.AreEqual("", string.Join(' ', always.Where(name => !image.Has(name))));
        Assert.IsFalse(
            image.Has("System.Guid") || image.Has("System.Threading.Timer") || image.Has("System.Boolean::TrueString"));

        // FIELD_STATIC__Empty in corlib_native.h.
        Assert.AreEqual(2, TrimmedImage.StaticIndex(image.After, "System.String::Empty"));
        Assert.Contains("stsfld System.String::Empty", image.Code("System.String::.cctor"));
    }

    [TestMethod]
    public void WhatTheRuntimeMakesCanBePrinted()
    {
        TrimmedImage image = new([], [], "System.Object::ToString", "System.Exception::get_Message");
        string[] needed =
        [
            "System.Double::ToString", "System.Boolean::TrueString", "System.Enum::ToString", "System.RuntimeType::GetField",
            "System.Reflection.RuntimeFieldInfo::GetValue", "System.ArgumentException::get_Message",
        ];
        Assert.AreEqual("", string.Join(' ', needed.Where(name => !image.Has(name))));
    }

    [TestMethod]
    public void NativeMethodsKeepTheirPlacesAndOthersFillOnlyManagedOnes()
    {
        PeFile library = Assemble("System.Math", """
            class Lib.First
              method Unused:
              native UnusedNative
              method AlsoUnused:
              native Used
            class Lib.Last
              method Dead:
              method One: call Lib.Last::Two
              method Two: call Lib.First::Used
            """);
        Assert.AreEqual("One - Two Used", Trimmed("call [System.Math]Lib.Last::One", library).Methods("System.Math"));
    }

    [TestMethod]
    public void StaticConstructorsKeepTheirOrder()
    {
        PeFile library = Assemble("System.Math", """
            class Lib.Gone
              method Unused:
            eager Lib.Early
              native Read
              method .cctor:
            class Lib.Late
              static s_value
              method .cctor: call Lib.Early::Read; stsfld Lib.Late::s_value
            """);
        Assert.AreEqual(
            "- Read .cctor .cctor", Trimmed("ldsfld [System.Math]Lib.Late::s_value", library).Methods("System.Math"));
    }

    [TestMethod]
    public void ListenerWithNoSubscriberGoesWithItsLibrary()
    {
        TrimmedImage image = Trimmed($"call [{Gpio}]{Gpio}.GpioPin::Init", s_events, s_gpio);
        Assert.AreEqual("ldnull; nop; nop; pop; nop; nop; ret", image.Code($"{Gpio}.GpioPin::Init"));
        Assert.AreEqual("Init", image.Methods(Gpio));
        CollectionAssert.AreEqual(new[] { "mscorlib", Gpio, "App" }, image.After.Files.Select(file => file.Name).ToArray());
    }

    [TestMethod]
    public void ListenerStaysForASubscriber()
    {
        TrimmedImage image = Trimmed(Subscribing, s_events, s_gpio);
        Assert.Contains("AddPin", image.Code($"{Gpio}.GpioPin::Init"));
        Assert.Contains("GpioPinEventListener::.ctor", image.Code($"{Gpio}.GpioPin::.cctor"));
        Assert.AreEqual("Add .cctor", image.Methods(Events));
    }

    [TestMethod]
    public void IdleListenerThatIsMadeAnywayKeepsItsOwnCode()
    {
        PeFile library = Assemble(Gpio, $"""
            class {Gpio}.GpioPinEventListener
              method .ctor: call {Gpio}.GpioPinEventListener::Find
              method Find:
            eager {Gpio}.GpioPin
              method Init:
              method .cctor: newobj {Gpio}.GpioPinEventListener::.ctor
            """);
        TrimmedImage image = Trimmed($"call [{Gpio}]{Gpio}.GpioPin::Init", library);
        Assert.AreEqual($"call {Gpio}.GpioPinEventListener::Find; ret", image.Code($"{Gpio}.GpioPinEventListener::.ctor"));
    }

    [TestMethod]
    public void StaticThatANativeReadsKeepsItsIndexAndOnlyItsInitialiser()
    {
        TrimmedImage image = Trimmed($"call [{Gpio}]{Gpio}.GpioController::NativeWrite", s_events, s_gpio);
        Assert.AreEqual(1, TrimmedImage.StaticIndex(image.After, $"{Gpio}.GpioController::s_GpioPins"));
        Assert.AreEqual(
            $"ldc.i4.1; stsfld {Gpio}.GpioController::s_GpioPins; ret", image.Code($"{Gpio}.GpioController::.cctor"));
        Assert.IsFalse(image.Has($"{Gpio}.GpioPin"));
    }

    [TestMethod]
    public void InitialisersThatShareAValueRunTogether()
    {
        PeFile library = Assemble("System.Math", """
            class Lib.Pair
              static s_one
              static s_other
              method .cctor: ldnull; dup; stsfld Lib.Pair::s_one; stsfld Lib.Pair::s_other
            """);
        TrimmedImage image = Trimmed("ldsfld [System.Math]Lib.Pair::s_other", library);
        Assert.AreEqual("ldnull; dup; stsfld Lib.Pair::s_one; stsfld Lib.Pair::s_other; ret", image.Code("Lib.Pair::.cctor"));
    }

    [TestMethod]
    public void TypeThatANativeMakesStaysWithIt()
    {
        PeFile library = Assemble("System.IO.FileSystem", """
            class System.IO.NativeFindFile
              native GetFileInfo
              method Other:
            class System.IO.NativeFileInfo
              field Size
              virtual Finalize:
            """);
        const string Call = "call [System.IO.FileSystem]System.IO.NativeFindFile";
        Assert.IsTrue(Trimmed($"{Call}::GetFileInfo", library).Has("System.IO.NativeFileInfo::Finalize"));
        Assert.IsFalse(Trimmed($"{Call}::Other", library).Has("System.IO.NativeFileInfo"));
    }

    [TestMethod]
    public void OverrideStaysIfItsObjectIsMadeAndItsSignatureIsCalled()
    {
        TrimmedImage image = Trimmed(
            $"newobj [{Streams}]Io.File::.ctor; isinst [{Streams}]Io.Pipe; callvirt [{Streams}]Io.Stream::Flush; "
            + $"callvirt [{Streams}]Io.IReader::Peek; callvirt [mscorlib]System.Object::ToString",
            s_streams);
        Assert.AreEqual("Peek Flush Io.IReader.Peek .ctor Flush ToString Finalize .ctor", image.Methods(Streams));
    }

    [TestMethod]
    public void TypeListsTheInterfacesThatOnlyTheProgramAsksFor()
    {
        TrimmedImage image = Trimmed($"newobj [{Streams}]Io.Pipe::.ctor; isinst [mscorlib]System.IDisposable", s_streams);
        PeSignature listed = PeSignature.InterfacesOf(image.After.Named("Io.Stream").Single(), _ => true);
        Assert.AreEqual("System.IDisposable", string.Join(' ', listed.Types.Select(image.After.FullName)));
    }

    [TestMethod]
    public void ProgramsOwnInterfaceFindsAnInheritedMethod()
    {
        PeFile program = Assemble("App", $"""
            class App.ISeekable
              abstract Seek
            class App.Mine : [{Streams}]Io.File, App.ISeekable
            """);
        TrimmedImage image = new([program], [s_streams]);
        image.AssertSound();
        Assert.IsTrue(image.Has("Io.File::Seek") && image.Has("Io.File::Finalize"));
    }

    [TestMethod]
    public void MethodThatCallsIsNotRunInItsCallersFrame()
    {
        PeImage image = Trimmed(Subscribing, s_events, s_gpio).After;
        Assert.IsTrue(image.Named($"{Gpio}.GpioPin::Init").Single().Is(PeMethodKinds.HasAttributes));
        Assert.IsFalse(image.Named($"{Gpio}.GpioPin::add_ValueChanged").Single().Is(PeMethodKinds.HasAttributes));
    }

    [TestMethod]
    [DataRow("Sensor")]
    [DataRow("System.Device.Spi")]
    public void LibraryThatWasNotReadStaysWholeWithAllThatItUses(string name)
    {
        PeFile unread = Assemble(name, $"class Lib.Sensor\n field _pin [{Gpio}]{Gpio}.GpioPin", new(9, 0, 0));
        TrimmedImage image =
            Trimmed($"newobj [{Streams}]Io.Pipe::.ctor; isinst [{name}]Lib.Sensor", s_events, s_gpio, s_streams, unread);
        Assert.AreEqual(Streams, image.Before.Files.Single(file => !image.Trim.IsWhole(file)).Name);
        Assert.Contains($"{name} 9.0.0", image.Trim.WhyWhole);

        // Whole, mscorlib may dispose of anything.
        Assert.IsTrue(image.Has("Io.Stream::Dispose"));
    }

    [TestMethod]
    public void LibraryWhoseNamesCannotBeLearntStaysWhole()
    {
        PeFile alone = new("elsewhere/mscorlib.pe", File.ReadAllBytes(TrimmedImage.CoreLibrary.Location));
        Assert.IsTrue(new LibraryTrim([], [alone]).IsWhole(alone));
    }

    [TestMethod]
    [DataRow("System.Type::GetMethod")]
    [DataRow("System.Type::GetType")]
    [DataRow("System.Reflection.Assembly::GetTypes")]
    [DataRow("System.Reflection.MemberInfo::GetCustomAttributes")]
    public void ReflectionKeepsEveryLibraryWhole(string method)
    {
        PeFile[] libraries = [TrimmedImage.CoreLibrary, s_events, s_gpio];
        LibraryTrim trim = new([Program($"call [mscorlib]{method}")], libraries);
        Assert.IsTrue(libraries.All(trim.IsWhole));
        Assert.Contains(method, trim.WhyWhole);
    }

    [TestMethod]
    public void MemberThatALibraryLacksIsNamed() => Assert.Contains(
        "App uses Io.File::Rewind, which System.IO.Streams does not have",
        Assert.ThrowsExactly<PanelException>(() => Trimmed($"call [{Streams}]Io.File::Rewind", s_streams)).Message);

    [TestMethod]
    public void PinnedVersionsAreThoseThatWereRead()
    {
        XDocument pins = XDocument.Load(Path.Combine(Sources.Root, "Directory.Packages.props"));
        string[] unread = ["nanoFramework.CoreLibrary", "nanoFramework.Graphics", "nanoFramework.TestFramework"];
        Assert.AreEqual($"{KeepRules.ReadLibraries["mscorlib"]}", pins.Descendants("CoreLibraryVersion").Single().Value);
        foreach (XElement pin in pins.Descendants("PackageVersion"))
        {
            string id = (string)pin.Attribute("Include");
            if (id.StartsWith("nanoFramework.", StringComparison.Ordinal) && !unread.Contains(id))
            {
                Version read =
                    KeepRules.ReadLibraries.Single(library => id == library.Key || id == $"nanoFramework.{library.Key}").Value;
                Assert.AreEqual($"[{read}]", (string)pin.Attribute("Version"), $"Read {id}'s natives, as KeepRules says.");
            }
        }
    }

    [TestMethod]
    [OSCondition(OperatingSystems.Linux)]
    [DataRow(true)]
    [DataRow(false, "--no-trim")]
    public async Task BuildTrimsUnlessToldNotTo(bool trims, params string[] more)
    {
        using Workspace work = new();
        using FlashRig rig = new();
        DeviceProgram asked = null;
        Task<DeviceImage> Build(DeviceProgram program, string source, CancellationToken cancel)
        {
            asked = program;
            return Task.FromResult(rig.Image);
        }

        string[] call = ["build", "--out", work["image.bin"], .. more];
        Assert.AreEqual(0, await Cli.Program.RunAsync(call, TextWriter.Null, TextWriter.Null, Build));
        Assert.AreEqual(trims, asked.TrimsLibraries);
        string commands = Workspace.Panel(["flash", "--dry-run", "--port", "COM9", .. more]).Output;
        Assert.AreEqual(trims, !commands.Contains("--no-trim", StringComparison.Ordinal));
    }

    private static PeFile Program(string code) => Assemble("App", $"class App.Program\n method Main: {code}");

    private static TrimmedImage Trimmed(string code, params PeFile[] libraries)
    {
        TrimmedImage image = new([Program(code)], libraries);
        image.AssertSound();
        return image;
    }
}
