using System.CommandLine;

namespace PanelFw.Cli;

/// <summary>`panel font`, `image`, `icon` and `mesh`: an asset as a C# file, to compile into firmware.</summary>
internal static class AssetCommands
{
    internal static Command Font()
    {
        Argument<string> file = new("FONT")
        {
            Description = $"A {FaceLoader.Formats} file, with #1 for a collection's second face; "
                + "or inter, inter-medium, inter-semibold, inter-bold, inter-light or inter-thin.",
        };
        Option<int> size = new("--size")
        {
            Description = "Pixels to the em.",
            HelpName = "PIXELS",
            DefaultValueFactory = _ => FaceLoader.UsualSize,
        };
        Option<string?> characters = new("--chars")
        {
            Description = "The characters to include. Without this or --range, ASCII.",
            HelpName = "TEXT",
        };
        Option<string[]> ranges = new("--range")
        {
            Description = "Code points to include, in hex. May be repeated.",
            HelpName = "A0-FF",
        };
        Option<string[]> fallbacks = new("--fallback")
        {
            Description = "Another font, for the characters that it lacks. May be repeated.",
            HelpName = "FONT",
        };
        Option<bool> proportional = new("--proportional") { Description = "Let each digit keep its own width." };
        Option<string> output = Output();
        Command command = new("font", "Convert a font to a C# class.")
        {
            file, size, characters, ranges, fallbacks, proportional, output,
        };
        command.SetAction(call =>
        {
            string source = call.GetRequiredValue(file);
            FontRequest request = new(
                [source, .. call.GetValue(fallbacks)!],
                call.GetValue(size),
                call.GetValue(characters) ?? "",
                call.GetValue(ranges)!,
                call.GetValue(proportional));
            Write(call, output, AssetClass.OfFont(source, request.Convert()));
        });
        return command;
    }

    internal static Command Image()
    {
        Argument<string> file = new("PICTURE") { Description = $"A {PictureDecoder.Formats} file." };
        Option<int> width = new("--width") { Description = "Resize to this width.", HelpName = "PIXELS" };
        Option<int> height = new("--height") { Description = "Resize to this height.", HelpName = "PIXELS" };
        Option<bool> dither = new("--dither") { Description = "Spread the error of RGB565, for photographs." };
        Option<int> memory = new("--memory")
        {
            Description = "The most heap that it may take.",
            HelpName = "BYTES",
            DefaultValueFactory = _ => 16_384,
        };
        Option<string> output = Output();
        Option<string?> color = new("--color")
        {
            Description = "The colour for a picture that has only one: #rrggbb, #rgb or a CSS name.",
            HelpName = "COLOR",
        };
        Command command = new("image", "Convert a picture to a C# class.") { file, width, height, color, dither, memory, output };
        command.SetAction(call =>
        {
            int mostBytes = Math.Min(call.GetValue(memory), AssetLimits.LargestArray);
            PictureRequest request = new(call.GetValue(width), call.GetValue(height), call.GetValue(dither), mostBytes);
            if (call.GetValue(color) is { } wanted)
            {
                string refusal = $"--color is #rrggbb, #rgb or a CSS name such as teal, not '{wanted}'.";
                request = request with { Color = CssColors.Parse(wanted) ?? throw PanelException.BadCall(refusal) };
            }

            string source = call.GetRequiredValue(file);
            Write(call, output, AssetClass.OfPicture(source, PictureConverter.Convert(source, request)));
        });
        return command;
    }

    internal static Command Icon()
    {
        Argument<string> name = new("NAME") { Description = "A name from Material Design Icons, such as weather-sunny." };
        Option<int> size = new("--size")
        {
            Description = "The side of its square.",
            HelpName = "PIXELS",
            DefaultValueFactory = _ => 24,
        };
        Option<string> output = Output();
        Command command = new("icon", "Convert an icon to a C# class.") { name, size, output };
        command.SetAction(call =>
        {
            string given = call.GetRequiredValue(name);
            string found = Icons.Find(given) ?? throw PanelException.BadCall(
                $"There is no icon \"{given}\". {Icons.Advice(given)}");
            if (call.GetValue(size) is < Icons.SmallestSize or > Icons.LargestSize)
            {
                throw PanelException.BadCall($"--size is {Icons.SmallestSize} to {Icons.LargestSize}.");
            }

            Write(call, output, AssetClass.OfIcon(found, Icons.Render(found, call.GetValue(size))));
        });
        return command;
    }

    internal static Command Mesh()
    {
        Argument<string> file = new("MODEL") { Description = "An OBJ or STL file." };
        Option<int> size = new("--size")
        {
            Description = "The length of its longest side.",
            HelpName = "UNITS",
            DefaultValueFactory = _ => 200,
        };
        Option<bool> zUp = new("--z-up") { Description = "The model's z points up, as in most CAD programs. Stand it upright." };
        Option<int> memory = new("--memory")
        {
            Description = "The most heap that it, and a world with room for it, may take.",
            HelpName = "BYTES",
            DefaultValueFactory = _ => 34_000,
        };
        Option<string> output = Output();
        Command command = new("mesh", "Convert a 3D model to a C# class.") { file, size, zUp, memory, output };
        command.SetAction(call =>
        {
            int length = call.GetValue(size);
            if (length is < 2 or > short.MaxValue)
            {
                throw PanelException.BadCall("--size is 2 to 32767.");
            }

            string source = call.GetRequiredValue(file);
            int mostBytes = Math.Max(call.GetValue(memory), 0);
            short[] words = MeshConverter.Convert(source, length, call.GetValue(zUp), mostBytes, out int heap);
            Write(call, output, AssetClass.OfMesh(source, words));
            int faces = new Solids.Mesh(words).Faces;
            call.InvocationConfiguration.Output.WriteLine(
                $"{faces:N0} faces; about {heap:N0} bytes with a world of that capacity.");
        });
        return command;
    }

    private static Option<string> Output() => new("--out", "-o")
    {
        Description = "The C# file to write. The class is named after it.",
        HelpName = "FILE.cs",
        Required = true,
    };

    private static void Write(ParseResult call, Option<string> output, AssetClass asset)
    {
        string name = asset.Write(call.GetRequiredValue(output));
        call.InvocationConfiguration.Output.WriteLine($"{asset.Bytes:N0} bytes; call {name}.Create() once.");
    }
}
