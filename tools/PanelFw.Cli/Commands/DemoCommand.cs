using System.CommandLine;
using PanelFw.Raster;

namespace PanelFw.Cli;

internal static class DemoCommand
{
    internal static Command Create()
    {
        Argument<string?> name = new("NAME") { Description = "The sample. Leave it out to list them.", Arity = ArgumentArity.ZeroOrOne };
        Command command = new("demo", "Show a sample written in C# on a simulated panel.") { name };
        PictureOptions options = new(command);
        command.SetAction(call =>
        {
            if (call.GetValue(name) is not { } wanted)
            {
                Array.ForEach(Demos.All, demo => call.InvocationConfiguration.Output.WriteLine($"{demo.Name,-12} {demo.Summary}"));
                return;
            }

            Func<Scene> create = Demos.All.FirstOrDefault(demo => demo.Name.Equals(wanted, StringComparison.OrdinalIgnoreCase)).Create
                ?? throw PanelException.BadCall($"There is no demo '{wanted}'. The demos are: {string.Join(", ", Demos.All.Select(demo => demo.Name))}.");
            options.Show(call, create());
        });
        return command;
    }
}
