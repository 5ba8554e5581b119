using System;

namespace PanelFw.Display;

/// <summary>
/// Paints the part of a picture that lies in a buffer's window. It must draw the same picture every time it is called.
/// </summary>
public delegate void StripPainter(FrameBuffer strip);

/// <summary>
/// The display driver. It owns the frame buffer and takes a picture to the panel in four steps:
/// invalidate, join the dirty areas, paint them strip by strip, send.
/// </summary>
public sealed class Screen
{
    /// <summary>The buffer size that asks for the whole frame, however large the panel.</summary>
    public const int WholeFrame = int.MaxValue;

    // One more rectangle is a window on the wire and a pass over the scene.
    private const int RectangleCost = 512;

    // A tile is a window too, so a buffer that would make them narrower paints each in strips.
    private const int NarrowestTile = 16;

    private readonly IPanel _panel;
    private readonly DirtyRegion _dirty = new(RectangleCost);
    private readonly int _width;
    private readonly int _height;
    private bool _painting;

    /// <summary>Allocates the buffer and starts the panel. The whole screen begins dirty.</summary>
    /// <param name="panel">The display.</param>
    /// <param name="bufferBytes">The most that the buffer may take: two bytes a pixel, and at least one row.</param>
    public Screen(IPanel panel, int bufferBytes)
    {
        _panel = panel;
        int width = _width = panel.Width;
        int height = _height = panel.Height;
        int rows = bufferBytes / (2 * width);
        if (rows < 1)
        {
            throw new ArgumentException("A buffer of " + bufferBytes
                + " bytes is less than one row. Give it at least " + (2 * width) + ".");
        }

        // Take the fewest rows that need no more strips: equal strips each leave in one transfer.
        int strips = ((height - 1) / rows) + 1;
        Buffer = new FrameBuffer(width, height, panel.Format, ((height - 1) / strips) + 1);
        panel.Start(Buffer.Pixels.Length);
        Invalidate();
    }

    /// <summary>The display.</summary>
    public IPanel Panel => _panel;

    /// <summary>The frame buffer.</summary>
    public FrameBuffer Buffer { get; }

    /// <summary>Whether any area waits to be sent.</summary>
    public bool IsDirty => !_dirty.IsEmpty;

    /// <summary>The areas that wait, for one who can send some of them by a shorter way.</summary>
    internal DirtyRegion Dirty => _dirty;

    /// <summary>Marks the whole screen as changed.</summary>
    public void Invalidate() => Invalidate(0, 0, FrameBuffer.MaxSide, FrameBuffer.MaxSide);

    /// <summary>Marks an area as changed. What lies off the screen is ignored.</summary>
    public void Invalidate(int x, int y, int width, int height)
    {
        RefuseWhilePainting();
        long right = (long)x + width, bottom = (long)y + height;
        int left = x < 0 ? 0 : x, top = y < 0 ? 0 : y;
        right = right < _width ? right : _width;
        bottom = bottom < _height ? bottom : _height;
        if (left < right && top < bottom)
        {
            _dirty.Add(left, top, (int)right, (int)bottom);
        }
    }

    /// <summary>
    /// Paints each changed area afresh, on black, and sends it. <paramref name="paint"/> is called once per strip.
    /// </summary>
    public void Refresh(StripPainter paint) => Refresh(paint, null);

    /// <summary>Sends each changed area as it stands in a whole-frame buffer, for programs that draw on it bit by bit.</summary>
    public void Flush()
    {
        RefuseWhilePainting();
        if (!Buffer.HoldsWholeFrame)
        {
            throw new InvalidOperationException("Flush needs a buffer that holds the whole frame. With strips, call Refresh.");
        }

        SendDirtyAreas(null, null);
    }

    internal void Refresh(StripPainter paint, ITiledScene? scene)
    {
        RefuseWhilePainting();
        _painting = true;
        try
        {
            SendDirtyAreas(paint, scene);
        }
        finally
        {
            Buffer.Rest();
            _painting = false;
        }
    }

    private void SendDirtyAreas(StripPainter? paint, ITiledScene? scene)
    {
        for (int room = Buffer.Pixels.Length; !_dirty.IsEmpty; _dirty.Drop())
        {
            _dirty.Peek(out int left, out int top, out int width, out int height);
            if (width * height > room && scene != null && scene.TrySend(left, top, width, height))
            {
                continue;
            }

            for (int rows; height != 0; top += rows, height -= rows)
            {
                rows = scene != null && width * height > room ? scene.RowsInTiles(left, top, width, height) : 0;
                int columns = rows == 0 ? width : room / rows > NarrowestTile ? room / rows : NarrowestTile;
                rows = rows == 0 ? height : rows;
                for (int x = 0; x < width; x += columns)
                {
                    SendWindow(paint, left + x, top, width - x < columns ? width - x : columns, rows);
                }
            }
        }
    }

    private void SendWindow(StripPainter? paint, int left, int top, int width, int height)
    {
        FrameBuffer buffer = Buffer;
        ushort[] pixels = buffer.Pixels;
        _panel.OpenWindow(left, top, width, height);
        for (int end = top + height, stripRows = pixels.Length / width; top < end; top += stripRows)
        {
            int rows = end - top < stripRows ? end - top : stripRows;
            if (paint != null)
            {
                buffer.Open(left, top, width, rows);
                paint(buffer);
            }

            // Rows that lie end to end leave in one piece.
            int stride = buffer.WindowStride;
            int address = buffer.WindowOrigin + (top * stride) + left, rowsAtOnce = width == stride ? rows : 1;
            for (; rows != 0; rows -= rowsAtOnce, address += stride)
            {
                _panel.Write(pixels, address, width * rowsAtOnce);
            }
        }

        _panel.CloseWindow();
    }

    private void RefuseWhilePainting()
    {
        if (_painting)
        {
            throw new InvalidOperationException("A scene only draws. Invalidate and refresh the screen before or after it.");
        }
    }
}
