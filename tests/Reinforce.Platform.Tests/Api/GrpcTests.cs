using Google.Protobuf;
using Grpc.Core;
using Grpc.Health.V1;
using Grpc.Reflection.V1;
using Reinforce.FaultyWorker;
using Reinforce.Hosting.Workers;
using Reinforce.Orchestrator;
using Reinforce.Services;

namespace Reinforce.Platform.Tests.Api;

public sealed class GrpcTests
{
    [Fact]
    public async Task Results_are_the_same_whatever_the_order_batch_size_threads_and_page_size()
    {
        var (project, reversed) = (Samples.School(), Samples.School());
        reversed.Members.Clear();
        reversed.Members.Add(project.Members.Reverse());
        await using var server = await TestServer.StartAsync("--batch-size=1", "--threads=3");
        using var client = new JobClient(server.Grpc);

        var result = await client.ResultAsync(await client.CreateAsync(reversed), pageSize: 5);
        var expected = await Samples.EmbeddedAsync(project);
        Assert.Equal(expected.Members, result.Members.Reverse());
        Assert.Equal(expected.Summary, result.Summary);
    }

    [Fact]
    public async Task Jobs_are_listed_newest_first_each_on_one_page()
    {
        await using var server = await TestServer.StartAsync();
        using var client = new JobClient(server.Grpc);
        var made = await Task.WhenAll(Enumerable.Range(0, 7).Select(_ => client.CreateAsync(Samples.Beams(0))));

        var (listed, request) = (new List<Job>(), new ListJobsRequest { PageSize = 3 });
        do
        {
            var page = await client.Calls.ListJobsAsync(request, client.Options);
            listed.AddRange(page.Jobs);
            request.PageToken = page.NextPageToken;
        }
        while (request.PageToken.Length > 0);
        Assert.Equal(made.Select(job => job.Id).Order(), listed.Select(job => job.Id).Order());
        Assert.Equal(listed.Select(job => job.CreateTime).OrderDescending(), listed.Select(job => job.CreateTime));
        Assert.Empty((await client.ResultAsync(made[0])).Members);
    }

    [Fact]
    public async Task Unusable_projects_are_refused_with_a_reason_and_a_field()
    {
        await using var server = await TestServer.StartAsync("--max-members=5", "--max-request-mb=6");
        using var client = new JobClient(server.Grpc);
        Task<string> Refusal(Action<Project> spoil)
        {
            var project = Samples.Beams(5);
            spoil(project);
            return RefusalAsync(() => client.CreateAsync(project));
        }

        Assert.Equal(
            "LIMIT_EXCEEDED project.members", await Refusal(it => it.Members.Add(new Member { Id = "sixth" })));
        Assert.Equal(
            "LIMIT_EXCEEDED project.members[1]", await Refusal(it => it.Members[1].Name = new string('x', 5 << 20)));
        Assert.Equal("LIMIT_EXCEEDED", await Refusal(it => it.Name = new string('x', 7 << 20)));
        Assert.Equal("INVALID_REQUEST project.members[4].id", await Refusal(it => it.Members[4].Id = "B-0"));
        Assert.Equal("INVALID_REQUEST project.rule_set", await Refusal(it => it.RuleSet = (RuleSet)99));
        // Field 2047 of a later release, with the value 1.
        Assert.Equal("UNKNOWN_FIELD", await Refusal(it => it.Members[2].Section.MergeFrom([0xF8, 0x7F, 1])));
    }

    [Fact]
    public async Task A_member_with_too_many_combinations_is_invalid_by_the_limit_and_stops_no_other()
    {
        var project = Samples.Beams(2);
        project.Members[0].Section.Actions.Add(Enumerable.Repeat(new Combination(), 100_001));
        var result = await Samples.EmbeddedAsync(project);
        Assert.Equal([Verdict.Invalid, Verdict.Pass], result.Members.Select(member => member.Verdict));
        Assert.Equal(("section.actions", "input.too-many"),
            (result.Members[0].Notices[0].Field, result.Members[0].Notices[0].Key));
    }

