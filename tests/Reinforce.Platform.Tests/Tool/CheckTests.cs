using System.Text.Json.Nodes;
using Reinforce.Platform.Tests.Api;
using static Reinforce.Platform.Tests.Samples;

namespace Reinforce.Platform.Tests.Tool;

public sealed class CheckTests : IDisposable
{
    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task A_check_shows_a_table_and_writes_the_files()
    {
        var run = await CheckAsync(Yaml(BeamYaml("B-1", 450), BeamYaml("B-2", 700), BeamYaml("B-3", 583)));
        Assert.Equal((0, ""), (run.Code, run.Error));
        Assert.Matches(@"(?m)^B-1 .* 0\.77  PASS", run.Output);
        Assert.Matches(@"(?m)^B-2 .* 1\.20  FAIL", run.Output);
        Assert.Matches(@"(?m)^B-3 .* 1\.01  FAIL", run.Output);
        Assert.Contains("Members: 3  PASS 1  FAIL 2", run.Output);
        Assert.Contains("B-2", await File.ReadAllTextAsync(folder["out/report.html"], Token));
        var json = await ToolRun.OfAsync("check", folder["p.yaml"], "--json");
        Assert.Equal(await File.ReadAllTextAsync(folder["out/result.json"], Token), json.Output);
        Assert.False(Directory.Exists("reinforce-out"));
    }

    [Theory]
    [InlineData(450, 0)]
    [InlineData(700, 1)]
    public async Task Strict_exits_with_1_when_a_member_does_not_pass(int moment, int code) =>
        Assert.Equal(code, (await CheckAsync(Yaml(BeamYaml("B", moment)), "--strict")).Code);

    [Theory]
    [InlineData("-300")]
    [InlineData(".nan")]
    [InlineData(".inf")]
    public async Task A_wrong_value_makes_its_member_invalid_by_line_and_the_others_are_checked(string width)
    {
        var run = await CheckAsync(Yaml(BeamYaml("bad", 450, width), BeamYaml("good", 450)), "--json", "--strict");
        Assert.Equal(2, run.Code);
        Assert.Contains("p.yaml:6: member bad: section.regions[0].rectangle.width_mm: ", run.Error);
        Assert.Equal(
            ["VERDICT_INVALID", "VERDICT_PASS"],
            JsonNode.Parse(run.Output)!["members"]!.AsArray().Select(member => (string?)member!["verdict"]));
    }

    [Theory]
    [InlineData("", "p.yaml: the file is empty")]
    [InlineData("format: reinforce/v1\nmembers: [", "p.yaml:")]
    [InlineData("format: reinforce/v9", "p.yaml:1: format")]
    [InlineData("format: reinforce/v1\nmembrs: []", "p.yaml:2: unknown field 'membrs'")]
    [InlineData("format: reinforce/v1\nmembers:\n- id: A\n- id: A", "p.yaml:4: member A: id: duplicate")]
    public async Task An_unusable_file_exits_with_2_and_writes_nothing(string text, string message)
    {
        var run = await CheckAsync(text);
        Assert.Equal((2, ""), (run.Code, run.Output));
        Assert.Contains(message, run.Error);
        Assert.DoesNotContain("   at ", run.Error);
        Assert.False(Directory.Exists(folder["out"]));
    }

    [Theory]
    [InlineData("check", "Required argument")]
    [InlineData("chek", "chek")]
    [InlineData("check no-such.yaml", "no-such.yaml: no such file")]
    [InlineData("check p.yaml --jsn", "unknown option --jsn")]
    [InlineData("check p.yaml --lang de", "'de'")]
    [InlineData("check p.yaml --server localhost", "--server must be a URL")]
    public async Task A_wrong_command_line_exits_with_2(string line, string message)
    {
        var run = await ToolRun.OfAsync(line.Split(' '));
        Assert.Equal(2, run.Code);
        Assert.Contains(message, run.Error);
    }

    [Fact]
    public async Task Help_and_version_need_no_file()
    {
        Assert.Contains("--strict", (await ToolRun.OfAsync("check", "--help")).Output);
        Assert.Matches(@"^\d+\.\d+\.\d+", (await ToolRun.OfAsync("--version")).Output);
    }

    [Fact]
    public async Task Several_files_are_one_project_and_may_not_contradict_each_other()
    {
        var first = Yaml(BeamYaml("A", 450)) + "rule_set: snb";
        Assert.Contains(
            "Members: 2", (await CheckAsync(first, folder.Write("q.yaml", Yaml(BeamYaml("B", 450))))).Output);
        Assert.Contains(
            "q.yaml:3: member A: id: duplicate",
            (await CheckAsync(first, folder.Write("q.yaml", Yaml(BeamYaml("A", 450))))).Error);
        Assert.Contains(
            "q.yaml: rule_set: differs",
            (await CheckAsync(first, folder.Write("q.yaml", Yaml(BeamYaml("B", 450)) + "rule_set: dbn"))).Error);
    }

    [Fact]
    public async Task The_table_speaks_Russian_and_a_name_cannot_steer_the_terminal()
    {
        var run = await CheckAsync(Yaml(BeamYaml("\"Б-1\\e[2J\\nPASS\"", 700)), "--lang", "ru");
        Assert.Matches(@"(?m)^Б-1 \[2J PASS .* 1,20  FAIL", run.Output);
        Assert.Contains("Элемент", run.Output);
    }

    [Fact]
    public async Task A_run_on_a_server_writes_the_same_files_at_either_port()
    {
        var school = Repository.PathTo("examples", "school.yaml");
        await using var server = await TestServer.StartAsync();
        var local = await ToolRun.OfAsync("check", school, "--json", "--out", folder["local"]);
        foreach (var url in new[] { server.Rest, server.Grpc })
        {
            var remote = folder[Guid.NewGuid().ToString()];
            Assert.Equal(local, await ToolRun.OfAsync("check", school, "--json", "--out", remote, "--server", url));
            foreach (var name in new[] { "result.json", "report.html" })
            {
                Assert.Equal(
                    await File.ReadAllTextAsync(Path.Combine(folder["local"], name), Token),
                    await File.ReadAllTextAsync(Path.Combine(remote, name), Token));
            }
        }

        Assert.Equal(2, (await server.JsonAsync("GET /v1/jobs"))["jobs"]!.AsArray().Count);
    }

    [Fact]
    public async Task A_server_that_is_not_Reinforce_is_a_fault_that_names_it()
    {
        await using var other = await StandInAsync(_ => Task.CompletedTask);
        var run = await CheckAsync(Yaml(BeamYaml("B", 450)), "--server", other.Urls.Single());
        Assert.Equal(3, run.Code);
        Assert.Contains($"cannot reach {new Uri(other.Urls.Single()).Authority}", run.Error);
    }

    private Task<ToolRun> CheckAsync(string project, params string[] more) =>
        ToolRun.OfAsync(["check", folder.Write("p.yaml", project), .. more, "--out", folder["out"]]);
}
