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

    /// <summary>What parts a button's actions from those for a long press.</summary>
    internal const char LongActions = '\f';

    /// <summary>What starts an action that has a formula. The number of its entry follows, which gives its commands.</summary>
    internal const string Computed = "=";

    /// <summary>What ends such an action if each occasion has an entry, counted from that one.</summary>
    internal const string ForEachOccasion = " +";

    /// <summary>
    /// The command that sends any event: what that is about, a tab, and the rest. Only an action has it, since the event may have
    /// the panel publish to another's topic.
    /// </summary>
    internal const string Tell = "tell";

    internal const string FlashError = "error The flash is full or failing." + ErrorCodes.Flash;

    private readonly KioskApp _kiosk = kiosk;
    private Upload? _upload;

    internal bool IsUploading => _upload != null;

    private ValueTable Values => _kiosk.Bundle.Values;

    /// <summary>Runs a line, and gives the answer.</summary>
    internal string Answer(string line, Widget? source = null, int occasion = 0)
    {
        try
        {
            Values.Formulas?.Settle();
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

        FormulaGraph? formulas = Values.Formulas;
        foreach (string line in lines.Split('\n'))
        {
            formulas?.Settle();
            if (formulas != null && line.StartsWith(Computed))
            {
                formulas.Evaluator.Occasion = occasion;
                Arguments entry = new(line.Substring(1), null);
                RunActions(formulas.Run(entry.Number("", 0, int.MaxValue) + (entry.AtEnd ? 0 : occasion)), source, occasion);
                continue;
            }

            Values.IsInAction = true;
            string answer = Answer(line, source, occasion);
            formulas?.Settle();
            Values.IsInAction = false;
            if (answer.StartsWith("error"))
            {
                _kiosk.Fault(answer.Substring(6));
            }

            _kiosk.RunPageActions();
        }
    }

    /// <summary>Tells the hosts of a control's value, as a finger's change would be told.</summary>
    internal void ReportValue(Slot control)
    {
        string value = Properties.NumberOf(control, Values) ?? Properties.Unknown;
        _kiosk.Remote?.NoteTouch(control.Number);
        _kiosk.Reports.SendLatest((control.IsList ? "choice " : "value ") + Values.IdOf(control), " " + value);
    }

    /// <summary>Sends an action's event, with a text if that is not null.</summary>
    internal void SendAction(string name, string? text) =>
        _kiosk.Reports.SendLatest("action " + name, text == null ? "" : " " + HostLink.Quoted(text));

    private string? Run(string command, Arguments line, int occasion)
    {
        switch (command)
        {
            case "get": return Properties.Get(Find(line), line.LastWord("The property"), Values);
            case "set": Set(Find(line), line); break;
            case "add": return Add(Find(line), line);
            case "draw": Canvas(Find(line)).Draw(line.Rest()); break;
            case "erase": Erase(Find(line), line); break;
            case "page" when line.AtEnd: return _kiosk.Stage.Page!.Id;
            case "page": _kiosk.Navigate(_kiosk.View.Find(line.LastWord("The page"))); break;
            case "dim": _kiosk.Settings.SetBrightness(line.LastNumber("The brightness", 1, 100)); break;
            case "event": SendActionEvent(line.Word("The name"), line.AtEnd ? null : line.Text()); break;
            case Tell when Values.IsInAction:
                string about = line.Rest();
                int tab = about.IndexOf('\t');
                _kiosk.Reports.SendLatest(about.Substring(0, tab), " " + about.Substring(tab + 1));
                break;
            case "when": return line.Matches(occasion) ? Run(line.Word("The command"), line, occasion) : null;
            case "append": Append(Find(line), line.Text()); break;
            case "copy": Copy(line); break;
            case "time": return _kiosk.Time(line.AtEnd ? null : line.Rest());
            case "language": return _kiosk.Language(line.AtEnd ? null : line.Text());
            case "upload": BeginUpload(line.LastNumber("The size", 0, int.MaxValue)); break;
            case "data": Uploading().Take(line.Number("The offset", 0, Bundle.MostUploaded), line.LastWord("The data")); break;
            default: return RunBare(command, line);
        }

        return null;
    }

    private string? RunBare(string command, Arguments line)
    {
        if (command is not ("ping" or "status" or "version" or "wake" or "sleep" or "beep" or "calibrate" or "restart"
            or "commit"))
        {
            throw new FormatException(LineReader.Quote(command) + (" is not a command. They are: get, set, add, append, copy, "
                + "draw, erase, page, time, language, dim, wake, sleep, beep, ping, status, version, calibrate, restart, "
                + "upload."));
        }

        line.End();
        switch (command)
        {
            case "status": return _kiosk.Status();
            case "version": return Version();
            case "wake": _kiosk.Wake(); break;
            case "sleep": _kiosk.Sleep(); break;
            case "beep": _kiosk.Beep(); break;
            case "calibrate": _kiosk.Calibrate(); break;
            case "restart": _kiosk.Restart(); break;
            case "commit": Commit(); break;
        }

        return null;
    }

    private string Version() => "bundle=" + Bundle.Version + (_kiosk.Bundle.Code == null ? "" : " csharp=1")
        + (_kiosk.Loader.LeftOutKinds == 0 ? "" : " widgets=" + WidgetKinds.NamesOf(~_kiosk.Loader.LeftOutKinds));

    private void SendActionEvent(string name, string? text)
    {
        SendAction(name, text);
        _kiosk.Bundle.Code?.QueueAction(name);
    }

    private Slot Find(Arguments line) => _kiosk.Bundle.FindSlot(line.Word("The widget's id"));

    private void Set(Slot slot, Arguments line)
    {
        string? before = ReportedValue(slot);
        Properties.Set(slot, line.Word("The property"), line, _kiosk.Bundle);
        ReportChange(slot, before);
    }

    private string? Add(Slot slot, Arguments line)
    {
        Properties.Checked(slot, "value", Values);
        slot = Values.TargetOf(slot);
        int least = Values.MinimumOf(slot), most = Values.MaximumOf(slot);
        long start = Values.Is(slot.Number, SlotState.HasNumber) ? Values.Cells[slot.Number] : least > 0 ? least : 0;
        long sum = start + line.LastValue("The amount", slot.Decimals, -Widget.Limit, Widget.Limit, false);
        string? before = ReportedValue(slot);
        Values.SetNumber(slot, sum < least ? least : sum > most ? most : (int)sum);
        ReportChange(slot, before);
        return Properties.NumberOf(slot, Values);
    }

    /// <summary>A control's value, if a change of it must be told: in an action, or while a finger holds it.</summary>
    private string? ReportedValue(Slot slot) => (Values.IsInAction || slot.Number == Values.UnderFinger)
        && slot.Has(SlotTraits.IsControl) ? Properties.NumberOf(slot, Values) ?? Properties.Unknown : null;

    private void ReportChange(Slot slot, string? before)
    {
        if (before != null && ReportedValue(slot) != before)
        {
            ReportValue(slot);
        }
    }

    private void Append(Slot slot, string item) =>
        Values.AppendWithinCapacity(slot.IsList ? slot : throw IsNot(slot, "a list"), item);

    private DrawingArea Canvas(Slot slot) =>
        slot.Kind == WidgetKind.Canvas ? (DrawingArea)_kiosk.View.Hold(slot) : throw IsNot(slot, "a canvas");

    private void Erase(Slot slot, Arguments line)
    {
        line.End();
        if (slot.Kind == WidgetKind.Canvas)
        {
            Canvas(slot).Erase();
        }
        else
        {
            string? before = ReportedValue(slot);
            Values.Erase(slot.Has(SlotTraits.HasValue) || slot.Kind == WidgetKind.Field
                ? slot
                : throw IsNot(slot, "a canvas, a chart, a list, a field or a value"));
            ReportChange(slot, before);
        }
    }

    private void Copy(Arguments line)
    {
        Slot from = Find(line), to = Find(line);
        Properties.Checked(from, "text", Values);
        Properties.Checked(to, "text", Values);
        line.End();
        int choice = from.IsList && Values.Is(from.Number, SlotState.HasNumber) ? Values.Cells[from.Number] : -1;
        Items? items = from.IsList ? Values.ItemsOf(from) : null;
        string text =
            items == null ? Values.ShownText(from) : items.RowOf(choice) is >= 0 and var row ? items.Columns(row)[0] : "";
        Properties.SetText(to, text, _kiosk.Bundle);
    }

    private FormatException IsNot(Slot slot, string what) => new(LineReader.Quote(Values.IdOf(slot)) + " is not " + what + ".");

    private void BeginUpload(int size)
    {
        EndUpload();
        _upload = new Upload(_kiosk.Loader.Slots, size);
    }

    private Upload Uploading() => _upload ?? throw new FormatException("No upload has begun." + ErrorCodes.NoUpload);

    // A fresh heap is the surest room for the new pages.
    private void Commit()
    {
        Uploading().Commit(_kiosk.Loader, _kiosk.Stage.Screen);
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
