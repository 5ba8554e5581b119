using PuppeteerSharp;

namespace PanelFw.DesktopTests;

internal static class Chromium
{
    internal static Task<IBrowser> LaunchAsync()
    {
        string[] folders = Environment.GetEnvironmentVariable("PATH").Split(Path.PathSeparator);
        string chromium = folders.Select(folder => Path.Combine(folder, "chromium")).FirstOrDefault(File.Exists) ?? throw new AssertInconclusiveException("Skipped: chromium is not on PATH.");
        string[] arguments = ["--disable-gpu", "--disable-quic", "--disable-component-update", .. Environment.IsPrivilegedProcess ? ["--no-sandbox"] : Array.Empty<string>()];
        ViewPortOptions window = new() { Width = 1366, Height = 800 };
        return Puppeteer.LaunchAsync(
            new() { ExecutablePath = chromium, Args = arguments, DefaultViewport = window, Timeout = 120_000 });
    }

    internal static async Task<IPage> OpenAsync(this IBrowser browser, string address)
    {
        IPage page = await browser.NewPageAsync();
        page.DefaultTimeout = 120_000;
        await page.GoToAsync(address);
        return page;
    }
}
