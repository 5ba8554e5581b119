using PanelFw.StandInNanoff;

namespace PanelFw.DesktopTests;

/// <summary>Which runtime `panel flash --runtime` installs, and at what speed.</summary>
[TestClass]
[OSCondition(OperatingSystems.Linux)]
public sealed class RuntimeInstallTests : IDisposable
{
    private readonly FlashRig _rig = new();

    public void Dispose() => _rig.Dispose();

    [TestMethod]
    [DataRow(921_600, false, "460800")]
    [DataRow(230_400, false, "460800 115200")]
    [DataRow(230_400, true, "460800 115200")]
    public void SlowAdapterGetsASpeedThatItCarries(int fastest, bool failsAtOnce, string tried)
    {
        _rig.World = _rig.World with { FastestBaud = fastest, FailsAtOnce = failsAtOnce };
        _rig.Succeeds("flash", "--runtime");
        Assert.AreEqual(tried, string.Join(' ', _rig.World.Bauds));
    }

    [TestMethod]
    [DataRow(nameof(World.NeedsBootButton))]
    [DataRow(nameof(World.Offline))]
    public void WhatSpeedCannotMendIsTriedOnce(string fault)
    {
        typeof(World).GetProperty(fault).SetValue(_rig.World, true);
        _rig.Fails("flash", "--runtime-version", "1.17.0.400");
        Assert.HasCount(1, _rig.World.Bauds);
    }

    [TestMethod]
    public void BuildOlderThanAMonthIsFound()
    {
        _rig.World = new World { Published = [FlashRig.Matching with { DaysOld = 70 }], FastestBaud = int.MaxValue };
        Assert.Contains("ESP32_REV0 1.17.0.400", _rig.Succeeds("flash", "--runtime"));
        Assert.IsTrue(_rig.World.HasProgram);
    }

    [TestMethod]
    public void BuildWithOtherChecksumsIsPassedOver()
    {
        _rig.World = new World { Published = [Changed("1.17.0.500"), FlashRig.Matching], FastestBaud = int.MaxValue };
        _rig.Succeeds("flash", "--runtime");
        Assert.AreEqual("1.17.0.400", _rig.World.Installed.Version);
    }

    [TestMethod]
    public void BuildThatCannotTakeAKiosksFilesIsPassedOver()
    {
        Runtime before = FlashRig.Matching with { Built = "Jul  4 2026" };
        _rig.World = new World { Published = [new("1.18.0.5", FlashRig.Native), before], FastestBaud = int.MaxValue };
        _rig.Succeeds("flash", Files.Sources.Sample("starter"), "--runtime");
        Assert.AreEqual("1.18.0.5", _rig.World.Installed.Version);
    }

    [TestMethod]
    public void BoardGetsItsOwnBuildBackIfNoOtherMatches()
    {
        Runtime own = FlashRig.Matching with { DaysOld = 70 };
        _rig.World = new World { Published = [Changed("1.17.0.500"), own], Installed = own, FastestBaud = int.MaxValue };
        _rig.Succeeds("flash", "--runtime");
        Assert.AreEqual("1.17.0.400", _rig.World.Installed.Version);
    }

    [TestMethod]
    public void EveryBuildOfAnArchiveIsConsidered()
    {
        using Workspace archive = new();
        Runtime[] builds = [Changed("1.17.0.9"), Changed("1.17.0.8"), Changed("1.17.0.7"), FlashRig.Matching];
        Array.ForEach(builds, build => archive.Write($"ESP32_REV0-{build.Version}.zip", ""));
        _rig.World = new World { Published = [.. builds], FastestBaud = int.MaxValue };
        _rig.Succeeds("flash", "--runtime", "--runtime-archive", archive.Folder);
        Assert.AreEqual("1.17.0.400", _rig.World.Installed.Version);
    }

    private static Runtime Changed(string version) => new(version, new(FlashRig.Native) { ["mscorlib"] = 1 });
}
