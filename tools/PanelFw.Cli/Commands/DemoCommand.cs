using System.CommandLine;

namespace PanelFw.Cli;

internal static class DemoCommand
{
    internal static Command Create()
    {
        Argument<string?> name = new("NAME")
        {
            Description = "The sample. Leave it out to list them.",
            Arity = ArgumentArity.ZeroOrOne,
        };
        Command command = new("demo", "Show a sample written in C# on a simulated panel.") { name };
        PictureOptions options = new(command);
        command.SetAction(call =>
        {
            if (call.GetValue(name) is not { } wanted)
            {
                TextWriter output = call.InvocationConfiguration.Output;
                Array.ForEach(Demos.All, demo => output.WriteLine($"{demo.Name,-12} {demo.Summary}"));
                return;
            }

            string all = string.Join(", ", Demos.All.Select(demo => demo.Name));
            Demo found = Demos.All.FirstOrDefault(demo => demo.Name.Equals(wanted, StringComparison.OrdinalIgnoreCase))
                ?? throw PanelException.BadCall($"There is no demo '{wanted}'. The demos are: {all}.");
            options.Show(call, found.Create());
        });
        return command;
    }
}
