using CliWrap;
using CliWrap.Buffered;

namespace PanelFw.DesktopTests;

[TestClass]
public sealed class DeviceToolTests : IDisposable
{
    private readonly Workspace _work = new();

    public void Dispose() => _work.Dispose();

    // In a process of its own, so that the package cache can be empty too.
    [TestMethod, Slow]
    public async Task BuildNamesThePackagesThatAreMissing()
    {
        BufferedCommandResult result = await CliWrap.Cli.Wrap("dotnet")
            .WithArguments([Sources.Tool, "build", "--source", Directory.CreateDirectory(_work["empty"]).FullName, "--out", _work["image.bin"]])
            .WithEnvironmentVariables(variables => variables.Set("NUGET_PACKAGES", _work["cache"]))
            .WithValidation(CommandResultValidation.None)
            .ExecuteBufferedAsync();

        Assert.AreEqual(1, result.ExitCode);
        foreach (string package in new[] { "System.Device.Spi", "System.Device.Gpio", "Hardware.Esp32", "Tools.MetadataProcessor.MsBuildTask" })
        {
            Assert.Contains($"\n  nanoFramework.{package}\n", result.StandardError);
        }

        Assert.IsFalse(File.Exists(_work["image.bin"]));
        Assert.Contains(0xFF0000, _work.Picture("demo", "testcard"));
    }

    [TestMethod]
    public void MissingRuntimeGetsItsMend()
    {
        Outcome outcome = Workspace.Panel("test", "--nanoclr", _work["nanoclr"]);
        Assert.AreEqual(1, outcome.ExitCode);
        Assert.Contains("dotnet tool install -g nanoclr", outcome.Error);
    }

    [TestMethod]
    public void ImageHasReferencesFirstEachPaddedAndNothingUnused()
    {
        string Place(string name, params byte[] pe)
        {
            File.WriteAllBytes(_work[$"{name}.pe"], pe);
            File.Copy(Path.Combine(PortabilityTests.Folder, $"{name}.dll"), _work[$"{name}.dll"]);
            return _work[$"{name}.dll"];
        }

        using Mono.Cecil.ModuleDefinition core = Mono.Cecil.ModuleDefinition.CreateModule("mscorlib", Mono.Cecil.ModuleKind.Dll);
        core.Write(_work["mscorlib.dll"]);
        File.WriteAllBytes(_work["mscorlib.pe"], [1, 1, 1, 1]);
        DeviceImage image = new([Place("PanelFw.Display", 2, 2, 2, 2, 2), Place("PanelFw.Samples", 4), _work["mscorlib.dll"]]);
        CollectionAssert.AreEqual(new byte[] { 1, 1, 1, 1, 2, 2, 2, 2, 2, 0, 0, 0 }, image.ToBytes());
    }

    [TestMethod]
    [DataRow("Test passed,A.B.0,12\r\nTest skipped,A.C.0,why\r\nDone.\r\n", 0, null)]
    [DataRow("Test passed,A.B.0,12\nTest failed,A.C.0,two\nlines\nDone.\n", 0, "1 of 2 tests failed")]
    [DataRow("Loading.\nDone.\n", 0, "No test ran")]
    [DataRow("Test skipped,A.B.0,why\nDone.\n", 0, "Every test was skipped")]
    [DataRow("Test passed,A.B.0,12\n", 0, "ended before")]
    [DataRow("Test passed,A.B.0,12\n", null, "out of time")]
    public void OnlyWholeRunsWithoutFailuresPass(string output, int? exitCode, string trouble)
    {
        string found = new TestReport(new ToolResult(output, exitCode)).Trouble;
        Assert.IsTrue(trouble is null ? found is null : found.Contains(trouble, StringComparison.Ordinal), found);
    }
}
