namespace PanelFw.Device;

/// <summary>The kinds of Cheap Yellow Display that look alike, and that nothing on the USB port tells apart.</summary>
internal static class YellowDisplays
{
    private static readonly string[] s_kinds = ["cyd", "cyd-st7789", "cyd-usbc"];

    /// <summary>Which kind a board is taken for and what the others are, or null if it is none of them.</summary>
    internal static string? Assumption(BoardFile board)
    {
        (string Name, BoardFile File)[] kinds = [.. Boards.Names.Intersect(s_kinds).Select(name => (name, Boards.Load(name)))];
        string? assumed = kinds
            .FirstOrDefault(kind => kind.File.Description == board.Description && kind.File.Display == board.Display).Name;
        if (assumed is null)
        {
            return null;
        }

        IEnumerable<string> others = kinds.Where(kind => kind.Name != assumed)
            .Select(kind => $"  --board {kind.Name}: {kind.File.Description}");
        return string.Join(Environment.NewLine, [
            $"Assuming {assumed}: {board.Description}. These look alike:",
            .. others,
            "To find out which you have, run 'panel flash' with no folder: "
                + "see \"Which Cheap Yellow Display\" in hardware/README.md.",
        ]);
    }
}
