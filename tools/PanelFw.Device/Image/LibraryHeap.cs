using Mono.Cecil;

namespace PanelFw.Device;

/// <summary>What a library is forecast to take, and the calls for which it had to be counted whole.</summary>
internal sealed record LibraryShare(string Name, int Tables, int Statics, string[] Unmeasured);

/// <summary>
/// Forecasts what the trimmed libraries take, from what the desktop's build of a program uses. The tool has mscorlib, and
/// trims it. The rest are looked up in <see cref="LibrarySizes"/>.
/// </summary>
internal static class LibraryHeap
{
    // What the static constructors of a trimmed image's libraries always leave, and what the rest of mscorlib's would.
    private const int UsualStatics = 444;
    private const int OtherCoreStatics = 84;

    /// <summary>As in <c>GpioPin::Write/1</c>. The number of parameters tells most overloads apart.</summary>
    internal static string CallName(MemberReference member) =>
        $"{member.DeclaringType.Name}::{member.Name}{(member is MethodReference method ? $"/{method.Parameters.Count}" : "")}";

    /// <param name="used">The types and members that the program uses and does not define.</param>
    /// <param name="hasCode">Whether a user's C# is in it.</param>
    /// <param name="hasPackages">Whether that has packages of its own, which may keep any library whole.</param>
    internal static LibraryShare[] Of(MemberReference[] used, bool hasCode, bool hasPackages)
    {
        // The graphics libraries use reflection.
        bool isAllWhole = hasPackages || used.Any(member => IsIn(LibrarySizes.Graphics, member))
            || used.OfType<MethodReference>().Select(FullName).Any(KeepRules.IsReflection);
        Dictionary<string, bool> isWholeByNeed = [];
        List<LibraryShare> shares = [];
        foreach (Library library in LibrarySizes.All)
        {
            MemberReference[] own = Array.FindAll(used, member => IsIn(library, member));
            if (own.Length == 0 && !isWholeByNeed.ContainsKey(library.Name))
            {
                continue;
            }

            string[] calls = [.. own.Where(member => member is not TypeReference).Select(CallName).Distinct()];
            LibrarySize whole = library.Sizes[^1], size = isAllWhole || isWholeByNeed.GetValueOrDefault(library.Name)
                ? whole
                : library.Sizes.First(size => calls.All(size.Covers));
            foreach (string needed in size.Needs)
            {
                isWholeByNeed[needed] = isWholeByNeed.GetValueOrDefault(needed) || size == whole;
            }

            shares.Add(new(library.Name, size.Tables, size.Statics, [.. calls.Where(call => IsUnmeasured(library, call))]));
        }

        PeFile core = new(Path.ChangeExtension(DeviceReferences.CoreLibrary, "pe"));
        int statics = UsualStatics + (isAllWhole || hasCode ? OtherCoreStatics : 0);
        return [new(core.Name, (isAllWhole ? core : Trimmed(core, used)).TableBytes, statics, []), .. shares];
    }

    private static bool IsUnmeasured(Library library, string call) => library.Sizes.Length > 1
        && !library.Sizes.Any(size => size.Tables < library.Sizes[^1].Tables && size.Covers(call));

    private static bool IsIn(Library library, MemberReference member) =>
        library.Types.Any(start => FullName(member).StartsWith(start, StringComparison.Ordinal));

    private static string FullName(MemberReference member) =>
        (member is TypeReference ? member.FullName : $"{member.DeclaringType.FullName}::{member.Name}").Replace('/', '.');

    private static PeFile Trimmed(PeFile core, MemberReference[] used) =>
        new(core.Location, new LibraryTrim([], [core], [.. used.Select(FullName), .. LibrarySizes.CoreCalls]).Write(core));
}
