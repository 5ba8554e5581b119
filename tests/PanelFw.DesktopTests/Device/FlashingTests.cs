using CliWrap;
using CliWrap.Buffered;
using PanelFw.StandInNanoff;

namespace PanelFw.DesktopTests;

/// <summary>The commands that deploy, from their arguments to their exit codes, against a nanoff with the real one's faults.</summary>
[TestClass]
[OSCondition(OperatingSystems.Linux)]
public sealed class FlashingTests : IDisposable
{
    private static readonly string s_cafe = Sources.Sample("cafe");
    private readonly FlashRig _rig = new();

    public void Dispose() => _rig.Dispose();

    [TestMethod]
    public void NewBoardGetsVersionOneAndSaysThatItStarted()
    {
        string output = _rig.Succeeds("flash", s_cafe, "--runtime");
        Assert.AreEqual("1.17.0.400", _rig.World.Installed.Version);
        CollectionAssert.AreEqual(_rig.Image.ToBytes(), _rig.World.Image);
        Assert.MatchesRegex(@"(?s)Assuming cyd:.*Writing: 50%.*Wrote 1300 bytes.*started with 31234 bytes.*Done\.", output);
        Assert.DoesNotContain("E4000", output);
    }

    [TestMethod]
    public async Task StandInDoesNotStartOrInstallWhenRunPlainly()
    {
        _rig.Succeeds("flash", "--runtime");
        Task<BufferedCommandResult> RunAsync(string rollForward) => CliWrap.Cli.Wrap(_rig.Nanoff)
            .WithArguments(["--update", "--target", "ESP32_REV0", "--serialport", _rig.Port])
            .WithEnvironmentVariables(variables => variables.Set("DOTNET_ROLL_FORWARD", rollForward))
            .WithValidation(CommandResultValidation.None)
            .ExecuteBufferedAsync();

        Assert.Contains("You must install", (await RunAsync(null)).StandardError);
        Assert.MatchesRegex(@"Backup configuration\.\.\.\s+Error E4000.*'top'", (await RunAsync("Major")).StandardOutput);
    }

    [TestMethod]
    public void NamedRuntimeIsInstalled()
    {
        _rig.Succeeds("flash", "--runtime-version", "1.17.0.90");
        Assert.AreEqual("1.17.0.90", _rig.World.Installed.Version);
    }

    [TestMethod]
    public void VersionTwoIsNeverInstalled()
    {
        _rig.World.Published.RemoveRange(1, 2);
        Assert.MatchesRegex("no version 1 .* only 2.0.0.10.*--runtime-version", _rig.Fails("flash", "--runtime"));
        Assert.IsNull(_rig.World.Installed);
    }

    [TestMethod]
    [DataRow("2.5.156", "cannot store files")]
    [DataRow("3.0.0-preview.1", "takes other arguments")]
    public void WrongNanoffIsRefusedWithTheVersionToInstall(string version, string fault)
    {
        _rig.World.NanoffVersion = version;
        Assert.MatchesRegex($"(?s)is nanoff {version}, which {fault}.*nanoff 2.5.162", _rig.Fails("flash", s_cafe, "--runtime"));
        Assert.IsNull(_rig.World.Installed);
    }

    [TestMethod]
    [DataRow("flash")]
    [DataRow("test")]
    [DataRow("bench")]
    public void MismatchedRuntimeIsRefusedBeforeDeploying(string command)
    {
        _rig.World.Installed = FlashRig.Matching;
        _rig.World.Installed.Native["System.Device.Spi"] = 0x12345678;
        string error = _rig.Fails(command);
        Assert.Contains("System.Device.Spi: the firmware needs checksum 0x3F6E2A7E, and the board has 0x12345678", error);
        Assert.Contains("panel flash --runtime", error);
        Assert.DoesNotContain("mscorlib", error);
        Assert.IsEmpty(_rig.World.Image);
    }

    [TestMethod]
    public void RuntimeThatWasJustInstalledGetsAnotherCure()
    {
        _rig.World.Published.RemoveAt(2);
        _rig.World.Published[1].Native["mscorlib"] = 1;
        Assert.Contains("Name another build of 1.17 with --runtime-version", _rig.Fails("flash", "--runtime"));
        _rig.World.Published[1].Native.Remove("System.Device.Spi");
        Assert.MatchesRegex("(?s)System.Device.Spi: .* the board has none.*\"runtime\" in the board file", _rig.Fails("flash", "--runtime"));
    }

