using RabbitMQ.Client;
using RabbitMQ.Client.Events;
using static Reinforce.Platform.Tests.Cluster.ClusterFixture;

namespace Reinforce.Platform.Tests.Cluster;

/// <summary>Leases last longer than a test may wait, so these pass only if the quick ways of recovery work.</summary>
[Collection(nameof(WithServers))]
public sealed class FailureTests(ClusterFixture cluster) : IAsyncLifetime
{
    private JobClient client = null!;

    public async ValueTask InitializeAsync() => await ReviveAsync();

    public async ValueTask DisposeAsync()
    {
        TestContext.Current.TestOutputHelper?.WriteLine(cluster.Logs);
        // What a failed test leaves must not hold up the next.
        File.Delete(cluster.Barriers[LargeJob.Barrier]);
        if (client is null)
            return;
        foreach (var job in (await client.Calls.ListJobsAsync(new(), client.Options)).Jobs)
            await client.CancelAsync(job);
        client.Dispose();
    }

    [Fact]
    public async Task A_worker_killed_in_mid_job_loses_nothing()
    {
        var job = await HoldMidwayAsync();
        await cluster[FaultyHost].KillAsync();
        await ReviveAsync();
        await FinishAsync(job);
    }

    [Fact]
    public async Task A_worker_told_to_stop_finishes_its_batch_and_exits_cleanly()
    {
        var job = await HoldMidwayAsync();
        var worker = cluster[FaultyHost];
        var before = (await client.GetAsync(job)).DoneItems;
        await worker.TerminateAsync();
        await UntilAsync(async () => !await AnswersAsync(worker), "the worker closes its port");
        Assert.False(worker.HasExited);

        File.Delete(cluster.Barriers[LargeJob.Barrier]);
        Assert.Equal(0, await worker.ExitCodeAsync());
        await UntilAsync(async () => (await client.GetAsync(job)).DoneItems > before, "the held batch is stored");
        await ReviveAsync();
        await FinishAsync(job);
    }

    [Fact]
    public async Task An_orchestrator_killed_in_mid_job_loses_nothing()
    {
        var job = await HoldMidwayAsync();
        await cluster[OrchestratorHost].KillAsync();
        File.Delete(cluster.Barriers[LargeJob.Barrier]);
        await ReviveAsync();
        await FinishAsync(job);
    }

    [Fact]
    public async Task A_broker_restarted_in_mid_job_loses_nothing()
    {
        var job = await HoldMidwayAsync();
        await (await cluster.ServersAsync()).RestartBrokerAsync();
        await FinishAsync(job);
    }

    [Fact]
    public async Task A_database_restarted_in_mid_job_loses_nothing()
    {
        var job = await HoldMidwayAsync();
        var restart = (await cluster.ServersAsync()).RestartDatabaseAsync();
        File.Delete(cluster.Barriers[LargeJob.Barrier]);
        await restart;
        await UntilAsync(cluster[OrchestratorHost].IsReadyAsync, "the orchestrator has its database again");
        await FinishAsync(job);
    }

    [Fact]
    public async Task Batches_delivered_twice_to_two_orchestrators_count_once()
    {
        await using var second = await cluster.StartAsync(OrchestratorHost);
        var broker = new ConnectionFactory { Uri = new Uri((await cluster.ServersAsync()).Broker) };
        await using var connection = await broker.CreateConnectionAsync(Token);
        await using var channel = await connection.CreateChannelAsync(cancellationToken: Token);
        await UntilAsync(second.IsReadyAsync, "the second orchestrator is ready");
        var tap = (await channel.QueueDeclareAsync(cancellationToken: Token)).QueueName;
        await channel.QueueBindAsync(tap, "reinforce-batches", "reinforce-concrete", cancellationToken: Token);
        var echo = new AsyncEventingBasicConsumer(channel);
        echo.ReceivedAsync += async (_, copy) => await channel.BasicPublishAsync(
            "", "reinforce-concrete", mandatory: true, new BasicProperties(copy.BasicProperties), copy.Body);
        await channel.BasicConsumeAsync(tap, autoAck: true, echo, Token);

        Task<double> Repeats(HostProcess host) => host.MetricAsync("reinforce_replies_total", "repeated");
        var before = await Repeats(cluster[OrchestratorHost]);
        await FinishAsync(await client.CreateAsync(LargeJob.Project()));
        await UntilAsync(
            async () => await Repeats(cluster[OrchestratorHost]) >= before + 1 || await Repeats(second) >= 1,
            "a repeated reply is dropped");
        Assert.True(await second.MetricAsync("reinforce_replies_total") > 0);
        await second.TerminateAsync();
        Assert.Equal(0, await second.ExitCodeAsync());
    }

