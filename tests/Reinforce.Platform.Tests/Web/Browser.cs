using Microsoft.Playwright;

namespace Reinforce.Platform.Tests.Web;

/// <summary>The system's Chromium on a server's page. It notes whatever a page must never do.</summary>
internal sealed class Browser(IPlaywright playwright, IBrowser chromium, IPage page) : IAsyncDisposable
{
    public IPage Page => page;

    /// <summary>Script errors, dialogs, breaches of the page's policy and requests to other hosts.</summary>
    public List<string> Faults { get; } = [];

    public ILocator this[string selector] => page.Locator(selector);

    public static async Task<Browser> OpenAsync(string server)
    {
        var path = Environment.GetEnvironmentVariable("TEST_CHROMIUM") ?? "/usr/bin/chromium";
        Require(File.Exists(path), $"Chromium is not at {path}; install it, or set TEST_CHROMIUM.");
        Assertions.SetDefaultExpectTimeout((float)Patience.TotalMilliseconds / 2);
        var playwright = await Playwright.CreateAsync();
        var chromium = await playwright.Chromium.LaunchAsync(new() { ExecutablePath = path });
        var page = await chromium.NewPageAsync(new() { ViewportSize = new() { Width = 1440, Height = 900 } });
        var browser = new Browser(playwright, chromium, page);
        page.PageError += (_, error) => browser.Faults.Add(error);
        page.Dialog += (_, dialog) => browser.Faults.Add(dialog.Message);
        page.Console += (_, line) => Note(line.Text.Contains("Content Security Policy"), line.Text);
        page.Request += (_, request) =>
            Note(!request.Url.Replace("blob:", "").StartsWith(server, StringComparison.Ordinal), request.Url);
        await page.GotoAsync(server);
        return browser;

        void Note(bool isFault, string text) => browser.Faults.AddRange(isFault ? [text] : []);
    }

    public Task PressAsync(string button) =>
        page.GetByRole(AriaRole.Button, new() { Name = button, Exact = true }).ClickAsync();

    public async Task<string> DownloadAsync(string name)
    {
        await PressAsync("Download");
        var file = await page.RunAndWaitForDownloadAsync(() => this["#outputs"].GetByText(name).ClickAsync());
        await page.Keyboard.PressAsync("Escape");
        Assert.Equal(name, file.SuggestedFilename);
        return await File.ReadAllTextAsync(await file.PathAsync(), Token);
    }

    public async ValueTask DisposeAsync()
    {
        await chromium.DisposeAsync();
        playwright.Dispose();
    }
}
