using System.CommandLine;
using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using PanelFw.Raster;

namespace PanelFw.Cli;

/// <summary>`panel font`, `image`, `icon` and `mesh`: an asset as a C# file, to compile into firmware.</summary>
internal static partial class AssetCommands
{
    internal static Command Font()
    {
        Argument<string> file = new("FONT") { Description = $"A {FaceLoader.Formats} file, with #1 for a collection's second face; or inter, inter-medium, inter-semibold, inter-bold, inter-light or inter-thin." };
        Option<int> size = new("--size") { Description = "Pixels to the em.", HelpName = "PIXELS", DefaultValueFactory = _ => FaceLoader.UsualSize };
        Option<string?> characters = new("--chars") { Description = "The characters to include. Without this or --range, ASCII.", HelpName = "TEXT" };
        Option<string[]> ranges = new("--range") { Description = "Code points to include, in hex. May be repeated.", HelpName = "A0-FF" };
        Option<string[]> fallbacks = new("--fallback") { Description = "Another font, for the characters that it lacks. May be repeated.", HelpName = "FONT" };
        Option<bool> proportional = new("--proportional") { Description = "Let each digit keep its own width." };
        Option<string> output = Output();
        Command command = new("font", "Convert a font to a C# class.") { file, size, characters, ranges, fallbacks, proportional, output };
        command.SetAction(call =>
        {
            Rune[] named = [.. (call.GetValue(characters) ?? "").EnumerateRunes()], ranged = [.. CharacterRange.Union(call.GetValue(ranges)!)];
            string[] names = [call.GetRequiredValue(file), .. call.GetValue(fallbacks)!];
            using FontConverter converter = new(names, "", call.GetValue(size)) { ProportionalDigits = call.GetValue(proportional) };
            converter.Add(named.Length + call.GetValue(ranges)!.Length == 0 ? FontConverter.Ascii : [.. named, .. ranged]);
            byte[] bytes = converter.ToBytes();
            Font font = new(bytes);
            if (string.Concat(named.Distinct().Where(rune => !font.Has(rune.Value) && !LineBreaks.IsInvisible(rune.Value))) is { Length: > 0 } missing)
            {
                throw PanelException.BadInput(call.GetRequiredValue(file), 1, $"The font lacks these characters: {missing}. Leave them out, or give a --fallback that has them.");
            }

            if (call.GetValue(ranges)!.FirstOrDefault(range => !CharacterRange.Parse(range).Any(rune => font.Has(rune.Value))) is { } empty)
            {
                throw PanelException.BadInput(call.GetRequiredValue(file), 1, $"The font has no character in the range {empty}. Leave it out, or choose another font.");
            }

            Write(call, call.GetRequiredValue(file), call.GetRequiredValue(output), "Raster.Font", "byte", [.. bytes.Select(value => $"0x{value:X2}")], bytes.Length);
        });
        return command;
    }

    internal static Command Image()
    {
        Argument<string> file = new("PICTURE") { Description = $"A {PictureDecoder.Formats} file." };
        Option<int> width = new("--width") { Description = "Resize to this width.", HelpName = "PIXELS" }, height = new("--height") { Description = "Resize to this height.", HelpName = "PIXELS" };
        Option<bool> dither = new("--dither") { Description = "Spread the error of RGB565, for photographs." };
        Option<int> memory = new("--memory") { Description = "The most heap that it may take.", HelpName = "BYTES", DefaultValueFactory = _ => 16_384 };
        Option<string> output = Output();
        Option<string?> color = new("--color")
        {
            Description = "The colour for a picture that has only one: #rrggbb, #rgb or a CSS name.",
            HelpName = "COLOR",
        };
        Command command = new("image", "Convert a picture to a C# class.") { file, width, height, color, dither, memory, output };
        command.SetAction(call =>
        {
            PictureRequest request = new(call.GetValue(width), call.GetValue(height), call.GetValue(dither), Math.Min(call.GetValue(memory), AssetLimits.LargestArray));
            if (call.GetValue(color) is { } wanted)
            {
                string refusal = $"--color is #rrggbb, #rgb or a CSS name such as teal, not '{wanted}'.";
                request = request with { Color = CssColors.Parse(wanted) ?? throw PanelException.BadCall(refusal) };
            }

            ushort[] words = PictureConverter.Convert(call.GetRequiredValue(file), request);
            Write(call, call.GetRequiredValue(file), call.GetRequiredValue(output), "Raster.Bitmap", "ushort", [.. words.Select(value => $"0x{value:X4}")], 2 * words.Length);
        });
        return command;
    }

