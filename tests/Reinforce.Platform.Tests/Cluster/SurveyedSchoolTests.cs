using static Reinforce.Platform.Tests.Cluster.ClusterFixture;

namespace Reinforce.Platform.Tests.Cluster;

[Collection(nameof(WithServers))]
public sealed class SurveyedSchoolTests(ClusterFixture cluster)
{
    private static readonly string[] Services = ["Concrete", "Frp", "Masonry", "Rigidity", "Survey"];

    [Fact]
    public Task Lower_readings_fail_a_column_and_change_the_category_embedded() =>
        LowerTheReadingsAsync(project => Samples.EmbeddedAsync(project));

    [Fact]
    public async Task Lower_readings_fail_a_column_and_change_the_category_through_RabbitMQ()
    {
        await cluster.RunOnlyAsync([OrchestratorHost, .. Services.Select(service => $"Reinforce.Services.{service}")]);
        using var client = new JobClient(cluster[OrchestratorHost].Grpc);
        await LowerTheReadingsAsync(async project => await client.ResultAsync(await client.CreateAsync(project)));
    }

    private static async Task LowerTheReadingsAsync(Func<Project, Task<ProjectResult>> check)
    {
        static (double, Verdict, Category) Outcome(ProjectResult result) => (
            result.Measurements[0].Findings.ConcreteCubeStrengthMpa,
            result.Members.Single(member => member.Id == "C-1").Verdict,
            result.Building.Category);

        var school = Samples.School();
        var surveyed = await check(school);
        Assert.Equal((25, Verdict.Pass, Category.Limited), Outcome(surveyed));
        Assert.False(surveyed.Building.Provisional);

        var velocities = school.Measurements[0].ConcreteClass.ZoneVelocitiesMPerS;
        for (var zone = 0; zone < velocities.Count; zone++)
            velocities[zone] *= 0.9;
        Assert.Equal((12.5, Verdict.Fail, Category.Emergency), Outcome(await check(school)));
    }
}
