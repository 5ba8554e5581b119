namespace PanelFw.DesktopTests;

/// <summary>The samples on boards with an ESP32-C3, and the files of those boards.</summary>
internal static class C3Kiosks
{
    private static readonly Lazy<CompiledKiosk> s_starter = new(() => Compile("starter", "sunton-round"));
    private static readonly Lazy<CompiledKiosk> s_cafe = new(() => Compile("cafe", BoardPath("c3-touch")));

    internal static CompiledKiosk Named(string name) => name == "cafe" ? s_cafe.Value : s_starter.Value;

    internal static string BoardPath(string name) =>
        Path.Combine(Sources.Root, "tests", "PanelFw.DesktopTests", "Samples", "boards", $"{name}.json");

    internal static CompiledKiosk Compile(string sample, string board) =>
        KioskCompiler.Compile(Sources.Sample(sample), _ => Boards.Load(board));
}
