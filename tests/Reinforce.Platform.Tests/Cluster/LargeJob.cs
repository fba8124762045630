namespace Reinforce.Platform.Tests.Cluster;

/// <summary>A job of some thousands of members, one of which holds a faulty worker in mid-job.</summary>
internal static class LargeJob
{
    public const string Barrier = "waits-midway";
    private const int Size = 3000;

    private static readonly Lazy<Task<ProjectResult>> Embedded = new(() => Samples.EmbeddedAsync(Project()));

    public static Project Project()
    {
        var project = Samples.Beams(Size);
        project.Members[Size / 3].Id = Barrier;
        return project;
    }

    public static async Task<ProjectResult> ExpectedAsync() => await Embedded.Value;

    public static async Task AssertSameAsEmbeddedAsync(ProjectResult result)
    {
        Assert.Equal(Project().Members.Select(member => member.Id), result.Members.Select(member => member.Id));
        Assert.Equal([Verdict.Pass, Verdict.Fail], result.Members.Select(member => member.Verdict).Distinct());
        Assert.True(result.Equals(await ExpectedAsync()), "The result differs from that of the embedded run.");
    }
}
