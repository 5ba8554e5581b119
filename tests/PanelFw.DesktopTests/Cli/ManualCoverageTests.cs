using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;

namespace PanelFw.DesktopTests;

/// <summary>What is public is in the manual. Anything that users do not need is internal.</summary>
[TestClass]
public partial class ManualCoverageTests
{
    private const BindingFlags Declared =
        BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Instance | BindingFlags.Static | BindingFlags.DeclaredOnly;

    // For each page, the words that it sets as code.
    private static readonly HashSet<string>[] s_pages = [.. DocsTests.Pages.Select(WordsOfCode)];

    public static IEnumerable<string> Libraries =>
    [
        .. ProjectsIn("drivers"), .. ProjectsIn("firmware"), "PanelFw.VirtualBoard", typeof(Testing.TestKiosk).Assembly.GetName().Name,
    ];

    // The virtual board's copies of nanoFramework's classes keep their own namespaces, and nanoFramework documents them.
    [TestMethod]
    [DynamicData(nameof(Libraries))]
    public void EachPublicNameIsOnAPageThatNamesItsType(string library)
    {
        IEnumerable<string> missing =
            from type in Assembly.Load(library).GetExportedTypes()
            where type.Namespace.StartsWith("PanelFw", StringComparison.Ordinal)
            from name in MemberNames(type).Prepend(type.Name).Distinct()
            where !s_pages.Any(page => page.Contains(type.Name) && page.Contains(name))
            select $"{type.Name}.{name}";
        Assert.AreEqual("", string.Join(' ', missing), "Document these, or make them internal.");
    }

    private static IEnumerable<string> ProjectsIn(string folder) => Directory
        .EnumerateFiles(Path.Combine(Sources.Root, folder), "*.csproj", SearchOption.AllDirectories)
        .Select(Path.GetFileNameWithoutExtension);

    private static IEnumerable<string> MemberNames(Type type) => type.IsSubclassOf(typeof(Delegate))
        ? []
        : type.GetMembers(Declared).Where(NeedsNaming).Select(member => member.Name);

    /// <summary>Constructors, indexers, operators and what the compiler adds to a record have no name of their own.</summary>
    private static bool NeedsNaming(MemberInfo member) => !member.IsDefined(typeof(CompilerGeneratedAttribute)) && member switch
    {
        FieldInfo field => !field.IsSpecialName && (field.IsPublic || field.IsFamily || field.IsFamilyOrAssembly),
        MethodInfo method => !method.IsSpecialName && IsVisible(method),
        PropertyInfo property => property.GetIndexParameters().Length == 0 && property.GetAccessors(true).Any(IsVisible),
        EventInfo raised => IsVisible(raised.AddMethod),
        _ => false,
    };

    private static bool IsVisible(MethodInfo method) => method.IsPublic || method.IsFamily || method.IsFamilyOrAssembly;

    private static HashSet<string> WordsOfCode(string page) =>
        [.. Code().Matches(File.ReadAllText(page)).SelectMany(code => Word().Matches(code.Value)).Select(word => word.Value)];

    [GeneratedRegex("```.*?```|`[^`\n]+`", RegexOptions.Singleline)]
    private static partial Regex Code();

    [GeneratedRegex(@"\w+")]
    private static partial Regex Word();
}
