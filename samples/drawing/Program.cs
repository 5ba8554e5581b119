public static class Program
{
    public static void Main()
    {
        Hardware hardware = new(MyBoard.Create());
        Canvas canvas = new(hardware.Screen);
        canvas.Render(c => Draw(c, c.Width / 2, c.Height / 2));
        hardware.SetBacklight(100);
        for (TouchScreen? finger = hardware.Touch; finger != null; Thread.Sleep(10))
        {
            if (finger.Poll(Hardware.Now))
            {
                hardware.Screen.Invalidate();
                canvas.Render(c => Draw(c, finger.X, finger.Y));
            }
        }
    }

    public static void Draw(Canvas canvas, int x, int y)
    {
        canvas.Color = 0x607080;
        canvas.DrawLine(0, y, canvas.Width - 1, y);
        canvas.DrawLine(x - y, 0, x - y + canvas.Height, canvas.Height);
        canvas.Color = 0x40B0FF;
        canvas.DrawCircle(x, y, 60);
        canvas.DrawEllipse(x, y, 100, 40);
        canvas.Color = Colors.Yellow;
        canvas.FillPolygon([x, y - 30, x + 26, y + 15, x - 26, y + 15]);
    }
}
