using System;
using System.IO;
using PanelFw.Commands;
using PanelFw.Ui;

namespace PanelFw.Kiosk;

/// <summary>What each command does. The host's lines and a bundle's actions are the same commands.</summary>
internal sealed class Interpreter(KioskApp kiosk)
{
    /// <summary>The occasion for a page's actions when it is shown.</summary>
    internal const int Showing = -1;

    internal const string FlashError = "error The flash is full or failing." + ErrorCodes.Flash;

    private readonly KioskApp _kiosk = kiosk;
    private Upload? _upload;

    internal bool IsUploading => _upload != null;

    /// <summary>Runs a line, and gives the answer.</summary>
    internal string Answer(string line, Widget? source = null, int occasion = 0)
    {
        try
        {
            Arguments arguments = new(line, source);
            string? result = Run(arguments.Word("The command"), arguments, occasion);
            return result == null ? "ok" : "ok " + result;
        }
        catch (Exception problem) when (problem is FormatException or ArgumentException or InvalidOperationException)
        {
            return "error " + problem.Message;
        }
        catch (OutOfMemoryException)
        {
            return "error The heap is full.";
        }
        catch (IOException)
        {
            EndUpload();
            return FlashError;
        }
    }

    /// <summary>
    /// Runs a widget's or a page's actions, one a line. One that starts with <c>when N</c> is only for that occasion.
    /// </summary>
    internal void RunActions(object? actions, Widget? source, int occasion)
    {
        if (actions is not string lines || lines == "")
        {
            return;
        }

        foreach (string line in lines.Split('\n'))
        {
            if (Answer(line, source, occasion) is var answer && answer.StartsWith("error"))
            {
                _kiosk.Fault(answer.Substring(6));
            }

            _kiosk.RunPageActions();
        }
    }

    private string? Run(string command, Arguments line, int occasion)
    {
        switch (command)
        {
            case "get":
                return Properties.Get(_kiosk.Bundle.FindWidget(line.Word("The widget's id")), line.LastWord("The property"));
            case "set": Properties.Set(Find(line), line.Word("The property"), line, _kiosk.Bundle); break;
            case "add": return Add(Find(line), line);
            case "draw": Area(Find(line)).Draw(line.Rest()); break;
            case "erase": Erase(Find(line), line); break;
            case "page" when line.AtEnd: return _kiosk.Stage.Page!.Id;
            case "page": _kiosk.Navigate(_kiosk.Bundle.FindPage(line.LastWord("The page"))); break;
            case "dim": _kiosk.SetBrightness(line.LastNumber("The brightness", 1, 100)); break;
            case "event": SendActionEvent(line.LastWord("The name")); break;
            case "when": return line.Matches(occasion) ? Run(line.Word("The command"), line, occasion) : null;
            case "append": Append(Find(line), line.Text()); break;
            case "copy": Copy(line); break;
            case "time": return _kiosk.Time(line.AtEnd ? null : line.Rest());
            case "upload": BeginUpload(line.LastNumber("The size", 0, int.MaxValue)); break;
            case "data": Uploading().Take(line.Number("The offset", 0, Bundle.MostUploaded), line.LastWord("The data")); break;
            default: return RunBare(command, line);
        }

        return null;
    }

    private string? RunBare(string command, Arguments line)
    {
        if (command is not ("ping" or "status" or "version" or "wake" or "calibrate" or "restart" or "commit"))
        {
            throw new FormatException(LineReader.Quote(command) + (" is not a command. They are: get, set, add, append, copy, "
                + "draw, erase, page, time, dim, wake, ping, status, version, calibrate, restart, upload."));
        }

        line.End();
        switch (command)
        {
            case "status": return _kiosk.Status();
            case "version": return "bundle=" + PagedBundle.Version + (_kiosk.Bundle.Code == null ? "" : " csharp=1");
            case "wake": _kiosk.Wake(); break;
            case "calibrate": _kiosk.Calibrate(); break;
            case "restart": _kiosk.Restart(); break;
            case "commit": Commit(); break;
        }

        return null;
    }

    private void SendActionEvent(string name)
    {
        _kiosk.SendEvent("action " + name);
        _kiosk.Bundle.Code?.QueueAction(name);
    }

    /// <summary>The widget that a command is to change.</summary>
    private Widget Find(Arguments line)
    {
        string id = line.Word("The widget's id");
        _kiosk.Remote?.MarkStale(id);
        return _kiosk.Bundle.FindWidget(id);
    }

    private static string Add(Widget widget, Arguments line)
    {
        Properties.Checked(widget, "value");
        widget.Value += line.LastValue("The amount", widget, -widget.ValueLimit, widget.ValueLimit, false);
        return widget.FormatNumber(widget.Value);
    }

    private static void Append(Widget widget, string item)
    {
        ListBox list = Properties.ListOf(widget) ?? throw new FormatException(LineReader.Quote(widget.Id) + " is not a list.");
        if (list.Parts >= list.Capacity)
        {
            throw new FormatException(LineReader.Quote(widget.Id) + " is full. Its capacity is " + list.Capacity + " items.");
        }

        if (widget is Dropdown dropdown)
        {
            dropdown.Append(item);
        }
        else
        {
            list.Append(item);
        }
    }

    private static DrawingArea Area(Widget widget) =>
        widget as DrawingArea ?? throw new FormatException(LineReader.Quote(widget.Id) + " is not a canvas.");

    private static void Erase(Widget widget, Arguments line)
    {
        line.End();
        if (widget is Chart chart)
        {
            chart.Erase();
        }
        else if (widget is DrawingArea area)
        {
            area.Erase();
        }
        else
        {
            widget.Text = Properties.CanErase(widget)
                ? ""
                : throw new FormatException(LineReader.Quote(widget.Id) + " is not a canvas, a chart, a list or a field.");
        }
    }

    // A widget may be let go as soon as another is found.
    private void Copy(Arguments line)
    {
        Widget widget = Find(line);
        Properties.Checked(widget, "text");
        string text = Properties.ListOf(widget) is { } list ? list.NameOf(widget.Value) : widget.Text;
        widget = Find(line);
        Properties.Checked(widget, "text");
        line.End();
        Properties.SetText(widget, text, _kiosk.Bundle);
    }

    private void BeginUpload(int size)
    {
        EndUpload();
        _upload = new Upload(_kiosk.Loader.Slots, size);
    }

    private Upload Uploading() => _upload ?? throw new FormatException("No upload has begun." + ErrorCodes.NoUpload);

    // A fresh heap is the surest room for the new pages.
    private void Commit()
    {
        Uploading().Commit(_kiosk.Loader.Slots, _kiosk.Stage.Screen.Buffer);
        _upload = null;
        _kiosk.Restart();
    }

    private void EndUpload()
    {
        Upload? upload = _upload;
        _upload = null;
        upload?.Abandon();
    }
}
