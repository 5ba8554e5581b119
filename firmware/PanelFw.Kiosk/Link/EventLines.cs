using PanelFw.Ui;

namespace PanelFw.Kiosk;

/// <summary>Input events as the host reads them.</summary>
internal static class EventLines
{
    internal static void Send(InputEvents input, Reports reports)
    {
        if (input.Kind == EventKind.Value)
        {
            reports.SendLatest("value " + IdOf(input), " " + input.Widget!.FormatNumber(input.Value));
        }
        else
        {
            reports.Send(Of(input), input is { Kind: EventKind.Text, Widget.IsSecret: true } ? "entered " + IdOf(input) : null);
        }
    }

    private static string IdOf(InputEvents input) => input.Widget == null || input.Widget.Id == "" ? "-" : input.Widget.Id;

    private static string Of(InputEvents input)
    {
        string id = IdOf(input);
        return input.Kind switch
        {
            EventKind.Press => "press " + id + Place(input),
            EventKind.Release => "release " + id + Place(input),
            EventKind.LongPress => "long " + id + Place(input),
            EventKind.Move => "move " + id + Place(input),
            EventKind.Swipe => "swipe " + "left right up down".Split(' ')[input.Value],
            EventKind.Click => "click " + id,
            EventKind.Denied => "denied " + id,
            EventKind.Choice => "choice " + id + " " + input.Value,
            EventKind.Text => "text " + id + " " + HostLink.Quoted(input.Text!),
            EventKind.Stroke => "stroke " + id + Points(input.Points!),
            _ => "lost " + input.Value,
        };
    }

    private static string Place(InputEvents input) => " " + input.X + " " + input.Y;

    private static string Points(int[] points)
    {
        string text = "";
        foreach (int value in points)
        {
            text += " " + value;
        }

        return text;
    }
}
