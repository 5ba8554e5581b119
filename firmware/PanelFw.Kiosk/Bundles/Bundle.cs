using System;
using PanelFw.Commands;
using PanelFw.Display;
using PanelFw.Raster;
using PanelFw.Ui;

namespace PanelFw.Kiosk;

/// <summary>Part of a bundle is not as it was written.</summary>
internal sealed class DamageException() : Exception("The bundle is damaged.");

/// <summary>A kiosk's pages, as <c>panel</c> compiled them from kiosk.json. docs/bundle.md has the formats.</summary>
internal abstract class Bundle(Stage stage) : IAssets
{
    internal const int Magic = 'P' | ('F' << 8) | ('W' << 16) | ('B' << 24);
    internal const int HeaderBytes = 16;

    /// <summary>What the drive can hold twice, beside the kiosk's settings and the network's.</summary>
    internal const int MostUploaded = 110_000;

    internal const int MostPages = 32;
    internal const int MostAssets = 32;
    internal const int MostSeconds = 86_400;

    internal readonly Stage Stage = stage;

    // In milliseconds, or 0 for never.
    internal int DimAfter;
    internal int SleepAfter;
    internal int HomeAfter;
    internal int HostTimeout;

    /// <summary>What the banner says. It is let go once that has been made.</summary>
    internal string? HostMessage;

    /// <summary>What makes the widgets that are the user's own.</summary>
    internal ICode? Code;

    /// <summary>The first page, ready for <see cref="ShowPage"/>.</summary>
    internal abstract Page Home { get; }

    internal abstract bool IsHomeShown { get; }

    /// <summary>Whether it names a time zone.</summary>
    internal virtual bool HasZone => false;

    public Font GetFont(string name, int size) => size == 0 ? FindFont(name) : throw SizeIsFixed("font");

    public Bitmap GetPicture(string name, int width, int height, bool dither) =>
        (width | height) == 0 && !dither ? ReadPicture(name) : throw SizeIsFixed("picture");

    /// <summary>Throws if a bundle is for another screen or a later firmware.</summary>
    internal static void CheckHeader(int magic, int version, int width, int height, FrameBuffer screen)
    {
        if (magic != Magic)
        {
            throw new FormatException("It is not a bundle.");
        }

        if (version is not (WholeBundle.Version or PagedBundle.Version))
        {
            throw new FormatException("It is of version " + version
                + ", and this firmware reads up to " + PagedBundle.Version + ". Flash a newer one.");
        }

        if (width != screen.Width || height != screen.Height)
        {
            throw new FormatException("It is for a screen of " + width + "x" + height
                + ", and this one is " + screen.Width + "x" + screen.Height + ".");
        }
    }

    internal static FormatException Missing(string kind, string id) =>
        new("There is no " + kind + " " + LineReader.Quote(id) + ".");

    /// <summary>A page, ready for <see cref="ShowPage"/>. For the one that is shown, it is that very object.</summary>
    internal abstract Page FindPage(string id);

    /// <summary>
    /// A widget on any page. It may be changed until the next is found, or <see cref="StoreChanges"/> is called.
    /// </summary>
    internal abstract Widget FindWidget(string id);

    /// <summary>Whether it has a widget of that id whose value outlasts the power.</summary>
    internal abstract bool Keeps(string id);

    /// <summary>Clears what has been typed on the pages that are not shown.</summary>
    internal abstract void ClearEntries();

    /// <summary>Puts another page on the stage: one of its own, or any other.</summary>
    internal abstract void ShowPage(Page page);

    /// <summary>Gives a picture widget the picture with an id.</summary>
    internal abstract void ShowPicture(PictureBox box, string id);

    /// <summary>Gives a widget the icon with a name.</summary>
    internal virtual void ShowIcon(Widget widget, string name) => throw Missing("icon", name);

    /// <summary>How many minutes its time zone is ahead of UTC, so many minutes after <see cref="WallClock.Epoch"/>.</summary>
    internal virtual int OffsetAt(int minute) => 0;

    /// <summary>Stores what input and commands have changed, and passes the kept values to the settings.</summary>
    internal abstract void StoreChanges();

    /// <summary>Brings the glass up to date. Gives any fault that it has had to work round.</summary>
    internal virtual string? Render()
    {
        Stage.Render();
        return null;
    }

    private protected abstract Font FindFont(string id);

    private protected abstract Bitmap ReadPicture(string id);

    private static FormatException SizeIsFixed(string kind) =>
        new("A " + kind + " has the size that kiosk.json gave it. Give only its id.");
}
