using System;
using PanelFw.Commands;
using PanelFw.Display;
using PanelFw.Raster;

namespace PanelFw.Ui;

/// <summary>A canvas for drawing commands, in its own coordinates and on black, and for a finger to draw on.</summary>
/// <param name="capacity">About how many bytes its commands may take.</param>
/// <param name="assets">The fonts and pictures that they may name.</param>
public sealed class DrawingArea(int capacity, IAssets? assets = null) : Widget
{
    private const int PointsAtOnce = 16;

    private DisplayList? _list;
    private IndexedBuffer? _ink;
    private int[]? _stroke;
    private int _length;

    internal override int Parts => _ink == null ? 0 : 1;

    internal override bool IsOpaque => true;

    /// <summary>Lets a finger draw on it, in its colour. That takes a bit a pixel of its present size.</summary>
    public void TakeInk()
    {
        _ink = new IndexedBuffer(BoxWidth, BoxHeight, 1) { TransparentIndex = 0 };
        _stroke = new int[2 * PointsAtOnce];
        _length = 0;
        Change(true);
    }

    /// <summary>Adds a drawing command. One that is wrong, or for which there is no room, throws and changes nothing.</summary>
    public void Draw(string command) =>
        Draw(command, (Owner ?? throw new InvalidOperationException("Add the widget to a page before drawing on it.")).Stage);

    /// <summary>Removes the commands and the ink.</summary>
    public void Erase()
    {
        _list = null;
        for (int y = 0; _ink != null && y < _ink.Height; y++)
        {
            _ink.Fill(0, y, _ink.Width, 0);
        }

        Change(true);
    }

    /// <summary>Adds commands, one a line, trying each on a stage.</summary>
    internal void DrawAll(string commands, Stage stage)
    {
        foreach (string command in commands == "" ? new string[0] : commands.Split('\n'))
        {
            Draw(command, stage);
        }
    }

    internal override void Paint(Skin skin, int pressedPart)
    {
        bool dims = skin.IsDimmed;
        skin.IsDimmed = false;
        skin.Box(0, 0, BoxWidth, BoxHeight, 0, Colors.Black);
        Canvas canvas = skin.Canvas(Colors.White);
        canvas.Reset();
        try
        {
            _list?.Play(canvas);
        }
        finally
        {
            canvas.Reset();
        }

        if (_ink != null)
        {
            _ink.SetEntry(1, ColorOr(Colors.White));
            canvas.Draw(_ink, 0, 0);
        }

        skin.IsDimmed = dims;
        skin.DimPixels(0, 0, BoxWidth, BoxHeight);
    }

    internal override bool Follow(Finger finger, InputEvents events)
    {
        int[] stroke = _stroke!;
        _length = finger.Followed ? _length : 0;
        int x = Clamp(finger.X, 0, _ink!.Width - 1), y = Clamp(finger.Y, 0, _ink.Height - 1);
        int fromX = _length == 0 ? x : stroke[_length - 2], fromY = _length == 0 ? y : stroke[_length - 1];
        int width = x > fromX ? x - fromX : fromX - x, height = y > fromY ? y - fromY : fromY - y;
        InkLine.Draw(_ink, fromX, fromY, x, y);
        _ = finger.Followed || Stored(Property.Own, 1);
        Repaint(x < fromX ? x : fromX, y < fromY ? y : fromY, width + InkLine.PenSize, height + InkLine.PenSize);
        if (_length == stroke.Length)
        {
            EndFollow(events);
        }

        stroke[_length++] = x;
        stroke[_length++] = y;
        return true;
    }

    internal override void EndFollow(InputEvents events)
    {
        if (_length == 0)
        {
            return;
        }

        int[] points = new int[_length];
        Array.Copy(_stroke!, points, _length);
        _length = 0;
        events.Post(EventKind.Stroke, this, 0, 0, points);
    }

    private void Draw(string command, Stage stage)
    {
        stage.AddCommand(_list ??= new DisplayList(assets, capacity), command);
        Change(true);
    }
}
