using System.Collections;
using System.Resources;
using Mono.Cecil;

namespace PanelFw.DesktopTests;

[TestClass]
public class PeFileTests
{
    [TestMethod]
    public void CoreLibrarysTablesAreWhatTheRuntimeTakesForThem()
    {
        string packages = Environment.GetEnvironmentVariable("NUGET_PACKAGES")
            ?? Path.Combine(Environment.GetFolderPath(Environment.SpecialFolder.UserProfile), ".nuget", "packages");
        string path = Path.Combine(packages, "nanoframework.corelibrary", "1.17.11", "lib", "mscorlib.pe");
        if (!File.Exists(path))
        {
            Assert.Inconclusive($"Skipped: CoreLibrary was not restored to {packages}.");
        }

        Assert.AreEqual(4056, new PeFile(path).TableBytes);
    }

    [TestMethod]
    [DataRow(11, "strings")]
    [DataRow(12, "array initialisers")]
    [DataRow(13, "IL")]
    public void OverfullTableIsNamed(int table, string name)
    {
        using Workspace work = new();
        PeFile With(int size)
        {
            IEnumerable<byte> starts = Enumerable.Range(0, 16).SelectMany(i => BitConverter.GetBytes(i > table ? 124 + size : 124));
            File.WriteAllBytes(work["App.pe"], [.. "NFMRK1"u8, .. new byte[34], .. starts, .. new byte[20 + size]]);
            return new PeFile(work["App.pe"]);
        }

        With(65_535).CheckLimits();
        Assert.Contains($"App.pe has 65,536 bytes of {name}", Assert.ThrowsExactly<PanelException>(With(65_536).CheckLimits).Message);
    }

    [TestMethod]
    public void ResourcesHaveTheNamesThatTheMetadataProcessorNumbersFromZero()
    {
        EmbeddedResource file = BinaryResources.Create("Bundle", [[1], [2, 3]]);
        using ResourceReader reader = new(file.GetResourceStream());
        IEnumerable<string> entries = reader.Cast<DictionaryEntry>()
            .Select(entry => $"{entry.Key}={Convert.ToHexString((byte[])entry.Value)}");
        Assert.AreEqual("Bundle.resources", file.Name);
        CollectionAssert.AreEquivalent(new[] { "r6804=01", "r6803=0203" }, entries.ToArray());
    }
}