    [TestMethod]
    public void BoardWithVersionTwoIsRefused()
    {
        _rig.World.Installed = _rig.World.Published[0];
        Assert.MatchesRegex("(?s)It is version 2 .*panel flash --runtime", _rig.Fails("flash"));
    }

    [TestMethod]
    public void BoardWithNoRuntimeIsToldToInstallOne()
    {
        _rig.Boot = () => FlashRig.Noise;
        Assert.MatchesRegex("No nanoFramework runtime answers.*panel flash --runtime", _rig.Fails("flash"));
    }

    [TestMethod]
    [DataRow(nameof(World.NeedsBootButton), "hold the board's BOOT button", "No sync response")]
    [DataRow(nameof(World.Offline), "Check that this computer is online", "E9007")]
    [DataRow(nameof(World.PortIsTaken), "Another nanoFramework tool has the port", "E6002")]
    [DataRow(nameof(World.CorruptsWrites), "The writing broke off", "MD5")]
    public void FailureToInstallGetsItsOwnCause(string fault, string advice, string nanoffsWords)
    {
        typeof(World).GetProperty(fault).SetValue(_rig.World, true);
        string error = _rig.Fails("flash", "--runtime-version", "1.17.0.400");
        Assert.MatchesRegex($"{advice}.*\n  nanoff: .*{nanoffsWords}", error);
        Assert.AreEqual(fault == nameof(World.NeedsBootButton), error.Contains("BOOT", StringComparison.Ordinal));
    }

    [TestMethod]
    public void CallForTheBootButtonIsPassedOn()
    {
        _rig.World.NeedsBootButton = true;
        Assert.Contains("\n  *** Hold down the BOOT", _rig.Panel("flash", "--runtime").Output);
    }

    [TestMethod]
    public void MissingRuntimeWrongChipAndNoServerAreToldApart()
    {
        Assert.Contains("publishes no such runtime", _rig.Fails("flash", "--runtime-version", "1.17.0.7"));
        _rig.World.Chip = "ESP32-S3";
        Assert.MatchesRegex("chip is an ESP32-S3, on which ESP32_REV0 will not start.*--board", _rig.Fails("flash", "--runtime"));
        _rig.World.Offline = true;
        Assert.MatchesRegex("could not list the runtimes.*online", _rig.Fails("flash", "--runtime"));
    }

    [TestMethod]
    public void FailedDeploymentIsNoSuccess()
    {
        _rig.World = new World { Installed = FlashRig.Matching, CorruptsWrites = true };
        Assert.Contains("The board did not take all of it", _rig.Fails("flash"));
    }

    [TestMethod]
    public void LostConnectionsAreTriedAgainAndNotBlamedOnTheBoard()
    {
        _rig.World = new World { Installed = FlashRig.Matching, LostConnections = Nanoff.Tries - 1 };
        Assert.Contains(FlashRig.Started, _rig.Succeeds("flash"));
        _rig.World.LostConnections = Nanoff.Tries;
        Assert.MatchesRegex("The board has a runtime.*serial monitor", _rig.Fails("flash"));
    }

    [TestMethod]
    public void ImageMayFillThePartitionButNoMore()
    {
        int spare = (1792 * 1024) - _rig.Image.ToBytes().Length;
        _rig.Image = _rig.Build(spare + 1);
        Assert.MatchesRegex("room for 1,835,008.*App.pe", _rig.Fails("flash", "--runtime"));
        Assert.IsNull(_rig.World.Installed);
        _rig.Image = _rig.Build(spare);
        Assert.Contains(FlashRig.Started, _rig.Succeeds("flash", "--runtime"));
    }

