namespace PanelFw.Display;

/// <summary>A display that takes windows of pixels. <see cref="Screen"/> needs no more than this.</summary>
public interface IPanel
{
    /// <summary>The picture's width, after rotation.</summary>
    int Width { get; }

    /// <summary>The picture's height, after rotation.</summary>
    int Height { get; }

    /// <summary>The form in which <see cref="Write"/> takes pixels.</summary>
    PixelFormat Format { get; }

    /// <summary>
    /// Resets the panel and sets it up. Pixels will come from a buffer of <paramref name="bufferLength"/> words; with 0,
    /// by another way.
    /// </summary>
    void Start(int bufferLength);

    /// <summary>Stops driving the glass, to save power. The picture is kept.</summary>
    void Sleep();

    /// <summary>
    /// Wakes the panel and sends all of its set-up again. A panel cannot be asked whether a glitch has reset it, so
    /// calling this now and then, and repainting, is how to heal one.
    /// </summary>
    void Wake();

    /// <summary>Begins a window, whose pixels follow row by row. A window left unfinished is abandoned.</summary>
    void OpenWindow(int x, int y, int width, int height);

    /// <summary>Takes the window's next pixels, which need not be whole rows. The caller may reuse the array on return.</summary>
    void Write(ushort[] pixels, int start, int count);

    /// <summary>Ends the window: all its pixels are on the panel on return.</summary>
    void CloseWindow();
}
