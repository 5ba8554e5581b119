namespace PanelFw.Device;

/// <summary>Where progress is shown, and the person who may be watching it.</summary>
/// <param name="Output">Takes the progress.</param>
/// <param name="Rewrites">Whether a line there can be written over.</param>
/// <param name="Keyboard">Gives the answers, or is null if nobody can be asked.</param>
internal sealed record Terminal(TextWriter Output, bool Rewrites = false, TextReader? Keyboard = null)
{
    internal static Terminal Of(TextWriter writer)
    {
        bool watched = (writer == Console.Out && !Console.IsOutputRedirected)
            || (writer == Console.Error && !Console.IsErrorRedirected);
        return new Terminal(writer, watched, watched && !Console.IsInputRedirected ? Console.In : null);
    }

    internal void Say(string line) => Output.WriteLine(line);

    internal bool Agrees(string question)
    {
        if (Keyboard is null)
        {
            return false;
        }

        Output.Write($"{question} [y/N] ");
        return Keyboard.ReadLine()?.Trim().ToUpperInvariant() is "Y" or "YES";
    }
}
