using PanelFw.Compiler.Painting;
using PanelFw.Display;
using PanelFw.Kiosk;
using PanelFw.Ui;

namespace PanelFw.DesktopTests;

/// <summary>
/// Paints what a <see cref="TableModel"/> says that the glass shows. Each picture is made of new widgets that hold their own
/// values, with no table and no stored picture.
/// </summary>
internal sealed class ModelPainter(CompiledKiosk kiosk)
{
    private readonly OffscreenBundle _bundle = new(kiosk.Plan.Unpainted, new(320, 240));

    internal int[] Paint(TableModel model)
    {
        Stage stage = _bundle.Stage;
        StoredPage records = _bundle.OpenPage(Array.IndexOf(kiosk.PageIds, model.Page));
        Page page = new(stage, model.Page);
        foreach (Widget widget in Enumerable.Range(0, records.Count).Select(records.Read))
        {
            if (Array.Find(model.Values, value => value.Id == widget.Id) is { } value)
            {
                Show(value, widget);
            }

            page.Add(widget, widget.X, widget.Y, widget.Width, widget.Height);
        }

        stage.Page = page;
        stage.Render();
        return Array.ConvertAll(stage.Screen.Buffer.Pixels, stage.Screen.Buffer.Decode);
    }

    private static void Show(ModelValue value, Widget widget)
    {
        int Counted(decimal number) => (int)(number * (int)Math.Pow(10, value.Decimals));

        widget.Visible = value.IsVisible;
        widget.Color = value.Color == "theme" ? Colors.None : Convert.ToInt32(value.Color[1..], 16);
        if (value.Text is not null)
        {
            widget.Text = value.Text;
        }

        if (value.IsNumber)
        {
            widget.SetRange(Counted(value.Minimum), Counted(value.Maximum));
        }

        if (widget is Chart chart)
        {
            value.Samples.ForEach(sample => chart.Series[0].Add(sample is null ? Ui.Samples.Gap : Counted(sample.Value)));
            chart.ShowSamples();
        }
        else if (value.Text is null || value.IsList)
        {
            widget.ShowValue(Counted(value.Number ?? 0), isKnown: value.Number is not null);
        }
    }
}
