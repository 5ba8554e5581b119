using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace PanelFw.Programs;

/// <summary>
/// Makes classes of a program's fonts and pictures. A file that program.json does not list is converted only if the source
/// calls its <c>Create</c>, so a screenshot in the folder costs nothing.
/// </summary>
internal static partial class ProgramAssets
{
    private static readonly string[] s_fonts = [".TTF", ".OTF", ".TTC", ".WOFF", ".WOFF2", ".BDF"];
    private static readonly string[] s_pictures = [".PNG", ".JPG", ".JPEG", ".WEBP", ".BMP", ".GIF", ".SVG", ".SVGZ"];

    /// <summary>The classes' source.</summary>
    /// <param name="program">Where the files are.</param>
    /// <param name="nodes">All of the syntax that the user wrote.</param>
    internal static string Source(ProgramFolder program, SyntaxNode[] nodes)
    {
        string literals = string.Concat(nodes.Select(TextOf));
        HashSet<string> wanted =
        [
            .. from access in nodes.OfType<MemberAccessExpressionSyntax>()
               where access is { Expression: IdentifierNameSyntax, Name.Identifier.ValueText: "Create" }
               select ((IdentifierNameSyntax)access.Expression).Identifier.ValueText,
        ];
        wanted.ExceptWith(nodes.OfType<BaseTypeDeclarationSyntax>().Select(type => type.Identifier.ValueText));
        wanted.ExceptWith([ProgramSource.BoardClass, .. program.Entries.Select(entry => entry.Class)]);
        IEnumerable<AssetEntry> unlisted =
            from file in program.Files
            where wanted.Contains(ClassOf(file)) && (Is(file, s_fonts) || Is(file, s_pictures))
            group Path.GetRelativePath(program.Folder, file) by ClassOf(file) into files
            select EntryFor(program, files.Key, [.. files]);
        return string.Concat(program.Entries.Concat(unlisted).Select(entry => Convert(program, entry, literals)));
    }

    /// <summary>Gives <c>coffee-cup.png</c> the name CoffeeCup.</summary>
    internal static string ClassOf(string file)
    {
        IEnumerable<string> words = Word().Matches(Nfc.Of(Path.GetFileNameWithoutExtension(file))).Select(word => word.Value);
        string name = string.Concat(words.Select(word => char.ToUpperInvariant(word[0]) + word[1..]));
        return SyntaxFacts.IsValidIdentifier(name) ? name : $"_{name}";
    }

    private static bool Is(string file, string[] endings) => endings.Contains(Path.GetExtension(file).ToUpperInvariant());

    private static string TextOf(SyntaxNode node) => node switch
    {
        LiteralExpressionSyntax { Token.Value: string or char } literal => literal.Token.ValueText,
        InterpolatedStringTextSyntax text => text.TextToken.ValueText,
        _ => "",
    };

    private static AssetEntry EntryFor(ProgramFolder program, string name, string[] files) => files switch
    {
        [var font] when Is(font, s_fonts) => new FontEntry { Class = name, File = font },
        [var picture] => new PictureEntry { Class = name, File = picture },
        _ => throw PanelException.BadInput(program.MainFile, 1,
            $"{string.Join(" and ", files)} would be the same class, {name}. Rename one, or list one in {ProgramFile.Name}."),
    };

    private static string Convert(ProgramFolder program, AssetEntry entry, string literals)
    {
        try
        {
            return entry.Convert(program.Folder, literals).Source(entry.Class);
        }
        catch (PanelException problem) when (problem.Cause is { } cause)
        {
            string list = entry is FontEntry ? "fonts" : "pictures";
            throw program.Entries.Contains(entry)
                ? PanelException.BadInput(program.Json.Path, program.Json.LineOf(entry, null), $"{entry.Class}: {cause}")
                : PanelException.BadInput([$"{problem.Message} Its settings go in \"{list}\" of {ProgramFile.Name}."]);
        }
    }

    [GeneratedRegex(@"[\p{L}\p{Mn}\p{Nd}]+")]
    private static partial Regex Word();
}
