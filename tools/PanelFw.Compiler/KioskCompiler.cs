using PanelFw.Compiler.Binding;
using PanelFw.Compiler.Converting;
using PanelFw.Compiler.Layout;
using PanelFw.Compiler.Painting;
using PanelFw.Compiler.Reading;
using PanelFw.Compiler.Resolving;
using PanelFw.Compiler.Styling;
using PanelFw.Compiler.Writing;

namespace PanelFw.Compiler;

/// <summary>
/// Turns kiosk.json into a bundle, or into a list of all its mistakes. Each pass has a folder, and uses only the passes before
/// it. The last, in the folder Checking, is slow and runs only for the commands that ask: it finds warnings, and measures the
/// heap.
/// </summary>
internal static class KioskCompiler
{
    /// <summary>Compiles a kiosk for its own board, or for what <paramref name="adjust"/> makes of that.</summary>
    /// <param name="folderOrFile">Where it is.</param>
    /// <param name="adjust">Gives the board to use.</param>
    /// <param name="networked">Whether it is for a panel on a broker, whose bundle needs more.</param>
    internal static CompiledKiosk Compile(string folderOrFile, Func<BoardFile, BoardFile>? adjust = null, bool networked = false)
    {
        // These passes go on after a mistake, so that all are told at once.
        KioskSource source = KioskReader.Read(folderOrFile, adjust);
        KioskLayout layout = PageLayout.LayOut(source);
        KioskContent content = KioskResolver.Resolve(source, layout, networked);
        source.File.ThrowIfMistaken();

        content = ControlColors.MakeVisible(content);
        return Finish(content, source.Board, source.File, source.FindInputs()) with { Project = source.Project };
    }

    /// <summary>Opens a bundle file for a board that it fits. An older one is converted, and keeps its colours.</summary>
    internal static RunnableKiosk Open(BundleFile file, BoardFile board, bool networked = false) => file.Guarded<RunnableKiosk>(
        () => file.Version == Kiosk.Bundle.Version
            ? new CurrentBundle(file, board, networked)
            : Finish(BundleConverter.Convert(file, networked), board, new(file.Path), [file.Path]));

    private static CompiledKiosk Finish(KioskContent content, BoardFile board, JsonFile file, string[] inputs)
    {
        // The firmware's own widgets paint the pages, and they read a bundle. So one is first written without the pages'
        // pictures.
        DraftBundle draft = DraftBundle.Write(SlotBinder.Bind(content), board, file);
        PaintedPage[] painted = PagePainter.Paint(draft.Kiosk, draft.Bytes, file);
        return new(board, draft.Kiosk, new(draft, painted), file, inputs);
    }
}
