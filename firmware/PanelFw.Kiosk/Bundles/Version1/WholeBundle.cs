using System;
using System.Collections;
using PanelFw.Display;
using PanelFw.Raster;
using PanelFw.Ui;

namespace PanelFw.Kiosk;

/// <summary>A bundle of version 1. All of its widgets and fonts are on the heap, and every page is painted live.</summary>
internal sealed class WholeBundle : Bundle
{
    internal const int Version = 1;
    internal const int MostBytes = 96 * 1024;
    internal const int MostWidgets = 200;

    private readonly Page[] _pages;
    private readonly ArrayList _kept = [];
    private readonly Settings? _settings;
    private readonly WholeAssets? _assets;

    /// <summary>Stands in for a bundle that cannot be had: one page, which says why.</summary>
    internal WholeBundle(Stage stage, string message)
        : base(stage)
    {
        Label label = new() { Text = message, Align = TextAlign.Center, Font = Font.Small, Color = Colors.White };
        _pages = [new Page(stage, "message")];
        _pages[0].Add(label, 0, 0, stage.Screen.Buffer.Width, stage.Screen.Buffer.Height);
    }

    /// <summary>Reads what follows the header. The file must stay open, for the pictures.</summary>
    internal WholeBundle(Stage stage, Settings settings, Unpacker record)
        : base(stage)
    {
        _settings = settings;
        Theme theme = stage.Theme;
        theme.Background = record.Number(0, Colors.White);
        theme.Surface = record.Number(0, Colors.White);
        theme.Text = record.Number(0, Colors.White);
        theme.Muted = record.Number(0, Colors.White);
        theme.Accent = record.Number(0, Colors.White);
        theme.Radius = record.Number(0, 32);
        DimAfter = 1000 * record.Number(0, MostSeconds);
        SleepAfter = 1000 * record.Number(0, MostSeconds);
        HomeAfter = 1000 * record.Number(0, MostSeconds);
        HostTimeout = 1000 * record.Number(0, MostSeconds);
        HostMessage = record.Text();
        _assets = new WholeAssets(record);
        theme.Font = _assets.Fonts[0];
        _pages = new Page[record.Number(1, MostPages)];
        for (int i = 0, room = MostWidgets; i < _pages.Length; i++)
        {
            _pages[i] = new Page(stage, record.Text()) { Tag = record.Text() };
            for (int count = record.Number(0, room); count != 0; count--, room--)
            {
                if (WholeRecord.Read(record, _pages[i], this, _assets.Fonts) is { } kept)
                {
                    _kept.Add(kept);
                    settings.Recall(kept);
                }
            }
        }
    }

    internal override Page Home => _pages[0];

    internal override bool IsHomeShown => Stage.Page == _pages[0];

    private WholeAssets Assets => _assets ?? throw new InvalidOperationException("There is no bundle.");

    internal override Page FindPage(string id)
    {
        foreach (Page page in _pages)
        {
            if (page.Id == id)
            {
                return page;
            }
        }

        throw Missing("page", id);
    }

    internal override Widget FindWidget(string id) => Search(id) ?? throw Missing("widget", id);

    internal override bool Keeps(string id) => _assets == null || (Search(id) is { } widget && _kept.Contains(widget));

    internal override void ClearEntries()
    {
        for (int i = 0; i != _pages.Length; i++)
        {
            if (!_pages[i].IsShown)
            {
                _pages[i].ClearEntries(onlySecrets: false);
            }
        }
    }

    // The old page's pictures go before the new one's come.
    internal override void ShowPage(Page page)
    {
        Page? old = Stage.Page;
        Stage.Page = page;
        RefreshPictures(old);
        RefreshPictures(page);
    }

    // A picture is on the heap only while its page is shown.
    internal override void ShowPicture(PictureBox box, string id)
    {
        Assets.PlaceOf(id);
        box.Text = id;
        box.Picture = null;
        box.Picture = box.Owner!.IsShown ? Assets.ReadPicture(id) : null;
    }

    internal override void StoreChanges()
    {
        for (int i = 0; i < _kept.Count; i++)
        {
            _settings!.Keep((Widget)_kept[i]!);
        }
    }

    private protected override Font FindFont(string id) => Assets.FindFont(id);

    private protected override Bitmap ReadPicture(string id) => Assets.ReadPicture(id);

    private Widget? Search(string id)
    {
        foreach (Page page in _pages)
        {
            foreach (Widget widget in page.Widgets)
            {
                if (widget.Id == id)
                {
                    return widget;
                }
            }
        }

        return null;
    }

    private void RefreshPictures(Page? page)
    {
        for (int i = 0; page != null && i < page.Count; i++)
        {
            if (page.Widgets[i] is PictureBox box)
            {
                ShowPicture(box, box.Text);
            }
        }
    }
}
