using System.Text.Json.Nodes;
using Google.Protobuf;
using Npgsql;
using Reinforce.Interchange;
using Reinforce.Platform.Tests.Api;
using Reinforce.Platform.Tests.Cluster;

namespace Reinforce.Platform.Tests.Released;

/// <summary>What each release wrote, in released/VERSION, opens whole. Those files are never made again.</summary>
public sealed class StoredDataTests
{
    public static TheoryData<string> Releases =>
        [.. Directory.GetDirectories(Repository.PathTo("released")).Select(folder => Path.GetFileName(folder))];

    [Theory]
    [MemberData(nameof(Releases))]
    public void A_project_file_means_what_it_meant(string release)
    {
        AssertIs(release, "school.json", ProjectFile.Read(PathOf(release, "school.yaml")).Project);
        AssertIs(release, "school.json", ProjectFile.Read(PathOf(release, "school.json")).Project);
    }

    [Theory]
    [MemberData(nameof(Releases))]
    public void A_result_is_read_whole(string release) => AssertIs(release, "result.json", MessageJson.Read(
        File.ReadAllBytes(PathOf(release, "result.json")), ProjectResult.Descriptor, "result.json"));

    [Theory]
    [MemberData(nameof(Releases))]
    public async Task A_job_in_sqlite_is_served_whole(string release)
    {
        using var data = new TemporaryFolder();
        File.Copy(PathOf(release, "jobs.db"), data["jobs.db"]);
        await AssertServesAsync(release, $"--data={data.Path}");
    }

    internal static string PathOf(string release, string name) => Repository.PathTo("released", release, name);

    internal static async Task AssertServesAsync(string release, string store)
    {
        await using var server = await TestServer.StartAsync("--retention-days=0", store);
        using var client = new JobClient(server.Grpc);
        var job = Assert.Single((await client.Calls.ListJobsAsync(new(), client.Options)).Jobs);
        AssertIs(release, "result.json", await client.ResultAsync(job));

        // The store must also take new work after its migrations.
        var project = ProjectFile.Read(PathOf(release, "school.yaml")).Project;
        Assert.Equal(
            project.Members.Count,
            (await client.ResultAsync(await client.CreateAsync(project))).Members.Count);
    }

    private static void AssertIs(string release, string name, IMessage message)
    {
        using var written = new MemoryStream();
        MessageJson.Write(message, written);
        var stored = JsonNode.Parse(File.ReadAllBytes(PathOf(release, name)));
        Assert.True(JsonNode.DeepEquals(stored, JsonNode.Parse(written.ToArray())), $"It is not {release}/{name}.");
    }
}

[Collection(nameof(WithServers))]
public sealed class StoredPostgresTests(ClusterFixture cluster)
{
    [Theory]
    [MemberData(nameof(StoredDataTests.Releases), MemberType = typeof(StoredDataTests))]
    public async Task A_job_in_postgres_is_served_whole(string release)
    {
        var database = await cluster.NewDatabaseAsync();
        await using (var source = NpgsqlDataSource.Create(database))
        await using (var restore = source.CreateCommand(File.ReadAllText(StoredDataTests.PathOf(release, "jobs.sql"))))
            await restore.ExecuteNonQueryAsync(Token);
        await StoredDataTests.AssertServesAsync(release, $"--database={database}");
    }
}
