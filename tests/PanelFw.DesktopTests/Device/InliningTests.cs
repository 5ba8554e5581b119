using Mono.Cecil;

namespace PanelFw.DesktopTests;

[TestClass]
public class InliningTests
{
    [TestMethod]
    [DataRow(nameof(Subject.Calls), true)]
    [DataRow(nameof(Subject.MakesAnArray), true)]
    [DataRow(nameof(Subject.LoadsAString), true)]
    [DataRow(nameof(Subject.OnlyAdds), false)]
    [DataRow(nameof(Subject.IsStatic), false)]
    public void InstanceMethodThatCanCollectGetsAFrame(string name, bool marked)
    {
        using ModuleDefinition module = ModuleDefinition.ReadModule(typeof(Subject).Assembly.Location);
        MethodDefinition method = ((TypeDefinition)module.LookupToken(typeof(Subject).MetadataToken)).Methods.Single(each => each.Name == name);
        Inlining.PreventIfUnsafe(method, module.TypeSystem.Object);
        Assert.AreEqual(marked, method.HasCustomAttributes);
    }

    private sealed class Subject(int count)
    {
        internal static int[] IsStatic() => new int[1];

        internal int Calls() => OnlyAdds();

        internal int[] MakesAnArray() => new int[count];

        internal string LoadsAString() => count == 0 ? "none" : null;

        internal int OnlyAdds() => count + 1;
    }
}