    [Fact]
    public async Task A_member_that_always_throws_is_the_only_error()
    {
        var project = LargeJob.Project();
        var guilty = project.Members[0].Clone();
        guilty.Id = "throws";
        project.Members.Insert(1234, guilty);

        var result = await client.ResultAsync(await client.CreateAsync(project));
        Assert.Equal(("throws", Verdict.Error), (result.Members[1234].Id, result.Members[1234].Verdict));
        Assert.Contains("sabotage", result.Members[1234].Notices.Single().Text);
        result.Members.RemoveAt(1234);
        Assert.True(result.Members.Equals((await LargeJob.ExpectedAsync()).Members));
    }

    [Fact]
    public async Task A_member_that_kills_its_worker_is_the_only_error()
    {
        var project = Samples.Beams(8);
        project.Members[3].Id = "kills";
        var job = await client.CreateAsync(project);
        await UntilAsync(async () =>
        {
            await cluster.RunOnlyAsync(OrchestratorHost, FaultyHost, SurveyHost);
            return (await client.GetAsync(job)).FinishTime is not null;
        }, "the job gets past its deadly member");

        var (result, expected) = (await client.ResultAsync(job), await Samples.EmbeddedAsync(project));
        Assert.Equal(Verdict.Error, result.Members[3].Verdict);
        Assert.Equal(expected.Members.Where(member => member.Id != "kills"),
            result.Members.Where(member => member.Id != "kills"));
    }

    [Fact]
    public async Task A_job_waits_through_many_leases_for_a_service_that_starts_late()
    {
        await cluster.RunOnlyAsync(SurveyHost);
        await using (var hasty = await cluster.StartAsync(OrchestratorHost, "--lease-seconds=1"))
        {
            using var first = new JobClient(hasty.Grpc);
            var job = await first.CreateAsync(LargeJob.Project());
            await Task.Delay(TimeSpan.FromSeconds(4), Token);
            Assert.Equal(
                (JobState.Queued, 0), ((await first.GetAsync(job)).State, (await first.GetAsync(job)).DoneItems));

            await cluster.RunOnlyAsync(FaultyHost, SurveyHost);
            await LargeJob.AssertSameAsEmbeddedAsync(await first.ResultAsync(job));
        }

        await ReviveAsync();
    }

    [Fact]
    public async Task Cancelling_stops_the_work()
    {
        var project = LargeJob.Project();
        project.Members[^1].Id = "waits-last";
        var job = await HoldMidwayAsync(project);
        Assert.Equal(JobState.Cancelled, (await client.CancelAsync(job)).State);
        File.Delete(cluster.Barriers[LargeJob.Barrier]);

        // As long as the cancelled job, and sharing the worker with it if that were still running.
        await FinishAsync(await client.CreateAsync(LargeJob.Project()));
        Assert.False(File.Exists(cluster.Barriers["waits-last.reached"]));
        Assert.Equal(JobState.Cancelled, (await client.GetAsync(job)).State);
        Assert.Equal(
            "JOB_NOT_SUCCEEDED",
            await RefusalAsync(
                () => client.Calls.ListResultsAsync(new() { Id = job.Id }, client.Options).ResponseAsync));
    }

    private static async Task<bool> AnswersAsync(HostProcess host)
    {
        try
        {
            await host.IsReadyAsync();
            return true;
        }
        catch (HttpRequestException)
        {
            return false;
        }
    }

    private async Task ReviveAsync()
    {
        await cluster.RunOnlyAsync(OrchestratorHost, FaultyHost, SurveyHost);
        client?.Dispose();
        client = new JobClient(cluster[OrchestratorHost].Grpc);
    }

    private async Task<Job> HoldMidwayAsync(Project? project = null)
    {
        var reached = cluster.Barriers[$"{LargeJob.Barrier}.reached"];
        File.Delete(reached);
        cluster.Barriers.Write(LargeJob.Barrier, "");
        var job = await client.CreateAsync(project ?? LargeJob.Project());
        await UntilAsync(() => File.Exists(reached), "the worker reaches the barrier");
        await UntilAsync(async () => (job = await client.GetAsync(job)).DoneItems > 0, "some results are stored");
        Assert.Equal((JobState.Running, JobStage.Check), (job.State, job.Stage));
        return job;
    }

    private async Task FinishAsync(Job job)
    {
        File.Delete(cluster.Barriers[LargeJob.Barrier]);
        await LargeJob.AssertSameAsEmbeddedAsync(await client.ResultAsync(job));
    }
}