    internal static Command Icon()
    {
        Argument<string> name = new("NAME") { Description = "A name from Material Design Icons, such as weather-sunny." };
        Option<int> size = new("--size") { Description = "The side of its square.", HelpName = "PIXELS", DefaultValueFactory = _ => 24 };
        Option<string> output = Output();
        Command command = new("icon", "Convert an icon to a C# class.") { name, size, output };
        command.SetAction(call =>
        {
            string given = call.GetRequiredValue(name);
            string found = Icons.Find(given) ?? throw PanelException.BadCall($"There is no icon \"{given}\". {Icons.Advice(given)}");
            if (call.GetValue(size) is < Icons.SmallestSize or > Icons.LargestSize)
            {
                throw PanelException.BadCall($"--size is {Icons.SmallestSize} to {Icons.LargestSize}.");
            }

            byte[] bytes = Icons.Render(found, call.GetValue(size));
            string origin = $"{found}, of Material Design Icons (Pictogrammers, Apache License 2.0)";
            WriteClass(call, origin, call.GetRequiredValue(output), "Ui.Icon", "byte", [.. bytes.Select(value => $"0x{value:X2}")], bytes.Length);
        });
        return command;
    }

    internal static Command Mesh()
    {
        Argument<string> file = new("MODEL") { Description = "An OBJ or STL file." };
        Option<int> size = new("--size") { Description = "The length of its longest side.", HelpName = "UNITS", DefaultValueFactory = _ => 200 };
        Option<bool> zUp = new("--z-up") { Description = "The model's z points up, as in most CAD programs. Stand it upright." };
        Option<int> memory = new("--memory") { Description = "The most heap that it, and a world with room for it, may take.", HelpName = "BYTES", DefaultValueFactory = _ => 34_000 };
        Option<string> output = Output();
        Command command = new("mesh", "Convert a 3D model to a C# class.") { file, size, zUp, memory, output };
        command.SetAction(call =>
        {
            int length = call.GetValue(size) is >= 2 and <= 32_767 and var given ? given : throw PanelException.BadCall("--size is 2 to 32767.");
            short[] words = MeshConverter.Convert(call.GetRequiredValue(file), length, call.GetValue(zUp), Math.Max(call.GetValue(memory), 0), out int heap);
            Write(call, call.GetRequiredValue(file), call.GetRequiredValue(output), "Solids.Mesh", "short", [.. words.Select(value => $"{value}")], 2 * words.Length);
            call.InvocationConfiguration.Output.WriteLine($"{new Solids.Mesh(words).Faces:N0} faces; about {heap:N0} bytes with a world of that capacity.");
        });
        return command;
    }

    private static Option<string> Output() => new("--out", "-o") { Description = "The C# file to write. The class is named after it.", HelpName = "FILE.cs", Required = true };

    private static void Write(ParseResult call, string source, string path, string type, string element, string[] values, int bytes)
    {
        // The metadata processor does not check this, and the device would read the wrong data.
        if (bytes > 60_000)
        {
            throw PanelException.BadInput(source, 1, $"It takes {bytes:N0} bytes, and an assembly holds under 64 KB of array data. Make it smaller.");
        }

        WriteClass(call, Path.GetFileName(source), path, type, element, values, bytes);
    }

    private static void WriteClass(ParseResult call, string origin, string path, string type, string element, string[] values, int bytes)
    {
        string name = NotInName().Replace(Path.GetFileNameWithoutExtension(path), "_");

        // Such a class would clash with its own method, or hide the namespace that it uses.
        name += name is "Create" or "PanelFw" ? "_" : "";
        string code = string.Create(CultureInfo.InvariantCulture, $$"""
            // <auto-generated>Converted by panel from {{InComment(origin)}}. It takes {{bytes:N0}} bytes of heap.</auto-generated>
            internal static class @{{name}}
            {
                internal static PanelFw.{{type}} Create() => new PanelFw.{{type}}(new {{element}}[]
                {
            {{string.Join("\n", values.Chunk(16).Select(row => $"        {string.Join(", ", row)},"))}}
                });
            }

            """);
        OutputFiles.Write((path, Encoding.UTF8.GetBytes(code)));
        call.InvocationConfiguration.Output.WriteLine($"{bytes:N0} bytes; call {name}.Create() once.");
    }

    /// <summary>Spells out whatever could end the comment, or hide or reorder its text.</summary>
    private static string InComment(string text) => Unprintable().Replace(text, sign => $"\\u{(int)sign.Value[0]:X4}");

    [GeneratedRegex(@"[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]")]
    private static partial Regex Unprintable();

    // An identifier may hold marks and digits, but cannot start with one.
    [GeneratedRegex(@"[^\p{L}\p{Mn}\p{Nd}_]|^(?=[\p{Mn}\p{Nd}]|$)")]
    private static partial Regex NotInName();
}
