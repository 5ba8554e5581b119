using PanelFw.Esp32;
using PanelFw.Ui;

namespace Starter
{
    /// <summary>Counts the taps on a button. MyBoard.cs is from <c>panel boards cyd --csharp</c>.</summary>
    public static class Program
    {
        /// <summary>Runs for ever.</summary>
        public static void Main()
        {
            Hardware hardware = new Hardware(MyBoard.Create());
            Stage stage = new Stage(hardware.Screen, new Theme());
            Controls controls = new Controls(stage, hardware.Touch, hardware.Buttons);
            Label count = new Label { Value = 0, Align = PanelFw.Raster.TextAlign.Center };
            stage.Page = new Page(stage, "home");
            stage.Page.AddColumn(20, 20, 160, 90, 8, count, new Button { Text = "Tap" });
            stage.Render();
            hardware.SetBacklight(100);
            while (true)
            {
                controls.Poll(Hardware.Now);
                while (stage.Events.Next())
                {
                    count.Value += stage.Events.Kind == EventKind.Click ? 1 : 0;
                }

                stage.Render();
                System.Threading.Thread.Sleep(10);
            }
        }
    }
}