    [Fact]
    public async Task A_service_checks_one_member_or_a_stream_as_a_job_would()
    {
        await using var server = await TestServer.StartAsync(_ => [ConcreteApi.Role]);
        using var client = new JobClient(server.Grpc);
        var concrete = new ConcreteService.ConcreteServiceClient(client.Channel);
        var project = Samples.Beams(4);
        var expected = (await Samples.EmbeddedAsync(project)).Members;
        foreach (var member in expected)
            member.Condition = null;

        Assert.Equal(
            expected[0], await concrete.CheckMemberAsync(new() { Member = project.Members[0] }, client.Options));
        using var stream = concrete.CheckMembers(client.Options);
        foreach (var member in project.Members)
            await stream.RequestStream.WriteAsync(new() { Member = member }, Token);
        await stream.RequestStream.CompleteAsync();
        Assert.Equal(expected, await stream.ResponseStream.ReadAllAsync(Token).ToListAsync(Token));
        Assert.Equal("INVALID_REQUEST member",
            await RefusalAsync(() => concrete.CheckMemberAsync(new(), client.Options).ResponseAsync));
    }

    [Fact]
    public async Task Reflection_and_health_answer()
    {
        await using var server = await TestServer.StartAsync();
        using var client = new JobClient(server.Grpc);
        using var call =
            new ServerReflection.ServerReflectionClient(client.Channel).ServerReflectionInfo(client.Options);
        await call.RequestStream.WriteAsync(new() { ListServices = "" }, Token);
        await call.ResponseStream.MoveNext(Token);
        var services = call.ResponseStream.Current.ListServicesResponse.Service;
        Assert.Equal(6, services.Count(it => it.Name.StartsWith("reinforce.v1.", StringComparison.Ordinal)));

        var health = await new Health.HealthClient(client.Channel).CheckAsync(new(), client.Options);
        Assert.Equal(HealthCheckResponse.Types.ServingStatus.Serving, health.Status);
    }

    [Fact]
    public async Task A_small_job_finishes_while_a_huge_one_before_it_is_still_running()
    {
        await using var server = await StartWithSaboteurAsync("--threads=1");
        using var client = new JobClient(server.Grpc);
        var huge = Samples.Beams(20_000);
        // First come, first served would stop here for ever, with the small job behind.
        huge.Members[^1].Id = "waits-last";
        server.Data.Write("waits-last", "");

        var first = await client.CreateAsync(huge);
        await client.ResultAsync(await client.CreateAsync(Samples.Beams(12)));
        Assert.Equal(JobState.Cancelled, (await client.CancelAsync(first)).State);
        File.Delete(server.Data["waits-last"]);
    }

    [Fact]
    public async Task A_member_that_never_ends_is_an_error_and_its_worker_asks_to_be_restarted()
    {
        await using var server = await StartWithSaboteurAsync("--batch-timeout-seconds=1");
        using var client = new JobClient(server.Grpc);
        var project = Samples.Beams(2);
        project.Members[0].Id = "waits-for-ever";
        server.Data.Write("waits-for-ever", "");

        var result = await client.ResultAsync(await client.CreateAsync(project));
        Assert.Equal([Verdict.Error, Verdict.Pass], result.Members.Select(member => member.Verdict));
        Assert.Contains("longer than 1 s", result.Members[0].Notices.Single().Text);
        Assert.Equal("Unhealthy", (await server.SendAsync("GET /healthz")).Text);
    }

    [Fact]
    public async Task The_Node_client_runs_a_job_from_the_protos_alone()
    {
        var folder = Repository.PathTo("examples", "node-client");
        Require(Directory.Exists(Path.Combine(folder, "node_modules")), "Run 'npm install' in examples/node-client.");
        await using var server = await TestServer.StartAsync();
        var (code, output, error) =
            await ExecuteAsync("node", Path.Combine(folder, "client.js"), new Uri(server.Grpc).Authority);
        Assert.True(code == 0, error);
        // 450 and 700 kN·m on the capacity of 582 kN·m that Samples derives.
        Assert.Equal("B-1 VERDICT_PASS 0.77\nB-2 VERDICT_FAIL 1.20\n", output);
    }

    private static Task<TestServer> StartWithSaboteurAsync(params string[] flags) => TestServer.StartAsync(
        data => [new OrchestratorRole(), new ServiceRole<ConcreteApi>(new Saboteur(data.Path)), SurveyApi.Role], flags);
}
