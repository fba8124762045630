namespace Reinforce.Platform.Tests.Tool;

public sealed class ReportTests : IDisposable
{
    private const string Png =
        "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==";

    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task Only_photographs_inside_the_projects_folder_are_read()
    {
        Directory.CreateDirectory(folder["project/photos"]);
        File.WriteAllBytes(folder["outside.png"], Convert.FromBase64String(Png));
        File.Copy(folder["outside.png"], folder["project/photos/inside.png"]);
        File.CreateSymbolicLink(folder["project/link.png"], folder["outside.png"]);
        Directory.CreateSymbolicLink(folder["project/up"], folder.Path);
        folder.Write("project/text.png", "This is long enough, and yet it is not a picture.");
        string[] refused =
        [
            "../outside.png", @"photos\..\..\outside.png", folder["outside.png"], "link.png", "up/outside.png",
            "text.png", "absent.png", "photos",
        ];

        var run = await CheckAsync([.. refused, "./photos/inside.png"]);

        Assert.Equal(0, run.Code);
        Assert.All(refused, path => Assert.Contains($"the photograph '{path}' is left out", run.Error));
        Assert.Equal(1, File.ReadAllText(folder["out/report.html"]).AsSpan().Count(Png));
        Assert.True(File.Exists(folder["out/report.docx"]) && File.Exists(folder["out/schedule.xlsx"]));
    }

    [Fact]
    public async Task A_calculation_in_full_must_be_asked_for_by_a_known_id()
    {
        var run = await CheckAsync([], "--full", "T-1", "--full", "T-2");
        Assert.Equal(2, run.Code);
        Assert.Contains("no member or measurement has the id 'T-2'", run.Error);
    }

    private Task<ToolRun> CheckAsync(string[] photographs, params string[] flags)
    {
        Directory.CreateDirectory(folder["project"]);
        var defects = string.Join(", ", photographs.Select(path => $"{{kind: rot, photograph: '{path}'}}"));
        var file = folder.Write(
            "project/p.yaml",
            $"format: reinforce/v1\nmembers: [{{id: T-1, timber_member: {{}}, defects: [{defects}]}}]");
        return ToolRun.OfAsync(["check", file, "--out", folder["out"], .. flags]);
    }
}
