using System;
using PanelFw.Display;
using PanelFw.Raster;

namespace PanelFw.DeviceTests;

/// <summary>Assertions that the two test frameworks spell differently.</summary>
internal static class Expect
{
    internal static void Error(string part, Action action)
    {
        string message = null;
        try
        {
            action();
        }
        catch (Exception error)
        {
            message = error.Message;
        }

        Assert.IsTrue(message != null && message.Contains(part), "Expected an error about '" + part + "', but got: " + message);
    }

    /// <summary>The scene is an argument error, and has drawn nothing.</summary>
    internal static void Refused(string part, Scene scene) => Picture.Of(canvas => Error(part, () => scene(canvas))).Is("......", "......", "......", "......");

    /// <summary>The y of the lowest lit pixel in each of a run of columns.</summary>
    internal static void Heights(string expected, int firstX, int lastX, Scene scene)
    {
        Canvas canvas = new(new FrameBuffer(32, 48));
        scene(canvas);
        string found = "";
        for (int x = firstX; x <= lastX; x++)
        {
            int y = 47;
            while (y >= 0 && canvas.GetPixel(x, y) == Colors.Black)
            {
                y--;
            }

            found += (x == firstX ? "" : " ") + y;
        }

        Assert.AreEqual(expected, found);
    }
}
