using Mono.Cecil;
using PanelFw.Cli;
using PanelFw.VirtualBoard;

namespace PanelFw.DesktopTests;

[TestClass]
public class SignatureTests
{
    [TestMethod]
    public void VirtualBoardHasOnlyWhatTheRealLibrariesHave()
    {
        string list = Path.Combine(Sources.Root, "artifacts/device/Main/bin/PanelFw.Esp32/release_netnano1.0/assemblies.txt");
        string[] libraries = File.Exists(list) ? [.. File.ReadLines(list).Where(File.Exists)] : [];
        if (!libraries.Any(path => path.EndsWith("nanoFramework.Graphics.dll", StringComparison.Ordinal)))
        {
            Assert.Inconclusive("Skipped: this needs nanoFramework's packages. Run 'panel build --board cyd-graphics' first.");
        }

        string[] standIns = Members(typeof(DevBoard).Assembly.Location);
        Assert.IsNotEmpty(standIns);
        Assert.AreEqual("", string.Join('\n', standIns.Except(libraries.SelectMany(Members))));
    }

    private static string[] Members(string path)
    {
        using ModuleDefinition module = ModuleDefinition.ReadModule(path);
        return
        [
            .. module.Types.Where(type => type.IsPublic && !type.Namespace.StartsWith("PanelFw", StringComparison.Ordinal)).SelectMany(type =>
                type.Methods.Where(method => method.IsPublic).Select(method => $"{(method.IsStatic ? "static " : "")}{method.FullName}")
                    .Concat(type.Fields.Where(field => field.IsPublic && !field.IsSpecialName).Select(field => $"{type.FullName}.{field.Name} = {field.Constant}"))),
        ];
    }
}
