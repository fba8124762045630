using Reinforce.Hosting.Access;
using Reinforce.Platform.Tests.Api;
using static Microsoft.Playwright.Assertions;

namespace Reinforce.Platform.Tests.Web;

public sealed class PageTests
{
    private const string Marks = "#members tbody button";

    [Fact]
    public async Task The_example_and_a_model_go_from_files_to_options_and_downloads()
    {
        await using var server = await TestServer.StartAsync();
        await using var browser = await Browser.OpenAsync(server.Rest);
        await browser.PressAsync("Use the example");
        await browser.PressAsync("Check and design");
        await Expect(browser[Marks]).ToHaveCountAsync(Samples.School().Members.Count);

        await browser["#storey"].SelectOptionAsync("Storey 2");
        await browser["#verdict"].SelectOptionAsync("Fail");
        await Expect(browser["#members tbody td:nth-child(2)"].Filter(new() { HasNotText = "2" })).ToHaveCountAsync(0);
        await Expect(browser["#members .badge"].Filter(new() { HasNotText = "Fail" })).ToHaveCountAsync(0);
        await browser["#drawing text"].Filter(new() { HasText = "✕ B-2 " }).ClickAsync();
        await Expect(browser["#calculation h2"]).ToContainTextAsync("B-2");
        await Expect(browser["#calculation"]).ToContainTextAsync("Strengthening options");
        await Expect(browser["#calculation math"].First).ToBeAttachedAsync();
        Assert.Contains("strengthening:", await browser.DownloadAsync("applied.yaml"));
        await browser["#language"].SelectOptionAsync("uk");
        Assert.Contains("lang=\"uk\"", await browser.DownloadAsync("report.html"));

        await browser[".brand"].ClickAsync();
        await browser.PressAsync("Remove school.yaml");
        await browser["#picker"].SetInputFilesAsync(
            [Repository.PathTo("examples", "bim", "hall.ifc"), Repository.PathTo("examples", "bim", "hall.xlsx")]);
        await browser.PressAsync("Check");
        await Expect(browser["#notes"]).ToContainTextAsync("hall.xlsx");
        Assert.StartsWith("ISO-10303-21;", await browser.DownloadAsync("hall.checked.ifc"));
        Assert.Empty(browser.Faults);
    }

    [Fact]
    public async Task A_tenant_signs_in_drops_a_file_and_changes_an_input_and_its_text_stays_text()
    {
        const string hostile = "<script>alert(1)</script><img src=x onerror=alert(2)>";
        using var folder = new TemporaryFolder();
        var key = new KeyFile(folder["keys"]).Create("acme", default).Key;
        await using var server = await TestServer.StartAsync($"--keys-file={folder["keys"]}");
        await using var browser = await Browser.OpenAsync(server.Rest);
        var keyboard = browser.Page.Keyboard;
        await browser["#key"].FillAsync("wrong");
        await keyboard.PressAsync("Enter");
        await Expect(browser["#key-refused"]).ToBeVisibleAsync();
        await browser["#key"].FillAsync(key);
        await keyboard.PressAsync("Enter");

        await DropAsync(browser, "format: reinforce/v1\nmembrs: []\n");
        await Expect(browser["#error"]).ToContainTextAsync("beams.yaml:2");
        var light = Enumerable.Range(0, 120).Select(index => Samples.BeamYaml($"B-{index}", 100 + index));
        var heavy = Samples.BeamYaml($"'{hostile}'\n    storey: '{hostile}'\n    position: {{x_m: 0, y_m: 0}}", 700);
        await DropAsync(browser, Samples.Yaml([.. light, heavy]) + $"name: '{hostile}'\n");
        await Expect(browser["#count"]).ToHaveTextAsync("1–100 of 121");
        foreach (var place in (string[])["#name", Marks, "#calculation h2", "#plan-storey", "#drawing title"])
            await Expect(browser[place].First).ToContainTextAsync(hostile);
        await Expect(browser["main script, main img"]).ToHaveCountAsync(0);

        await browser[Marks].First.FocusAsync();
        await keyboard.PressAsync("End");
        await Expect(browser["#mark"]).ToHaveTextAsync("B-0");
        await Expect(browser["#count"]).ToHaveTextAsync("101–121 of 121");
        await browser.PressAsync("Utilisation");
        await browser["th[aria-sort] button"].PressAsync("Enter");
        await Expect(browser[Marks].First).ToHaveTextAsync("B-0");
        await browser[Marks].First.PressAsync("End");

        // The beam carries 582 kN·m: 700 / 582 = 1.20 and 291 / 582 = 0.50.
        await Expect(browser["#outcome"]).ToContainTextAsync("Fail 1.20");
        await browser.PressAsync("Inputs");
        var moment = browser.Page.GetByLabel("Moment y, kN·m", new() { Exact = true });
        await moment.FillAsync("much");
        await keyboard.PressAsync("Enter");
        await Expect(browser["#refusals"]).ToContainTextAsync("moment_y_knm");
        await moment.FillAsync("291");
        await keyboard.PressAsync("Enter");
        await Expect(browser["#outcome"]).ToContainTextAsync("0.50");
        await Expect(browser["#members .badge.fail"]).ToHaveCountAsync(1);
        await browser.PressAsync("Keep and run the project");
        await Expect(browser["#summary"]).ToContainTextAsync("Pass121");
        Assert.Contains("moment_y_knm: 291", await browser.DownloadAsync("project.yaml"));
        Assert.Empty(browser.Faults);
    }

    private static async Task DropAsync(Browser browser, string yaml)
    {
        await browser.Page.EvaluateAsync(
            """
            text => {
              const dataTransfer = new DataTransfer();
              dataTransfer.items.add(new File([text], 'beams.yaml'));
              document.getElementById('drop').dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
            }
            """, yaml);
        await browser.PressAsync("Check");
    }
}