    [TestMethod]
    public void FlashedKioskReplacesUploadsOnAFullDrive()
    {
        byte[] settings = [1, 2, 3];
        CompiledKiosk cafe = KioskCompiler.Compile(s_cafe, own => own ?? Boards.Load("cyd"));
        byte[] bundle = cafe.With(KioskTrial.Run(cafe).Spare).Bundle;
        byte[] wanted = BoardDrive.Files(bundle).Single(file => file.Path == @"I:\bundle0.bin").Content;
        _rig.World = new World { Installed = FlashRig.Matching, Image = _rig.Image.ToBytes() };
        _rig.World.Drive[@"I:\bundle0.bin"] = new byte[100];
        _rig.World.Drive[@"I:\bundle1.bin"] = new byte[Kiosk.Bundle.MostUploaded];
        _rig.World.Drive[@"I:\settings0.bin"] = settings;
        _rig.World.DriveRoom = _rig.World.Drive.Values.Sum(file => file.Length);

        _rig.Succeeds("flash", s_cafe);
        CollectionAssert.AreEqual(wanted, _rig.World.Drive[@"I:\bundle0.bin"]);
        Assert.IsLessThanOrEqualTo(1, _rig.World.Drive.GetValueOrDefault(@"I:\bundle1.bin", []).Length);
        CollectionAssert.AreEqual(settings, _rig.World.Drive[@"I:\settings0.bin"]);
        CollectionAssert.AreEqual(_rig.Image.ToBytes(), _rig.World.Image);
    }

    [TestMethod]
    public void NanoffAndRuntimeMustAgreeOnFiles()
    {
        _rig.World.Installed = FlashRig.Matching with { Built = "Jul  4 2026" };
        Assert.MatchesRegex("built on 2026-07-04.*panel flash --runtime.*nanoff 2.5.157", _rig.Fails("flash", s_cafe));
        _rig.World.NanoffVersion = "2.5.157";
        Assert.Contains(FlashRig.Started, _rig.Succeeds("flash", s_cafe));
        _rig.World.Installed = FlashRig.Matching;
        Assert.MatchesRegex("could not store the pages.*--version 2.5.162", _rig.Fails("flash", s_cafe));
    }

    [TestMethod]
    public void SilentBoardIsNotDone()
    {
        _rig.Boot = () => FlashRig.Noise;
        Assert.MatchesRegex("(?s)The board said nothing.*press the reset button", _rig.Fails("flash", "--runtime", "--timeout", "1"));
    }

    [TestMethod]
    public void WhatTheBoardSaidInsteadIsShown()
    {
        _rig.Boot = () => FlashRig.Printing("    ++++ Exception System.OutOfMemoryException ++++");
        string error = _rig.Fails("flash", "--runtime", "--timeout", "3");
        Assert.MatchesRegex(@"(?s)The board said:\n  \++ Exception System.OutOfMemoryException.*Its runtime did start", error);
        Assert.DoesNotContain("NFPKT", error);
    }

    [TestMethod]
    public void FirmwaresOwnReasonIsShown()
    {
        _rig.Boot = () => FlashRig.Printing("PanelFw 0.1.0 failed: The café's bundle is damaged.");
        Assert.Contains("\n  PanelFw 0.1.0 failed: The café's bundle is damaged.\n", _rig.Fails("flash", "--runtime"));
    }

    [TestMethod]
    public void SuitesFirstResultIsNotLostBehindThePing()
    {
        _rig.World.Installed = FlashRig.Matching;
        _rig.Boot = () => FlashRig.Printing("Test failed,A.B.0,1 < 2", "Test passed,A.C.0,12", "Done.");
        Assert.Contains("tests failed", _rig.Fails("test"));
    }

    [TestMethod]
    public void DoctorReportsEachPart()
    {
        _rig.World = new World { Installed = FlashRig.Matching, Image = _rig.Image.ToBytes() };
        Assert.MatchesRegex(
            @"(?s)ok +SDK +.*ok +nanoff +2\.5\.162.*ok +packages.*ok +port.*ok +board +ESP32_REV0 1\.17\.0\.400, built on 2026-12-01"
            + @".*0x1549C856 mscorlib.*ok +runtime.*ok +firmware .*31234",
            _rig.Succeeds("doctor"));

        _rig.World.Installed.Native["mscorlib"] = 1;
        Outcome mismatched = _rig.Panel("doctor");
        Assert.MatchesRegex("(?s)PROBLEM +runtime .*mscorlib.*panel flash --runtime", mismatched.Output);
        Assert.AreEqual(1, mismatched.ExitCode);

        _rig.World.NanoffVersion = "2.5.156";
        Assert.MatchesRegex("(?s)PROBLEM +nanoff .*2.5.156.*ok +packages.*ok +port.*skipped +board", _rig.Panel("doctor").Output);
    }
}
