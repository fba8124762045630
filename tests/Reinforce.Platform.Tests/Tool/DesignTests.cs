using Reinforce.Interchange;
using Reinforce.Platform.Tests.Api;

namespace Reinforce.Platform.Tests.Tool;

public sealed class DesignTests : IDisposable
{
    private static readonly string School = Repository.PathTo("examples", "school.yaml");
    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task The_school_gets_options_from_several_services_and_passes_with_the_best()
    {
        var result = Parse(await ToolRun.OfAsync("design", School, "--json", "--apply", folder["applied.yaml"]));
        MemberResult Named(string id) => result.Members.Single(member => member.Id == id);
        Assert.All(["B-2", "C-2", "P-2"], id => Assert.True(Named(id).Options.Count >= 3));
        Assert.Equal(
            [Service.Concrete, Service.Frp],
            Named("B-2").Options.Select(each => each.Service).Distinct().Order());
        Assert.Equal(
            result.Members.Sum(member => member.Options.FirstOrDefault()?.Cost ?? 0),
            result.Design.Cost,
            0.01);
        Assert.Equal(0, (await ToolRun.OfAsync("check", folder["applied.yaml"], "--json", "--strict")).Code);
    }

    [Fact]
    public async Task Options_do_not_depend_on_the_order_of_the_members_or_the_size_of_a_batch()
    {
        static async Task<ProjectResult> DesignAsync(Project project, int batch)
        {
            await using var server = await TestServer.StartAsync($"--batch-size={batch}");
            using var client = new JobClient(server.Grpc);
            return await client.ResultAsync(await client.CreateAsync(project, design: true));
        }

        var project = ProjectFile.Read(School).Project;
        var forward = await DesignAsync(project, 50);
        var reversed = project.Members.Reverse().ToList();
        project.Members.Clear();
        project.Members.AddRange(reversed);
        var backward = await DesignAsync(project, 1);
        Assert.Equal(forward.Members, backward.Members.Reverse());
        Assert.Equal(forward.Design, backward.Design);
    }

    [Fact]
    public async Task A_model_and_a_workbook_give_the_reports_and_an_annotated_model_in_one_command()
    {
        var hall = Repository.PathTo("examples", "bim", "hall");
        var run = await ToolRun.OfAsync("design", hall + ".ifc", hall + ".xlsx", "--out", folder.Path);
        Assert.Equal(0, run.Code);
        Assert.Contains("IfcBeam: 1 skipped", run.Error);
        Assert.All(["report.html", "failing.bcf"], name => Assert.True(File.Exists(folder[name])));
        Assert.Equal(2, File.ReadLines(folder["hall.checked.ifc"]).Count(line => line.Contains("IFCLABEL('FAIL')")));
    }

    [Fact]
    public async Task A_model_alone_names_all_that_each_member_lacks()
    {
        var run = await ToolRun.OfAsync(
            "check",
            Repository.PathTo("examples", "bim", "hall.ifc"),
            "--out",
            folder.Path);
        Assert.Contains("INCOMPLETE 7", run.Output);
        Assert.Contains("Give beam.steel, beam.bottom_bars, beam.actions.", run.Output);
    }

    [Fact]
    public async Task A_starter_project_is_valid_and_never_overwrites()
    {
        Assert.Equal(0, (await ToolRun.OfAsync("new", folder["a.yaml"])).Code);
        Assert.Equal(3, Parse(await ToolRun.OfAsync("check", folder["a.yaml"], "--json")).Members.Count);
        Assert.Equal(2, (await ToolRun.OfAsync("new", folder.Write("b.yaml", "mine"))).Code);
        Assert.Equal("mine", File.ReadAllText(folder["b.yaml"]));
    }

    [Fact]
    public async Task A_project_with_an_unreadable_value_is_not_written_back_without_it()
    {
        var text = File.ReadAllText(Repository.PathTo("examples", "starter.yaml")).Replace("span_m: 6", "span_m: 6 m");
        var path = folder.Write("a.yaml", text);
        Assert.Equal(2, (await ToolRun.OfAsync("design", path, "--json", "--apply", path)).Code);
        Assert.Equal(2, (await ToolRun.OfAsync("import", path, "--out", path)).Code);
        Assert.Equal(text, File.ReadAllText(path));
    }

    private static ProjectResult Parse(ToolRun run)
    {
        Assert.True(run.Code == 0, run.Error);
        return ProjectResult.Parser.ParseJson(run.Output);
    }
}
