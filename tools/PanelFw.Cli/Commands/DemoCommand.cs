using System.CommandLine;
using PanelFw.Raster;
using PanelFw.Samples;

namespace PanelFw.Cli;

internal static class DemoCommand
{
    internal static readonly (string Name, string Summary, Func<Scene> Create)[] Demos =
    [
        ("testcard", "A border, a marked corner, colour bars and the basic shapes", () => new TestCard().Draw),
    ];

    internal static Command Create()
    {
        Argument<string?> name = new("NAME") { Description = "The sample. Leave it out to list them.", Arity = ArgumentArity.ZeroOrOne };
        Command command = new("demo", "Show a sample written in C# on a simulated panel.") { name };
        PictureOptions options = new(command);
        command.SetAction(call =>
        {
            if (call.GetValue(name) is not { } wanted)
            {
                Array.ForEach(Demos, demo => call.InvocationConfiguration.Output.WriteLine($"{demo.Name,-12} {demo.Summary}"));
                return;
            }

            Func<Scene> create = Demos.FirstOrDefault(demo => demo.Name.Equals(wanted, StringComparison.OrdinalIgnoreCase)).Create
                ?? throw PanelException.BadCall($"There is no demo '{wanted}'. The demos are: {string.Join(", ", Demos.Select(demo => demo.Name))}.");
            options.Show(call, create());
        });
        return command;
    }
}
