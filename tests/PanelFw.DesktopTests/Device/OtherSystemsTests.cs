namespace PanelFw.DesktopTests;

/// <summary>What differs on Windows and macOS, against models of those parts.</summary>
[TestClass]
public sealed class OtherSystemsTests
{
    private const string Devices = @"SYSTEM\CurrentControlSet\Enum\";

    private static readonly Dictionary<string, string> s_registry = new()
    {
        [Devices + @"ACPI\PNP0501\0\Device Parameters"] = "COM1",
        [Devices + @"BTHENUM\{00001101-0000-1000-8000-00805f9b34fb}_LOCALMFG&0000\7&1\Device Parameters"] = "COM3",
        [Devices + @"USB\VID_046D&PID_C077\5&1\Device Parameters"] = null,
        [Devices + @"USB\VID_1A86&PID_7523\5&2\Device Parameters"] = "COM4",
        [Devices + @"USB\VID_1A86&PID_7523\5&3\Device Parameters"] = "COM5",
        [Devices + @"FTDIBUS\VID_0403+PID_6001+A1\0000\Device Parameters"] = "COM6",
    };

    [TestMethod]
    [DataRow(false)]
    [DataRow(true)]
    public void BoardRestartsIntoItsProgram(bool isUsbser)
    {
        Adapter adapter = new(isUsbser);
        adapter.Lines.Restart(whileHeld: () => Assert.IsTrue(adapter.HoldsReset));
        Assert.AreEqual((1, false, false), (adapter.Resets, adapter.HoldsReset, adapter.Dtr));
    }

    [TestMethod]
    public void RaisedLinesAreLoweredWithoutAReset()
    {
        Adapter adapter = new(isUsbser: false) { Dtr = true, Rts = true };
        adapter.Lines.Lower();
        Assert.AreEqual((0, false, false), (adapter.Resets, adapter.Dtr, adapter.Rts));
    }

    [TestMethod]
    [DataRow("COM1", "")]
    [DataRow("COM3", "")]
    [DataRow("COM1 COM3 COM5", "COM5")]
    [DataRow("COM4 COM6", "COM4 COM6")]
    public void OnlyUsbPortsAreGuessed(string present, string guessed)
    {
        static string[] SubKeys(string key) =>
        [
            .. s_registry.Keys.Where(path => path.StartsWith($@"{key}\", StringComparison.Ordinal))
                .Select(path => path[(key.Length + 1)..].Split('\\')[0]).Distinct(),
        ];
        WindowsUsbPorts ports = new(SubKeys, s_registry.GetValueOrDefault);
        Assert.AreEqual(guessed, string.Join(' ', ports.Among(present.Split(' '))));
    }

    [TestMethod]
    [OSCondition(OperatingSystems.Linux)]
    public async Task NanoffConnectsOnMacOSWhileThePortIsHeld()
    {
        using FlashRig rig = new();
        (rig.World with { Installed = FlashRig.Matching, IsMacOS = true }).Save(Path.GetDirectoryName(rig.Nanoff));
        NanoffTool tool = (await NanoffTool.FindAsync(NanoffTool.Candidates(rig.Nanoff), default)).Tool;
        Nanoff Nanoff(bool holdsPort) => new(tool, rig.Port, new(TextWriter.Null)) { HoldsPort = holdsPort };

        await Assert.ThrowsExactlyAsync<PanelException>(() => Nanoff(holdsPort: false).DeployAsync([1], default));
        Assert.AreEqual("ESP32_REV0 1.17.0.400", $"{await Nanoff(holdsPort: true).AskAsync(default)}");
        await Nanoff(holdsPort: true).DeployAsync([1], default);
    }

    [TestMethod]
    [DataRow(@"C:\kiosks\lamp", @"C:\kiosks\lamp", @"C:\kiosks\lamp")]
    [DataRow("it's a&b", "\"it's a&b\"", "\"it's a&b\"")]
    [DataRow("it's $(id)", "'it''s $(id)'", "\"it's $(id)\"")]
    [DataRow("a%PATH%", "'a%PATH%'", "\"a\"^%\"PATH\"^%")]
    [DataRow(@"my lamp\", @"'my lamp\'", "\"my lamp\\\\\"")]
    [DataRow("a\"&b", "'a\"&b'", "\"a\"\"&b\"")]
    public void NamesAreQuotedForWindowsShells(string name, string powerShell, string cmd) =>
        Assert.AreEqual((powerShell, cmd), (Shell.Quote(name, ShellKind.PowerShell), Shell.Quote(name, ShellKind.Cmd)));

    [TestMethod]
    [DataRow(true, "PSModulePath", @"C:\Program Files\WindowsPowerShell\Modules", "Cmd")]
    [DataRow(true, "PSModulePath", @"C:\Users\ann\Documents\PowerShell\Modules;C:\Modules", "PowerShell")]
    [DataRow(true, "SHELL", "/usr/bin/bash", "Posix")]
    [DataRow(false, "SHELL", "/bin/zsh", "Posix")]
    public void ShellIsKnownByItsVariables(bool isWindows, string variable, string value, string shell) =>
        Assert.AreEqual(shell, $"{Shell.Guess(name => name == variable ? value : null, isWindows, @"C:\Users\ann")}");

    /// <summary>A USB adapter and a dev board's two transistors. usbser.sys keeps a change of RTS until DTR is written.</summary>
    private sealed class Adapter(bool isUsbser)
    {
        private bool? _keptRts;

        internal bool Dtr { get; set; }

        internal bool Rts { get; set; }

        internal int Resets { get; private set; }

        internal bool HoldsReset => Rts && !Dtr;

        internal ResetLines Lines => new(
            dtr => Drive(dtr, _keptRts ?? Rts),
            rts =>
            {
                _keptRts = rts;
                Drive(Dtr, isUsbser ? Rts : rts);
            });

        private void Drive(bool dtr, bool rts)
        {
            Resets += rts && !dtr && !HoldsReset ? 1 : 0;
            (Dtr, Rts) = (dtr, rts);
        }
    }
}
