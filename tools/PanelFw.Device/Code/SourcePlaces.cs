using System.Diagnostics;
using System.Text.RegularExpressions;
using Mono.Cecil;
using Mono.Cecil.Cil;

namespace PanelFw.Device;

/// <summary>
/// Says where in a user's C# something is, as <c>FILE:LINE</c>, with the file named from the folder as the user gave that.
/// </summary>
/// <param name="folder">Where the C# is.</param>
/// <param name="mainFile">The file there that stands for all of it.</param>
internal sealed partial class SourcePlaces(string folder, string mainFile)
{
    /// <summary>The place for what has none of its own.</summary>
    internal string Start => $"{Path.Combine(folder, mainFile)}:1";

    internal static bool IsGenerated(string file) => file.EndsWith(".g.cs", StringComparison.Ordinal);

    /// <summary>
    /// A type or a method as its author knows it. A lambda or a local function goes by the method that it is in.
    /// </summary>
    internal static string Name(IMemberDefinition member)
    {
        TypeDefinition type = member as TypeDefinition ?? member.DeclaringType;
        while (type.Name.StartsWith('<') && type.DeclaringType is not null)
        {
            type = type.DeclaringType;
        }

        string owner = type.Name.Split('`')[0];
        string name = MadeFor().Match(member.Name) is { Success: true } made ? made.Groups[1].Value : member.Name.TrimStart('.');
        return member is TypeDefinition ? owner : $"{owner}.{name}";
    }

    /// <summary>The method that has a line, if any has.</summary>
    internal static MethodDefinition? MethodAt(ModuleDefinition module, string file, int line)
    {
        bool IsAtLine(SequencePoint point) => point.Document.Url == file && point.StartLine <= line && line <= point.EndLine;
        return module.GetTypes().SelectMany(type => type.Methods).FirstOrDefault(method => Points(method).Any(IsAtLine));
    }

    internal string Of(string file, int line) =>
        $"{Path.Combine(folder, Path.GetRelativePath(Path.GetFullPath(Path.Combine(folder, ".")), file))}:{line}";

    internal string? Of(IMemberDefinition member, Instruction? instruction = null)
    {
        SequencePoint[] points = member is MethodDefinition method
            ? [.. Points(method)]
            : [.. ((TypeDefinition)member).Methods.SelectMany(Points)];
        SequencePoint? found = points.LastOrDefault(point => point.Offset <= instruction?.Offset) ?? points.FirstOrDefault();
        return found is null ? null : Of(found.Document.Url, found.StartLine);
    }

    /// <summary>
    /// An exception, after the innermost line of the user's own that it came through, and then the other such lines.
    /// </summary>
    internal string Describe(Exception problem)
    {
        problem = problem is TypeInitializationException { InnerException: { } inner } ? inner : problem;
        string[] places =
        [
            .. from frame in new StackTrace(problem, fNeedFileInfo: true).GetFrames()
               where frame.GetMethod()?.Module.Assembly.GetName().Name == CodeProject.AssemblyName
               let file = frame.GetFileName()
               where file is not null && !IsGenerated(file)
               select Of(file, frame.GetFileLineNumber()),
        ];
        places = [.. places.Distinct()];
        string what = problem is VirtualBoard.BoardFaultException or TimeoutException
            ? problem.Message
            : $"{problem.GetType().Name}: {problem.Message}";
        string first = places.FirstOrDefault() ?? Start;
        return $"{first}: {what}{(places.Length > 1 ? $" Called from {string.Join(", from ", places.Skip(1).Take(4))}." : "")}";
    }

    private static IEnumerable<SequencePoint> Points(MethodDefinition method) =>
        method.DebugInformation.SequencePoints.Where(point => !point.IsHidden);

    [GeneratedRegex(@"^<\.?(.+?)>")]
    private static partial Regex MadeFor();
}
